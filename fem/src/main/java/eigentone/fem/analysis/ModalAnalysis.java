package eigentone.fem.analysis;

import eigentone.assembly.system.VibrationSystem;
import eigentone.eigensolvers.kernel.WarmUp;
import eigentone.eigensolvers.pencil.Pencil;
import eigentone.eigensolvers.slicing.Monitor;
import eigentone.eigensolvers.slicing.Selection;
import eigentone.eigensolvers.slicing.Spectrum;
import eigentone.eigensolvers.slicing.SpectrumSlicer;
import eigentone.fem.meshing.MeshedModel;
import eigentone.fem.meshing.Meshing;
import eigentone.fem.model.Condition;
import eigentone.fem.model.Formulation;
import eigentone.fem.model.ModeRequest;
import eigentone.fem.model.Model;
import eigentone.fem.model.ModelException;
import eigentone.fem.model.SolverSettings;
import eigentone.fem.result.Completeness;
import eigentone.fem.result.Result;
import eigentone.fem.run.Execution;
import eigentone.fem.run.Progress;
import java.util.ArrayList;
import java.util.List;

/** Finds the undamped modes of a model, and proves by a count that none is missing. */
public final class ModalAnalysis {
    private ModalAnalysis() {}

    /** Solves on all processors. */
    public static Result solve(Model model) {
        return solve(model, Execution.DEFAULT);
    }

    /**
     * Meshes, assembles and solves. If the count cannot be met, the result says so and holds what did converge.
     *
     * @throws ModelException if the model cannot be meshed, or would not fit in memory
     * @throws java.util.concurrent.CancellationException if the execution is cancelled, or this thread interrupted
     */
    public static Result solve(Model model, Execution execution) {
        return Workers.run(execution, watched -> analyse(model, watched));
    }

    private static Result analyse(Model model, Execution execution) {
        if (model.isDamped()
                || model.rotation().isPresent()
                || model.formulation() != Formulation.PRESSURE
                || model.boundaries().stream().anyMatch(wall -> wall.condition() instanceof Condition.Absorbing)) {
            throw new ModelException(model.fault(
                    "", "damping, rotation and the displacement formulation cannot be solved in this version", ""));
        }
        WarmUp.begin();
        long start = System.nanoTime();
        MeshedModel meshed = Meshing.forSolving(model, execution);
        long meshedAt = System.nanoTime();

        execution.report(Progress.Phase.ASSEMBLING);
        VibrationSystem system = Physics.assemble(meshed, execution::checkpoint);
        long assembledAt = System.nanoTime();

        execution.report(Progress.Phase.FACTORIZING);
        int unknowns = system.space().size();
        Spectrum spectrum = SpectrumSlicer.solve(
                pencil(system),
                selection(model.modes()),
                model.solver().tolerance(),
                monitor(model, unknowns, execution));

        List<String> warnings = new ArrayList<>(meshed.warnings());
        warnings.addAll(SolveWarnings.of(model, unknowns, spectrum));
        return new Result(
                meshed,
                unknowns,
                SolverSettings.Method.LANCZOS.label(),
                new Result.Work(spectrum.steps(), 0, 0, spectrum.factorizations()),
                completeness(spectrum),
                Modes.of(system, spectrum.pairs()),
                warnings,
                new Result.Seconds(
                        (meshedAt - start) / 1e9,
                        (assembledAt - meshedAt) / 1e9,
                        (System.nanoTime() - assembledAt) / 1e9));
    }

    /** A fluid alone is a definite pencil, whose inner product is the mass. */
    private static Pencil pencil(VibrationSystem system) {
        int split = system.space().displacements();
        return new Pencil(
                system.stiffness(),
                system.mass(),
                system.coupling(),
                split == 0 ? system.space().size() : split,
                system.nullSpace(),
                system.positions());
    }

    private static Selection selection(ModeRequest request) {
        if (request instanceof ModeRequest.Range range) {
            return new Selection.Between(Modes.eigenvalue(range.lowHz()), Modes.eigenvalue(range.highHz()));
        }
        if (request instanceof ModeRequest.Near near) {
            return new Selection.Nearest(Modes.eigenvalue(near.frequencyHz()), near.count());
        }
        return new Selection.Lowest(((ModeRequest.Lowest) request).count());
    }

    private static Monitor monitor(Model model, int unknowns, Execution execution) {
        return new Monitor() {
            @Override
            public void checkpoint() {
                execution.checkpoint();
            }

            @Override
            public void progress(int found, int wanted) {
                // The check before meshing could only estimate how many modes a band holds.
                if ((double) Double.BYTES * wanted * unknowns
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

    private static Completeness completeness(Spectrum spectrum) {
        return new Completeness(
                spectrum.proved() ? Completeness.Status.PROVED : Completeness.Status.FAILED,
                Completeness.Evidence.INERTIA,
                spectrum.expected(),
                spectrum.found(),
                Modes.hertz(spectrum.low()),
                Modes.hertz(spectrum.high()));
    }
}
