package eigentone.eigensolvers.ldl;

import static eigentone.eigensolvers.kernel.Kernels.TILE;
import static eigentone.eigensolvers.kernel.Kernels.WIDTH;

/**
 * A complex supernode. A row of y holds four real parts and then their imaginary parts, so that L·y = Re L·y + Im
 * L·(iy) is two calls of a real kernel. D⁻¹ has, for each pivot, its diagonal entry and the one beside it in its row.
 */
final class ComplexSupernode extends Supernode {
    private static final int HALF = WIDTH / 2;

    /** −1 if the upper factor is Lᴴ, and 1 if it is Lᵀ. */
    private final int mirror;

    ComplexSupernode(Front front, int pivots, double[] inverse, int[][] childRows, double[] store, int at) {
        super(front, pivots, inverse, childRows, store, at);
        mirror = front.hermitian() ? -1 : 1;
    }

    /** From a place in the real plane of L to the same in the imaginary one. */
    private int toImaginary() {
        return storage(pivots, unknowns.length) - 2 * pivots;
    }

    @Override
    void forward(double[] y, double[] x) {
        int turned = panelLength();
        int imaginary = toImaginary();
        int strip = at + 4 * pivots;
        for (int i = 0; i < unknowns.length; i += WIDTH) {
            KERNELS.subtractGram(store, strip, y, 0, Math.min(i, pivots), y, i * WIDTH);
            KERNELS.subtractGram(store, strip + imaginary, y, turned, Math.min(i, pivots), y, i * WIDTH);
            if (i < pivots) {
                solveLower(strip + i * WIDTH, imaginary, y, i * WIDTH, turned + i * WIDTH);
            }
            strip += stripLength(i);
        }
        boolean secondOfPair = false;
        for (int k = 0; k < pivots; k++) {
            boolean firstOfPair = !secondOfPair && (store[at + 4 * k + 2] != 0 || store[at + 4 * k + 3] != 0);
            divide(k, secondOfPair ? k - 1 : firstOfPair ? k + 1 : k, y, x);
            secondOfPair = firstOfPair;
        }
    }

    /** Substitutes within a diagonal tile, and leaves i times the result at {@code turned}. */
    private void solveLower(int tile, int imaginary, double[] y, int yAt, int turned) {
        for (int i = 0; i < WIDTH; i++) {
            int row = yAt + i * WIDTH;
            KERNELS.subtractRows(y, row, y, yAt, i, store, tile + i, y, row);
            KERNELS.subtractRows(y, row, y, turned, i, store, tile + imaginary + i, y, row);
            turn(y, row, 1, turned + i * WIDTH);
        }
    }

    /** The same upwards. A column of the tile is zero down to its diagonal, so it may meet all eight rows. */
    private void solveUpper(int tile, int imaginary, int columns, double[] y, int yAt, int turned) {
        for (int k = columns - 1; k >= 0; k--) {
            int row = yAt + k * WIDTH;
            KERNELS.subtractProduct(store, tile + k * WIDTH, 1, y, yAt, y, row);
            KERNELS.subtractProduct(store, tile + imaginary + k * WIDTH, 1, y, turned, y, row);
            turn(y, row, mirror, turned + k * WIDTH);
        }
    }

    /** The row at {@code to} ← ±i times the row at {@code from}. */
    private static void turn(double[] y, int from, double sign, int to) {
        for (int r = 0; r < HALF; r++) {
            y[to + r] = -sign * y[from + HALF + r];
            y[to + HALF + r] = sign * y[from + r];
        }
    }

    private void divide(int k, int other, double[] y, double[] x) {
        int d = at + 4 * k;
        int to = unknowns[k] * WIDTH;
        for (int r = 0; r < HALF; r++) {
            double ownRe = y[k * WIDTH + r];
            double ownIm = y[k * WIDTH + HALF + r];
            double otherRe = y[other * WIDTH + r];
            double otherIm = y[other * WIDTH + HALF + r];
            x[to + r] = store[d] * ownRe - store[d + 1] * ownIm + store[d + 2] * otherRe - store[d + 3] * otherIm;
            x[to + HALF + r] =
                    store[d] * ownIm + store[d + 1] * ownRe + store[d + 2] * otherIm + store[d + 3] * otherRe;
        }
    }

    @Override
    void backward(double[] y) {
        int first = at + 4 * pivots;
        int imaginary = toImaginary();
        int triangular = Front.strips(pivots);
        int strip = first + Front.stripStart(triangular);
        for (int i = triangular * WIDTH; i < unknowns.length; i += WIDTH) {
            turnTile(y, i * WIDTH);
            subtractStrip(strip, imaginary, pivots, y, i * WIDTH);
            strip += pivots * WIDTH;
        }
        for (int s = triangular - 1; s >= 0; s--) {
            strip = first + Front.stripStart(s);
            turnTile(y, s * TILE);
            solveUpper(strip + s * TILE, imaginary, Math.min(WIDTH, pivots - s * WIDTH), y, s * TILE, panelLength());
            subtractStrip(strip, imaginary, s * WIDTH, y, s * TILE);
        }
    }

    /** Puts ±i times a tile behind the panel. */
    private void turnTile(double[] y, int tile) {
        int turned = panelLength();
        for (int row = 0; row < TILE; row += WIDTH) {
            turn(y, tile + row, mirror, turned + row);
        }
    }

    private void subtractStrip(int strip, int imaginary, int columns, double[] y, int tile) {
        KERNELS.subtractProduct(store, strip, columns, y, tile, y, 0);
        KERNELS.subtractProduct(store, strip + imaginary, columns, y, panelLength(), y, 0);
    }
}
