package eigentone.samples.benchmark;

import eigentone.fem.analysis.ModalAnalysis;
import eigentone.fem.meshing.Meshing;
import eigentone.fem.model.Model;
import eigentone.fem.reader.ModelReader;
import eigentone.fem.result.Result;
import eigentone.fem.run.Execution;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.function.BooleanSupplier;

/**
 * Solves a model file, with any {@code KEY=VALUE} settings after it, and sets the estimate by which a model is refused
 * against the most memory that was in use after a collection. It collects at the solver's checkpoints.
 */
public final class MemoryUse implements BooleanSupplier {
    private static final double MEBIBYTE = 1 << 20;

    /** Garbage included, the heap must have grown by this share of the peak before it is collected again. */
    private static final double STEP = 0.02;

    private long peak;

    private MemoryUse() {}

    public static void main(String[] arguments) {
        Model model = ModelReader.read(Path.of(arguments[0]), Arrays.copyOfRange(arguments, 1, arguments.length));
        double estimate = Meshing.bytesToSolve(model);
        MemoryUse use = new MemoryUse();
        Result result = ModalAnalysis.solve(model, Execution.DEFAULT.withCancellation(use));
        System.out.printf(
                Locale.ROOT,
                "%,d unknowns: estimated %.0f MiB, used %.0f MiB, ratio %.2f%n",
                result.unknowns(),
                estimate / MEBIBYTE,
                use.peak / MEBIBYTE,
                estimate / use.peak);
    }

    /** Never cancels. */
    @Override
    public synchronized boolean getAsBoolean() {
        if (used() > (1 + STEP) * peak) {
            System.gc();
            peak = Math.max(peak, used());
        }
        return false;
    }

    private static long used() {
        return Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory();
    }
}
