package eigentone.eigensolvers.amls;

import eigentone.eigensolvers.dense.Blas;
import org.ejml.data.DMatrixRMaj;
import org.ejml.data.DMatrixSparseCSC;
import org.jspecify.annotations.Nullable;

/** One symmetric or skew matrix on a part's pivots i and border b, as the blocks Aᵢᵢ, Aᵢᵦ and Aᵦᵦ. */
final class Front {
    final DMatrixRMaj inner;
    final DMatrixRMaj across;
    final DMatrixRMaj outer;
    private final int sign;

    Front(Partition.Part part, int sign) {
        int pivots = part.pivots().length;
        int border = part.border().length;
        inner = new DMatrixRMaj(pivots, pivots);
        across = new DMatrixRMaj(pivots, border);
        outer = new DMatrixRMaj(border, border);
        this.sign = sign;
    }

    /** Whether a sum has entries in the columns of a part. */
    static boolean touches(Operands.Sum sum, Partition.Part part) {
        for (DMatrixSparseCSC matrix : sum.matrices()) {
            for (int j : part.pivots()) {
                if (matrix.col_idx[j] < matrix.col_idx[j + 1]) {
                    return true;
                }
            }
        }
        return false;
    }

    /** Adds the entries of the pivots' columns that no part below has taken. */
    void addColumns(Operands.Sum sum, Partition partition, Partition.Part part) {
        for (int m = 0; m < sum.weights().length; m++) {
            for (int j = 0; j < inner.numRows; j++) {
                addColumn(sum.matrices().get(m), sign * sum.weights()[m], j, partition, part);
            }
        }
    }

    /** A column serves as a row. */
    private void addColumn(DMatrixSparseCSC a, double weight, int j, Partition partition, Partition.Part part) {
        int pivots = inner.numRows;
        int unknown = part.pivots()[j];
        for (int p = a.col_idx[unknown]; p < a.col_idx[unknown + 1]; p++) {
            int position = partition.position(a.nz_rows[p]);
            if (position >= part.first()) {
                int i = part.row(position);
                if (i < pivots) {
                    inner.data[j * pivots + i] += weight * a.nz_values[p];
                } else {
                    across.data[j * across.numCols + i - pivots] += weight * a.nz_values[p];
                }
            }
        }
    }

    /** Adds what a child leaves on its border, which lies at the ascending {@code rows} of this front. */
    void extendAdd(@Nullable DMatrixRMaj child, int[] rows) {
        if (child == null) {
            return;
        }
        int pivots = inner.numRows;
        int border = outer.numRows;
        int onPivots = countBelow(rows, pivots);
        for (int i = 0; i < rows.length; i++) {
            int from = i * rows.length;
            if (i < onPivots) {
                addRow(child.data, from, rows, 0, onPivots, inner.data, rows[i] * pivots);
                addRow(child.data, from, rows, onPivots, rows.length, across.data, rows[i] * border - pivots);
            } else {
                addRow(child.data, from, rows, onPivots, rows.length, outer.data, (rows[i] - pivots) * border - pivots);
            }
        }
    }

    static int countBelow(int[] ascending, int limit) {
        int count = 0;
        while (count < ascending.length && ascending[count] < limit) {
            count++;
        }
        return count;
    }

    /** target[to + rows[j]] += source[from + j], for j from {@code first} up to {@code end}. */
    static void addRow(double[] source, int from, int[] rows, int first, int end, double[] target, int to) {
        for (int j = first; j < end; j++) {
            target[to + rows[j]] += source[from + j];
        }
    }

    /**
     * The congruence with xᵢ ← xᵢ + Ψxᵦ. With H = Aᵢᵦ + AᵢᵢΨ/2, the border gains ΨᵀH and its mirror image, which keeps
     * it symmetric or skew exactly and takes one product.
     */
    void transform(DMatrixRMaj psi) {
        double[] half = Blas.times(inner, psi).data;
        double[] h = across.data;
        for (int k = 0; k < h.length; k++) {
            h[k] += half[k] / 2;
        }
        double[] gain = Blas.transposeTimes(psi, across).data;
        for (int k = 0; k < h.length; k++) {
            h[k] += half[k] / 2;
        }
        int border = outer.numRows;
        for (int i = 0; i < border; i++) {
            addMirrored(gain, i, border);
        }
    }

    private void addMirrored(double[] gain, int i, int border) {
        for (int j = 0; j < border; j++) {
            outer.data[i * border + j] += gain[i * border + j] + sign * gain[j * border + i];
        }
    }
}
