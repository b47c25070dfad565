package eigentone.fem.analysis;

import eigentone.eigensolvers.nonlinear.DampedArnoldi;
import eigentone.eigensolvers.nonlinear.GyroscopicArnoldi;
import eigentone.eigensolvers.nonlinear.RationalArnoldi;
import eigentone.eigensolvers.pencil.Pencil;
import eigentone.eigensolvers.projection.Effort;
import eigentone.eigensolvers.projection.Guess;
import eigentone.eigensolvers.projection.Iterated;
import eigentone.eigensolvers.projection.Settings;
import eigentone.eigensolvers.slicing.Monitor;
import eigentone.eigensolvers.slicing.Selection;
import eigentone.eigensolvers.slicing.Spectrum;
import eigentone.eigensolvers.twofield.PencilProjection;
import eigentone.eigensolvers.twofield.RayleighIteration;
import eigentone.fem.model.Model;
import eigentone.fem.model.SolverSettings;
import eigentone.fem.model.SolverSettings.Method;
import eigentone.fem.result.Result;
import java.util.ArrayList;
import java.util.List;

/** Solves a problem by the structure-preserving iteration that its model names. */
final class Iterations {
    private Iterations() {}

    /** Whether a method is one of those that this class runs. */
    static boolean runs(Method method) {
        return method.isPreconditioned() || method == Method.RAYLEIGH_ITERATION || method == Method.UNCOUPLED_MODES;
    }

    static Problem.Solution solve(RealProblem problem, List<Guess> start, Monitor monitor) {
        Model model = problem.model();
        Selection selection = Frequencies.selection(model.modes());
        Pencil pencil = problem.pencil();
        Settings settings = settings(model.solver()).withStart(start);
        return switch (model.solver().method()) {
            case UNCOUPLED_MODES -> UncoupledSolution.of(problem, monitor);
            case RAYLEIGH_ITERATION -> rayleigh(problem, selection, settings, monitor);
            case JACOBI_DAVIDSON ->
                solution(
                        problem,
                        PencilProjection.solve(
                                pencil, selection, PencilProjection.Method.JACOBI_DAVIDSON, settings, monitor));
            default -> solution(problem, arnoldi(pencil, selection, settings, monitor));
        };
    }

    /** Only nonlinear Arnoldi solves split forms. */
    static Problem.Solution solve(SplitProblem problem, List<Guess> start, Monitor monitor) {
        Model model = problem.model();
        SolverSettings solver = model.solver();
        Selection selection = Frequencies.selection(model.modes());
        Settings settings = settings(solver).withStart(start);
        return problem.solution(
                solver.method().label(),
                problem.section().isDamped()
                        ? DampedArnoldi.solve(problem.form(), problem.request(selection), settings, monitor)
                        : GyroscopicArnoldi.solve(problem.form(), selection, settings, monitor));
    }

    static Settings settings(SolverSettings solver) {
        return new Settings(
                solver.tolerance(),
                Settings.Preconditioning.valueOf(solver.preconditioner().name()),
                solver.dropTolerance().orElse(Settings.DEFAULT.dropTolerance()),
                Settings.DEFAULT.width(),
                List.of());
    }

    /** Tubes alone are eliminated, if the preconditioner can follow the poles that this brings. */
    private static Iterated<Spectrum> arnoldi(Pencil pencil, Selection selection, Settings settings, Monitor monitor) {
        boolean rational =
                settings.preconditioning() == Settings.Preconditioning.EXACT && RationalArnoldi.suits(pencil);
        Effort spent = new Effort();
        if (rational) {
            Iterated<Spectrum> solved = RationalArnoldi.solve(pencil, selection, settings, monitor);
            if (solved.spectrum().proved()) {
                return solved;
            }
            spent = solved.effort();
            spent.remark("the rational form missed a mode, as it does one at a tube's own frequency; so the tubes were"
                    + " kept as unknowns");
        }
        Iterated<Spectrum> solved =
                PencilProjection.solve(pencil, selection, PencilProjection.Method.NONLINEAR_ARNOLDI, settings, monitor);
        solved.effort().add(spent);
        return solved;
    }

    /** The mode gets its place in the whole spectrum as its number. */
    private static Problem.Solution rayleigh(
            RealProblem problem, Selection selection, Settings settings, Monitor monitor) {
        double value = selection instanceof Selection.Nearest nearest ? nearest.value() : 0;
        Iterated<RayleighIteration.Found> solved = RayleighIteration.solve(problem.pencil(), value, settings, monitor);
        return solution(
                problem,
                solved.spectrum().spectrum(),
                solved.effort(),
                solved.spectrum().below());
    }

    private static Problem.Solution solution(RealProblem problem, Iterated<Spectrum> solved) {
        return solution(problem, solved.spectrum(), solved.effort(), 0);
    }

    private static Problem.Solution solution(RealProblem problem, Spectrum spectrum, Effort effort, int below) {
        Problem.Solution plain =
                problem.solution(problem.model().solver().method().label(), work(effort), spectrum);
        List<String> warnings = new ArrayList<>(effort.remarks());
        warnings.addAll(plain.warnings());
        return new Problem.Solution(
                plain.method(),
                plain.work(),
                plain.completeness(),
                plain.modes().stream()
                        .map(mode -> mode.withNumber(below + mode.number()))
                        .toList(),
                warnings);
    }

    static Result.Work work(Effort effort) {
        return new Result.Work(effort.iterations(), effort.restarts(), effort.solves(), effort.factorizations());
    }
}
