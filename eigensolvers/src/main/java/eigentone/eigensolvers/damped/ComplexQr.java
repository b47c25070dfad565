package eigentone.eigensolvers.damped;

import static eigentone.eigensolvers.damped.ComplexBlocks.VECTORS;
import static eigentone.eigensolvers.damped.ComplexBlocks.entry;

import eigentone.eigensolvers.kernel.Block;
import eigentone.eigensolvers.kernel.Complex;
import java.util.List;
import org.ejml.data.ZMatrixRMaj;
import org.ejml.dense.row.CommonOps_ZDRM;

/**
 * A complex block factored as Y = [V Q]·C, with Q orthonormal and orthogonal to V: block Gram–Schmidt and Cholesky QR,
 * repeated while a vector loses most of its length. Where no direction is left, Q has a zero vector.
 *
 * @param coefficients C, whose last four rows are upper triangular
 * @param rank the vectors of Q that are not zero
 */
record ComplexQr(ZMatrixRMaj coefficients, int rank) {
    private static final double CANCELLATION = 1e-4;
    private static final double RESOLUTION = 1e-12;
    private static final int MAX_PASSES = 7;

    /** Overwrites {@code y} with Q; {@code room} is the dimension of V's complement. */
    static ComplexQr of(List<Block> v, Block y, int room) {
        int m = v.size() * VECTORS;
        ZMatrixRMaj all = new ZMatrixRMaj(m + VECTORS, VECTORS);
        ZMatrixRMaj r = CommonOps_ZDRM.identity(VECTORS);
        // Most of an Arnoldi vector lies along V, so the second pass is always needed, and shares a sweep with the
        // first.
        ZMatrixRMaj first = ComplexBlocks.dot(v, y);
        System.arraycopy(first.data, 0, all.data, 0, first.data.length);
        for (int count = 1; ; count++) {
            ZMatrixRMaj h = count == 1 ? ComplexBlocks.subtractAndDot(v, first, y) : ComplexBlocks.dot(v, y);
            y.subtract(v, ComplexBlocks.tiles(h));
            Pass pass = new Pass(ComplexBlocks.dot(List.of(y), y), h, room, count == MAX_PASSES);
            Block.combine(List.of(y), new double[][] {ComplexBlocks.tiles(inverse(pass.r))});
            double[] removed = ComplexBlocks.product(h, r).data;
            for (int k = 0; k < removed.length; k++) {
                all.data[k] += removed[k];
            }
            r = ComplexBlocks.product(pass.r, r);
            if (pass.clean) {
                System.arraycopy(r.data, 0, all.data, removed.length, r.data.length);
                return new ComplexQr(all, pass.rank);
            }
        }
    }

    /** The inverse of an upper triangle with a real diagonal, leaving out the rows and columns where that is zero. */
    static ZMatrixRMaj inverse(ZMatrixRMaj r) {
        ZMatrixRMaj inverse = new ZMatrixRMaj(VECTORS, VECTORS);
        for (int j = 0; j < VECTORS; j++) {
            for (int i = j; i >= 0 && r.getReal(j, j) != 0; i--) {
                Complex sum = i == j ? Complex.ONE : Complex.ZERO;
                for (int k = i + 1; k <= j; k++) {
                    sum = sum.minus(entry(r, i, k).times(entry(inverse, k, j)));
                }
                Complex value = r.getReal(i, i) != 0 ? sum.times(1 / r.getReal(i, i)) : Complex.ZERO;
                inverse.set(i, j, value.re(), value.im());
            }
        }
        return inverse;
    }

    /** G = RᴴR, with a watch on cancellation. */
    private static final class Pass {
        private final ZMatrixRMaj r = new ZMatrixRMaj(VECTORS, VECTORS);
        private final boolean[] kept = new boolean[VECTORS];
        private boolean clean = true;
        private int rank;

        Pass(ZMatrixRMaj gram, ZMatrixRMaj h, int room, boolean last) {
            for (int j = 0; j < VECTORS; j++) {
                double length = gram.getReal(j, j);
                double left = length - eliminate(gram, j);
                double before = length;
                for (int i = 0; i < h.numRows; i++) {
                    before += Math.pow(entry(h, i, j).abs(), 2);
                }
                boolean intact = left > CANCELLATION * before;
                kept[j] = rank < room && length > 0 && (intact || !last);
                if (kept[j]) {
                    r.set(j, j, Math.sqrt(left > RESOLUTION * length ? left : length), 0);
                    clean &= intact;
                    rank++;
                }
            }
            for (int j = 0; j < VECTORS && !clean; j++) {
                if (!kept[j]) {
                    kept[j] = true;
                    r.set(j, j, 1, 0);
                }
            }
        }

        /** Fills column j above the diagonal, and returns its squared length. */
        private double eliminate(ZMatrixRMaj gram, int j) {
            double squares = 0;
            for (int i = 0; i < j; i++) {
                Complex sum = entry(gram, i, j);
                for (int k = 0; k < i; k++) {
                    sum = sum.minus(entry(r, k, i).conjugate().times(entry(r, k, j)));
                }
                Complex value = kept[i] ? sum.times(1 / r.getReal(i, i)) : Complex.ZERO;
                r.set(i, j, value.re(), value.im());
                squares += value.abs() * value.abs();
            }
            return squares;
        }
    }
}
