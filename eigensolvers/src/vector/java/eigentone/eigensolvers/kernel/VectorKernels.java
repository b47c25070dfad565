package eigentone.eigensolvers.kernel;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorSpecies;

/**
 * The kernels on the Vector API. A tile lives in registers, which is why its rows are spelt out; where a register is
 * narrower than a row, the loop over {@code lane} takes the tile in parts.
 */
final class VectorKernels implements Kernels {
    private static final VectorSpecies<Double> SPECIES =
            DoubleVector.SPECIES_PREFERRED.length() > WIDTH ? DoubleVector.SPECIES_512 : DoubleVector.SPECIES_PREFERRED;
    private static final int LANES = SPECIES.length();

    @Override
    public boolean vectorized() {
        return true;
    }

    @Override
    public void subtractGram(double[] a, int aAt, double[] b, int bAt, int rows, double[] c, int cAt) {
        for (int lane = 0; lane < WIDTH; lane += LANES) {
            int at = cAt + lane;
            DoubleVector c0 = DoubleVector.fromArray(SPECIES, c, at);
            DoubleVector c1 = DoubleVector.fromArray(SPECIES, c, at + 8);
            DoubleVector c2 = DoubleVector.fromArray(SPECIES, c, at + 16);
            DoubleVector c3 = DoubleVector.fromArray(SPECIES, c, at + 24);
            DoubleVector c4 = DoubleVector.fromArray(SPECIES, c, at + 32);
            DoubleVector c5 = DoubleVector.fromArray(SPECIES, c, at + 40);
            DoubleVector c6 = DoubleVector.fromArray(SPECIES, c, at + 48);
            DoubleVector c7 = DoubleVector.fromArray(SPECIES, c, at + 56);
            for (int k = 0; k < rows * WIDTH; k += WIDTH) {
                DoubleVector row =
                        DoubleVector.fromArray(SPECIES, b, bAt + lane + k).neg();
                c0 = row.fma(DoubleVector.broadcast(SPECIES, a[aAt + k]), c0);
                c1 = row.fma(DoubleVector.broadcast(SPECIES, a[aAt + k + 1]), c1);
                c2 = row.fma(DoubleVector.broadcast(SPECIES, a[aAt + k + 2]), c2);
                c3 = row.fma(DoubleVector.broadcast(SPECIES, a[aAt + k + 3]), c3);
                c4 = row.fma(DoubleVector.broadcast(SPECIES, a[aAt + k + 4]), c4);
                c5 = row.fma(DoubleVector.broadcast(SPECIES, a[aAt + k + 5]), c5);
                c6 = row.fma(DoubleVector.broadcast(SPECIES, a[aAt + k + 6]), c6);
                c7 = row.fma(DoubleVector.broadcast(SPECIES, a[aAt + k + 7]), c7);
            }
            c0.intoArray(c, at);
            c1.intoArray(c, at + 8);
            c2.intoArray(c, at + 16);
            c3.intoArray(c, at + 24);
            c4.intoArray(c, at + 32);
            c5.intoArray(c, at + 40);
            c6.intoArray(c, at + 48);
            c7.intoArray(c, at + 56);
        }
    }

    @Override
    public void subtractProduct(double[] a, int aAt, int rows, double[] c, int cAt, double[] y, int yAt) {
        for (int lane = 0; lane < WIDTH; lane += LANES) {
            int at = cAt + lane;
            DoubleVector c0 = DoubleVector.fromArray(SPECIES, c, at);
            DoubleVector c1 = DoubleVector.fromArray(SPECIES, c, at + 8);
            DoubleVector c2 = DoubleVector.fromArray(SPECIES, c, at + 16);
            DoubleVector c3 = DoubleVector.fromArray(SPECIES, c, at + 24);
            DoubleVector c4 = DoubleVector.fromArray(SPECIES, c, at + 32);
            DoubleVector c5 = DoubleVector.fromArray(SPECIES, c, at + 40);
            DoubleVector c6 = DoubleVector.fromArray(SPECIES, c, at + 48);
            DoubleVector c7 = DoubleVector.fromArray(SPECIES, c, at + 56);
            for (int k = 0; k < rows * WIDTH; k += WIDTH) {
                DoubleVector sum = c0.mul(DoubleVector.broadcast(SPECIES, a[aAt + k]));
                sum = c1.fma(DoubleVector.broadcast(SPECIES, a[aAt + k + 1]), sum);
                sum = c2.fma(DoubleVector.broadcast(SPECIES, a[aAt + k + 2]), sum);
                sum = c3.fma(DoubleVector.broadcast(SPECIES, a[aAt + k + 3]), sum);
                sum = c4.fma(DoubleVector.broadcast(SPECIES, a[aAt + k + 4]), sum);
                sum = c5.fma(DoubleVector.broadcast(SPECIES, a[aAt + k + 5]), sum);
                sum = c6.fma(DoubleVector.broadcast(SPECIES, a[aAt + k + 6]), sum);
                sum = c7.fma(DoubleVector.broadcast(SPECIES, a[aAt + k + 7]), sum);
                DoubleVector.fromArray(SPECIES, y, yAt + lane + k).sub(sum).intoArray(y, yAt + lane + k);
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
        for (int lane = 0; lane < WIDTH; lane += LANES) {
            DoubleVector sum = DoubleVector.fromArray(SPECIES, start, startAt + lane);
            for (int k = 0; k < rows * WIDTH; k += WIDTH) {
                sum = DoubleVector.fromArray(SPECIES, a, aAt + lane + k)
                        .fma(DoubleVector.broadcast(SPECIES, -weights[weightsAt + k]), sum);
            }
            sum.intoArray(out, outAt + lane);
        }
    }

    @Override
    public void solveLower(double[] l, int lAt, double[] y, int yAt) {
        for (int lane = 0; lane < WIDTH; lane += LANES) {
            substitute(l, lAt, 1, WIDTH, y, yAt + lane, WIDTH);
        }
    }

    /** Read from its last entry backwards, Lᵀ is a lower triangle too. */
    @Override
    public void solveUpper(double[] l, int lAt, double[] y, int yAt) {
        for (int lane = 0; lane < WIDTH; lane += LANES) {
            substitute(l, lAt + TILE - 1, -WIDTH, -1, y, yAt + TILE - WIDTH + lane, -WIDTH);
        }
    }

    /** Forward substitution, with entry (i, k) at {@code l[lAt + i·down + k·across]} and row i at yAt + i·step. */
    private static void substitute(double[] l, int lAt, int down, int across, double[] y, int yAt, int step) {
        for (int i = 1; i < WIDTH; i++) {
            DoubleVector sum = DoubleVector.fromArray(SPECIES, y, yAt + i * step);
            for (int k = 0; k < i; k++) {
                sum = DoubleVector.fromArray(SPECIES, y, yAt + k * step)
                        .fma(DoubleVector.broadcast(SPECIES, -l[lAt + i * down + k * across]), sum);
            }
            sum.intoArray(y, yAt + i * step);
        }
    }

    @Override
    public void gather(double[] x, int[] index, int rows, double[] y) {
        for (int k = 0; k < rows; k++) {
            for (int lane = 0; lane < WIDTH; lane += LANES) {
                DoubleVector.fromArray(SPECIES, x, index[k] * WIDTH + lane).intoArray(y, k * WIDTH + lane);
            }
        }
    }

    @Override
    public void scatterAdd(double[] x, int xAt, int[] index, double[] y) {
        for (int k = 0; k < index.length; k++) {
            for (int lane = 0; lane < WIDTH; lane += LANES) {
                int at = index[k] * WIDTH + lane;
                DoubleVector.fromArray(SPECIES, x, xAt + k * WIDTH + lane)
                        .add(DoubleVector.fromArray(SPECIES, y, at))
                        .intoArray(y, at);
            }
        }
    }

    @Override
    public void sparseProduct(int[] start, int[] index, double[] value, int from, int to, double[] x, double[] y) {
        for (int i = from; i < to; i++) {
            for (int lane = 0; lane < WIDTH; lane += LANES) {
                sparseRow(index, value, start[i], start[i + 1], x, lane, y, i * WIDTH + lane);
            }
        }
    }

    private static void sparseRow(
            int[] index, double[] value, int from, int to, double[] x, int xAt, double[] y, int yAt) {
        DoubleVector sum = DoubleVector.zero(SPECIES);
        for (int p = from; p < to; p++) {
            sum = DoubleVector.fromArray(SPECIES, x, index[p] * WIDTH + xAt)
                    .fma(DoubleVector.broadcast(SPECIES, value[p]), sum);
        }
        sum.intoArray(y, yAt);
    }
}
