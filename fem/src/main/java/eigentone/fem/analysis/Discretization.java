package eigentone.fem.analysis;

import eigentone.assembly.element.Lagrange;
import eigentone.assembly.system.FluxAssembler;
import eigentone.assembly.system.Section;
import eigentone.assembly.system.SystemAssembler;
import eigentone.assembly.system.VibrationSystem;
import eigentone.fem.meshing.MeshedModel;
import eigentone.fem.model.Formulation;
import eigentone.fem.model.Model;
import eigentone.fem.result.Result;
import eigentone.fem.run.Execution;
import eigentone.fem.run.Progress;
import java.util.ArrayList;
import java.util.List;

/** Solves a model on one mesh. */
final class Discretization {

    private Discretization() {}

    static Result solve(MeshedModel meshed, double meshSeconds, Execution execution) {
        Model model = meshed.model();
        long start = System.nanoTime();
        execution.report(Progress.Phase.ASSEMBLING);
        Problem problem = assemble(model, Physics.section(meshed), execution::checkpoint);
        long assembledAt = System.nanoTime();
        execution.report(Progress.Phase.FACTORIZING);
        SolveMonitor monitor = new SolveMonitor(model, problem, execution);
        Problem.Solution solution = problem.solve(monitor);
        List<String> warnings = new ArrayList<>(meshed.warnings());
        warnings.addAll(solution.warnings());
        return new Result(
                meshed,
                problem.unknowns(),
                solution.method(),
                solution.work(),
                solution.completeness(),
                solution.modes(),
                warnings,
                new Result.Seconds(meshSeconds, (assembledAt - start) / 1e9, (System.nanoTime() - assembledAt) / 1e9),
                solution.details().withResidualHistory(monitor.history()));
    }

    private static Problem assemble(Model model, Section section, Runnable checkpoint) {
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
