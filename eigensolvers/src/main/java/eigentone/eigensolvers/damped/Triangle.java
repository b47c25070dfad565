package eigentone.eigensolvers.damped;

import static eigentone.eigensolvers.damped.ComplexBlocks.VECTORS;

import java.util.Arrays;
import org.ejml.data.ZMatrixRMaj;
import org.ejml.dense.row.CommonOps_ZDRM;

/** The upper triangle U in B = QU, with a real and positive diagonal. It grows by a block of columns at a time. */
final class Triangle {
    private final ZMatrixRMaj u;
    /** Of U's columns, and so of B's. */
    private final double[] lengths;

    Triangle(int capacity) {
        u = CommonOps_ZDRM.identity(capacity);
        lengths = new double[capacity];
        reset();
    }

    /** U ← I. */
    void reset() {
        CommonOps_ZDRM.setIdentity(u);
        Arrays.fill(lengths, 1);
    }

    /** Takes [H; R] as the columns that end on the diagonal where it ends. */
    void set(ZMatrixRMaj c) {
        int first = c.numRows - VECTORS;
        CommonOps_ZDRM.extract(c, 0, c.numRows, 0, VECTORS, u, 0, first);
        for (int j = 0; j < VECTORS; j++) {
            lengths[first + j] = ComplexBlocks.length(c, j);
        }
    }

    /**
     * U⁻¹C, for as many rows as C has. Substitution leaves QC − B·U⁻¹C at the rounding of the result, however badly U
     * is conditioned; a product with an inverse would not.
     */
    ZMatrixRMaj solve(ZMatrixRMaj c) {
        ZMatrixRMaj z = c.copy();
        for (int j = 0; j < z.numCols; j++) {
            for (int i = z.numRows - 1; i >= 0; i--) {
                double re = z.getReal(i, j);
                double im = z.getImag(i, j);
                for (int k = i + 1; k < z.numRows; k++) {
                    re -= u.getReal(i, k) * z.getReal(k, j) - u.getImag(i, k) * z.getImag(k, j);
                    im -= u.getReal(i, k) * z.getImag(k, j) + u.getImag(i, k) * z.getReal(k, j);
                }
                z.set(i, j, re / u.getReal(i, i), im / u.getReal(i, i));
            }
        }
        return z;
    }

    /** How many times longer than the vectors QC the terms are that sum to them from B. */
    double growth(ZMatrixRMaj c) {
        ZMatrixRMaj z = solve(c);
        double growth = 0;
        for (int j = 0; j < z.numCols; j++) {
            double longest = 0;
            for (int i = 0; i < z.numRows; i++) {
                longest = Math.max(
                        longest, lengths[i] * ComplexBlocks.entry(z, i, j).abs());
            }
            growth = longest == 0 ? growth : Math.max(growth, longest / ComplexBlocks.length(c, j));
        }
        return growth;
    }

    /** For a block Y = QH + Q′R of B, the C = [H; −I]·R⁻¹ with which Q′ = −[Q Y]·C. */
    ZMatrixRMaj negatedInverse(int block) {
        int first = block * VECTORS;
        int end = first + VECTORS;
        ZMatrixRMaj inverse = ComplexQr.inverse(CommonOps_ZDRM.extract(u, first, end, first, end));
        ZMatrixRMaj c = ComplexBlocks.product(CommonOps_ZDRM.extract(u, 0, end, first, end), inverse);
        CommonOps_ZDRM.scale(-1, 0, inverse);
        CommonOps_ZDRM.extract(inverse, 0, VECTORS, 0, VECTORS, c, first, 0);
        return c;
    }
}
