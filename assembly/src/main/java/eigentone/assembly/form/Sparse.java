package eigentone.assembly.form;

import org.ejml.data.DMatrixSparseCSC;
import org.ejml.sparse.csc.CommonOps_DSCC;

/** Operations on assembled matrices that keep their index arrays shared where they can. */
public final class Sparse {
    private Sparse() {}

    /** A + factor · B. This uses up A: if B's pattern lies within A's, the sum takes its place. */
    public static DMatrixSparseCSC plus(DMatrixSparseCSC a, double factor, DMatrixSparseCSC b) {
        int[] targets = new int[b.nz_length];
        for (int j = 0; j < b.numCols; j++) {
            for (int p = b.col_idx[j]; p < b.col_idx[j + 1]; p++) {
                targets[p] = a.nz_index(b.nz_rows[p], j);
                if (targets[p] < 0) {
                    DMatrixSparseCSC sum = new DMatrixSparseCSC(a.numRows, a.numCols, a.nz_length + b.nz_length);
                    return CommonOps_DSCC.add(1, a, factor, b, sum, null, null);
                }
            }
        }
        for (int p = 0; p < targets.length; p++) {
            a.nz_values[targets[p]] += factor * b.nz_values[p];
        }
        return a;
    }

    /** A solid's mass does not couple x to y, and leaving those entries out halves every product with it. */
    public static DMatrixSparseCSC withoutZeros(DMatrixSparseCSC matrix) {
        double[] values = matrix.nz_values;
        int count = 0;
        for (int p = 0; p < matrix.nz_length; p++) {
            count += values[p] != 0 ? 1 : 0;
        }
        if (count == matrix.nz_length) {
            return matrix;
        }
        DMatrixSparseCSC compact = new DMatrixSparseCSC(matrix.numRows, matrix.numCols, count);
        for (int j = 0; j < matrix.numCols; j++) {
            appendNonzeros(matrix, j, compact);
        }
        compact.indicesSorted = matrix.indicesSorted;
        return compact;
    }

    private static void appendNonzeros(DMatrixSparseCSC matrix, int column, DMatrixSparseCSC compact) {
        int length = compact.nz_length;
        for (int p = matrix.col_idx[column], end = matrix.col_idx[column + 1]; p < end; p++) {
            if (matrix.nz_values[p] != 0) {
                compact.nz_rows[length] = matrix.nz_rows[p];
                compact.nz_values[length++] = matrix.nz_values[p];
            }
        }
        compact.nz_length = length;
        compact.col_idx[column + 1] = length;
    }
}
