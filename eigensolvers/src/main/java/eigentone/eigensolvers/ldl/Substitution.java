package eigentone.eigensolvers.ldl;

import static eigentone.eigensolvers.kernel.Kernels.TILE;
import static eigentone.eigensolvers.kernel.Kernels.WIDTH;

import eigentone.eigensolvers.kernel.Kernels;
import eigentone.eigensolvers.ordering.AssemblyTree;

/**
 * How one front's part of the factor is stored, and the solves with it.
 *
 * <p>D⁻¹ comes first, and then the strips of L. A strip [B, I + N] that holds pivots is stored as G = (I + N)⁻¹[B, N],
 * so that substituting in it is a product too: yₛ ← yₛ − G·y forwards, and y ← y − Gᵀyₛ backwards. Only triangles of
 * eight rows are inverted, whose entries the pivoting has bounded.
 *
 * <p>The solves work on a panel y with a row for each of the front's unknowns, filled up to whole tiles.
 */
abstract sealed class Substitution permits RealSubstitution, ComplexSubstitution {
    static final Kernels KERNELS = Kernels.fastest();

    /** The numbers that the scratch array of {@link #pack} needs. */
    static final int PACKING = 3 * TILE;

    static Substitution of(WeightedSum sum) {
        return sum.planes().length == 1 ? new RealSubstitution() : new ComplexSubstitution(sum.hermitian());
    }

    /** The numbers stored for each plane. */
    static int storage(int pivots, int order) {
        return Math.toIntExact(2L * pivots + AssemblyTree.entries(pivots, order));
    }

    /** The columns that the strip from a row on has. */
    static int columns(int firstRow, int pivots) {
        return Math.min(firstRow + WIDTH, pivots);
    }

    /** Stores an eliminated front, given its D⁻¹. */
    abstract void pack(Front front, int pivots, double[] inverse, double[] store, int at, double[] scratch);

    /**
     * y₁ ← L₁₁⁻¹y₁ and y₂ ← y₂ − L₂₁y₁, and then x ← D⁻¹y₁.
     *
     * @param x the pivots' rows
     * @param scratch as long as y for each plane, and a tile more
     */
    abstract void forward(
            double[] store, int at, int pivots, int order, double[] y, double[] x, int xAt, double[] scratch);

    /** y₁ ← L₁₁⁻ᵀ(y₁ − L₂₁ᵀy₂), with conjugates if the matrix is Hermitian. */
    abstract void backward(double[] store, int at, int pivots, int order, double[] y, double[] scratch);
}
