package eigentone.fem.analysis;

import eigentone.assembly.element.Lagrange;
import eigentone.assembly.system.Equations;
import eigentone.assembly.system.FluxAssembler;
import eigentone.assembly.system.Section;
import eigentone.assembly.system.SplitSystem;
import eigentone.assembly.system.SystemAssembler;
import eigentone.assembly.system.VibrationSystem;
import eigentone.fem.meshing.MeshedModel;
import eigentone.fem.model.Formulation;
import eigentone.fem.model.ModeRequest;
import eigentone.fem.model.Model;
import eigentone.fem.result.Mode;
import eigentone.fem.result.Result;
import eigentone.fem.run.Execution;
import eigentone.fem.run.Progress;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Solves a model on one mesh: once if it is plane, and for each harmonic if it is a body of revolution. */
final class Discretization {
    /** A problem, and the weak form of which its matrices were made. */
    record Posed(Problem problem, Equations equations) {}

    private final MeshedModel meshed;
    private final Execution execution;
    private final Map<Integer, Equations> equations = new TreeMap<>();
    /** Of the largest harmonic's problem. */
    private int unknowns;

    private long assemblyNanos;
    private @Nullable WarmStart last;

    private Discretization(MeshedModel meshed, Execution execution) {
        this.meshed = meshed;
        this.execution = execution;
    }

    static Result solve(MeshedModel meshed, double meshSeconds, Execution execution) {
        return new Discretization(meshed, execution).result(meshSeconds, null);
    }

    /**
     * The same, but always with estimates; {@code shares} gets each triangle's part in the error of each mode, and
     * {@code last} is what a coarser mesh gave.
     */
    static Result solve(
            MeshedModel meshed,
            double meshSeconds,
            Execution execution,
            @Nullable WarmStart last,
            Consumer<List<float[]>> shares) {
        Discretization run = new Discretization(meshed, execution);
        run.last = last;
        return run.result(meshSeconds, shares);
    }

    private Result result(double meshSeconds, @Nullable Consumer<List<float[]>> shares) {
        long start = System.nanoTime();
        Model model = meshed.model();
        Problem.Solution solution = Harmonics.solve(model.harmonics(), model.modes(), this::solveHarmonic);
        Problem.Solution estimated = estimated(solution, shares);
        List<String> warnings = new ArrayList<>(meshed.warnings());
        warnings.addAll(solution.warnings());
        double assembling = assemblyNanos / 1e9;
        return new Result(
                meshed,
                unknowns,
                solution.method(),
                solution.work(),
                solution.completeness(),
                estimated.modes(),
                warnings,
                new Result.Seconds(meshSeconds, assembling, (System.nanoTime() - start) / 1e9 - assembling),
                estimated.details());
    }

    /** Adds the estimates, if the model wants them, to a solution at rest that was found in another way. */
    static Problem.Solution withEstimates(MeshedModel meshed, Problem.Solution solution, Execution execution) {
        Discretization run = new Discretization(meshed, execution);
        solution.modes()
                .forEach(mode ->
                        run.equations.computeIfAbsent(mode.harmonic(), first -> Fields.equations(mode.shape())));
        return run.estimated(solution, null);
    }

    private Problem.Solution estimated(Problem.Solution solution, @Nullable Consumer<List<float[]>> shares) {
        if (!meshed.model().solver().estimateError() && shares == null) {
            return solution;
        }
        execution.report(Progress.Phase.ESTIMATING);
        ErrorEstimates estimates =
                new ErrorEstimates(solution.modes(), meshed.mesh().triangleCount(), shares != null);
        for (Equations weakForm : equations.values()) {
            estimates.add(weakForm, () -> splitSystem(weakForm), execution::checkpoint);
        }
        if (shares != null) {
            shares.accept(estimates.shares());
        }
        return revised(solution, estimates.modes(), solution.details().withErrorMap(estimates.map()));
    }

    private static Problem.Solution revised(Problem.Solution solution, List<Mode> modes, Result.Details details) {
        return new Problem.Solution(
                solution.method(), solution.work(), solution.completeness(), modes, solution.warnings(), details);
    }

    /** The matrices of one harmonic live no longer than this call. */
    private Problem.Solution solveHarmonic(int harmonic, ModeRequest request) {
        Model model = meshed.model().withModes(request);
        long start = System.nanoTime();
        execution.report(Progress.Phase.ASSEMBLING);
        Posed posed = pose(model, Physics.section(meshed, harmonic), execution::checkpoint);
        Problem problem = posed.problem();
        equations.put(harmonic, posed.equations());
        assemblyNanos += System.nanoTime() - start;
        unknowns = Math.max(unknowns, problem.unknowns());
        execution.report(Progress.Phase.FACTORIZING);
        SolveMonitor monitor = new SolveMonitor(model, problem, execution);
        Problem.Solution solution = last == null ? problem.solve(monitor) : problem.solve(monitor, last);
        return revised(solution, solution.modes(), solution.details().withResidualHistory(monitor.history()));
    }

    /** Assembles anew. */
    private SplitSystem splitSystem(Equations weakForm) {
        Model model = meshed.model();
        return weakForm.isGyroscopic()
                ? ((SplitProblem) assemble(model, weakForm.section(), execution::checkpoint)).system()
                : SystemAssembler.damped(weakForm.section(), element(model), execution::checkpoint);
    }

    private static Lagrange element(Model model) {
        return model.mesh().order() == 1 ? Lagrange.P1 : Lagrange.P2;
    }

    static Problem assemble(Model model, Section section, Runnable checkpoint) {
        return pose(model, section, checkpoint).problem();
    }

    private static Posed pose(Model model, Section section, Runnable checkpoint) {
        if (model.formulation() == Formulation.DISPLACEMENT) {
            return pose(model, section, new FluxAssembler(section).assemble(checkpoint));
        }
        Lagrange element = element(model);
        if (section.isDamped()) {
            return pose(model, section, SystemAssembler.damped(section, element, checkpoint));
        }
        VibrationSystem system = SystemAssembler.undamped(section, element, checkpoint);
        boolean turns = model.rotation().filter(rotation -> rotation.rpm() != 0).isPresent();
        return turns && system.space().size() > 0
                ? Rotor.pose(model, section, system, checkpoint)
                : new Posed(new RealProblem(model, section, system), new Equations(section, system.space()));
    }

    private static Posed pose(Model model, Section section, SplitSystem system) {
        return new Posed(new SplitProblem(model, section, system), new Equations(section, system.space()));
    }
}
