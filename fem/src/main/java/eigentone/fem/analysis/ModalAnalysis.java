package eigentone.fem.analysis;

import eigentone.eigensolvers.kernel.WarmUp;
import eigentone.fem.model.Model;
import eigentone.fem.model.ModelException;
import eigentone.fem.result.Result;
import eigentone.fem.run.Execution;

/** Finds the modes of a model, with the evidence that none is missing. */
public final class ModalAnalysis {
    private ModalAnalysis() {}

    /** Lets the JVM compile the solver's innermost loops in the background, so that a first solve ends sooner. */
    public static void prepare() {
        WarmUp.begin();
    }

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
        return Adaptation.solve(model, execution);
    }
}
