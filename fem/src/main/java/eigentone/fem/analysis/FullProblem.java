package eigentone.fem.analysis;

import eigentone.eigensolvers.pencil.Eigenpair;
import eigentone.eigensolvers.pencil.ShiftedPencil;
import eigentone.eigensolvers.slicing.Spectrum;
import eigentone.eigensolvers.slicing.SpectrumSlicer;
import eigentone.fem.model.Model;
import eigentone.fem.run.Execution;
import java.util.List;
import java.util.stream.IntStream;

/** One harmonic of a model as {@code solve} takes it, against which a superelement is counted and compared. */
record FullProblem(RealProblem problem, ShiftedPencil shifted) {
    /** A count is taken this far from an eigenvalue, as a share of it. */
    private static final double BESIDE = 1e-6;

    /**
     * A mode of the full model.
     *
     * @param place the number of this harmonic's modes below it
     * @param number its place among the modes of all harmonics that are asked for, from 1
     */
    record Reference(Eigenpair pair, int harmonic, int place, int number) {
        double hertz() {
            return Frequencies.hertz(pair.value());
        }

        Reference numbered(int among) {
            return new Reference(pair, harmonic, place, among);
        }
    }

    FullProblem(RealProblem problem, Execution execution) {
        this(problem, new ShiftedPencil(problem.pencil(), execution::checkpoint));
    }

    /** The eigenvalues below λ, with those that equal it (side 1) or without them (side −1). */
    int countBelow(double lambda, int side) {
        if (lambda == 0) {
            return side < 0 ? 0 : shifted.size() - shifted.dimension();
        }
        return shifted.countBelow(lambda * (1 + side * BESIDE));
    }

    /** The modes that the model asks for, as if this were its only harmonic. */
    List<Reference> solve(Execution execution) {
        Model model = problem.model();
        Spectrum spectrum = SpectrumSlicer.solve(
                problem.pencil(),
                Frequencies.selection(model.modes()),
                model.solver().tolerance(),
                new SolveMonitor(model, problem, execution));
        List<Eigenpair> pairs = spectrum.pairs();
        int zeros = (int) pairs.stream().filter(pair -> pair.value() == 0).count();
        int below = spectrum.low() == 0 || zeros == pairs.size()
                ? countBelow(0, 1)
                : countBelow(pairs.get(0).value() - 10 * pairs.get(0).roundoff(), -1);
        int first = below - zeros;
        int harmonic = problem.section().symmetry().harmonic();
        return IntStream.range(0, pairs.size())
                .mapToObj(k -> new Reference(pairs.get(k), harmonic, first + k, 0))
                .toList();
    }
}
