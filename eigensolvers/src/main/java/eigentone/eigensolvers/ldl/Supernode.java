package eigentone.eigensolvers.ldl;

import static eigentone.eigensolvers.kernel.Kernels.TILE;
import static eigentone.eigensolvers.kernel.Kernels.WIDTH;

import eigentone.eigensolvers.kernel.Kernels;
import eigentone.eigensolvers.ordering.AssemblyTree;
import java.util.Arrays;

/**
 * One front's columns of L and its part of D⁻¹. The solves work on a panel {@code y} with a row for each of the
 * unknowns, filled up with zeros to whole tiles.
 */
abstract sealed class Supernode permits RealSupernode, ComplexSupernode {
    static final Kernels KERNELS = Kernels.fastest();

    /** The pivots in their order, then the rest of the front. */
    final int[] unknowns;

    final int pivots;
    /** For each child, the rows here of the unknowns that it left. */
    final int[][] childRows;
    /** Holds, from {@code at}, D⁻¹ and then each plane's strips of L, with zeros on and above the diagonal. */
    final double[] store;

    final int at;

    /** Copies an eliminated front into the store; D⁻¹ takes two numbers for each pivot and plane. */
    Supernode(Front front, int pivots, double[] inverse, int[][] childRows, double[] store, int at) {
        unknowns = front.unknowns();
        this.pivots = pivots;
        this.childRows = childRows;
        this.store = store;
        this.at = at;
        int to = at + 2 * pivots * front.planes().length;
        System.arraycopy(inverse, 0, store, at, to - at);
        for (double[] plane : front.planes()) {
            for (int s = 0; s < Front.strips(unknowns.length); s++) {
                int filled = Math.min((s + 1) * WIDTH, pivots) * WIDTH;
                System.arraycopy(plane, Front.stripStart(s), store, to, filled);
                Arrays.fill(store, to + filled, to + stripLength(s * WIDTH), 0);
                to += stripLength(s * WIDTH);
            }
        }
    }

    /** The numbers stored for each plane. */
    static int storage(int pivots, int order) {
        return Math.toIntExact(2L * pivots + AssemblyTree.entries(pivots, order));
    }

    final int stripLength(int firstRow) {
        return (firstRow < pivots ? firstRow + WIDTH : pivots) * WIDTH;
    }

    /** The numbers in the panel y. Its array has room for as many again. */
    final int panelLength() {
        return Front.strips(unknowns.length) * TILE;
    }

    /** y ← the first {@code rows} of the front's rows of x, then zeros. */
    final void load(double[] x, int rows, double[] y) {
        KERNELS.gather(x, unknowns, rows, y);
        Arrays.fill(y, rows * WIDTH, panelLength(), 0);
    }

    /** The pivots' rows of x ← y₁. */
    final void unload(double[] y, double[] x) {
        for (int k = 0; k < pivots; k++) {
            System.arraycopy(y, k * WIDTH, x, unknowns[k] * WIDTH, WIDTH);
        }
    }

    /** y₁ ← L₁₁⁻¹ y₁ and y₂ ← y₂ − L₂₁ y₁; then D⁻¹ y₁ goes to the pivots' rows of x. */
    abstract void forward(double[] y, double[] x);

    /** y₁ ← L₁₁⁻ᵀ (y₁ − L₂₁ᵀ y₂), with conjugates if the matrix is Hermitian. */
    abstract void backward(double[] y);
}
