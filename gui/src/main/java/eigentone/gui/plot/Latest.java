package eigentone.gui.plot;

import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.application.Platform;
import org.jspecify.annotations.Nullable;

/**
 * Computes off the JavaFX thread, one thing at a time, and skips every request that a newer one overtakes before it
 * has started. It is used from the JavaFX thread, which also gets the results and any exception.
 */
public final class Latest {
    private static final Executor POOL = Executors.newCachedThreadPool(Latest::daemon);
    private static final Executor QUEUE = Executors.newSingleThreadExecutor(Latest::daemon);

    private final Executor executor;
    private @Nullable Runnable waiting;
    private boolean busy;
    private final AtomicInteger epoch = new AtomicInteger();

    /** Starts at once. */
    public Latest() {
        this(POOL);
    }

    private Latest(Executor executor) {
        this.executor = executor;
    }

    /** Takes turns on one thread with all others of its kind, for the many small pictures of a list. */
    public static Latest queued() {
        return new Latest(QUEUE);
    }

    private static Thread daemon(Runnable job) {
        Thread thread = new Thread(job, "eigentone-picture");
        thread.setDaemon(true);
        return thread;
    }

    public <T> void submit(Supplier<T> computation, Consumer<T> receiver) {
        int submitted = epoch.get();
        waiting = () -> {
            if (submitted != epoch.get()) {
                finish(submitted, () -> {});
                return;
            }
            try {
                T value = computation.get();
                finish(submitted, () -> receiver.accept(value));
            } catch (RuntimeException | OutOfMemoryError failure) {
                finish(submitted, () -> {
                    throw failure;
                });
            }
        };
        startNext();
    }

    /** Drops the results of all requests so far. */
    public void forget() {
        waiting = null;
        epoch.incrementAndGet();
    }

    private void finish(int submitted, Runnable delivery) {
        Platform.runLater(() -> {
            busy = false;
            startNext();
            if (submitted == epoch.get()) {
                delivery.run();
            }
        });
    }

    private void startNext() {
        if (!busy && waiting != null) {
            busy = true;
            executor.execute(waiting);
            waiting = null;
        }
    }
}
