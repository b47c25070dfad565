package eigentone.fem.analysis;

import eigentone.assembly.element.Lagrange;
import eigentone.assembly.system.FluxAssembler;
import eigentone.assembly.system.Section;
import eigentone.assembly.system.SystemAssembler;
import eigentone.assembly.system.VibrationSystem;
import eigentone.fem.meshing.MeshedModel;
import eigentone.fem.model.Formulation;
import eigentone.fem.model.ModeRequest;
import eigentone.fem.model.Model;
import eigentone.fem.result.Result;
import eigentone.fem.run.Execution;
import eigentone.fem.run.Progress;
import java.util.ArrayList;
import java.util.List;

/** Solves a model on one mesh: once if it is plane, and for each harmonic if it is a body of revolution. */
final class Discretization {
    private final MeshedModel meshed;
    private final Execution execution;
    /** Of the largest harmonic's problem. */
    private int unknowns;

    private long assemblyNanos;

    private Discretization(MeshedModel meshed, Execution execution) {
        this.meshed = meshed;
        this.execution = execution;
    }

    static Result solve(MeshedModel meshed, double meshSeconds, Execution execution) {
        long start = System.nanoTime();
        Discretization run = new Discretization(meshed, execution);
        Model model = meshed.model();
        Problem.Solution solution = Harmonics.solve(model.harmonics(), model.modes(), run::solve);
        List<String> warnings = new ArrayList<>(meshed.warnings());
        warnings.addAll(solution.warnings());
        double assembling = run.assemblyNanos / 1e9;
        return new Result(
                meshed,
                run.unknowns,
                solution.method(),
                solution.work(),
                solution.completeness(),
                solution.modes(),
                warnings,
                new Result.Seconds(meshSeconds, assembling, (System.nanoTime() - start) / 1e9 - assembling),
                solution.details());
    }

    /** The matrices of one harmonic live no longer than this call. */
    private Problem.Solution solve(int harmonic, ModeRequest request) {
        Model model = meshed.model().withModes(request);
        long start = System.nanoTime();
        execution.report(Progress.Phase.ASSEMBLING);
        Problem problem = assemble(model, Physics.section(meshed, harmonic), execution::checkpoint);
        assemblyNanos += System.nanoTime() - start;
        unknowns = Math.max(unknowns, problem.unknowns());
        execution.report(Progress.Phase.FACTORIZING);
        SolveMonitor monitor = new SolveMonitor(model, problem, execution);
        Problem.Solution solution = problem.solve(monitor);
        return new Problem.Solution(
                solution.method(),
                solution.work(),
                solution.completeness(),
                solution.modes(),
                solution.warnings(),
                solution.details().withResidualHistory(monitor.history()));
    }

    static Problem assemble(Model model, Section section, Runnable checkpoint) {
        if (model.formulation() == Formulation.DISPLACEMENT) {
            return new SplitProblem(model, section, new FluxAssembler(section).assemble(checkpoint));
        }
        Lagrange element = model.mesh().order() == 1 ? Lagrange.P1 : Lagrange.P2;
        if (section.isDamped()) {
            return new SplitProblem(model, section, SystemAssembler.damped(section, element, checkpoint));
        }
        VibrationSystem system = SystemAssembler.undamped(section, element, checkpoint);
        boolean turns = model.rotation().filter(rotation -> rotation.rpm() != 0).isPresent();
        return turns && system.space().size() > 0
                ? Rotor.problem(model, section, system, checkpoint)
                : new RealProblem(model, section, system);
    }
}
