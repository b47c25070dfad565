package eigentone.eigensolvers.dense;

import static org.bytedeco.openblas.global.openblas_nolapack.CblasNoTrans;
import static org.bytedeco.openblas.global.openblas_nolapack.CblasRowMajor;
import static org.bytedeco.openblas.global.openblas_nolapack.CblasTrans;
import static org.bytedeco.openblas.global.openblas_nolapack.cblas_dgemm;

import org.ejml.data.DMatrixRMaj;

/** Products of real matrices, several times faster than EJML's from an order of about 16. Any size may be 0. */
public final class Blas {
    private Blas() {}

    /** AB. */
    public static DMatrixRMaj times(DMatrixRMaj a, DMatrixRMaj b) {
        return add(1, a, false, b, false, new DMatrixRMaj(a.numRows, b.numCols));
    }

    /** AᵀB. */
    public static DMatrixRMaj transposeTimes(DMatrixRMaj a, DMatrixRMaj b) {
        return add(1, a, true, b, false, new DMatrixRMaj(a.numCols, b.numCols));
    }

    /** ABᵀ. */
    public static DMatrixRMaj timesTranspose(DMatrixRMaj a, DMatrixRMaj b) {
        return add(1, a, false, b, true, new DMatrixRMaj(a.numRows, b.numRows));
    }

    /** C ← C + αAB, and returns C. */
    public static DMatrixRMaj addTimes(double alpha, DMatrixRMaj a, DMatrixRMaj b, DMatrixRMaj c) {
        return add(alpha, a, false, b, false, c);
    }

    /** C ← C + αAᵀB, and returns C. */
    public static DMatrixRMaj addTransposeTimes(double alpha, DMatrixRMaj a, DMatrixRMaj b, DMatrixRMaj c) {
        return add(alpha, a, true, b, false, c);
    }

    private static DMatrixRMaj add(
            double alpha, DMatrixRMaj a, boolean turnA, DMatrixRMaj b, boolean turnB, DMatrixRMaj c) {
        int inner = turnA ? a.numRows : a.numCols;
        if (inner != (turnB ? b.numCols : b.numRows)
                || c.numRows != (turnA ? a.numCols : a.numRows)
                || c.numCols != (turnB ? b.numRows : b.numCols)) {
            throw new IllegalArgumentException("the sizes of a product do not fit");
        }
        if (inner > 0 && c.getNumElements() > 0) {
            Lapack.require();
            cblas_dgemm(
                    CblasRowMajor,
                    turnA ? CblasTrans : CblasNoTrans,
                    turnB ? CblasTrans : CblasNoTrans,
                    c.numRows,
                    c.numCols,
                    inner,
                    alpha,
                    a.data,
                    a.numCols,
                    b.data,
                    b.numCols,
                    1,
                    c.data,
                    c.numCols);
        }
        return c;
    }
}
