package eigentone.eigensolvers.kernel;

/** The kernels as plain loops: the fallback without the Vector API, and the oracle for the vector kernels. */
final class PlainKernels implements Kernels {
    static final double[] ZEROS = new double[8 * TILE];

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
    public void scaleRows(double[] x, int xAt, int rows, double[] weights, int weightsAt, double[] y, int yAt) {
        for (int k = 0; k < rows; k++) {
            for (int r = k * WIDTH; r < (k + 1) * WIDTH; r++) {
                y[yAt + r] = weights[weightsAt + k] * x[xAt + r];
            }
        }
    }

    @Override
    public void addTurned(double[] x, int xAt, int rows, double factor, double[] y, int yAt) {
        for (int k = 0; k < rows * WIDTH; k += WIDTH) {
            for (int r = k; r < k + HALF; r++) {
                y[yAt + r] -= factor * x[xAt + HALF + r];
                y[yAt + HALF + r] += factor * x[xAt + r];
            }
        }
    }

    @Override
    public void gather(double[] x, int[] index, int indexAt, int rows, double[] y, int yAt) {
        for (int k = 0; k < rows; k++) {
            System.arraycopy(x, index[indexAt + k] * WIDTH, y, yAt + k * WIDTH, WIDTH);
        }
    }

    @Override
    public void scatterAdd(double[] x, int xAt, int[] index, int indexAt, int rows, double[] y) {
        for (int k = 0; k < rows; k++) {
            addRow(1, x, xAt + k * WIDTH, y, index[indexAt + k] * WIDTH);
        }
    }

    @Override
    public void addSparseProduct(
            int[] start, int[] index, double[] value, int from, int to, double[] x, double[] y, int yAt) {
        for (int i = from; i < to; i++) {
            for (int p = start[i]; p < start[i + 1]; p++) {
                addRow(value[p], x, index[p] * WIDTH, y, yAt + (i - from) * WIDTH);
            }
        }
    }

    private static void addRow(double factor, double[] x, int xAt, double[] y, int yAt) {
        for (int r = 0; r < WIDTH; r++) {
            y[yAt + r] += factor * x[xAt + r];
        }
    }
}
