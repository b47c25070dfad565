package eigentone.eigensolvers.ldl;

import static eigentone.eigensolvers.kernel.Kernels.WIDTH;

import eigentone.eigensolvers.kernel.Block;
import eigentone.eigensolvers.kernel.Kernels;
import java.util.Arrays;

/** A factored matrix. Several threads may solve with it at once. */
public final class LdlFactor {
    private static final Kernels KERNELS = Kernels.fastest();

    private final TreeSchedule schedule;
    private final Supernode[] supernodes;
    private final double[][] stores;
    private final Inertia inertia;
    /** For each task, the longest panel among its fronts. */
    private final int[] panelLength;

    LdlFactor(TreeSchedule schedule, Supernode[] supernodes, double[][] stores, Inertia inertia) {
        this.schedule = schedule;
        this.supernodes = supernodes;
        this.stores = stores;
        this.inertia = inertia;
        panelLength = new int[schedule.taskCount()];
        schedule.upward(task -> panelLength[task.id()] = longestPanel(task));
    }

    /** Of a complex symmetric matrix, only the count of zeros means anything. */
    public Inertia inertia() {
        return inertia;
    }

    /** The array of each task, for the next factorization to overwrite. */
    double[][] stores() {
        return stores;
    }

    /** X ← A⁻¹X, in one pass up the tree and one down. An unknown whose pivot was zero gets no weight in D⁻¹. */
    public void solve(Block x) {
        double[][] passedUp = new double[schedule.taskCount()][];
        schedule.upward(task -> passedUp[task.id()] = forward(task, passedUp, x.data()));
        schedule.downward(task -> {
            double[] y = new double[2 * panelLength[task.id()]];
            for (int k = task.last(); k >= task.first(); k--) {
                Supernode node = supernodes[k];
                node.load(x.data(), node.unknowns.length, y);
                node.backward(y);
                node.unload(y, x.data());
            }
        });
    }

    /**
     * Each front passes the updates for its border to its parent on a stack, as the factorization does, so that no two
     * tasks write to one row of x. Returns the stack, which then holds the updates of the task's last front.
     */
    private double[] forward(TreeSchedule.Task task, double[][] passedUp, double[] x) {
        double[] y = new double[2 * panelLength[task.id()]];
        double[] stack = {};
        int top = 0;
        for (int k = task.first(); k <= task.last(); k++) {
            Supernode node = supernodes[k];
            node.load(x, node.pivots, y);
            for (int c = node.childRows.length - 1; c >= 0; c--) {
                int[] rows = node.childRows[c];
                if (task.below().isEmpty()) {
                    top -= rows.length * WIDTH;
                    KERNELS.scatterAdd(stack, top, rows, y);
                } else {
                    KERNELS.scatterAdd(passedUp[task.below().get(c).id()], 0, rows, y);
                }
            }
            node.forward(y, x);
            int length = (node.unknowns.length - node.pivots) * WIDTH;
            if (top + length > stack.length) {
                stack = Arrays.copyOf(stack, 2 * top + length);
            }
            System.arraycopy(y, node.pivots * WIDTH, stack, top, length);
            top += length;
        }
        return stack;
    }

    private int longestPanel(TreeSchedule.Task task) {
        int longest = 0;
        for (int k = task.first(); k <= task.last(); k++) {
            longest = Math.max(longest, supernodes[k].panelLength());
        }
        return longest;
    }
}
