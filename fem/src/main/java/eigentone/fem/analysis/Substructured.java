package eigentone.fem.analysis;

import eigentone.eigensolvers.amls.Answer;
import eigentone.eigensolvers.amls.Options;
import eigentone.eigensolvers.amls.PencilAmls;
import eigentone.eigensolvers.amls.SplitAmls;
import eigentone.eigensolvers.kernel.Kernels;
import eigentone.eigensolvers.slicing.Monitor;
import eigentone.eigensolvers.slicing.Selection;
import eigentone.eigensolvers.slicing.Spectrum;
import eigentone.eigensolvers.split.ComplexSpectrum;
import eigentone.eigensolvers.split.Request;
import eigentone.fem.model.Model;
import eigentone.fem.model.SolverSettings;
import eigentone.fem.model.Substructuring;
import eigentone.fem.result.Completeness;
import eigentone.fem.result.Mode;
import eigentone.fem.result.Reduction;
import eigentone.fem.result.Result;
import eigentone.fem.text.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;

/** The method {@code amls}: automated multi-level substructuring. */
final class Substructured {
    private static final String METHOD = SolverSettings.Method.AMLS.label();

    private Substructured() {}

    static Problem.Solution solve(RealProblem problem, Monitor monitor) {
        Model model = problem.model();
        Answer<Spectrum> answer = PencilAmls.solve(
                problem.pencil(), Frequencies.selection(model.modes()), options(model.solver(), false), monitor);
        Spectrum spectrum = answer.spectrum();
        Problem.Solution solution = new Problem.Solution(
                METHOD,
                new Result.Work(spectrum.steps(), 0, Kernels.WIDTH * spectrum.steps(), spectrum.factorizations()),
                new Completeness(
                        Completeness.Status.PROVED,
                        Completeness.Evidence.INERTIA,
                        spectrum.expected(),
                        spectrum.found(),
                        Frequencies.hertz(spectrum.low()),
                        Frequencies.hertz(spectrum.high())),
                RealModes.of(problem.section(), problem.system(), spectrum.pairs()),
                SolveWarnings.of(model, problem.unknowns(), spectrum));
        return qualified(solution, answer, model.solver());
    }

    static Problem.Solution solve(SplitProblem problem, Monitor monitor) {
        Model model = problem.model();
        SolverSettings solver = model.solver();
        Selection selection = Frequencies.selection(model.modes());
        Answer<ComplexSpectrum> answer = problem.section().isDamped()
                ? SplitAmls.solve(
                        problem.form(),
                        new Request(selection, model.maxDampingRatio(), solver.tolerance(), solver.certify()),
                        options(solver, true),
                        monitor)
                : SplitAmls.solveConservative(problem.form(), selection, options(solver, false), monitor);
        return qualified(problem.solution(METHOD, answer.spectrum()), answer, solver);
    }

    /** Only refined modes can be certified, so asking for that refines damped ones. */
    static Options options(SolverSettings solver, boolean damped) {
        Substructuring variant = solver.substructuring();
        return new Options(
                solver.cutoffHz().stream()
                        .map(hertz -> Math.min(Math.pow(2 * Math.PI * hertz, 2), 1e200))
                        .findFirst(),
                variant.coupling(),
                variant.enrichment(),
                variant.projection() == Substructuring.Projection.RITZ_VECTORS,
                variant.refine() || (damped && solver.certify())
                        ? OptionalDouble.of(solver.tolerance())
                        : OptionalDouble.empty());
    }

    /** Adds what the reduction knows to a solution that was read from its spectrum as if that were exact. */
    static Problem.Solution qualified(Problem.Solution exact, Answer<?> answer, SolverSettings solver) {
        List<Mode> modes = new ArrayList<>();
        for (Mode mode : exact.modes()) {
            double bound = answer.bounds()[modes.size()];
            modes.add(Double.isNaN(bound) ? mode : mode.withReductionBound(bound));
        }
        Completeness test = exact.completeness();
        Completeness.Status status = switch (answer.quality()) {
            case REFINED -> test.status();
            case APPROXIMATE, ROUGH -> Completeness.Status.APPROXIMATE;
            case SHORT, FAILED -> Completeness.Status.FAILED;
        };
        double cutoffHz = Frequencies.hertz(answer.cutoff());
        return new Problem.Solution(
                METHOD,
                exact.work(),
                new Completeness(status, test.evidence(), test.expected(), test.found(), test.fromHz(), test.toHz()),
                modes,
                warnings(exact.warnings(), answer, solver),
                exact.details()
                        .withReduction(new Reduction(
                                answer.size(),
                                answer.levels(),
                                solver.cutoffHz().orElse(cutoffHz))));
    }

    private static List<String> warnings(List<String> given, Answer<?> answer, SolverSettings solver) {
        List<String> warnings = new ArrayList<>(given);
        String cutoff = "with a cut-off of " + Text.rounded(Frequencies.hertz(answer.cutoff()), 3) + " Hz";
        String remedy = solver.cutoffHz().isPresent()
                ? "raise solver.cutoff_hz, or leave it out"
                : "give a higher solver.cutoff_hz, or use the method auto";
        if (answer.quality() == Answer.Quality.ROUGH) {
            warnings.add(cutoff + " some modes are off by more than 1 %; " + remedy
                    + "; solver.tolerance would refine them");
        } else if (answer.quality() == Answer.Quality.SHORT) {
            warnings.add(cutoff + " the reduced model has fewer modes than were asked for; " + remedy);
        }
        return warnings;
    }
}
