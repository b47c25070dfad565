package eigentone.eigensolvers.ldl;

import static eigentone.eigensolvers.kernel.Kernels.TILE;
import static eigentone.eigensolvers.kernel.Kernels.WIDTH;

import eigentone.eigensolvers.kernel.Kernels;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The fronts of one task, in a few flat arrays that a solve reads from end to end. Most fronts are tiny, and an object
 * for each would cost more in cache misses than its arithmetic does.
 *
 * <p>A front and its children exchange their shared rows on a stack, in both directions, so that no two tasks write to
 * one place and all random access is within the cache.
 */
final class FactorPart {
    private static final Kernels KERNELS = Kernels.fastest();
    private static final int OVERFLOW_STORE = 1 << 14;

    // The numbers kept for each front.
    private static final int PIVOTS = 0;
    private static final int ORDER = 1;
    private static final int STORE = 2;
    private static final int AT = 3;
    private static final int CHILD_ROWS = 4;
    private static final int FIELDS = 5;

    /** What a solve needs for one task; each array is a panel. */
    static final class Sheet {
        private double[] stack = {};
        private double[] front = {};
        private double[] scratch = {};

        /**
         * Holds the borders of the task's children before the forward pass and after the backward one; else its own.
         */
        double[] stack() {
            return stack;
        }
    }

    /** The first is sized for the plan; delayed pivots may overflow it. */
    private final List<double[]> stores = new ArrayList<>();

    private final int[] fronts;
    private Substitution substitution = new RealSubstitution();
    /** The pivots, in their order. */
    private int[] unknowns;
    /** For each front in turn, its rows of the unknowns that its children left, child after child. */
    private int[] childRows;

    private int planes;
    private int frontCount;
    private int unknownCount;
    private int childRowCount;
    private int used;
    private int stackRows;
    private int mostStackRows;
    private int mostOrder;

    FactorPart(TreeSchedule.Task task) {
        fronts = new int[(task.last() - task.first() + 1) * FIELDS];
        unknowns = new int[task.pivots()];
        childRows = new int[task.childRows()];
    }

    /** Forgets the fronts, and makes room for those of a sum. */
    void reset(TreeSchedule.Task task, WeightedSum sum) {
        substitution = Substitution.of(sum);
        planes = sum.planes().length;
        int size = Math.toIntExact(task.entries() * planes);
        double[] first = stores.isEmpty() || stores.get(0).length < size ? new double[size] : stores.get(0);
        stores.clear();
        stores.add(first);
        frontCount = 0;
        unknownCount = 0;
        childRowCount = 0;
        used = 0;
        stackRows = 0;
        mostStackRows = 0;
        mostOrder = 0;
    }

    /** Appends an eliminated front; its children's unknowns are in the first {@code rowCount} of {@code rows}. */
    void add(Front front, int pivots, double[] inverse, int[] rows, int rowCount, double[] scratch) {
        int size = Math.multiplyExact(Substitution.storage(pivots, front.order()), planes);
        if (size > stores.get(stores.size() - 1).length - used) {
            stores.add(new double[Math.max(size, OVERFLOW_STORE)]);
            used = 0;
        }
        substitution.pack(front, pivots, inverse, stores.get(stores.size() - 1), used, scratch);
        int f = frontCount++ * FIELDS;
        fronts[f + PIVOTS] = pivots;
        fronts[f + ORDER] = front.order();
        fronts[f + STORE] = stores.size() - 1;
        fronts[f + AT] = used;
        fronts[f + CHILD_ROWS] = rowCount;
        used += size;
        unknowns = append(unknowns, unknownCount, front.unknowns(), pivots);
        unknownCount += pivots;
        childRows = append(childRows, childRowCount, rows, rowCount);
        childRowCount += rowCount;
        // The first front's children, if it has any, are other tasks.
        stackRows = (f == 0 ? 0 : stackRows - rowCount) + front.order() - pivots;
        mostStackRows = Math.max(mostStackRows, Math.max(stackRows, rowCount));
        mostOrder = Math.max(mostOrder, front.order());
    }

    private static int[] append(int[] list, int length, int[] more, int count) {
        int[] grown = length + count <= list.length ? list : Arrays.copyOf(list, length + length / 8 + count);
        System.arraycopy(more, 0, grown, length, count);
        return grown;
    }

    int pivots() {
        return unknownCount;
    }

    /** The numbers that this task and its parent exchange. */
    int borderLength() {
        return stackRows * WIDTH;
    }

    /** Makes a sheet large enough for this part. */
    void prepare(Sheet sheet) {
        int panel = Front.strips(mostOrder) * TILE;
        sheet.stack = atLeast(sheet.stack, mostStackRows * WIDTH);
        sheet.front = atLeast(sheet.front, panel);
        sheet.scratch = atLeast(sheet.scratch, planes * panel + TILE);
    }

    private static double[] atLeast(double[] array, int length) {
        return array.length >= length ? array : new double[length + length / 64];
    }

    /** Reads this part's rows of x, and leaves those of D⁻¹L⁻¹x in {@code work}, in their order, from {@code at} on. */
    void forward(double[] x, Sheet sheet, double[] work, int at) {
        KERNELS.gather(x, unknowns, 0, unknownCount, work, at);
        double[] y = sheet.front;
        int top = fronts[CHILD_ROWS] * WIDTH;
        int own = at;
        int rowsAt = 0;
        for (int f = 0; f < frontCount * FIELDS; f += FIELDS) {
            int pivots = fronts[f + PIVOTS];
            int order = fronts[f + ORDER];
            int rows = fronts[f + CHILD_ROWS];
            System.arraycopy(work, own, y, 0, pivots * WIDTH);
            Kernels.clear(y, pivots * WIDTH, Front.strips(order) * TILE);
            top -= rows * WIDTH;
            KERNELS.scatterAdd(sheet.stack, top, childRows, rowsAt, rows, y);
            substitution.forward(
                    stores.get(fronts[f + STORE]), fronts[f + AT], pivots, order, y, work, own, sheet.scratch);
            System.arraycopy(y, pivots * WIDTH, sheet.stack, top, (order - pivots) * WIDTH);
            top += (order - pivots) * WIDTH;
            own += pivots * WIDTH;
            rowsAt += rows;
        }
    }

    /** Goes on from {@link #forward}, and writes this part's rows of the solution to x. */
    void backward(double[] x, Sheet sheet, double[] work, int at) {
        double[] y = sheet.front;
        int top = borderLength();
        int own = at + unknownCount * WIDTH;
        int rowsAt = childRowCount;
        for (int f = (frontCount - 1) * FIELDS; f >= 0; f -= FIELDS) {
            int pivots = fronts[f + PIVOTS];
            int order = fronts[f + ORDER];
            int rows = fronts[f + CHILD_ROWS];
            own -= pivots * WIDTH;
            top -= (order - pivots) * WIDTH;
            rowsAt -= rows;
            System.arraycopy(work, own, y, 0, pivots * WIDTH);
            System.arraycopy(sheet.stack, top, y, pivots * WIDTH, (order - pivots) * WIDTH);
            Kernels.clear(y, order * WIDTH, Front.strips(order) * TILE);
            substitution.backward(stores.get(fronts[f + STORE]), fronts[f + AT], pivots, order, y, sheet.scratch);
            System.arraycopy(y, 0, work, own, pivots * WIDTH);
            KERNELS.gather(y, childRows, rowsAt, rows, sheet.stack, top);
            top += rows * WIDTH;
        }
        scatter(work, at, x);
    }

    private void scatter(double[] work, int at, double[] x) {
        for (int k = 0; k < unknownCount; k++) {
            System.arraycopy(work, at + k * WIDTH, x, unknowns[k] * WIDTH, WIDTH);
        }
    }
}
