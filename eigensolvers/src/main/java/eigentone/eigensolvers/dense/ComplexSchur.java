package eigentone.eigensolvers.dense;

import static eigentone.eigensolvers.dense.Lapack.NONE;
import static eigentone.eigensolvers.dense.Lapack.VECTORS;
import static org.bytedeco.openblas.global.openblas.LAPACKE_zgees;
import static org.bytedeco.openblas.global.openblas.LAPACKE_ztrsen;
import static org.bytedeco.openblas.global.openblas.LAPACK_ROW_MAJOR;

import eigentone.eigensolvers.kernel.Complex;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.ejml.data.ZMatrixRMaj;

/**
 * The Schur form A = UTUᴴ of a general complex matrix.
 *
 * @param triangle T, upper triangular
 * @param vectors U, unitary
 */
public record ComplexSchur(ZMatrixRMaj triangle, ZMatrixRMaj vectors) {
    /** Leaves the matrix as it is. */
    public static ComplexSchur of(ZMatrixRMaj matrix) {
        int n = Lapack.order(matrix);
        ZMatrixRMaj t = matrix.copy();
        var u = new ZMatrixRMaj(n, n);
        if (n > 0) {
            Lapack.require();
            double[] values = new double[2 * n];
            Lapack.check(
                    "zgees",
                    LAPACKE_zgees(LAPACK_ROW_MAJOR, VECTORS, NONE, null, n, t.data, n, new int[1], values, u.data, n));
        }
        return new ComplexSchur(t, u);
    }

    /** The eigenvalue at a place of T's diagonal. */
    public Complex value(int place) {
        return new Complex(triangle.getReal(place, place), triangle.getImag(place, place));
    }

    /** The form in which the eigenvalues at the chosen places come first. Both groups keep their order. */
    public ComplexSchur leading(IntPredicate chosen) {
        int n = triangle.numRows;
        ZMatrixRMaj t = triangle.copy();
        ZMatrixRMaj u = vectors.copy();
        if (n > 0) {
            Lapack.require();
            int[] select =
                    IntStream.range(0, n).map(k -> chosen.test(k) ? 1 : 0).toArray();
            double[] values = new double[2 * n];
            double[] unused = new double[1];
            int info = LAPACKE_ztrsen(
                    LAPACK_ROW_MAJOR,
                    NONE,
                    VECTORS,
                    select,
                    n,
                    t.data,
                    n,
                    u.data,
                    n,
                    values,
                    new int[1],
                    unused,
                    unused);
            Lapack.check("ztrsen", info);
        }
        return new ComplexSchur(t, u);
    }
}
