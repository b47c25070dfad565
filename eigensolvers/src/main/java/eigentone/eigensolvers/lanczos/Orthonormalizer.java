package eigentone.eigensolvers.lanczos;

import static eigentone.eigensolvers.kernel.Kernels.TILE;
import static eigentone.eigensolvers.kernel.Kernels.WIDTH;

import eigentone.eigensolvers.kernel.Block;
import eigentone.eigensolvers.pencil.ShiftedInverse;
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
        for (int pass = 1; ; pass++) {
            operator.confine(y);
            operator.weigh(y, wy);
            double[] h = wy.dot(v);
            if (!v.isEmpty()) {
                y.subtract(v, h);
                operator.weigh(y, wy);
                DMatrixRMaj tile = new DMatrixRMaj(WIDTH, WIDTH);
                System.arraycopy(h, h.length - TILE, tile.data, 0, TILE);
                CommonOps_DDRM.multAdd(tile, r, last);
            }
            Cholesky cholesky = new Cholesky(wy.dot(List.of(y)), h, room, pass == MAX_PASSES);
            double[][] inverse = {cholesky.inverse()};
            Block.combine(List.of(y), inverse);
            Block.combine(List.of(wy), inverse);
            r = CommonOps_DDRM.mult(cholesky.r, r, null);
            if (cholesky.clean) {
                return new Factors(last, r, cholesky.rank);
            }
        }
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
