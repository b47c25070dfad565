package eigentone.gui.solve;

import eigentone.fem.model.Fault;
import eigentone.fem.model.ModelException;
import eigentone.fem.run.Execution;
import eigentone.fem.run.Progress;
import eigentone.fem.text.Text;
import eigentone.gui.workbench.Workbench;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.Executor;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import org.jspecify.annotations.Nullable;

/** Runs one long job at a time off the window's thread, with its progress in the status bar. */
public final class Jobs {
    /** A computation, which polls its execution for cancellation. */
    public interface Work<T> {
        T run(Execution execution) throws IOException;
    }

    /** What becomes of a job; each is called on the window's thread, and none after a cancellation. */
    public interface Outcome<T> {
        void done(T value);

        /** The model was refused. Returns whether the user has been told. */
        default boolean refused(List<Fault> faults) {
            return false;
        }

        /** The residuals of the eigensolver's iterations since the last call. */
        default void iterated(List<Double> residuals) {}
    }

    private final Workbench workbench;
    private final Executor window;
    private final ReadOnlyObjectWrapper<Optional<String>> running = new ReadOnlyObjectWrapper<>(Optional.empty());
    private @Nullable Run<?> current;

    /** {@code window} runs things on the thread that owns the workbench. */
    public Jobs(Workbench workbench, Executor window) {
        this.workbench = workbench;
        this.window = window;
    }

    /** The name of the job in progress. */
    public ReadOnlyObjectProperty<Optional<String>> runningProperty() {
        return running.getReadOnlyProperty();
    }

    public boolean isBusy() {
        return current != null;
    }

    /** Starts a job with a name such as "Solving", in place of any that is in progress. */
    public <T> void start(String name, Work<T> work, Outcome<T> outcome) {
        cancel();
        Run<T> run = new Run<>(name, outcome);
        current = run;
        running.set(Optional.of(name));
        workbench.status().progress().set(-1);
        workbench.status().message().set(name + "…");
        Thread thread = new Thread(() -> run.perform(work), "eigentone-job");
        thread.setDaemon(true);
        thread.start();
    }

    /** Frees the window at once; the computation stops at its next checkpoint, and nothing more is heard of it. */
    public void cancel() {
        Run<?> run = current;
        if (run != null) {
            run.cancelled = true;
            end(run.name + " was cancelled.");
        }
    }

    private void end(String message) {
        current = null;
        workbench.status().progress().set(Double.NaN);
        workbench.status().message().set(message);
        running.set(Optional.empty());
    }

    private static String words(Progress progress) {
        String share = " " + Text.grouped(progress.done()) + " of " + Text.grouped(progress.total());
        return switch (progress.phase()) {
            case MESHING -> "Meshing…";
            case ASSEMBLING -> "Assembling the matrices…";
            case FACTORIZING -> "Factorizing…";
            case SOLVING -> progress.total() == 0 ? "Solving…" : "Solving: found" + share + " modes";
            case COUNTING -> "Counting the modes…";
            case ESTIMATING -> "Estimating the error…";
            case SWEEPING -> "Sweeping:" + share;
            case WRITING -> progress.total() == 0 ? "Writing…" : "Writing" + share;
        };
    }

    /** The JDK's exceptions for the commonest failures carry nothing but a path. */
    private static String reason(IOException e) {
        if (e instanceof FileSystemException known) {
            String usual = e instanceof AccessDeniedException
                    ? "permission denied"
                    : e instanceof NoSuchFileException ? "there is no such file or folder" : "it cannot be written";
            return Objects.requireNonNullElse(known.getReason(), usual) + " (" + known.getFile() + ")";
        }
        return String.valueOf(e.getMessage());
    }

    private final class Run<T> {
        private final String name;
        private final Outcome<T> outcome;
        private final List<Double> residuals = new ArrayList<>();
        private @Nullable Progress unshown;
        private volatile boolean cancelled;

        Run(String name, Outcome<T> outcome) {
            this.name = name;
            this.outcome = outcome;
        }

        void perform(Work<T> work) {
            try {
                T value = work.run(Execution.DEFAULT.withListener(this::hear).withCancellation(() -> cancelled));
                finish("", () -> outcome.done(value));
            } catch (CancellationException e) {
                finish(name + " was cancelled.", () -> {});
            } catch (ModelException e) {
                finish(name + " stopped: " + e.faults().get(0).cause(), () -> {
                    if (!outcome.refused(e.faults())) {
                        workbench.complain(name + " failed", String.valueOf(e.getMessage()));
                    }
                });
            } catch (IOException e) {
                fail(reason(e));
            } catch (OutOfMemoryError e) {
                fail("Memory ran out. Ask for fewer modes, or for a coarser mesh.");
            } catch (UnsatisfiedLinkError e) {
                // One that has crossed threads is an empty copy, with the first as its cause.
                fail(String.valueOf((e.getMessage() == null && e.getCause() != null ? e.getCause() : e).getMessage()));
            } catch (RuntimeException | LinkageError | StackOverflowError | AssertionError e) {
                finish(name + " failed.", () -> {
                    throw e;
                });
            }
        }

        private void fail(String reason) {
            finish(name + " failed.", () -> workbench.complain(name + " failed", reason));
        }

        private void finish(String message, Runnable then) {
            window.execute(() -> {
                if (!cancelled) {
                    end(message);
                    then.run();
                }
            });
        }

        /** However fast reports come, at most one waits for the window. */
        private synchronized void hear(Progress progress) {
            progress.residual().ifPresent(residuals::add);
            boolean queued = unshown != null;
            unshown = progress;
            if (!queued) {
                window.execute(this::show);
            }
        }

        private void show() {
            Progress progress;
            List<Double> fresh;
            synchronized (this) {
                progress = Objects.requireNonNull(unshown);
                fresh = List.copyOf(residuals);
                unshown = null;
                residuals.clear();
            }
            if (equals(current)) {
                workbench.status().progress().set(progress.total() == 0 ? -1 : progress.fraction());
                workbench.status().message().set(words(progress) + "   Esc cancels");
                if (!fresh.isEmpty()) {
                    outcome.iterated(fresh);
                }
            }
        }
    }
}
