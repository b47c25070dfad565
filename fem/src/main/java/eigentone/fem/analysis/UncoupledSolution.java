package eigentone.fem.analysis;

import eigentone.eigensolvers.kernel.Kernels;
import eigentone.eigensolvers.slicing.Monitor;
import eigentone.eigensolvers.twofield.UncoupledProjection;
import eigentone.fem.model.ModeRequest;
import eigentone.fem.model.Model;
import eigentone.fem.model.SolverSettings;
import eigentone.fem.result.Completeness;
import eigentone.fem.result.Mode;
import eigentone.fem.result.Reduction;
import eigentone.fem.result.Result;
import eigentone.fem.text.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

/** Solves a model on the modes of its dry structure and of its rigid cavity, and says when that is not good enough. */
final class UncoupledSolution {
    /** The coupling is too strong if a frequency is certainly too high by this share. */
    private static final double TOO_STRONG = 0.002;

    private UncoupledSolution() {}

    static Problem.Solution of(RealProblem problem, Monitor monitor) {
        Model model = problem.model();
        OptionalDouble cutoff = model.solver().cutoffHz().stream()
                .map(hertz -> Math.min(Math.pow(2 * Math.PI * hertz, 2), 1e80))
                .findAny();
        UncoupledProjection.Result reduced = UncoupledProjection.solve(
                problem.pencil(),
                Frequencies.selection(model.modes()),
                cutoff,
                model.solver().tolerance(),
                monitor);
        List<Mode> modes = RealModes.of(problem.section(), problem.system(), reduced.pairs());
        double cutoffHz = Frequencies.hertz(reduced.cutoff());
        return new Problem.Solution(
                SolverSettings.Method.UNCOUPLED_MODES.label(),
                new Result.Work(reduced.steps(), 0, Kernels.WIDTH * reduced.steps(), reduced.factorizations()),
                completeness(model.modes(), reduced, modes),
                modes,
                warnings(reduced, modes, cutoffHz),
                Result.Details.NONE.withReduction(new Reduction(reduced.unknowns(), 1, cutoffHz)));
    }

    private static Completeness completeness(
            ModeRequest request, UncoupledProjection.Result reduced, List<Mode> modes) {
        Completeness.Status status = reduced.complete() ? Completeness.Status.APPROXIMATE : Completeness.Status.FAILED;
        if (request instanceof ModeRequest.Range range) {
            return new Completeness(
                    status,
                    Completeness.Evidence.INERTIA,
                    reduced.expected(),
                    modes.size(),
                    range.lowHz(),
                    range.highHz());
        }
        return new Completeness(
                status,
                Completeness.Evidence.REDUCED_MODEL,
                reduced.expected(),
                modes.size(),
                modes.isEmpty() || request instanceof ModeRequest.Lowest
                        ? 0
                        : modes.get(0).frequencyHz(),
                modes.isEmpty() ? 0 : modes.get(modes.size() - 1).frequencyHz());
    }

    private static List<String> warnings(UncoupledProjection.Result reduced, List<Mode> modes, double cutoffHz) {
        List<String> warnings = new ArrayList<>();
        if (modes.size() < reduced.expected()) {
            warnings.add("the structure and the cavity have only " + Text.count(reduced.unknowns(), "mode")
                    + " up to " + Text.rounded(cutoffHz, 4) + " Hz, too few for the modes asked for; raise"
                    + " solver.cutoff_hz");
        }
        double[] errors = reduced.leastErrors();
        IntStream.range(0, errors.length)
                .boxed()
                .max((a, b) -> Double.compare(errors[a], errors[b]))
                .filter(k -> Math.sqrt(1 + errors[k]) - 1 > TOO_STRONG)
                .ifPresent(k -> warnings.add("the coupling is too strong for uncoupled modes up to "
                        + Text.rounded(cutoffHz, 4) + " Hz: the frequency "
                        + Text.rounded(modes.get(k).frequencyHz(), 4)
                        + " Hz is at least " + Text.rounded(100 * (Math.sqrt(1 + errors[k]) - 1), 2)
                        + " % too high; raise solver.cutoff_hz, or use method auto"));
        return warnings;
    }
}
