package eigentone.eigensolvers.amls;

import eigentone.eigensolvers.amls.Answer.Quality;
import eigentone.eigensolvers.kernel.BlockPool;
import eigentone.eigensolvers.kernel.Kernels;
import eigentone.eigensolvers.pencil.Eigenpair;
import eigentone.eigensolvers.pencil.Pencil;
import eigentone.eigensolvers.pencil.ShiftedPencil;
import eigentone.eigensolvers.slicing.Monitor;
import eigentone.eigensolvers.slicing.Selection;
import eigentone.eigensolvers.slicing.Spectrum;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Automated multi-level substructuring of a pencil. Counts on the full matrices tell which eigenvalues are selected and
 * how high they reach, which sets the cut-off; afterwards further counts test a few for their errors. The work runs
 * on the caller's fork-join pool, or on the common one.
 */
public final class PencilAmls {
    /** An automatic cut-off is raised unless the tested ω are within this; others may have larger errors. */
    private static final double AIM = 0.007;

    private final Selection selection;
    private final Options options;
    private final Monitor monitor;
    private final ShiftedPencil full;
    private final BlockPool pool;
    private final List<Eigenpair> zeros;
    private final Census census;
    private final Census.Range range;
    private final int listed;

    private PencilAmls(Pencil pencil, Selection selection, Options options, Monitor monitor) {
        this.selection = selection;
        this.options = options;
        this.monitor = monitor;
        full = new ShiftedPencil(pencil, monitor::checkpoint);
        pool = new BlockPool(pencil.size());
        zeros = full.zeroPairs(pool);
        census = new Census(full::countBelow, zeros.size(), pencil.size(), full.typicalEigenvalue());
        range = census.range(selection, 0);
        int inRange = range.end() - range.first();
        listed = selection instanceof Selection.Nearest near ? Math.min(near.count(), inRange) : inRange;
    }

    /** A band's answer has as many pairs as the inertia counts in it, even if an approximation lies outside. */
    public static Answer<Spectrum> solve(Pencil pencil, Selection selection, Options options, Monitor monitor) {
        if (pencil.size() == 0) {
            Spectrum none = new Spectrum(List.of(), true, 0, 0, 0, 0, 0, 0);
            return new Answer<>(none, Quality.REFINED, new double[0], 0, 0, 0);
        }
        return new PencilAmls(pencil, selection, options, monitor).solve(pencil);
    }

    private Answer<Spectrum> solve(Pencil pencil) {
        monitor.progress(0, listed);
        var reduction = new PencilReduction(pencil, full.tree(), zeros.size(), options, new Relay(monitor, listed));
        boolean refines = options.tolerance().isPresent();
        int sought = range.end() + (refines ? SliceIteration.GUARD : 0);
        double cutoff = CutoffRule.first(options, range.top(), range.end(), pencil.size());
        for (int reductions = 1; ; reductions++, cutoff *= CutoffRule.RAISE) {
            boolean last = options.cutoff().isPresent() || reductions == CutoffRule.MOST_REDUCTIONS;
            double error = last ? CutoffRule.PROMISE : AIM;
            PencilReduction.Solved solved = reduction.solve(cutoff, sought, range.top());
            boolean near = range.end() == range.first() || isWithin(error, solved, range.end() - 1);
            if (near || last) {
                Answer<Spectrum> answer = refines ? refine(solved, cutoff) : approximate(solved, cutoff, near, error);
                if (last || answer.quality() != Quality.ROUGH) {
                    monitor.progress(listed, listed);
                    return answer;
                }
            }
        }
    }

    /** Whether its bound or a count shows that the eigenvalue with a number is approximated so well. */
    private boolean isWithin(double error, PencilReduction.Solved solved, int number) {
        if (number < zeros.size() || number >= solved.pairs().size()) {
            return number < zeros.size();
        }
        double value = solved.pairs().get(number).value();
        return solved.bound().applyAsDouble(value) <= error
                || census.below(value / ((1 + error) * (1 + error))) <= number;
    }

    /** {@code near} tells whether the last eigenvalue of the range is within the error. */
    private Answer<Spectrum> approximate(PencilReduction.Solved solved, double cutoff, boolean near, double error) {
        List<Eigenpair> reduced = solved.pairs();
        int available = Math.min(range.end(), Math.max(zeros.size(), reduced.size()));
        double[] values = IntStream.range(0, available)
                .mapToDouble(k -> k < zeros.size() ? 0 : reduced.get(k).value())
                .toArray();
        int first = firstListed(values, Math.min(range.first(), available));
        int end = Math.min(available, first + listed);
        List<Eigenpair> pairs =
                new ArrayList<>(zeros.subList(Math.min(first, zeros.size()), Math.min(end, zeros.size())));
        int from = first + pairs.size();
        List<double[]> vectors = from < end ? solved.expansion().apply(reduced.subList(from, end)) : List.of();
        for (int k = 0; k < vectors.size(); k += Kernels.WIDTH) {
            monitor.checkpoint();
            int to = Math.min(k + Kernels.WIDTH, vectors.size());
            pairs.addAll(full.measure(Arrays.copyOfRange(values, from + k, from + to), vectors.subList(k, to), pool));
        }

        Quality quality = near && suspects(pairs).allMatch(k -> isWithin(error, solved, first + k))
                ? Quality.APPROXIMATE
                : Quality.ROUGH;
        double[] bounds = pairs.stream()
                .mapToDouble(pair -> pair.value() == 0 ? 0 : solved.bound().applyAsDouble(pair.value()))
                .toArray();
        return new Answer<>(
                counted(pairs, first, solved.steps()),
                pairs.size() < listed ? Quality.SHORT : solved.complete() ? quality : Quality.FAILED,
                bounds,
                solved.size(),
                solved.levels(),
                cutoff);
    }

    /**
     * The pairs that are likeliest to be off, by residual²/λ. Errors rise smoothly with λ unless the coupling was left
     * out of the reduction, so then more are tested.
     */
    private IntStream suspects(List<Eigenpair> pairs) {
        return IntStream.range(0, pairs.size())
                .filter(k -> pairs.get(k).value() > 0)
                .boxed()
                .sorted(Comparator.comparingDouble(k ->
                        -Math.pow(pairs.get(k).residual(), 2) / pairs.get(k).value()))
                .limit(options.coupling() ? 1 : 4)
                .mapToInt(k -> k);
    }

    /** Where the listed values start among ascending ones, of which those before {@code from} are not selected. */
    private int firstListed(double[] values, int from) {
        int first = from;
        if (selection instanceof Selection.Nearest near) {
            double root = Math.sqrt(near.value());
            while (first + listed < values.length
                    && root - Math.sqrt(values[first]) > Math.sqrt(values[first + listed]) - root) {
                first++;
            }
        }
        return first;
    }

    /** Sets the true count beside approximate pairs, the first of which has a number. */
    private Spectrum counted(List<Eigenpair> pairs, int first, int steps) {
        double low = pairs.isEmpty() || first == 0 ? 0 : pairs.get(0).value();
        double high = pairs.isEmpty() ? 0 : pairs.get(pairs.size() - 1).value();
        int expected = listed;
        if (selection instanceof Selection.Between band) {
            low = band.low();
            high = band.high();
        } else if (high > 0) {
            expected = Math.max(listed, census.below(high * (1 + Census.EQUAL)) - first);
        }
        return new Spectrum(pairs, false, low, high, expected, pairs.size(), steps, census.factorizations());
    }

    private Answer<Spectrum> refine(PencilReduction.Solved solved, double cutoff) {
        List<Eigenpair> reduced = solved.pairs();
        var iteration =
                new SliceIteration(full, census, solved, options.tolerance().orElseThrow(), pool, monitor);
        double low = 0;
        double high;
        if (selection instanceof Selection.Between band) {
            low = band.low() * (1 - Census.EDGE);
            high = band.high() * (1 + Census.EDGE);
        } else {
            low = range.first() > zeros.size() ? iteration.cutBelow(range.first()) : 0;
            high = range.end() <= zeros.size()
                    ? 0
                    : reduced.size() < range.end() ? range.top() : iteration.cutAbove(range.end(), range.top());
        }
        List<Eigenpair> found = new ArrayList<>(low == 0 ? zeros : List.of());
        found.addAll(iteration.fill(low, high));
        double[] values = found.stream().mapToDouble(Eigenpair::value).toArray();
        int first = firstListed(values, 0);
        List<Eigenpair> pairs = List.copyOf(found.subList(first, Math.min(found.size(), first + listed)));
        if (!(selection instanceof Selection.Between) && !pairs.isEmpty()) {
            low = selection instanceof Selection.Lowest ? 0 : pairs.get(0).value() * (1 - Census.EQUAL);
            high = pairs.get(pairs.size() - 1).value() * (1 + Census.EQUAL);
        }
        int inside = 0;
        for (double value : values) {
            inside += selection instanceof Selection.Between || (value >= low && value <= high) ? 1 : 0;
        }
        boolean proved = iteration.converged() && pairs.size() == listed;
        Spectrum spectrum = new Spectrum(
                pairs,
                proved,
                low,
                high,
                Math.max(inside, listed),
                inside,
                iteration.steps(),
                census.factorizations() + iteration.factorizations());
        double[] bounds = new double[pairs.size()];
        Arrays.fill(bounds, Double.NaN);
        return new Answer<>(
                spectrum, proved ? Quality.REFINED : Quality.FAILED, bounds, solved.size(), solved.levels(), cutoff);
    }
}
