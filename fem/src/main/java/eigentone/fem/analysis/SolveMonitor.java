package eigentone.fem.analysis;

import eigentone.eigensolvers.slicing.Monitor;
import eigentone.fem.model.Model;
import eigentone.fem.model.ModelException;
import eigentone.fem.run.Execution;
import eigentone.fem.run.Progress;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;

/** Passes an eigensolver's news on to the execution, and keeps its residuals. */
final class SolveMonitor implements Monitor {

    private final Model model;
    private final Problem problem;
    private final Execution execution;
    private final List<Double> history = new ArrayList<>();
    private volatile Progress last = new Progress(Progress.Phase.SOLVING, 0, 0);

    SolveMonitor(Model model, Problem problem, Execution execution) {
        this.model = model;
        this.problem = problem;
        this.execution = execution;
    }

    synchronized List<Double> history() {
        return List.copyOf(history);
    }

    @Override
    public void checkpoint() {
        execution.checkpoint();
    }

    @Override
    public void progress(int found, int wanted) {
        // The check before meshing could only estimate how many modes a band holds.
        if ((double) problem.bytesPerEntry() * wanted * problem.unknowns()
                > Runtime.getRuntime().maxMemory()) {
            throw new ModelException(model.fault(
                    "modes",
                    wanted + " modes of " + problem.unknowns() + " unknowns each do not fit in memory",
                    "ask for fewer modes, or raise mesh.size"));
        }
        last = new Progress(found < wanted ? Progress.Phase.SOLVING : Progress.Phase.COUNTING, found, wanted);
        execution.report(last.phase(), found, wanted);
    }

    @Override
    public synchronized void residual(double residual) {
        history.add(residual);
        execution.listener().accept(new Progress(last.phase(), last.done(), last.total(), OptionalDouble.of(residual)));
    }
}
