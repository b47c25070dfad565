package eigentone.eigensolvers.lanczos;

import static eigentone.eigensolvers.kernel.Kernels.TILE;
import static eigentone.eigensolvers.kernel.Kernels.WIDTH;

import eigentone.eigensolvers.kernel.Block;
import eigentone.eigensolvers.kernel.Columns;
import eigentone.eigensolvers.pencil.ShiftedInverse;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/**
 * Factors a block as Y = VH + QR, with Q orthonormal in W and orthogonal to V: block Gram–Schmidt, then Cholesky QR,
 * both repeated while a vector loses most of its length. A vector that depends on the others leaves rounding errors,
 * and the repeats make a fresh direction of those. Where no direction is left, Q gets a zero vector.
 */
final class Orthonormalizer {
    /** A pass is repeated if a squared length falls below this share. */
    private static final double CANCELLATION = 1e-3;

    /** A Gram matrix cannot resolve squared lengths below this share. */
    private static final double RESOLUTION = 1e-12;

    private static final int MAX_PASSES = 7;

    /**
     * The small factors.
     *
     * @param last the tile of H that belongs to the last block of V
     * @param r upper triangular, with a zero row for each zero vector of Q
     * @param rank the vectors of Q that are not zero
     */
    record Factors(DMatrixRMaj last, DMatrixRMaj r, int rank) {}

    private final ShiftedInverse operator;

    Orthonormalizer(ShiftedInverse operator) {
        this.operator = operator;
    }

    /** Overwrites {@code y} with Q and {@code wy} with WQ; {@code room} is the dimension of V's complement. */
    Factors factor(List<Block> v, Block y, Block wy, int room) {
        DMatrixRMaj last = new DMatrixRMaj(WIDTH, WIDTH);
        DMatrixRMaj r = CommonOps_DDRM.identity(WIDTH);
        List<Block> withY = new ArrayList<>(v);
        withY.add(y);
        List<Block> yFirst = new ArrayList<>(v);
        yFirst.add(0, y);
        for (int pass = 1; ; pass++) {
            operator.confine(y);
            operator.weigh(y, wy);
            double[] products = wy.dot(withY);
            double[] h = Arrays.copyOf(products, v.size() * TILE);
            double[] gram = Arrays.copyOfRange(products, h.length, products.length);
            if (!v.isEmpty()) {
                DMatrixRMaj tile = new DMatrixRMaj(WIDTH, WIDTH);
                System.arraycopy(h, h.length - TILE, tile.data, 0, TILE);
                CommonOps_DDRM.multAdd(tile, r, last);
            }
            // After the recurrence H is mostly rounding, and then its subtraction can share a sweep with the scaling.
            boolean slight = shorten(gram, h);
            if (!slight) {
                y.subtract(v, h);
                operator.weigh(y, wy);
                gram = wy.dot(List.of(y));
            }
            Cholesky cholesky = new Cholesky(gram, h, room, pass == MAX_PASSES);
            if (slight) {
                Block.combine(yFirst, new double[][] {subtractingFirst(h, cholesky.inverse())});
            } else {
                Block.combine(List.of(y), new double[][] {cholesky.inverse()});
            }
            r = CommonOps_DDRM.mult(cholesky.r, r, null);
            if (cholesky.clean) {
                operator.weigh(y, wy);
                return new Factors(last, r, cholesky.rank);
            }
        }
    }

    /** G ← G − HᵀH, the Gram matrix of Y − VH by Pythagoras; tells whether that is free of cancellation. */
    private static boolean shorten(double[] gram, double[] h) {
        DMatrixRMaj along = DMatrixRMaj.wrap(h.length / WIDTH, WIDTH, h);
        DMatrixRMaj lost = new DMatrixRMaj(WIDTH, WIDTH);
        if (h.length > 0) {
            CommonOps_DDRM.multTransA(along, along, lost);
        }
        boolean slight = true;
        for (int k = 0; k < TILE; k += WIDTH + 1) {
            slight &= lost.data[k] <= CANCELLATION * gram[k];
        }
        Columns.add(-1, lost.data, gram);
        return slight;
    }

    /** The tiles of [I; −H]·C, which takes [Y V] to (Y − VH)·C. */
    private static double[] subtractingFirst(double[] h, double[] c) {
        DMatrixRMaj stacked = CommonOps_DDRM.identity(WIDTH + h.length / WIDTH, WIDTH);
        for (int k = 0; k < h.length; k++) {
            stacked.data[TILE + k] = -h[k];
        }
        return CommonOps_DDRM.mult(stacked, DMatrixRMaj.wrap(WIDTH, WIDTH, c), null).data;
    }

    /** G = RᵀR for one pass, with a watch on cancellation. */
    private static final class Cholesky {
        private final DMatrixRMaj r = new DMatrixRMaj(WIDTH, WIDTH);
        private final boolean[] kept = new boolean[WIDTH];
        private boolean clean = true;
        private int rank;

        Cholesky(double[] gram, double[] h, int room, boolean lastPass) {
            for (int j = 0; j < WIDTH; j++) {
                double length = gram[j * WIDTH + j];
                double left = length;
                for (int i = 0; i < j; i++) {
                    if (kept[i]) {
                        double sum = gram[i * WIDTH + j];
                        for (int k = 0; k < i; k++) {
                            sum -= r.get(k, i) * r.get(k, j);
                        }
                        r.set(i, j, sum / r.get(i, i));
                        left -= r.get(i, j) * r.get(i, j);
                    }
                }
                double before = length;
                for (int k = j; k < h.length; k += WIDTH) {
                    before += h[k] * h[k];
                }
                boolean intact = left > CANCELLATION * before;
                kept[j] = rank < room && length > 0 && (intact || !lastPass);
                if (kept[j]) {
                    // Y = QR holds for any positive diagonal. Unresolved lengths wait for the next pass.
                    r.set(j, j, Math.sqrt(left > RESOLUTION * length ? left : length));
                    clean &= intact;
                    rank++;
                }
            }
            // A vector is given up only against vectors that are orthonormal.
            for (int j = 0; j < WIDTH && !clean; j++) {
                if (!kept[j]) {
                    kept[j] = true;
                    r.set(j, j, 1);
                }
            }
        }

        /** R⁻¹ on the kept vectors, as a tile. */
        double[] inverse() {
            double[] inverse = new double[TILE];
            for (int j = 0; j < WIDTH; j++) {
                for (int i = j; i >= 0 && kept[j]; i--) {
                    double sum = i == j ? 1 : 0;
                    for (int k = i + 1; k <= j; k++) {
                        sum -= r.get(i, k) * inverse[k * WIDTH + j];
                    }
                    inverse[i * WIDTH + j] = kept[i] ? sum / r.get(i, i) : 0;
                }
            }
            return inverse;
        }
    }
}
