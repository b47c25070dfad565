package eigentone.eigensolvers.dense;

import static eigentone.eigensolvers.dense.Lapack.NONE;
import static eigentone.eigensolvers.dense.Lapack.VECTORS;
import static org.bytedeco.openblas.global.openblas.LAPACKE_zgeev;
import static org.bytedeco.openblas.global.openblas.LAPACK_ROW_MAJOR;

import eigentone.eigensolvers.kernel.Complex;
import org.ejml.data.ZMatrixRMaj;

/**
 * The eigenpairs of a general complex matrix, in no particular order.
 *
 * @param vectors the right eigenvectors, as columns of length 1
 */
public record ComplexEigen(Complex[] values, ZMatrixRMaj vectors) {
    /** Loads the library now, which takes a quarter of a second, while the caller's other threads do something else. */
    public static void prepare() {
        Lapack.require();
    }

    /** Leaves the matrix as it is. */
    public static ComplexEigen of(ZMatrixRMaj matrix) {
        int n = Lapack.order(matrix);
        double[] values = new double[2 * n];
        var vectors = new ZMatrixRMaj(n, n);
        if (n > 0) {
            Lapack.require();
            double[] a = matrix.copy().data;
            Lapack.check(
                    "zgeev",
                    LAPACKE_zgeev(LAPACK_ROW_MAJOR, NONE, VECTORS, n, a, n, values, new double[2], n, vectors.data, n));
        }
        return new ComplexEigen(Lapack.unpack(values), vectors);
    }
}
