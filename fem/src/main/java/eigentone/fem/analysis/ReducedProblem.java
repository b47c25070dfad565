package eigentone.fem.analysis;

import eigentone.eigensolvers.kernel.BlockPool;
import eigentone.eigensolvers.kernel.Kernels;
import eigentone.eigensolvers.pencil.Eigenpair;
import eigentone.eigensolvers.pencil.ShiftedPencil;
import eigentone.eigensolvers.slicing.Selection;
import eigentone.eigensolvers.superelement.Agreement;
import eigentone.eigensolvers.superelement.ReducedSpectrum;
import eigentone.eigensolvers.superelement.SupportedComponent;
import eigentone.fem.model.ModeRequest;
import eigentone.fem.result.Comparison;
import eigentone.fem.result.Completeness;
import eigentone.fem.result.Reduction;
import eigentone.fem.result.Result;
import eigentone.fem.run.Execution;
import eigentone.fem.run.Progress;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;

/** One harmonic's superelement under the condition of its masters' boundary. */
final class ReducedProblem {
    /** A reduced frequency this far above a cut-off still counts as below it, as in the paper. */
    private static final double ALLOWANCE = 1.05;

    private final Substructure substructure;
    private final FullProblem full;
    private final SupportedComponent supported;
    private final ReducedSpectrum spectrum;

    /** The block solves that earlier solutions have reported. */
    private int reported;

    ReducedProblem(Substructure substructure, FullProblem full, Execution execution) {
        this.substructure = substructure;
        this.full = full;
        execution.report(Progress.Phase.FACTORIZING);
        supported = substructure.under(full.problem());
        spectrum = supported.spectrum(execution::checkpoint);
    }

    Substructure substructure() {
        return substructure;
    }

    /** Of a band, as many modes as the full model has in it, from the same place in the spectrum. */
    Problem.Solution solve(ModeRequest request) {
        Selection selection = Frequencies.selection(request);
        List<ReducedSpectrum.Pair> pairs;
        int expected;
        if (selection instanceof Selection.Between band) {
            int first = full.countBelow(band.low(), -1);
            expected = full.countBelow(band.high(), 1) - first;
            pairs = spectrum.at(first, first + expected);
        } else {
            pairs = spectrum.select(selection);
            expected = Math.min(
                    full.problem().unknowns(),
                    selection instanceof Selection.Nearest nearest
                            ? nearest.count()
                            : ((Selection.Lowest) selection).count());
        }
        List<String> warnings = new ArrayList<>(substructure.doubts(pairs));
        if (pairs.size() < expected) {
            warnings.add("the superelement has too few modes for what is asked; raise its modal_unknowns or cutoff_hz");
        }
        int steps = substructure.steps() + spectrum.steps() - reported;
        reported += steps;
        RealProblem problem = full.problem();
        return new Problem.Solution(
                "superelement",
                new Result.Work(steps, 0, Kernels.WIDTH * steps, 0),
                completeness(request, pairs, expected),
                RealModes.of(problem.section(), problem.system(), measure(pairs)),
                warnings,
                Result.Details.NONE.withReduction(new Reduction(substructure.size(), 1, substructure.cutoffHz())));
    }

    private static Completeness completeness(ModeRequest request, List<ReducedSpectrum.Pair> pairs, int expected) {
        Completeness.Status status =
                pairs.size() < expected ? Completeness.Status.FAILED : Completeness.Status.APPROXIMATE;
        if (request instanceof ModeRequest.Range band) {
            return new Completeness(
                    status, Completeness.Evidence.INERTIA, expected, pairs.size(), band.lowHz(), band.highHz());
        }
        double[] hertz = pairs.stream()
                .mapToDouble(pair -> Frequencies.hertz(pair.value()))
                .toArray();
        return new Completeness(
                status,
                Completeness.Evidence.REDUCED_MODEL,
                expected,
                pairs.size(),
                hertz.length == 0 || request instanceof ModeRequest.Lowest ? 0 : hertz[0],
                hertz.length == 0 ? 0 : hertz[hertz.length - 1]);
    }

    /** On the full matrices. The zero modes lie in every basis, and the full model tells them apart. */
    private List<Eigenpair> measure(List<ReducedSpectrum.Pair> pairs) {
        ShiftedPencil shifted = full.shifted();
        BlockPool pool = new BlockPool(shifted.size());
        List<ReducedSpectrum.Pair> moving =
                pairs.stream().filter(pair -> pair.value() > 0).toList();
        List<Eigenpair> measured = new ArrayList<>(shifted.zeroPairs(pool).subList(0, pairs.size() - moving.size()));
        measured.addAll(shifted.residuals()
                .measure(
                        moving.stream().mapToDouble(ReducedSpectrum.Pair::value).toArray(), recover(moving), pool));
        return measured;
    }

    private List<double[]> recover(List<ReducedSpectrum.Pair> pairs) {
        return supported.recover(
                pairs.stream().map(ReducedSpectrum.Pair::vector).toList());
    }

    /**
     * One harmonic's part of a comparison.
     *
     * @param similarity to this harmonic's modes up to a frequency
     */
    record Compared(List<Comparison.Pair> pairs, DoubleFunction<Comparison.Similarity> similarity) {}

    /** With some modes of the full model, none at 0 Hz, which follow each other in its spectrum. */
    Compared compare(List<FullProblem.Reference> exact) {
        if (exact.isEmpty()) {
            return new Compared(List.of(), cutoff -> new Comparison.Similarity(cutoff, 1, 1));
        }
        FullProblem.Reference last = exact.get(exact.size() - 1);
        int below = spectrum.select(new Selection.Between(
                        0, ALLOWANCE * ALLOWANCE * last.pair().value()))
                .size();
        List<ReducedSpectrum.Pair> all = spectrum.at(0, Math.max(below, last.place() + 1));
        List<ReducedSpectrum.Pair> found =
                all.stream().filter(pair -> pair.value() > 0).toList();
        double[] hertz = found.stream()
                .mapToDouble(pair -> Frequencies.hertz(pair.value()))
                .toArray();
        Agreement agreement = new Agreement(
                supported, exact.stream().map(mode -> mode.pair().vector()).toList(), recover(found));
        List<Comparison.Pair> pairs = new ArrayList<>();
        for (FullProblem.Reference mode : exact) {
            int k = pairs.size();
            int twin = mode.place() - (all.size() - found.size());
            pairs.add(new Comparison.Pair(
                    mode.number(),
                    substructure.harmonic(),
                    mode.hertz(),
                    twin < hertz.length ? hertz[twin] : Double.NaN,
                    twin < hertz.length ? agreement.assurance(twin, k) : 0,
                    IntStream.range(0, hertz.length)
                            .mapToDouble(j -> agreement.assurance(j, k))
                            .max()
                            .orElse(0)));
        }
        return new Compared(pairs, cutoff -> similarity(agreement, pairs, hertz, cutoff));
    }

    private static Comparison.Similarity similarity(
            Agreement agreement, List<Comparison.Pair> pairs, double[] hertz, double cutoff) {
        int exact = (int) pairs.stream().filter(pair -> pair.fullHz() <= cutoff).count();
        if (exact == 0) {
            return new Comparison.Similarity(cutoff, 1, 1);
        }
        double reach = ALLOWANCE * cutoff;
        int found = (int) Arrays.stream(hertz).filter(f -> f <= reach).count();
        return new Comparison.Similarity(cutoff, agreement.ofBasis(exact), agreement.ofModes(found, exact));
    }
}
