package eigentone.eigensolvers.ldl;

import eigentone.eigensolvers.kernel.Block;
import eigentone.eigensolvers.kernel.Kernels;
import java.util.Arrays;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;

/** A factored matrix. Several threads may solve with it at once. */
public final class LdlFactor {
    /**
     * The memory of a factor, which the next factorization may take over.
     *
     * @param parts one for each task
     * @param idle sets of sheets that no solve is using
     * @param spares blocks likewise
     */
    record Storage(FactorPart[] parts, Queue<FactorPart.Sheet[]> idle, Queue<Block> spares) {
        Storage(TreeSchedule schedule) {
            this(new FactorPart[schedule.taskCount()], new ConcurrentLinkedQueue<>(), new ConcurrentLinkedQueue<>());
        }
    }

    private final TreeSchedule schedule;
    private final Storage storage;
    private final Inertia inertia;
    /** Where each part's rows start in the order of elimination. */
    private final int[] starts;

    LdlFactor(TreeSchedule schedule, Storage storage, Inertia inertia) {
        this.schedule = schedule;
        this.storage = storage;
        this.inertia = inertia;
        starts = new int[schedule.taskCount()];
        for (int k = 1; k < starts.length; k++) {
            starts[k] = starts[k - 1] + storage.parts()[k - 1].pivots() * Kernels.WIDTH;
        }
    }

    /** Of a complex symmetric matrix, only the count of zeros means anything. */
    public Inertia inertia() {
        return inertia;
    }

    Storage storage() {
        return storage;
    }

    /** X ← A⁻¹X, in one pass up the tree and one down. An unknown whose pivot was zero gets no weight in D⁻¹. */
    public void solve(Block x) {
        Block work = Objects.requireNonNullElseGet(storage.spares().poll(), () -> new Block(x.rows()));
        solve(x, work);
        storage.spares().add(work);
    }

    /** The same for a caller with a block to spare, which is overwritten. */
    public void solve(Block x, Block work) {
        FactorPart[] parts = storage.parts();
        FactorPart.Sheet[] sheets = takeSheets();
        schedule.upward(task -> {
            FactorPart.Sheet sheet = sheets[task.id()];
            parts[task.id()].prepare(sheet);
            exchange(task, sheets, true);
            parts[task.id()].forward(x.data(), sheet, work.data(), starts[task.id()]);
        });
        schedule.downward(task -> {
            parts[task.id()].backward(x.data(), sheets[task.id()], work.data(), starts[task.id()]);
            exchange(task, sheets, false);
        });
        storage.idle().add(sheets);
    }

    private FactorPart.Sheet[] takeSheets() {
        FactorPart.Sheet[] sheets = storage.idle().poll();
        if (sheets == null) {
            sheets = new FactorPart.Sheet[schedule.taskCount()];
            Arrays.setAll(sheets, task -> new FactorPart.Sheet());
        }
        return sheets;
    }

    /** Copies the borders of the tasks below onto a task's stack, or back from there. */
    private void exchange(TreeSchedule.Task task, FactorPart.Sheet[] sheets, boolean up) {
        double[] stack = sheets[task.id()].stack();
        int at = 0;
        for (TreeSchedule.Task child : task.below()) {
            int length = storage.parts()[child.id()].borderLength();
            if (up) {
                System.arraycopy(sheets[child.id()].stack(), 0, stack, at, length);
            } else {
                System.arraycopy(stack, at, sheets[child.id()].stack(), 0, length);
            }
            at += length;
        }
    }
}
