package eigentone.fem.analysis;

import eigentone.assembly.element.Lagrange;
import eigentone.assembly.system.FluxAssembler;
import eigentone.assembly.system.Section;
import eigentone.assembly.system.SystemAssembler;
import eigentone.assembly.system.VibrationSystem;
import eigentone.eigensolvers.kernel.WarmUp;
import eigentone.eigensolvers.slicing.Monitor;
import eigentone.fem.meshing.MeshedModel;
import eigentone.fem.meshing.Meshing;
import eigentone.fem.model.Formulation;
import eigentone.fem.model.Model;
import eigentone.fem.model.ModelException;
import eigentone.fem.result.Result;
import eigentone.fem.run.Execution;
import eigentone.fem.run.Progress;
import java.util.ArrayList;
import java.util.List;

/** Finds the modes of a model, with the evidence that none is missing. */
public final class ModalAnalysis {
    private ModalAnalysis() {}

    /** Solves on all processors. */
    public static Result solve(Model model) {
        return solve(model, Execution.DEFAULT);
    }

    /**
     * Meshes, assembles and solves. If the count cannot be met, the result says so and holds what did converge.
     *
     * @throws ModelException if the model cannot be meshed, would not fit in memory, or rotates beyond its critical
     *     speed
     * @throws java.util.concurrent.CancellationException if the execution is cancelled, or this thread interrupted
     */
    public static Result solve(Model model, Execution execution) {
        return Workers.run(execution, watched -> analyse(model, watched));
    }

    private static Result analyse(Model model, Execution execution) {
        WarmUp.begin();
        long start = System.nanoTime();
        MeshedModel meshed = Meshing.forSolving(model, execution);
        long meshedAt = System.nanoTime();

        execution.report(Progress.Phase.ASSEMBLING);
        Problem problem = assemble(model, Physics.section(meshed), execution::checkpoint);
        long assembledAt = System.nanoTime();

        execution.report(Progress.Phase.FACTORIZING);
        Problem.Solution solution = problem.solve(monitor(model, problem, execution));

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
                new Result.Seconds(
                        (meshedAt - start) / 1e9,
                        (assembledAt - meshedAt) / 1e9,
                        (System.nanoTime() - assembledAt) / 1e9));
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

    private static Monitor monitor(Model model, Problem problem, Execution execution) {
        int unknowns = problem.unknowns();
        return new Monitor() {
            @Override
            public void checkpoint() {
                execution.checkpoint();
            }

            @Override
            public void progress(int found, int wanted) {
                // The check before meshing could only estimate how many modes a band holds.
                if ((double) problem.bytesPerEntry() * wanted * unknowns
                        > Runtime.getRuntime().maxMemory()) {
                    throw new ModelException(model.fault(
                            "modes",
                            wanted + " modes of " + unknowns + " unknowns each do not fit in memory",
                            "ask for fewer modes, or raise mesh.size"));
                }
                execution.report(found < wanted ? Progress.Phase.SOLVING : Progress.Phase.COUNTING, found, wanted);
            }
        };
    }
}
