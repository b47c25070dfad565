package eigentone.eigensolvers.kernel;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorSpecies;

/**
 * The kernels for registers of 256 and 128 bits. They work on a pair of registers, which holds a row or, in two parts,
 * half of one. A product keeps four rows of its tile in registers, so that each number that it loads from A serves two
 * multiplications; with one, loading would be the limit.
 */
final class PairKernels implements Kernels {
    private static final VectorSpecies<Double> SPECIES =
            DoubleVector.SPECIES_PREFERRED.length() > 4 ? DoubleVector.SPECIES_256 : DoubleVector.SPECIES_PREFERRED;
    private static final int LANES = SPECIES.length();
    private static final int PAIR = 2 * LANES;

    /** An x86 processor with narrower registers has no fused multiply-add, which the JVM would then emulate. */
    static boolean suit() {
        return LANES == 4 || (LANES == 2 && System.getProperty("os.arch").equals("aarch64"));
    }

    @Override
    public boolean vectorized() {
        return true;
    }

    @Override
    public void subtractGram(double[] a, int aAt, double[] b, int bAt, int rows, double[] c, int cAt) {
        for (int part = 0; part < WIDTH; part += PAIR) {
            for (int half = 0; half < WIDTH; half += HALF) {
                halfGram(a, aAt + half, b, bAt + part, rows, c, cAt + half * WIDTH + part);
            }
        }
    }

    private static void halfGram(double[] a, int aAt, double[] b, int bAt, int rows, double[] c, int cAt) {
        DoubleVector zero = DoubleVector.zero(SPECIES);
        DoubleVector c0 = zero;
        DoubleVector d0 = zero;
        DoubleVector c1 = zero;
        DoubleVector d1 = zero;
        DoubleVector c2 = zero;
        DoubleVector d2 = zero;
        DoubleVector c3 = zero;
        DoubleVector d3 = zero;
        for (int k = 0; k < rows * WIDTH; k += WIDTH) {
            DoubleVector left = DoubleVector.fromArray(SPECIES, b, bAt + k);
            DoubleVector right = DoubleVector.fromArray(SPECIES, b, bAt + k + LANES);
            DoubleVector a0 = DoubleVector.broadcast(SPECIES, a[aAt + k]);
            c0 = left.fma(a0, c0);
            d0 = right.fma(a0, d0);
            DoubleVector a1 = DoubleVector.broadcast(SPECIES, a[aAt + k + 1]);
            c1 = left.fma(a1, c1);
            d1 = right.fma(a1, d1);
            DoubleVector a2 = DoubleVector.broadcast(SPECIES, a[aAt + k + 2]);
            c2 = left.fma(a2, c2);
            d2 = right.fma(a2, d2);
            DoubleVector a3 = DoubleVector.broadcast(SPECIES, a[aAt + k + 3]);
            c3 = left.fma(a3, c3);
            d3 = right.fma(a3, d3);
        }
        DoubleVector.fromArray(SPECIES, c, cAt).sub(c0).intoArray(c, cAt);
        DoubleVector.fromArray(SPECIES, c, cAt + LANES).sub(d0).intoArray(c, cAt + LANES);
        DoubleVector.fromArray(SPECIES, c, cAt + 8).sub(c1).intoArray(c, cAt + 8);
        DoubleVector.fromArray(SPECIES, c, cAt + 8 + LANES).sub(d1).intoArray(c, cAt + 8 + LANES);
        DoubleVector.fromArray(SPECIES, c, cAt + 16).sub(c2).intoArray(c, cAt + 16);
        DoubleVector.fromArray(SPECIES, c, cAt + 16 + LANES).sub(d2).intoArray(c, cAt + 16 + LANES);
        DoubleVector.fromArray(SPECIES, c, cAt + 24).sub(c3).intoArray(c, cAt + 24);
        DoubleVector.fromArray(SPECIES, c, cAt + 24 + LANES).sub(d3).intoArray(c, cAt + 24 + LANES);
    }

    @Override
    public void subtractProduct(double[] a, int aAt, int rows, double[] c, int cAt, double[] y, int yAt) {
        for (int part = 0; part < WIDTH; part += PAIR) {
            for (int half = 0; half < WIDTH; half += HALF) {
                halfProduct(a, aAt + half, rows, c, cAt + half * WIDTH + part, y, yAt + part);
            }
        }
    }

    private static void halfProduct(double[] a, int aAt, int rows, double[] c, int cAt, double[] y, int yAt) {
        DoubleVector c0 = DoubleVector.fromArray(SPECIES, c, cAt);
        DoubleVector d0 = DoubleVector.fromArray(SPECIES, c, cAt + LANES);
        DoubleVector c1 = DoubleVector.fromArray(SPECIES, c, cAt + 8);
        DoubleVector d1 = DoubleVector.fromArray(SPECIES, c, cAt + 8 + LANES);
        DoubleVector c2 = DoubleVector.fromArray(SPECIES, c, cAt + 16);
        DoubleVector d2 = DoubleVector.fromArray(SPECIES, c, cAt + 16 + LANES);
        DoubleVector c3 = DoubleVector.fromArray(SPECIES, c, cAt + 24);
        DoubleVector d3 = DoubleVector.fromArray(SPECIES, c, cAt + 24 + LANES);
        for (int k = (rows - 1) * WIDTH; k >= 0; k -= WIDTH) {
            DoubleVector a0 = DoubleVector.broadcast(SPECIES, a[aAt + k]);
            DoubleVector left = c0.mul(a0);
            DoubleVector right = d0.mul(a0);
            DoubleVector a1 = DoubleVector.broadcast(SPECIES, a[aAt + k + 1]);
            left = c1.fma(a1, left);
            right = d1.fma(a1, right);
            DoubleVector a2 = DoubleVector.broadcast(SPECIES, a[aAt + k + 2]);
            left = c2.fma(a2, left);
            right = d2.fma(a2, right);
            DoubleVector a3 = DoubleVector.broadcast(SPECIES, a[aAt + k + 3]);
            left = c3.fma(a3, left);
            right = d3.fma(a3, right);
            DoubleVector.fromArray(SPECIES, y, yAt + k).sub(left).intoArray(y, yAt + k);
            DoubleVector.fromArray(SPECIES, y, yAt + k + LANES).sub(right).intoArray(y, yAt + k + LANES);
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
        for (int part = 0; part < WIDTH; part += PAIR) {
            DoubleVector left = DoubleVector.fromArray(SPECIES, start, startAt + part);
            DoubleVector right = DoubleVector.fromArray(SPECIES, start, startAt + part + LANES);
            for (int k = 0; k < rows * WIDTH; k += WIDTH) {
                DoubleVector weight = DoubleVector.broadcast(SPECIES, -weights[weightsAt + k]);
                left = DoubleVector.fromArray(SPECIES, a, aAt + part + k).fma(weight, left);
                right = DoubleVector.fromArray(SPECIES, a, aAt + part + k + LANES)
                        .fma(weight, right);
            }
            left.intoArray(out, outAt + part);
            right.intoArray(out, outAt + part + LANES);
        }
    }

    @Override
    public void scaleRows(double[] x, int xAt, int rows, double[] weights, int weightsAt, double[] y, int yAt) {
        for (int part = 0; part < WIDTH; part += PAIR) {
            for (int k = 0; k < rows; k++) {
                DoubleVector weight = DoubleVector.broadcast(SPECIES, weights[weightsAt + k]);
                int at = k * WIDTH + part;
                DoubleVector.fromArray(SPECIES, x, xAt + at).mul(weight).intoArray(y, yAt + at);
                DoubleVector.fromArray(SPECIES, x, xAt + at + LANES).mul(weight).intoArray(y, yAt + at + LANES);
            }
        }
    }

    @Override
    public void addTurned(double[] x, int xAt, int rows, double factor, double[] y, int yAt) {
        DoubleVector plus = DoubleVector.broadcast(SPECIES, factor);
        DoubleVector minus = DoubleVector.broadcast(SPECIES, -factor);
        for (int part = 0; part < HALF; part += LANES) {
            for (int k = part; k < rows * WIDTH; k += WIDTH) {
                DoubleVector.fromArray(SPECIES, x, xAt + k + HALF)
                        .fma(minus, DoubleVector.fromArray(SPECIES, y, yAt + k))
                        .intoArray(y, yAt + k);
                DoubleVector.fromArray(SPECIES, x, xAt + k)
                        .fma(plus, DoubleVector.fromArray(SPECIES, y, yAt + k + HALF))
                        .intoArray(y, yAt + k + HALF);
            }
        }
    }

    @Override
    public void gather(double[] x, int[] index, int indexAt, int rows, double[] y, int yAt) {
        for (int part = 0; part < WIDTH; part += PAIR) {
            for (int k = 0; k < rows; k++) {
                int from = index[indexAt + k] * WIDTH + part;
                int to = yAt + k * WIDTH + part;
                DoubleVector.fromArray(SPECIES, x, from).intoArray(y, to);
                DoubleVector.fromArray(SPECIES, x, from + LANES).intoArray(y, to + LANES);
            }
        }
    }

    @Override
    public void scatterAdd(double[] x, int xAt, int[] index, int indexAt, int rows, double[] y) {
        for (int part = 0; part < WIDTH; part += PAIR) {
            for (int k = 0; k < rows; k++) {
                int from = xAt + k * WIDTH + part;
                int to = index[indexAt + k] * WIDTH + part;
                DoubleVector.fromArray(SPECIES, x, from)
                        .add(DoubleVector.fromArray(SPECIES, y, to))
                        .intoArray(y, to);
                DoubleVector.fromArray(SPECIES, x, from + LANES)
                        .add(DoubleVector.fromArray(SPECIES, y, to + LANES))
                        .intoArray(y, to + LANES);
            }
        }
    }

    @Override
    public void addSparseProduct(
            int[] start, int[] index, double[] value, int from, int to, double[] x, double[] y, int yAt) {
        for (int part = 0; part < WIDTH; part += PAIR) {
            for (int i = from; i < to; i++) {
                sparseRow(index, value, start[i], start[i + 1], x, part, y, yAt + (i - from) * WIDTH + part);
            }
        }
    }

    private static void sparseRow(
            int[] index, double[] value, int from, int to, double[] x, int xAt, double[] y, int yAt) {
        DoubleVector left = DoubleVector.fromArray(SPECIES, y, yAt);
        DoubleVector right = DoubleVector.fromArray(SPECIES, y, yAt + LANES);
        for (int p = from; p < to; p++) {
            DoubleVector weight = DoubleVector.broadcast(SPECIES, value[p]);
            int at = index[p] * WIDTH + xAt;
            left = DoubleVector.fromArray(SPECIES, x, at).fma(weight, left);
            right = DoubleVector.fromArray(SPECIES, x, at + LANES).fma(weight, right);
        }
        left.intoArray(y, yAt);
        right.intoArray(y, yAt + LANES);
    }
}
