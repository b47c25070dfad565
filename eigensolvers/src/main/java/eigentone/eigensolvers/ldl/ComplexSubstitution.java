package eigentone.eigensolvers.ldl;

import static eigentone.eigensolvers.kernel.Kernels.HALF;
import static eigentone.eigensolvers.kernel.Kernels.TILE;
import static eigentone.eigensolvers.kernel.Kernels.WIDTH;

import eigentone.eigensolvers.kernel.Kernels;

/**
 * The complex factor. A row of y holds four real parts and then their imaginary parts, so that L·y = Re L·y + Im L·(iy)
 * is two calls of a real kernel. Each strip's real plane is followed by its imaginary one. D⁻¹ is four lists: the real
 * and imaginary parts of its diagonal, and those of the entry beside it in each row.
 */
final class ComplexSubstitution extends Substitution {
    /** −1 if the upper factor is Lᴴ, and 1 if it is Lᵀ. */
    private final int mirror;

    ComplexSubstitution(boolean hermitian) {
        mirror = hermitian ? -1 : 1;
    }

    @Override
    void pack(Front front, int pivots, double[] inverse, double[] store, int at, double[] scratch) {
        for (int k = 0; k < 4 * pivots; k++) {
            store[at + k % 4 * pivots + k / 4] = inverse[k];
        }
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

    /** A strip's two planes are one panel, so the border takes one product, with y₁ and iy₁ as one panel too. */
    @Override
    void forward(double[] store, int at, int pivots, int order, double[] y, double[] x, int xAt, double[] scratch) {
        int strip = at + 4 * pivots;
        int length = pivots * WIDTH;
        int turned = TILE + length;
        int i = 0;
        for (; i < pivots; i += WIDTH) {
            int columns = columns(i, pivots);
            turn(y, i * WIDTH, columns - i, 1, scratch, turned + i * WIDTH);
            System.arraycopy(y, i * WIDTH, scratch, 0, TILE);
            KERNELS.subtractGram(store, strip, y, 0, columns, scratch, 0);
            KERNELS.subtractGram(store, strip + columns * WIDTH, scratch, turned, columns, scratch, 0);
            System.arraycopy(scratch, 0, y, i * WIDTH, TILE);
            turn(y, i * WIDTH, columns - i, 1, scratch, turned + i * WIDTH);
            strip += 2 * columns * WIDTH;
        }
        System.arraycopy(y, 0, scratch, TILE, length);
        for (; i < order; i += WIDTH) {
            KERNELS.subtractGram(store, strip, scratch, TILE, 2 * pivots, y, i * WIDTH);
            strip += 2 * length;
        }
        KERNELS.scaleRows(y, 0, pivots, store, at, x, xAt);
        KERNELS.scaleRows(y, 0, pivots, store, at + pivots, scratch, TILE);
        KERNELS.addTurned(scratch, TILE, pivots, 1, x, xAt);
        for (int k = 0; k < pivots; k++) {
            int re = at + 2 * pivots + k;
            int im = re + pivots;
            if (store[re] != 0 || store[im] != 0) {
                addMultiple(store[re], store[im], y, (k + 1) * WIDTH, x, xAt + k * WIDTH);
                addMultiple(store[re + 1], store[im + 1], y, k * WIDTH, x, xAt + (k + 1) * WIDTH);
                k++;
            }
        }
    }

    /** What lies off the diagonal in a pivot of order 2. */
    private static void addMultiple(double re, double im, double[] y, int yAt, double[] x, int xAt) {
        for (int r = 0; r < HALF; r++) {
            x[xAt + r] += re * y[yAt + r] - im * y[yAt + HALF + r];
            x[xAt + HALF + r] += re * y[yAt + HALF + r] + im * y[yAt + r];
        }
    }

    /** The border's products with Re L and Im L are summed apart, so that only the pivots' rows are turned. */
    @Override
    void backward(double[] store, int at, int pivots, int order, double[] y, double[] scratch) {
        int strip = at + 2 * storage(pivots, order);
        int length = pivots * WIDTH;
        int i = (Front.strips(order) - 1) * WIDTH;
        System.arraycopy(y, 0, scratch, 0, length);
        Kernels.clear(scratch, length, 2 * length);
        for (; i >= pivots; i -= WIDTH) {
            strip -= 2 * length;
            KERNELS.subtractProduct(store, strip, 2 * pivots, y, i * WIDTH, scratch, 0);
        }
        System.arraycopy(scratch, 0, y, 0, length);
        KERNELS.addTurned(scratch, length, pivots, mirror, y, 0);
        for (; i >= 0; i -= WIDTH) {
            int columns = columns(i, pivots);
            strip -= 2 * columns * WIDTH;
            System.arraycopy(y, i * WIDTH, scratch, 0, TILE);
            turn(y, i * WIDTH, WIDTH, mirror, scratch, TILE);
            KERNELS.subtractProduct(store, strip + columns * WIDTH, columns, scratch, TILE, y, 0);
            KERNELS.subtractProduct(store, strip, columns, scratch, 0, y, 0);
        }
    }

    /** Y ← ±iX. */
    private static void turn(double[] x, int xAt, int rows, double sign, double[] y, int yAt) {
        Kernels.clear(y, yAt, yAt + rows * WIDTH);
        KERNELS.addTurned(x, xAt, rows, sign, y, yAt);
    }
}
