package eigentone.eigensolvers.kernel;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorShuffle;
import jdk.incubator.vector.VectorSpecies;

/**
 * The kernels for registers of 512 bits, which hold a row each. A tile lives in registers, so its rows are spelt out.
 *
 * <p>They use one species only. The compiler learns the class of a sum that a loop carries from the Vector API's own
 * profile; a second species makes that ambiguous, and each operation then allocates a vector.
 */
final class WideKernels implements Kernels {
    private static final VectorSpecies<Double> SPECIES = DoubleVector.SPECIES_512;

    /** i(a + ib) = −b + ia. */
    private static final VectorShuffle<Double> SWAP_HALVES = VectorShuffle.fromValues(SPECIES, 4, 5, 6, 7, 0, 1, 2, 3);

    private static final double[] TURN_SIGNS = {-1, -1, -1, -1, 1, 1, 1, 1};

    /** Whether this processor has such registers. Without them these kernels are right, but very slow. */
    static boolean suit() {
        return DoubleVector.SPECIES_PREFERRED.length() >= WIDTH;
    }

    @Override
    public boolean vectorized() {
        return true;
    }

    @Override
    public void subtractGram(double[] a, int aAt, double[] b, int bAt, int rows, double[] c, int cAt) {
        DoubleVector zero = DoubleVector.zero(SPECIES);
        DoubleVector c0 = zero;
        DoubleVector c1 = zero;
        DoubleVector c2 = zero;
        DoubleVector c3 = zero;
        DoubleVector c4 = zero;
        DoubleVector c5 = zero;
        DoubleVector c6 = zero;
        DoubleVector c7 = zero;
        for (int k = 0; k < rows * WIDTH; k += WIDTH) {
            DoubleVector row = DoubleVector.fromArray(SPECIES, b, bAt + k);
            c0 = row.fma(DoubleVector.broadcast(SPECIES, a[aAt + k]), c0);
            c1 = row.fma(DoubleVector.broadcast(SPECIES, a[aAt + k + 1]), c1);
            c2 = row.fma(DoubleVector.broadcast(SPECIES, a[aAt + k + 2]), c2);
            c3 = row.fma(DoubleVector.broadcast(SPECIES, a[aAt + k + 3]), c3);
            c4 = row.fma(DoubleVector.broadcast(SPECIES, a[aAt + k + 4]), c4);
            c5 = row.fma(DoubleVector.broadcast(SPECIES, a[aAt + k + 5]), c5);
            c6 = row.fma(DoubleVector.broadcast(SPECIES, a[aAt + k + 6]), c6);
            c7 = row.fma(DoubleVector.broadcast(SPECIES, a[aAt + k + 7]), c7);
        }
        DoubleVector.fromArray(SPECIES, c, cAt).sub(c0).intoArray(c, cAt);
        DoubleVector.fromArray(SPECIES, c, cAt + 8).sub(c1).intoArray(c, cAt + 8);
        DoubleVector.fromArray(SPECIES, c, cAt + 16).sub(c2).intoArray(c, cAt + 16);
        DoubleVector.fromArray(SPECIES, c, cAt + 24).sub(c3).intoArray(c, cAt + 24);
        DoubleVector.fromArray(SPECIES, c, cAt + 32).sub(c4).intoArray(c, cAt + 32);
        DoubleVector.fromArray(SPECIES, c, cAt + 40).sub(c5).intoArray(c, cAt + 40);
        DoubleVector.fromArray(SPECIES, c, cAt + 48).sub(c6).intoArray(c, cAt + 48);
        DoubleVector.fromArray(SPECIES, c, cAt + 56).sub(c7).intoArray(c, cAt + 56);
    }

    @Override
    public void subtractProduct(double[] a, int aAt, int rows, double[] c, int cAt, double[] y, int yAt) {
        DoubleVector c0 = DoubleVector.fromArray(SPECIES, c, cAt);
        DoubleVector c1 = DoubleVector.fromArray(SPECIES, c, cAt + 8);
        DoubleVector c2 = DoubleVector.fromArray(SPECIES, c, cAt + 16);
        DoubleVector c3 = DoubleVector.fromArray(SPECIES, c, cAt + 24);
        DoubleVector c4 = DoubleVector.fromArray(SPECIES, c, cAt + 32);
        DoubleVector c5 = DoubleVector.fromArray(SPECIES, c, cAt + 40);
        DoubleVector c6 = DoubleVector.fromArray(SPECIES, c, cAt + 48);
        DoubleVector c7 = DoubleVector.fromArray(SPECIES, c, cAt + 56);
        for (int k = (rows - 1) * WIDTH; k >= 0; k -= WIDTH) {
            DoubleVector sum = c0.mul(DoubleVector.broadcast(SPECIES, a[aAt + k]));
            sum = c1.fma(DoubleVector.broadcast(SPECIES, a[aAt + k + 1]), sum);
            sum = c2.fma(DoubleVector.broadcast(SPECIES, a[aAt + k + 2]), sum);
            sum = c3.fma(DoubleVector.broadcast(SPECIES, a[aAt + k + 3]), sum);
            sum = c4.fma(DoubleVector.broadcast(SPECIES, a[aAt + k + 4]), sum);
            sum = c5.fma(DoubleVector.broadcast(SPECIES, a[aAt + k + 5]), sum);
            sum = c6.fma(DoubleVector.broadcast(SPECIES, a[aAt + k + 6]), sum);
            sum = c7.fma(DoubleVector.broadcast(SPECIES, a[aAt + k + 7]), sum);
            DoubleVector.fromArray(SPECIES, y, yAt + k).sub(sum).intoArray(y, yAt + k);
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
        DoubleVector sum = DoubleVector.fromArray(SPECIES, start, startAt);
        for (int k = 0; k < rows * WIDTH; k += WIDTH) {
            sum = DoubleVector.fromArray(SPECIES, a, aAt + k)
                    .fma(DoubleVector.broadcast(SPECIES, -weights[weightsAt + k]), sum);
        }
        sum.intoArray(out, outAt);
    }

    @Override
    public void scaleRows(double[] x, int xAt, int rows, double[] weights, int weightsAt, double[] y, int yAt) {
        for (int k = 0; k < rows; k++) {
            DoubleVector.fromArray(SPECIES, x, xAt + k * WIDTH)
                    .mul(DoubleVector.broadcast(SPECIES, weights[weightsAt + k]))
                    .intoArray(y, yAt + k * WIDTH);
        }
    }

    @Override
    public void addTurned(double[] x, int xAt, int rows, double factor, double[] y, int yAt) {
        DoubleVector weights =
                DoubleVector.fromArray(SPECIES, TURN_SIGNS, 0).mul(DoubleVector.broadcast(SPECIES, factor));
        for (int k = 0; k < rows * WIDTH; k += WIDTH) {
            DoubleVector.fromArray(SPECIES, x, xAt + k)
                    .rearrange(SWAP_HALVES)
                    .fma(weights, DoubleVector.fromArray(SPECIES, y, yAt + k))
                    .intoArray(y, yAt + k);
        }
    }

    @Override
    public void gather(double[] x, int[] index, int indexAt, int rows, double[] y, int yAt) {
        for (int k = 0; k < rows; k++) {
            DoubleVector.fromArray(SPECIES, x, index[indexAt + k] * WIDTH).intoArray(y, yAt + k * WIDTH);
        }
    }

    @Override
    public void scatterAdd(double[] x, int xAt, int[] index, int indexAt, int rows, double[] y) {
        for (int k = 0; k < rows; k++) {
            int to = index[indexAt + k] * WIDTH;
            DoubleVector.fromArray(SPECIES, x, xAt + k * WIDTH)
                    .add(DoubleVector.fromArray(SPECIES, y, to))
                    .intoArray(y, to);
        }
    }

    @Override
    public void addSparseProduct(
            int[] start, int[] index, double[] value, int from, int to, double[] x, double[] y, int yAt) {
        for (int i = from; i < to; i++) {
            sparseRow(index, value, start[i], start[i + 1], x, y, yAt + (i - from) * WIDTH);
        }
    }

    private static void sparseRow(int[] index, double[] value, int from, int to, double[] x, double[] y, int yAt) {
        DoubleVector sum = DoubleVector.fromArray(SPECIES, y, yAt);
        for (int p = from; p < to; p++) {
            sum = DoubleVector.fromArray(SPECIES, x, index[p] * WIDTH)
                    .fma(DoubleVector.broadcast(SPECIES, value[p]), sum);
        }
        sum.intoArray(y, yAt);
    }
}
