package eigentone.eigensolvers.dense;

import static eigentone.eigensolvers.dense.Lapack.NONE;
import static eigentone.eigensolvers.dense.Lapack.VECTORS;
import static org.bytedeco.openblas.global.openblas.LAPACKE_dgeev;
import static org.bytedeco.openblas.global.openblas.LAPACK_ROW_MAJOR;

import eigentone.eigensolvers.kernel.Complex;
import org.ejml.data.DMatrixRMaj;
import org.ejml.data.ZMatrixRMaj;

/** The eigenpairs of a general real matrix, at a third of the cost of a complex one's. */
public final class GeneralEigen {
    private GeneralEigen() {}

    /** Leaves the matrix as it is. */
    public static ComplexEigen of(DMatrixRMaj matrix) {
        int n = Lapack.order(matrix);
        double[] re = new double[n];
        double[] im = new double[n];
        double[] packed = new double[n * n];
        if (n > 0) {
            Lapack.require();
            double[] a = matrix.copy().data;
            Lapack.check(
                    "dgeev",
                    LAPACKE_dgeev(LAPACK_ROW_MAJOR, NONE, VECTORS, n, a, n, re, im, new double[1], n, packed, n));
        }
        // Two neighbouring columns hold the real and imaginary part of a conjugate pair.
        Complex[] values = new Complex[n];
        ZMatrixRMaj vectors = new ZMatrixRMaj(n, n);
        for (int k = 0; k < n; k++) {
            values[k] = new Complex(re[k], im[k]);
            int first = im[k] < 0 ? k - 1 : k;
            for (int i = 0; i < n; i++) {
                double imaginary = im[k] == 0 ? 0 : Math.signum(im[k]) * packed[i * n + first + 1];
                vectors.set(i, k, packed[i * n + first], imaginary);
            }
        }
        return new ComplexEigen(values, vectors);
    }
}
