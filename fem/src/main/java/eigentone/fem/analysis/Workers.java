package eigentone.fem.analysis;

import eigentone.fem.run.Execution;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Function;

/** Runs a computation in a fork-join pool of its own, where all its parallel loops then stay. */
final class Workers {
    private static final int MOST_THREADS = 1024;

    private Workers() {}

    /** Throws what the computation throws. Interrupting the calling thread cancels it. */
    static <T> T run(Execution execution, Function<Execution, T> computation) {
        AtomicBoolean abandoned = new AtomicBoolean();
        Execution watched = execution.withCancellation(
                () -> abandoned.get() || execution.cancelled().getAsBoolean());
        int threads = Math.min(execution.threads(), MOST_THREADS);
        // With no spare threads allowed, a worker that waits for a task is not replaced.
        ForkJoinPool pool = new ForkJoinPool(
                threads,
                ForkJoinPool.defaultForkJoinWorkerThreadFactory,
                null,
                false,
                threads,
                threads,
                1,
                full -> true,
                1,
                TimeUnit.MINUTES);
        try {
            // Unlike a fork-join task, this one is never run by the waiting thread, and hands over exceptions
            // unchanged.
            FutureTask<T> task = new FutureTask<>(() -> computation.apply(watched));
            pool.execute(task);
            return task.get();
        } catch (InterruptedException interruption) {
            Thread.currentThread().interrupt();
            throw new CancellationException("interrupted");
        } catch (ExecutionException wrapped) {
            if (wrapped.getCause() instanceof Error error) {
                throw error;
            }
            throw wrapped.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(wrapped);
        } finally {
            abandoned.set(true);
            pool.shutdown();
        }
    }
}
