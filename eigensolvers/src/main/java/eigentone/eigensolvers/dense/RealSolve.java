package eigentone.eigensolvers.dense;

import static org.bytedeco.openblas.global.openblas.LAPACKE_dgesv;
import static org.bytedeco.openblas.global.openblas.LAPACK_ROW_MAJOR;

import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/** Real linear systems with many right sides, by LU with partial pivoting. */
public final class RealSolve {
    private RealSolve() {}

    /**
     * The X of AX = B, for an A with no zero on its diagonal, by which it is scaled first. Leaves A and B as they are.
     *
     * @throws ArithmeticException if a pivot is exactly zero
     */
    public static DMatrixRMaj solve(DMatrixRMaj a, DMatrixRMaj b) {
        int n = Lapack.order(a);
        if (b.numRows != n) {
            throw new IllegalArgumentException(n + " equations, but right sides of length " + b.numRows);
        }
        DMatrixRMaj x = b.copy();
        if (n == 0 || x.numCols == 0) {
            return x;
        }
        double[] roots = new double[n];
        for (int i = 0; i < n; i++) {
            roots[i] = Math.sqrt(Math.max(Math.abs(a.get(i, i)), Double.MIN_NORMAL));
        }
        DMatrixRMaj scaled = a.copy();
        CommonOps_DDRM.divideRows(roots, scaled);
        CommonOps_DDRM.divideCols(scaled, roots);
        CommonOps_DDRM.divideRows(roots, x);
        Lapack.require();
        Lapack.check(
                "dgesv", LAPACKE_dgesv(LAPACK_ROW_MAJOR, n, x.numCols, scaled.data, n, new int[n], x.data, x.numCols));
        CommonOps_DDRM.divideRows(roots, x);
        return x;
    }
}
