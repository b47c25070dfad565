package eigentone.eigensolvers.ldl;

import static eigentone.eigensolvers.kernel.Kernels.TILE;
import static eigentone.eigensolvers.kernel.Kernels.WIDTH;

import eigentone.eigensolvers.kernel.Kernels;

/** The real factor. D⁻¹ is its diagonal, and then the entries below that. */
final class RealSubstitution extends Substitution {
    @Override
    void pack(Front front, int pivots, double[] inverse, double[] store, int at, double[] scratch) {
        for (int k = 0; k < pivots; k++) {
            store[at + k] = inverse[2 * k];
            store[at + pivots + k] = inverse[2 * k + 1];
        }
        double[] f = front.planes()[0];
        int to = at + 2 * pivots;
        for (int i = 0; i < front.order(); i += WIDTH) {
            int strip = Front.stripStart(i / WIDTH);
            int columns = columns(i, pivots);
            System.arraycopy(f, strip, store, to, columns * WIDTH);
            if (i < pivots) {
                Kernels.clear(scratch, 0, TILE);
                substitute(f, strip + i * WIDTH, columns - i, scratch);
                KERNELS.subtractProduct(f, strip, columns, scratch, 0, store, to);
            }
            to += columns * WIDTH;
        }
    }

    /** G ← (I + N)⁻¹N = I − (I + N)⁻¹. It also equals N − G·N, which gives its columns from the last. */
    private static void substitute(double[] n, int at, int columns, double[] g) {
        for (int k = columns - 1; k >= 0; k--) {
            for (int i = k + 1; i < WIDTH; i++) {
                double sum = n[at + k * WIDTH + i];
                for (int m = k + 1; m < i; m++) {
                    sum -= g[m * WIDTH + i] * n[at + k * WIDTH + m];
                }
                g[k * WIDTH + i] = sum;
            }
        }
    }

    @Override
    void forward(double[] store, int at, int pivots, int order, double[] y, double[] x, int xAt, double[] scratch) {
        int strip = at + 2 * pivots;
        for (int i = 0; i < order; i += WIDTH) {
            int columns = columns(i, pivots);
            if (i < pivots) {
                System.arraycopy(y, i * WIDTH, scratch, 0, TILE);
                KERNELS.subtractGram(store, strip, y, 0, columns, scratch, 0);
                System.arraycopy(scratch, 0, y, i * WIDTH, TILE);
            } else {
                KERNELS.subtractGram(store, strip, y, 0, columns, y, i * WIDTH);
            }
            strip += columns * WIDTH;
        }
        KERNELS.scaleRows(y, 0, pivots, store, at, x, xAt);
        for (int k = 0; k + 1 < pivots; k++) {
            if (store[at + pivots + k] != 0) {
                cross(store[at + pivots + k], y, k * WIDTH, x, xAt + k * WIDTH);
            }
        }
    }

    /** What lies off the diagonal in a pivot of order 2. */
    private static void cross(double entry, double[] y, int yAt, double[] x, int xAt) {
        for (int r = 0; r < WIDTH; r++) {
            x[xAt + r] += entry * y[yAt + WIDTH + r];
            x[xAt + WIDTH + r] += entry * y[yAt + r];
        }
    }

    @Override
    void backward(double[] store, int at, int pivots, int order, double[] y, double[] scratch) {
        int strip = at + storage(pivots, order);
        for (int i = (Front.strips(order) - 1) * WIDTH; i >= 0; i -= WIDTH) {
            int columns = columns(i, pivots);
            strip -= columns * WIDTH;
            if (i < pivots) {
                System.arraycopy(y, i * WIDTH, scratch, 0, TILE);
                KERNELS.subtractProduct(store, strip, columns, scratch, 0, y, 0);
            } else {
                KERNELS.subtractProduct(store, strip, columns, y, i * WIDTH, y, 0);
            }
        }
    }
}
