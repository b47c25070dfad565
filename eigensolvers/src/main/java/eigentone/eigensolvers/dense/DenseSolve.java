package eigentone.eigensolvers.dense;

import static org.bytedeco.openblas.global.openblas.LAPACKE_zgesv;
import static org.bytedeco.openblas.global.openblas.LAPACK_ROW_MAJOR;

import org.ejml.data.ZMatrixRMaj;

/** Complex linear systems, by LU with partial pivoting. */
public final class DenseSolve {
    private DenseSolve() {}

    /**
     * The X of AX = B. Leaves A and B as they are.
     *
     * @throws ArithmeticException if a pivot is exactly zero
     */
    public static ZMatrixRMaj solve(ZMatrixRMaj a, ZMatrixRMaj b) {
        int n = Lapack.order(a);
        if (b.numRows != n) {
            throw new IllegalArgumentException(n + " equations, but right sides of length " + b.numRows);
        }
        ZMatrixRMaj x = b.copy();
        if (n > 0 && x.numCols > 0) {
            Lapack.require();
            Lapack.check(
                    "zgesv",
                    LAPACKE_zgesv(LAPACK_ROW_MAJOR, n, x.numCols, a.copy().data, n, new int[n], x.data, x.numCols));
        }
        return x;
    }
}
