package eigentone.eigensolvers.ldl;

import static eigentone.eigensolvers.kernel.Kernels.TILE;
import static eigentone.eigensolvers.kernel.Kernels.WIDTH;

import eigentone.eigensolvers.kernel.Kernels;

/**
 * The complex factor. A row of y holds four real parts and then their imaginary parts, so that L·y = Re L·y + Im L·(iy)
 * is two calls of a real kernel. Each strip's real plane is followed by its imaginary one. D⁻¹ has, for each pivot, its
 * diagonal entry and the one beside it in its row.
 */
final class ComplexSubstitution extends Substitution {
    private static final int HALF = WIDTH / 2;

    /** −1 if the upper factor is Lᴴ, and 1 if it is Lᵀ. */
    private final int mirror;

    ComplexSubstitution(boolean hermitian) {
        mirror = hermitian ? -1 : 1;
    }

    @Override
    void pack(Front front, int pivots, double[] inverse, double[] store, int at, double[] scratch) {
        System.arraycopy(inverse, 0, store, at, 4 * pivots);
        double[] re = front.planes()[0];
        double[] im = front.planes()[1];
        int to = at + 4 * pivots;
        for (int i = 0; i < front.order(); i += WIDTH) {
            int strip = Front.stripStart(i / WIDTH);
            int columns = columns(i, pivots);
            int imaginary = to + columns * WIDTH;
            System.arraycopy(re, strip, store, to, columns * WIDTH);
            System.arraycopy(im, strip, store, imaginary, columns * WIDTH);
            if (i < pivots) {
                Kernels.clear(scratch, 0, PACKING);
                substitute(re, im, strip + i * WIDTH, columns - i, scratch);
                KERNELS.subtractProduct(re, strip, columns, scratch, 0, store, to);
                KERNELS.subtractProduct(im, strip, columns, scratch, 2 * TILE, store, to);
                KERNELS.subtractProduct(re, strip, columns, scratch, TILE, store, imaginary);
                KERNELS.subtractProduct(im, strip, columns, scratch, 0, store, imaginary);
            }
            to = imaginary + columns * WIDTH;
        }
    }

    /** G = N − G·N, as the tiles Re G, Im G and −Im G. */
    private static void substitute(double[] nRe, double[] nIm, int at, int columns, double[] g) {
        for (int k = columns - 1; k >= 0; k--) {
            int column = at + k * WIDTH;
            for (int i = k + 1; i < WIDTH; i++) {
                double re = nRe[column + i];
                double im = nIm[column + i];
                for (int m = k + 1; m < i; m++) {
                    re -= g[m * WIDTH + i] * nRe[column + m] - g[TILE + m * WIDTH + i] * nIm[column + m];
                    im -= g[m * WIDTH + i] * nIm[column + m] + g[TILE + m * WIDTH + i] * nRe[column + m];
                }
                g[k * WIDTH + i] = re;
                g[TILE + k * WIDTH + i] = im;
                g[2 * TILE + k * WIDTH + i] = -im;
            }
        }
    }

    /** The scratch array holds a tile, and then i times the pivots' rows. */
    @Override
    void forward(double[] store, int at, int pivots, int order, double[] y, double[] x, int xAt, double[] scratch) {
        int strip = at + 4 * pivots;
        for (int i = 0; i < order; i += WIDTH) {
            int columns = columns(i, pivots);
            int imaginary = strip + columns * WIDTH;
            if (i < pivots) {
                turn(y, i * WIDTH, columns - i, 1, scratch, TILE + i * WIDTH);
                System.arraycopy(y, i * WIDTH, scratch, 0, TILE);
                KERNELS.subtractGram(store, strip, y, 0, columns, scratch, 0);
                KERNELS.subtractGram(store, imaginary, scratch, TILE, columns, scratch, 0);
                System.arraycopy(scratch, 0, y, i * WIDTH, TILE);
                turn(y, i * WIDTH, columns - i, 1, scratch, TILE + i * WIDTH);
            } else {
                KERNELS.subtractGram(store, strip, y, 0, columns, y, i * WIDTH);
                KERNELS.subtractGram(store, imaginary, scratch, TILE, columns, y, i * WIDTH);
            }
            strip = imaginary + columns * WIDTH;
        }
        divide(store, at, pivots, y, scratch, x, xAt);
    }

    private static void divide(double[] store, int at, int pivots, double[] y, double[] turned, double[] x, int xAt) {
        for (int k = 0; k < pivots; k++) {
            double re = store[at + 4 * k];
            double im = store[at + 4 * k + 1];
            for (int r = k * WIDTH; r < (k + 1) * WIDTH; r++) {
                x[xAt + r] = re * y[r] + im * turned[TILE + r];
            }
        }
        for (int k = 0; k < pivots; k++) {
            int d = at + 4 * k;
            if (store[d + 2] != 0 || store[d + 3] != 0) {
                for (int r = k * WIDTH; r < (k + 1) * WIDTH; r++) {
                    x[xAt + r] += store[d + 2] * y[r + WIDTH] + store[d + 3] * turned[TILE + r + WIDTH];
                    x[xAt + r + WIDTH] += store[d + 6] * y[r] + store[d + 7] * turned[TILE + r];
                }
                k++;
            }
        }
    }

    /** The border's products with Im L are summed in the scratch array, so that only the pivots' rows are turned. */
    @Override
    void backward(double[] store, int at, int pivots, int order, double[] y, double[] scratch) {
        int strip = at + 2 * storage(pivots, order);
        int length = pivots * WIDTH;
        int i = (Front.strips(order) - 1) * WIDTH;
        Kernels.clear(scratch, 0, length);
        for (; i >= pivots; i -= WIDTH) {
            strip -= 2 * length;
            KERNELS.subtractProduct(store, strip, pivots, y, i * WIDTH, y, 0);
            KERNELS.subtractProduct(store, strip + length, pivots, y, i * WIDTH, scratch, 0);
        }
        addTurned(scratch, pivots, y);
        for (; i >= 0; i -= WIDTH) {
            int columns = columns(i, pivots);
            strip -= 2 * columns * WIDTH;
            System.arraycopy(y, i * WIDTH, scratch, 0, TILE);
            turn(y, i * WIDTH, WIDTH, mirror, scratch, TILE);
            KERNELS.subtractProduct(store, strip, columns, scratch, 0, y, 0);
            KERNELS.subtractProduct(store, strip + columns * WIDTH, columns, scratch, TILE, y, 0);
        }
    }

    /** Y ← ±iX. */
    private static void turn(double[] x, int xAt, int rows, double sign, double[] y, int yAt) {
        for (int k = 0; k < rows * WIDTH; k += WIDTH) {
            for (int r = k; r < k + HALF; r++) {
                y[yAt + r] = -sign * x[xAt + HALF + r];
                y[yAt + HALF + r] = sign * x[xAt + r];
            }
        }
    }

    private void addTurned(double[] x, int rows, double[] y) {
        double sign = mirror;
        for (int k = 0; k < rows * WIDTH; k += WIDTH) {
            for (int r = k; r < k + HALF; r++) {
                y[r] -= sign * x[HALF + r];
                y[HALF + r] += sign * x[r];
            }
        }
    }
}
