package eigentone.eigensolvers.twofield;

import static eigentone.eigensolvers.kernel.Kernels.WIDTH;

import eigentone.eigensolvers.kernel.Block;
import eigentone.eigensolvers.kernel.BlockPool;
import eigentone.eigensolvers.kernel.Complex;
import eigentone.eigensolvers.pencil.Eigenpair;
import eigentone.eigensolvers.pencil.Pencil;
import eigentone.eigensolvers.pencil.ShiftedPencil;
import eigentone.eigensolvers.projection.Batch;
import eigentone.eigensolvers.projection.Family;
import eigentone.eigensolvers.projection.Ritz;
import eigentone.eigensolvers.projection.Subspace;
import eigentone.eigensolvers.slicing.Monitor;
import eigentone.eigensolvers.slicing.Selection;
import eigentone.eigensolvers.slicing.Spectrum;
import eigentone.eigensolvers.slicing.SpectrumSlicer;
import eigentone.eigensolvers.split.ComplexPair;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Projects a pencil on the eigenvectors of A₁x = λB₁x and of A₂x = λB₂x below a cut-off. The values are upper bounds,
 * and close ones only if the coupling is weak.
 */
public final class UncoupledProjection {
    /** The default cut-off over the highest wanted eigenvalue: three times the frequency. */
    private static final double DEFAULT_REACH = 9;

    /** A band's counts lie outside it by this share, so that a value on its edge is counted in. */
    private static final double EDGE = 1e-9;

    /**
     * The result.
     *
     * @param pairs ascending, with their residuals on the full matrices
     * @param expected how many were asked for; in a band, how many the full pencil has there by inertia
     * @param complete whether the bases were found, and are large enough to give that many
     * @param cutoff the eigenvalue at which the bases end
     * @param unknowns the size of the projected pencil
     * @param leastErrors for each pair, a share by which its value is certainly too high
     */
    public record Result(
            List<Eigenpair> pairs,
            int expected,
            boolean complete,
            double cutoff,
            int unknowns,
            double[] leastErrors,
            int steps,
            int factorizations) {}

    private final Pencil pencil;
    private final double tolerance;
    private final Monitor monitor;
    private final ShiftedPencil shifted;
    private final List<Eigenpair> zeroPairs;
    private final Subspace space;
    private final Batch batch;
    private boolean proved = true;
    private int steps;
    private int factorizations;

    private UncoupledProjection(Pencil pencil, double tolerance, Monitor monitor) {
        this.pencil = pencil;
        this.tolerance = tolerance;
        this.monitor = monitor;
        shifted = new ShiftedPencil(pencil, monitor::checkpoint);
        zeroPairs = shifted.zeroPairs(new BlockPool(pencil.size()));
        Family family = SymmetricForm.of(pencil, false);
        space = new Subspace(family, Complex.real(shifted.typicalEigenvalue()), pencil.split(), pencil.nullSpace());
        batch = new Batch(family);
    }

    /**
     * Solves a pencil.
     *
     * @param cutoff an eigenvalue; if empty, nine times the highest that the selection can reach
     * @param tolerance the largest residual of the bases' vectors in their own problems
     */
    public static Result solve(
            Pencil pencil, Selection selection, OptionalDouble cutoff, double tolerance, Monitor monitor) {
        if (pencil.size() == 0) {
            return new Result(List.of(), 0, true, cutoff.orElse(0), 0, new double[0], 0, 0);
        }
        UncoupledProjection projection = new UncoupledProjection(pencil, tolerance, monitor);
        return projection.solve(selection, cutoff.orElseGet(() -> DEFAULT_REACH * projection.highest(selection)));
    }

    /** Each field's k-th eigenvalue is an upper bound on the pencil's, and near it if the coupling is weak. */
    private double highest(Selection selection) {
        if (selection instanceof Selection.Between band) {
            return band.high();
        }
        double center = selection instanceof Selection.Nearest nearest ? nearest.value() : 0;
        int count = asked(selection) + pencil.nullSpace().size() - zeroPairs.size();
        Selection near = center > 0 ? new Selection.Nearest(center, count) : new Selection.Lowest(count);
        double[] values = Stream.of(pencil.firstField(), pencil.secondField())
                .flatMap(field -> uncoupled(field, near).stream())
                .mapToDouble(Eigenpair::value)
                .sorted()
                .toArray();
        return nearest(values, center, count).mapToDouble(k -> values[k]).reduce(center, Math::max);
    }

    private int asked(Selection selection) {
        int count = selection instanceof Selection.Nearest nearest
                ? nearest.count()
                : ((Selection.Lowest) selection).count();
        return Math.min(count, pencil.size());
    }

    private static IntStream nearest(double[] values, double center, int count) {
        return IntStream.range(0, values.length)
                .boxed()
                .sorted(Comparator.comparingDouble(k -> Math.abs(Math.sqrt(values[k]) - Math.sqrt(center))))
                .limit(count)
                .mapToInt(k -> k)
                .sorted();
    }

    private List<Eigenpair> uncoupled(Pencil field, Selection selection) {
        Spectrum spectrum = SpectrumSlicer.solve(field, selection, tolerance, monitor);
        proved &= spectrum.proved();
        steps += spectrum.steps();
        factorizations += spectrum.factorizations();
        return spectrum.pairs();
    }

    private void addBasis(Pencil field, int firstRow, double cutoff) {
        List<Eigenpair> modes = uncoupled(field, new Selection.Between(0, cutoff)).stream()
                .filter(pair -> pair.value() != 0)
                .toList();
        for (int k = 0; k < modes.size(); k += WIDTH) {
            monitor.checkpoint();
            List<double[]> vectors = new ArrayList<>();
            for (Eigenpair mode : modes.subList(k, Math.min(modes.size(), k + WIDTH))) {
                double[] vector = new double[pencil.size()];
                System.arraycopy(mode.vector(), 0, vector, firstRow, field.size());
                vectors.add(vector);
            }
            space.expand(Block.of(vectors).get(0));
        }
    }

    private Result solve(Selection selection, double cutoff) {
        addBasis(pencil.firstField(), 0, cutoff);
        addBasis(pencil.secondField(), pencil.split(), cutoff);
        int unknowns = space.size();
        int zeros = zeroPairs.size();
        double top = Math.max(Math.min(cutoff, 1e12 * shifted.typicalEigenvalue()), Double.MIN_NORMAL);
        List<Ritz> ritz = new ProjectedPencil(space, zeros).pairs(0, cutoff > 0 ? top : shifted.typicalEigenvalue());
        double[] values = DoubleStream.concat(
                        DoubleStream.of(new double[zeros]),
                        ritz.stream().mapToDouble(pair -> pair.value().re()))
                .toArray();
        int expected;
        int[] places;
        if (selection instanceof Selection.Between band) {
            int below = band.low() == 0 ? 0 : count(band.low() * (1 - EDGE));
            expected = count(band.high() * (1 + EDGE)) - below;
            places = IntStream.range(below, Math.min(values.length, below + expected))
                    .toArray();
        } else {
            expected = asked(selection);
            double center = selection instanceof Selection.Nearest nearest ? nearest.value() : 0;
            places = nearest(values, center, expected).toArray();
        }
        List<Eigenpair> pairs = new ArrayList<>();
        IntStream.of(places).filter(k -> k < zeros).forEach(k -> pairs.add(zeroPairs.get(k)));
        List<Ritz> chosen = IntStream.of(places)
                .filter(k -> k >= zeros)
                .mapToObj(k -> ritz.get(k - zeros))
                .toList();
        pairs.addAll(measureAndCorrect(chosen));

        double[] leastErrors = new double[places.length];
        if (!chosen.isEmpty()) {
            List<Ritz> better = new ProjectedPencil(space, zeros).pairs(0, values[places[places.length - 1]]);
            Arrays.setAll(
                    leastErrors,
                    k -> places[k] < zeros
                            ? 0
                            : Math.max(
                                    0,
                                    values[places[k]]
                                                    / better.get(places[k] - zeros)
                                                            .value()
                                                            .re()
                                            - 1));
        }
        boolean complete = proved && pairs.size() == expected;
        return new Result(pairs, expected, complete, cutoff, unknowns, leastErrors, steps, factorizations);
    }

    private int count(double shift) {
        factorizations++;
        return Math.max(zeroPairs.size(), shift > 0 ? shifted.countBelow(shift) : 0);
    }

    /**
     * The pairs at full size. Their static corrections then join the space: the values of the larger space are upper
     * bounds too, so what they gain is a lower bound on the error.
     */
    private List<Eigenpair> measureAndCorrect(List<Ritz> chosen) {
        List<Eigenpair> pairs = new ArrayList<>();
        Consumer<Block> statics = shifted.blockCholesky();
        factorizations++;
        BlockPool pool = new BlockPool(pencil.size());
        for (int k = 0; k < chosen.size(); k += WIDTH) {
            monitor.checkpoint();
            batch.load(space, chosen.subList(k, Math.min(chosen.size(), k + WIDTH)));
            List<ComplexPair> full = batch.extract();
            pairs.addAll(shifted.residuals()
                    .measure(
                            full.stream().mapToDouble(pair -> pair.value().re()).toArray(),
                            full.stream().map(ComplexPair::re).toList(),
                            pool));
            Cayley.scaleSecondRow(
                    batch.residuals(), full.stream().map(ComplexPair::value).toList(), pencil.split());
            statics.accept(batch.residuals());
            space.expand(batch.residuals());
        }
        return pairs;
    }
}
