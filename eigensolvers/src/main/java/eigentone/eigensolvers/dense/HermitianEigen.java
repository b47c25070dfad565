package eigentone.eigensolvers.dense;

import static org.bytedeco.openblas.global.openblas.LAPACKE_zheevd;
import static org.bytedeco.openblas.global.openblas.LAPACK_COL_MAJOR;

import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/**
 * The eigenpairs of a Hermitian matrix S + iG, with S symmetric and G skew.
 *
 * @param values ascending
 * @param re the real parts of the orthonormal eigenvectors, one to a <em>row</em>
 * @param im their imaginary parts
 */
public record HermitianEigen(double[] values, DMatrixRMaj re, DMatrixRMaj im) {
    /** Leaves the matrices as they are. Where G is zero, the vectors are real. */
    public static HermitianEigen of(DMatrixRMaj symmetric, DMatrixRMaj skew) {
        int n = Lapack.order(symmetric);
        if (Lapack.order(skew) == 0 || CommonOps_DDRM.elementMaxAbs(skew) == 0) {
            SymmetricEigen real = SymmetricEigen.of(symmetric);
            return new HermitianEigen(real.values(), real.rows(), new DMatrixRMaj(n, n));
        }
        // Read by columns, a matrix stored by rows is its conjugate.
        double[] packed = new double[2 * n * n];
        for (int k = 0; k < n * n; k++) {
            packed[2 * k] = symmetric.data[k];
            packed[2 * k + 1] = -skew.data[k];
        }
        double[] values = new double[n];
        Lapack.require();
        Lapack.check("zheevd", LAPACKE_zheevd(LAPACK_COL_MAJOR, Lapack.VECTORS, Lapack.UPPER, n, packed, n, values));
        HermitianEigen eigen = new HermitianEigen(values, new DMatrixRMaj(n, n), new DMatrixRMaj(n, n));
        for (int k = 0; k < n * n; k++) {
            eigen.re.data[k] = packed[2 * k];
            eigen.im.data[k] = packed[2 * k + 1];
        }
        return eigen;
    }
}
