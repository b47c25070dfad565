package eigentone.eigensolvers.kernel;

import org.ejml.data.DMatrixSparseCSC;

/** Single vectors, and the columns of sparse matrices. */
public final class Columns {
    private Columns() {}

    public static double[] diagonal(DMatrixSparseCSC a) {
        double[] diagonal = new double[a.numCols];
        Parallel.ranges(a.numCols, Block.GRAIN, (from, to) -> {
            for (int j = from; j < to; j++) {
                diagonal[j] = entry(a, j, j);
            }
        });
        return diagonal;
    }

    public static double entry(DMatrixSparseCSC a, int i, int j) {
        for (int p = a.col_idx[j]; p < a.col_idx[j + 1]; p++) {
            if (a.nz_rows[p] == i) {
                return a.nz_values[p];
            }
        }
        return 0;
    }

    /** A view of the columns from {@code first} up to {@code end}, with the others empty. It shares the entries. */
    public static DMatrixSparseCSC only(DMatrixSparseCSC a, int first, int end) {
        DMatrixSparseCSC view = new DMatrixSparseCSC(a.numRows, a.numCols, 0);
        for (int j = 0; j <= a.numCols; j++) {
            view.col_idx[j] = a.col_idx[Math.max(first, Math.min(end, j))];
        }
        view.nz_rows = a.nz_rows;
        view.nz_values = a.nz_values;
        view.nz_length = a.col_idx[end];
        return view;
    }

    /** Aᵀx, which is Ax for a symmetric matrix. */
    public static double[] product(DMatrixSparseCSC a, double[] x) {
        double[] y = new double[a.numCols];
        for (int j = 0; j < a.numCols; j++) {
            for (int p = a.col_idx[j]; p < a.col_idx[j + 1]; p++) {
                y[j] += a.nz_values[p] * x[a.nz_rows[p]];
            }
        }
        return y;
    }

    /** xᵀAx. */
    public static double quadraticForm(DMatrixSparseCSC a, double[] x) {
        return bilinearForm(x, a, x);
    }

    /** xᵀAy. */
    public static double bilinearForm(double[] x, DMatrixSparseCSC a, double[] y) {
        double sum = 0;
        for (int j = 0; j < a.numCols; j++) {
            for (int p = a.col_idx[j]; p < a.col_idx[j + 1]; p++) {
                sum += x[a.nz_rows[p]] * a.nz_values[p] * y[j];
            }
        }
        return sum;
    }

    /** y ← y + factor · x. */
    public static void add(double factor, double[] x, double[] y) {
        for (int i = 0; i < y.length; i++) {
            y[i] += factor * x[i];
        }
    }

    /** The place of the entry of largest magnitude. */
    public static int largest(double[] x) {
        int largest = 0;
        for (int i = 1; i < x.length; i++) {
            if (Math.abs(x[i]) > Math.abs(x[largest])) {
                largest = i;
            }
        }
        return largest;
    }
}
