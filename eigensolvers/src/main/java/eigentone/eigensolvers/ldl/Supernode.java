package eigentone.eigensolvers.ldl;

import static eigentone.eigensolvers.kernel.Kernels.WIDTH;

import eigentone.eigensolvers.kernel.Kernels;
import eigentone.eigensolvers.ordering.AssemblyTree;
import java.util.Arrays;

/**
 * One front's columns of L and its part of D⁻¹. The solves work on a panel {@code y} with a row for each of the
 * unknowns, filled up with zeros to whole tiles.
 *
 * @param unknowns the pivots in their order, then the rest of the front
 * @param pivots how many columns there are
 * @param childRows for each child, the rows here of the unknowns that it left
 * @param store holds, from {@code at}, D⁻¹ and then the strips of L with zeros on and above the diagonal
 */
record Supernode(int[] unknowns, int pivots, int[][] childRows, double[] store, int at) {
    private static final Kernels KERNELS = Kernels.fastest();

    static int storage(int pivots, int order) {
        return Math.toIntExact(2L * pivots + AssemblyTree.entries(pivots, order));
    }

    /** Copies an eliminated front into the store. */
    void fill(Front front, double[] inverse) {
        System.arraycopy(inverse, 0, store, at, 2 * pivots);
        int to = at + 2 * pivots;
        for (int s = 0; s < Front.strips(unknowns.length); s++) {
            int filled = Math.min((s + 1) * WIDTH, pivots) * WIDTH;
            System.arraycopy(front.values(), Front.stripStart(s), store, to, filled);
            Arrays.fill(store, to + filled, to + stripLength(s * WIDTH), 0);
            to += stripLength(s * WIDTH);
        }
    }

    private int stripLength(int firstRow) {
        return (firstRow < pivots ? firstRow + WIDTH : pivots) * WIDTH;
    }

    /** The numbers in the panel y. */
    int panelLength() {
        return Front.strips(unknowns.length) * Kernels.TILE;
    }

    /** y ← the pivots' rows of x, then zeros. */
    void loadPivots(double[] x, double[] y) {
        KERNELS.gather(x, unknowns, pivots, y);
        Arrays.fill(y, pivots * WIDTH, panelLength(), 0);
    }

    /** y₁ ← L₁₁⁻¹ y₁ and y₂ ← y₂ − L₂₁ y₁; then D⁻¹ y₁ goes to the pivots' rows of x. */
    void forward(double[] y, double[] x) {
        int strip = at + 2 * pivots;
        for (int i = 0; i < unknowns.length; i += WIDTH) {
            KERNELS.subtractGram(store, strip, y, 0, Math.min(i, pivots), y, i * WIDTH);
            if (i < pivots) {
                KERNELS.solveLower(store, strip + i * WIDTH, y, i * WIDTH);
            }
            strip += stripLength(i);
        }
        for (int k = 0; k < pivots; k++) {
            divide(k, y, x);
        }
    }

    private void divide(int k, double[] y, double[] x) {
        int other = k > 0 && store[at + 2 * k - 1] != 0 ? k - 1 : Math.min(k + 1, pivots - 1);
        double diagonal = store[at + 2 * k];
        double beside = store[at + 2 * Math.min(k, other) + 1];
        int to = unknowns[k] * WIDTH;
        for (int r = 0; r < WIDTH; r++) {
            x[to + r] = diagonal * y[k * WIDTH + r] + beside * y[other * WIDTH + r];
        }
    }

    /** x₁ ← L₁₁⁻ᵀ (x₁ − L₂₁ᵀ x₂). */
    void backward(double[] y, double[] x) {
        KERNELS.gather(x, unknowns, unknowns.length, y);
        Arrays.fill(y, unknowns.length * WIDTH, panelLength(), 0);
        int first = at + 2 * pivots;
        int triangular = Front.strips(pivots);
        int strip = first + Front.stripStart(triangular);
        for (int i = triangular * WIDTH; i < unknowns.length; i += WIDTH) {
            KERNELS.subtractProduct(store, strip, pivots, y, i * WIDTH, y, 0);
            strip += pivots * WIDTH;
        }
        for (int s = triangular - 1; s >= 0; s--) {
            KERNELS.solveUpper(store, first + Front.stripStart(s) + s * Kernels.TILE, y, s * Kernels.TILE);
            KERNELS.subtractProduct(store, first + Front.stripStart(s), s * WIDTH, y, s * Kernels.TILE, y, 0);
        }
        for (int k = 0; k < pivots; k++) {
            System.arraycopy(y, k * WIDTH, x, unknowns[k] * WIDTH, WIDTH);
        }
    }
}
