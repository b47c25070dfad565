package eigentone.eigensolvers.amls;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import org.ejml.data.DMatrixRMaj;

/** Parts of dense matrices, of which any may be empty. */
final class Slices {
    private Slices() {}

    /**
     * A copy of the rows from {@code top} up to {@code bottom}, in the columns from {@code left} up to {@code right}.
     */
    static DMatrixRMaj block(DMatrixRMaj a, int top, int bottom, int left, int right) {
        DMatrixRMaj block = new DMatrixRMaj(bottom - top, right - left);
        for (int i = top; i < bottom; i++) {
            System.arraycopy(a.data, i * a.numCols + left, block.data, (i - top) * block.numCols, block.numCols);
        }
        return block;
    }

    static DMatrixRMaj rows(DMatrixRMaj a, int top, int bottom) {
        return block(a, top, bottom, 0, a.numCols);
    }

    static DMatrixRMaj columns(DMatrixRMaj a, int left, int right) {
        return block(a, 0, a.numRows, left, right);
    }

    /** Writes a block into a matrix, from an entry on. */
    static void insert(DMatrixRMaj block, DMatrixRMaj a, int top, int left) {
        for (int i = 0; i < block.numRows; i++) {
            System.arraycopy(block.data, i * block.numCols, a.data, (top + i) * a.numCols + left, block.numCols);
        }
    }

    /** Scales the rows in place, and returns the matrix. */
    static DMatrixRMaj scaleRows(DMatrixRMaj a, IntToDoubleFunction factor) {
        for (int i = 0; i < a.numRows; i++) {
            double scale = factor.applyAsDouble(i);
            for (int k = i * a.numCols; k < (i + 1) * a.numCols; k++) {
                a.data[k] *= scale;
            }
        }
        return a;
    }

    /** Scales the columns in place, and returns the matrix. */
    static DMatrixRMaj scaleColumns(DMatrixRMaj a, IntToDoubleFunction factor) {
        double[] scale = new double[a.numCols];
        Arrays.setAll(scale, factor);
        for (int i = 0; i < a.numRows; i++) {
            for (int j = 0; j < scale.length; j++) {
                a.data[i * scale.length + j] *= scale[j];
            }
        }
        return a;
    }

    /** A copy with zeros in all but the chosen columns. */
    static DMatrixRMaj onlyColumns(DMatrixRMaj a, IntPredicate chosen) {
        return scaleColumns(a.copy(), j -> chosen.test(j) ? 1 : 0);
    }
}
