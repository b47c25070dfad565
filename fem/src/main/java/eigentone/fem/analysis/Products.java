package eigentone.fem.analysis;

import eigentone.eigensolvers.kernel.Complex;
import eigentone.eigensolvers.split.ComplexPair;
import org.ejml.data.DMatrixSparseCSC;

/** aᵀAa, bᵀAb and aᵀAb, for a real matrix A and an eigenvector x = a + ib. */
record Products(double aa, double bb, double ab) {
    static Products of(DMatrixSparseCSC matrix, ComplexPair x) {
        return of(matrix, x, 0, matrix.numCols);
    }

    /** Over the columns from {@code first} up to {@code end} only. */
    static Products of(DMatrixSparseCSC matrix, ComplexPair x, int first, int end) {
        double[] a = x.re();
        double[] b = x.im();
        double aa = 0;
        double bb = 0;
        double ab = 0;
        for (int j = first; j < end; j++) {
            double withA = 0;
            double withB = 0;
            for (int p = matrix.col_idx[j]; p < matrix.col_idx[j + 1]; p++) {
                withA += matrix.nz_values[p] * a[matrix.nz_rows[p]];
                withB += matrix.nz_values[p] * b[matrix.nz_rows[p]];
            }
            aa += withA * a[j];
            ab += withA * b[j];
            bb += withB * b[j];
        }
        return new Products(aa, bb, ab);
    }

    /** Those for the sum of this matrix and a multiple of another. */
    Products plus(double factor, Products other) {
        return new Products(aa + factor * other.aa, bb + factor * other.bb, ab + factor * other.ab);
    }

    /** xᴴAx, for a symmetric A. */
    double hermitian() {
        return aa + bb;
    }

    /** xᵀAx, for a symmetric A. */
    Complex bilinear() {
        return new Complex(aa - bb, 2 * ab);
    }

    /** xᴴAx/i, for a skew A. */
    double skew() {
        return 2 * ab;
    }
}
