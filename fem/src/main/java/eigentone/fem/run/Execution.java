package eigentone.fem.run;

import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;

/**
 * The circumstances of one computation. Both callbacks may be called from any thread and should return at once.
 *
 * @param threads how many threads it may keep busy
 * @param listener hears of its progress
 * @param cancelled is polled; once it is true, the computation ends with a {@link CancellationException}
 */
public record Execution(int threads, Consumer<Progress> listener, BooleanSupplier cancelled) {
    /** On all processors, unwatched, to the end. */
    public static final Execution DEFAULT =
            new Execution(Runtime.getRuntime().availableProcessors(), progress -> {}, () -> false);

    public Execution {
        if (threads < 1) {
            throw new IllegalArgumentException("threads must be at least 1, not " + threads);
        }
    }

    public Execution withThreads(int count) {
        return new Execution(count, listener, cancelled);
    }

    public Execution withListener(Consumer<Progress> watcher) {
        return new Execution(threads, watcher, cancelled);
    }

    public Execution withCancellation(BooleanSupplier isCancelled) {
        return new Execution(threads, listener, isCancelled);
    }

    /** Throws a {@link CancellationException} if the computation should stop. */
    public void checkpoint() {
        if (cancelled.getAsBoolean()) {
            throw new CancellationException("cancelled");
        }
    }

    /** Announces a phase whose length is not known. This is a checkpoint too. */
    public void report(Progress.Phase phase) {
        report(phase, 0, 0);
    }

    /** Announces that {@code done} of a phase's {@code total} items are finished. This is a checkpoint too. */
    public void report(Progress.Phase phase, int done, int total) {
        checkpoint();
        listener.accept(new Progress(phase, done, total));
    }
}
