package eigentone.eigensolvers.dense;

import static org.bytedeco.openblas.global.openblas.LAPACKE_dsyevd;
import static org.bytedeco.openblas.global.openblas.LAPACKE_dsyevr;
import static org.bytedeco.openblas.global.openblas.LAPACK_COL_MAJOR;

import java.util.Arrays;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.NormOps_DDRM;

/**
 * Eigenpairs of a real symmetric matrix or definite pencil. The matrices are left as they are.
 *
 * @param values ascending
 * @param rows the eigenvectors, one to a <em>row</em>: orthonormal, in the inner product of B if there is one
 */
public record SymmetricEigen(double[] values, DMatrixRMaj rows) {
    private static final byte BY_VALUE = 'V';

    /** All pairs of Ax = λx, from the lower triangle. */
    public static SymmetricEigen of(DMatrixRMaj a) {
        int n = Lapack.order(a);
        double[] values = new double[n];
        DMatrixRMaj rows = a.copy();
        if (n > 0) {
            Lapack.require();
            Lapack.check(
                    "dsyevd", LAPACKE_dsyevd(LAPACK_COL_MAJOR, Lapack.VECTORS, Lapack.UPPER, n, rows.data, n, values));
        }
        return new SymmetricEigen(values, rows);
    }

    /**
     * All pairs of Ax = λBx. The errors are roundings of the largest |λ|, so where the smallest matter and A is
     * definite, exchange the two matrices.
     *
     * @throws ArithmeticException if B is not positive definite
     */
    public static SymmetricEigen of(DMatrixRMaj a, DMatrixRMaj b) {
        Cholesky factor = Cholesky.of(b).orElseThrow(() -> new ArithmeticException("a dense pencil is not definite"));
        SymmetricEigen standard = of(factor.congruence(a));
        return new SymmetricEigen(standard.values, factor.backwardRows(standard.rows));
    }

    /** The pairs of Ax = λx with λ above a floor, from both triangles. It is the quicker, the fewer they are. */
    public static SymmetricEigen above(DMatrixRMaj a, double floor) {
        int n = Lapack.order(a);
        double ceiling = n == 0 ? floor : NormOps_DDRM.fastNormF(a);
        if (ceiling <= floor) {
            return new SymmetricEigen(new double[0], new DMatrixRMaj(0, n));
        }
        Lapack.require();
        double[] values = new double[n];
        double[] vectors = new double[n * n];
        int[] found = new int[1];
        int info = LAPACKE_dsyevr(
                LAPACK_COL_MAJOR,
                Lapack.VECTORS,
                BY_VALUE,
                Lapack.UPPER,
                n,
                a.copy().data,
                n,
                floor,
                2 * ceiling + Math.abs(floor),
                0,
                0,
                0,
                found,
                values,
                vectors,
                n,
                new int[2 * n]);
        if (info != 0) {
            // Inverse iteration may fail in a tight cluster; divide and conquer does not.
            SymmetricEigen all = of(a);
            return all.largest(
                    (int) Arrays.stream(all.values).filter(v -> v > floor).count());
        }
        return new SymmetricEigen(
                Arrays.copyOf(values, found[0]), DMatrixRMaj.wrap(found[0], n, Arrays.copyOf(vectors, found[0] * n)));
    }

    /** The last {@code count} pairs. */
    public SymmetricEigen largest(int count) {
        int n = rows.numCols;
        int first = values.length - count;
        return new SymmetricEigen(
                Arrays.copyOfRange(values, first, values.length),
                DMatrixRMaj.wrap(count, n, Arrays.copyOfRange(rows.data, first * n, values.length * n)));
    }

    /** A copy of the eigenvector of {@code values[k]}. */
    public double[] vector(int k) {
        return Arrays.copyOfRange(rows.data, k * rows.numCols, (k + 1) * rows.numCols);
    }
}
