package eigentone.samples.benchmark;

import eigentone.fem.analysis.ModalAnalysis;
import eigentone.fem.model.Model;
import eigentone.fem.reader.ModelReader;
import eigentone.fem.result.Result;
import eigentone.fem.run.Execution;
import eigentone.fem.run.Progress;
import java.nio.file.Path;
import java.util.Locale;
import java.util.concurrent.atomic.AtomicLong;

/** Prints a row of a table for each model file: the time up to the error estimate, and that of the estimate. */
public final class EstimateCost {
    private EstimateCost() {}

    public static void main(String[] files) {
        for (String file : files) {
            Model model = ModelReader.read(Path.of(file), "solver.estimate_error=true");
            AtomicLong solved = new AtomicLong();
            long start = System.nanoTime();
            Result result = ModalAnalysis.solve(model, Execution.DEFAULT.withListener(progress -> {
                if (progress.phase() == Progress.Phase.ESTIMATING) {
                    solved.set(System.nanoTime());
                }
            }));
            double estimating = (System.nanoTime() - solved.get()) / 1e9;
            double solving = (solved.get() - start) / 1e9;
            System.out.printf(
                    Locale.ROOT,
                    "| `%s` | %,d | %d | %.1f s | %.2f s | %.0f %% |%n",
                    String.valueOf(Path.of(file).getFileName()).replace(".yaml", ""),
                    result.unknowns(),
                    result.modes().size(),
                    solving,
                    estimating,
                    100 * estimating / solving);
        }
    }
}
