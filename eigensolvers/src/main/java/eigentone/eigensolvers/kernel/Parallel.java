package eigentone.eigensolvers.kernel;

import java.util.concurrent.ForkJoinTask;
import java.util.function.IntConsumer;

/**
 * Loops on the fork-join pool that the caller runs in, or else on the common pool. Work is always cut at the same
 * places, so that results do not depend on the number of threads.
 */
public final class Parallel {
    private Parallel() {}

    /** A loop body over the indices from {@code from} up to, not including, {@code to}. */
    @FunctionalInterface
    public interface Range {
        void run(int from, int to);
    }

    /** Runs {@code body} for each index below {@code count}, as a task each. */
    public static void each(int count, IntConsumer body) {
        if (count > 0) {
            split(0, count, body);
        }
    }

    /** Covers the indices below {@code count} with ranges that start at the multiples of {@code grain}. */
    public static void ranges(int count, int grain, Range body) {
        each((count + grain - 1) / grain, k -> body.run(k * grain, Math.min(count, (k + 1) * grain)));
    }

    private static void split(int from, int to, IntConsumer body) {
        if (to - from == 1) {
            body.accept(from);
            return;
        }
        int middle = (from + to) >>> 1;
        ForkJoinTask.invokeAll(
                ForkJoinTask.adapt(() -> split(from, middle, body)), ForkJoinTask.adapt(() -> split(middle, to, body)));
    }
}
