package eigentone.eigensolvers.kernel;

import java.util.Arrays;

/** The kernels as plain loops: the fallback without the Vector API, and the oracle for the vector kernels. */
final class PlainKernels implements Kernels {
    @Override
    public boolean vectorized() {
        return false;
    }

    @Override
    public void subtractGram(double[] a, int aAt, double[] b, int bAt, int rows, double[] c, int cAt) {
        for (int k = 0; k < rows * WIDTH; k += WIDTH) {
            for (int j = 0; j < WIDTH; j++) {
                addRow(-a[aAt + k + j], b, bAt + k, c, cAt + j * WIDTH);
            }
        }
    }

    @Override
    public void subtractProduct(double[] a, int aAt, int rows, double[] c, int cAt, double[] y, int yAt) {
        for (int k = 0; k < rows * WIDTH; k += WIDTH) {
            for (int j = 0; j < WIDTH; j++) {
                addRow(-a[aAt + k + j], c, cAt + j * WIDTH, y, yAt + k);
            }
        }
    }

    @Override
    public void subtractRows(
            double[] start,
            int startAt,
            double[] a,
            int aAt,
            int rows,
            double[] weights,
            int weightsAt,
            double[] out,
            int outAt) {
        System.arraycopy(start, startAt, out, outAt, WIDTH);
        for (int k = 0; k < rows * WIDTH; k += WIDTH) {
            addRow(-weights[weightsAt + k], a, aAt + k, out, outAt);
        }
    }

    @Override
    public void solveLower(double[] l, int lAt, double[] y, int yAt) {
        for (int k = 0; k < WIDTH; k++) {
            for (int i = k + 1; i < WIDTH; i++) {
                addRow(-l[lAt + k * WIDTH + i], y, yAt + k * WIDTH, y, yAt + i * WIDTH);
            }
        }
    }

    @Override
    public void solveUpper(double[] l, int lAt, double[] y, int yAt) {
        for (int i = WIDTH - 1; i > 0; i--) {
            for (int k = 0; k < i; k++) {
                addRow(-l[lAt + k * WIDTH + i], y, yAt + i * WIDTH, y, yAt + k * WIDTH);
            }
        }
    }

    @Override
    public void gather(double[] x, int[] index, int rows, double[] y) {
        for (int k = 0; k < rows; k++) {
            System.arraycopy(x, index[k] * WIDTH, y, k * WIDTH, WIDTH);
        }
    }

    @Override
    public void scatterAdd(double[] x, int xAt, int[] index, double[] y) {
        for (int k = 0; k < index.length; k++) {
            addRow(1, x, xAt + k * WIDTH, y, index[k] * WIDTH);
        }
    }

    @Override
    public void sparseProduct(int[] start, int[] index, double[] value, int from, int to, double[] x, double[] y) {
        Arrays.fill(y, from * WIDTH, to * WIDTH, 0);
        for (int i = from; i < to; i++) {
            for (int p = start[i]; p < start[i + 1]; p++) {
                addRow(value[p], x, index[p] * WIDTH, y, i * WIDTH);
            }
        }
    }

    private static void addRow(double factor, double[] x, int xAt, double[] y, int yAt) {
        for (int r = 0; r < WIDTH; r++) {
            y[yAt + r] += factor * x[xAt + r];
        }
    }
}
