package eigentone.eigensolvers.ldl;

import static eigentone.eigensolvers.kernel.Kernels.WIDTH;

import eigentone.eigensolvers.kernel.Kernels;

/** A real supernode. */
final class RealSupernode extends Supernode {
    RealSupernode(Front front, int pivots, double[] inverse, int[][] childRows, double[] store, int at) {
        super(front, pivots, inverse, childRows, store, at);
    }

    @Override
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

    @Override
    void backward(double[] y) {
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
    }
}
