package eigentone.eigensolvers.dense;

import static org.bytedeco.openblas.global.openblas.LAPACKE_dgetrf;
import static org.bytedeco.openblas.global.openblas.LAPACKE_dgetrs;
import static org.bytedeco.openblas.global.openblas.LAPACK_COL_MAJOR;

import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/** A real matrix whose rows and columns have all kinds of units, scaled and factored by LU with partial pivoting. */
public final class ScaledSolve {
    private static final byte TRANSPOSED = 'T';

    private final DMatrixRMaj factors;
    private final double[] rowSizes;
    private final double[] columnSizes;
    private final int[] pivots;

    /**
     * Uses up the matrix.
     *
     * @param sizes what one unit of each unknown weighs in the norm in which solutions are to be accurate
     * @throws ArithmeticException if a pivot is exactly zero
     */
    public ScaledSolve(DMatrixRMaj matrix, double[] sizes) {
        int n = Lapack.order(matrix);
        factors = matrix;
        columnSizes = sizes;
        rowSizes = new double[n];
        pivots = new int[n];
        CommonOps_DDRM.divideCols(matrix, sizes);
        for (int i = 0; i < n; i++) {
            rowSizes[i] = Double.MIN_NORMAL;
            for (int j = 0; j < n; j++) {
                rowSizes[i] = Math.max(rowSizes[i], Math.abs(matrix.unsafe_get(i, j)));
            }
        }
        CommonOps_DDRM.divideRows(rowSizes, matrix);
        if (n > 0) {
            Lapack.require();
            // Read by columns, the matrix is its own transpose, which the solves undo.
            Lapack.check("dgetrf", LAPACKE_dgetrf(LAPACK_COL_MAJOR, n, n, matrix.data, n, pivots));
        }
    }

    /** Overwrites each <em>row</em> b with the x of Ax = b. */
    public void solveRows(DMatrixRMaj rows) {
        int n = pivots.length;
        if (rows.numCols != n) {
            throw new IllegalArgumentException(n + " equations, but right sides of length " + rows.numCols);
        }
        CommonOps_DDRM.divideCols(rows, rowSizes);
        if (rows.getNumElements() > 0) {
            int info = LAPACKE_dgetrs(
                    LAPACK_COL_MAJOR, TRANSPOSED, n, rows.numRows, factors.data, n, pivots, rows.data, n);
            Lapack.check("dgetrs", info);
        }
        CommonOps_DDRM.divideCols(rows, columnSizes);
    }
}
