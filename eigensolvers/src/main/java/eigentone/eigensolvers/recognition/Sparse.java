package eigentone.eigensolvers.recognition;

import eigentone.eigensolvers.kernel.Columns;
import java.util.Arrays;
import org.ejml.data.DMatrixSparseCSC;
import org.ejml.sparse.csc.CommonOps_DSCC;

/** Real sparse matrices as values: every result is new, has sorted columns, and stores no zero. */
final class Sparse {
    /** A function of an entry and its place. */
    @FunctionalInterface
    interface Mapping {
        double at(int row, int column, double value);
    }

    /** Looks at an entry. */
    @FunctionalInterface
    interface Visitor {
        void visit(int row, int column, double value);
    }

    private Sparse() {}

    static void forEach(DMatrixSparseCSC a, Visitor visitor) {
        for (int j = 0; j < a.numCols; j++) {
            for (int p = a.col_idx[j]; p < a.col_idx[j + 1]; p++) {
                visitor.visit(a.nz_rows[p], j, a.nz_values[p]);
            }
        }
    }

    static DMatrixSparseCSC map(DMatrixSparseCSC a, Mapping mapping) {
        DMatrixSparseCSC mapped = new DMatrixSparseCSC(a.numRows, a.numCols, a.nz_length);
        for (int j = 0; j < a.numCols; j++) {
            for (int p = a.col_idx[j]; p < a.col_idx[j + 1]; p++) {
                double value = mapping.at(a.nz_rows[p], j, a.nz_values[p]);
                if (value != 0) {
                    mapped.nz_rows[mapped.nz_length] = a.nz_rows[p];
                    mapped.nz_values[mapped.nz_length++] = value;
                }
            }
            mapped.col_idx[j + 1] = mapped.nz_length;
        }
        // Transposing sorts the columns.
        DMatrixSparseCSC sorted = transpose(transpose(mapped));
        sorted.indicesSorted = true;
        return sorted;
    }

    static DMatrixSparseCSC transpose(DMatrixSparseCSC a) {
        return CommonOps_DSCC.transpose(a, null, null);
    }

    /** αA + βB. */
    static DMatrixSparseCSC sum(double alpha, DMatrixSparseCSC a, double beta, DMatrixSparseCSC b) {
        DMatrixSparseCSC sum = new DMatrixSparseCSC(a.numRows, a.numCols, a.nz_length + b.nz_length);
        return map(CommonOps_DSCC.add(alpha, a, beta, b, sum, null, null), (i, j, value) -> value);
    }

    static DMatrixSparseCSC symmetricPart(DMatrixSparseCSC a) {
        return sum(0.5, a, 0.5, transpose(a));
    }

    static DMatrixSparseCSC skewPart(DMatrixSparseCSC a) {
        return sum(0.5, a, -0.5, transpose(a));
    }

    static DMatrixSparseCSC empty(int n) {
        return new DMatrixSparseCSC(n, n, 0);
    }

    /** The rows and columns that {@code order} names, in that order. No other row of those columns has an entry. */
    static DMatrixSparseCSC select(DMatrixSparseCSC a, int[] order) {
        int[] place = new int[a.numCols];
        for (int k = 0; k < order.length; k++) {
            place[order[k]] = k;
        }
        DMatrixSparseCSC selected = new DMatrixSparseCSC(order.length, order.length, a.nz_length);
        for (int k = 0; k < order.length; k++) {
            for (int p = a.col_idx[order[k]]; p < a.col_idx[order[k] + 1]; p++) {
                selected.nz_rows[selected.nz_length] = place[a.nz_rows[p]];
                selected.nz_values[selected.nz_length++] = a.nz_values[p];
            }
            selected.col_idx[k + 1] = selected.nz_length;
        }
        return map(selected, (i, j, value) -> value);
    }

    /** [A B; −B ±A]. */
    static DMatrixSparseCSC doubled(DMatrixSparseCSC a, DMatrixSparseCSC b, int sign) {
        DMatrixSparseCSC upper = CommonOps_DSCC.concatColumns(a, b, null);
        DMatrixSparseCSC lower = CommonOps_DSCC.concatColumns(
                map(b, (i, j, value) -> -value), map(a, (i, j, value) -> sign * value), null);
        return map(CommonOps_DSCC.concatRows(upper, lower, null), (i, j, value) -> value);
    }

    /** The magnitudes on the diagonal, with the least of them in place of any 0: a unit for each unknown. */
    static double[] units(DMatrixSparseCSC a) {
        double[] diagonal = Arrays.stream(Columns.diagonal(a)).map(Math::abs).toArray();
        double least = Arrays.stream(diagonal).filter(entry -> entry > 0).min().orElse(1);
        return Arrays.stream(diagonal).map(entry -> entry > 0 ? entry : least).toArray();
    }
}
