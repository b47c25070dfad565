package eigentone.fem.analysis;

import eigentone.eigensolvers.amls.Answer;
import eigentone.eigensolvers.amls.PencilAmls;
import eigentone.eigensolvers.amls.SplitAmls;
import eigentone.eigensolvers.damped.DampedSolver;
import eigentone.eigensolvers.kernel.Complex;
import eigentone.eigensolvers.kernel.Kernels;
import eigentone.eigensolvers.nonlinear.DampedArnoldi;
import eigentone.eigensolvers.nonlinear.GyroscopicArnoldi;
import eigentone.eigensolvers.pencil.Pencil;
import eigentone.eigensolvers.projection.Iterated;
import eigentone.eigensolvers.recognition.Recognized;
import eigentone.eigensolvers.slicing.Monitor;
import eigentone.eigensolvers.slicing.Selection;
import eigentone.eigensolvers.slicing.Spectrum;
import eigentone.eigensolvers.slicing.SpectrumSlicer;
import eigentone.eigensolvers.split.ComplexPair;
import eigentone.eigensolvers.split.ComplexSpectrum;
import eigentone.eigensolvers.split.Request;
import eigentone.eigensolvers.split.SplitForm;
import eigentone.eigensolvers.twofield.PencilProjection;
import eigentone.fem.model.Fault;
import eigentone.fem.model.Location;
import eigentone.fem.model.ModelException;
import eigentone.fem.model.SolverSettings;
import eigentone.fem.model.SolverSettings.Method;
import eigentone.fem.reader.Requests;
import eigentone.fem.result.Result;
import eigentone.fem.run.Execution;
import eigentone.fem.run.Progress;
import eigentone.fem.text.Text;
import java.util.ArrayList;
import java.util.List;

/** Runs an eigensolver on recognized matrices. */
final class MatrixMethods implements Monitor {
    /**
     * A solver's answer.
     *
     * @param solution all but the modes
     * @param bounds of a reduced method, one for each pair and NaN where it has none; otherwise empty
     */
    record Solved(Problem.Solution solution, List<ComplexPair> pairs, double[] bounds) {}

    private final Recognized problem;
    private final SolverSettings solver;
    private final Selection selection;
    private final Request request;
    private final Execution execution;
    private final List<Double> history = new ArrayList<>();

    MatrixMethods(Recognized problem, Requests requests, Execution execution) {
        this.problem = problem;
        this.execution = execution;
        solver = requests.solver();
        selection = problem.selection(Frequencies.selection(requests.modes()));
        request = new Request(selection, requests.maxDampingRatio(), solver.tolerance(), solver.certify());
    }

    /** Throws a {@link ModelException} if the method does not suit the matrices. */
    Solved solve() {
        List<Method> suitable = suitable();
        if (!suitable.contains(solver.method())) {
            throw new ModelException(new Fault(
                    Location.of(""),
                    "solver.method",
                    solver.method().label() + " does not suit these matrices",
                    "use " + Text.either(suitable.stream().map(Method::label).toList())));
        }
        Method method = solver.method() == Method.AUTO ? suitable.get(1) : solver.method();
        Solved solved = problem.pencil().isPresent()
                ? solve(problem.pencil().get(), method)
                : solve(problem.form().orElseThrow(), method);
        Problem.Solution plain = solved.solution();
        return new Solved(
                new Problem.Solution(
                        plain.method(),
                        plain.work(),
                        plain.completeness(),
                        List.of(),
                        plain.warnings(),
                        plain.details().withResidualHistory(history)),
                solved.pairs(),
                solved.bounds());
    }

    /** The default comes second. The projection methods need a null space that is known, or a small one. */
    private List<Method> suitable() {
        if (problem.pencil().isPresent()) {
            return List.of(Method.AUTO, Method.LANCZOS, Method.NONLINEAR_ARNOLDI, Method.JACOBI_DAVIDSON, Method.AMLS);
        }
        int nullity = problem.form().orElseThrow().nullity();
        return nullity > (problem.structure().isDamped() ? Kernels.WIDTH : 0)
                ? List.of(Method.AUTO, Method.COMPACT_ARNOLDI)
                : List.of(Method.AUTO, Method.COMPACT_ARNOLDI, Method.NONLINEAR_ARNOLDI, Method.AMLS);
    }

    private Solved solve(Pencil pencil, Method method) {
        if (method == Method.AMLS) {
            Answer<Spectrum> answer = PencilAmls.solve(pencil, selection, Substructured.options(solver, false), this);
            return qualified(solved(method, answer.spectrum()), answer);
        } else if (method == Method.LANCZOS) {
            return solved(method, SpectrumSlicer.solve(pencil, selection, solver.tolerance(), this));
        }
        Iterated<Spectrum> iterated = PencilProjection.solve(
                pencil, selection, PencilProjection.Method.valueOf(method.name()), Iterations.settings(solver), this);
        return solved(
                method,
                iterated.spectrum(),
                Iterations.work(iterated.effort()),
                iterated.effort().remarks());
    }

    private Solved solve(SplitForm form, Method method) {
        boolean damped = problem.structure().isDamped();
        if (method == Method.AMLS) {
            Answer<ComplexSpectrum> answer = damped
                    ? SplitAmls.solve(form, request, Substructured.options(solver, true), this)
                    : SplitAmls.solveConservative(form, selection, Substructured.options(solver, false), this);
            return qualified(solved(method, answer.spectrum()), answer);
        } else if (method == Method.NONLINEAR_ARNOLDI) {
            return solved(
                    method,
                    damped
                            ? DampedArnoldi.solve(form, request, Iterations.settings(solver), this)
                            : GyroscopicArnoldi.solve(form, selection, Iterations.settings(solver), this));
        }
        return solved(
                method,
                damped
                        ? DampedSolver.solve(form, request, this)
                        : DampedSolver.solveConservative(form, selection, solver.tolerance(), this));
    }

    private Solved qualified(Solved exact, Answer<?> answer) {
        return new Solved(Substructured.qualified(exact.solution(), answer, solver), exact.pairs(), answer.bounds());
    }

    private static Solved solved(Method method, Spectrum spectrum) {
        int steps = spectrum.steps();
        return solved(
                method,
                spectrum,
                new Result.Work(steps, 0, Kernels.WIDTH * steps, spectrum.factorizations()),
                List.of());
    }

    private static Solved solved(Method method, Spectrum spectrum, Result.Work work, List<String> remarks) {
        List<ComplexPair> pairs = spectrum.pairs().stream()
                .map(pair -> new ComplexPair(
                        new Complex(0, Math.sqrt(Math.max(0, pair.value()))),
                        pair.vector(),
                        new double[0],
                        pair.residual()))
                .toList();
        return new Solved(
                new Problem.Solution(method.label(), work, RealProblem.completeness(spectrum), List.of(), remarks),
                pairs,
                new double[0]);
    }

    private static Solved solved(Method method, ComplexSpectrum spectrum) {
        ComplexSpectrum.Work work = spectrum.work();
        return new Solved(
                new Problem.Solution(
                        method.label(),
                        new Result.Work(work.iterations(), work.restarts(), work.solves(), work.factorizations()),
                        SplitProblem.completeness(spectrum),
                        List.of(),
                        spectrum.remarks()),
                spectrum.pairs(),
                new double[0]);
    }

    @Override
    public void checkpoint() {
        execution.checkpoint();
    }

    @Override
    public void progress(int found, int wanted) {
        if (2.0 * Double.BYTES * wanted * problem.layout().size()
                > Runtime.getRuntime().maxMemory()) {
            throw new ModelException(new Fault(
                    Location.of(""),
                    "modes",
                    wanted + " modes of " + problem.layout().size() + " unknowns each do not fit in memory",
                    "ask for fewer"));
        }
        execution.report(found < wanted ? Progress.Phase.SOLVING : Progress.Phase.COUNTING, found, wanted);
    }

    @Override
    public synchronized void residual(double residual) {
        history.add(residual);
    }
}
