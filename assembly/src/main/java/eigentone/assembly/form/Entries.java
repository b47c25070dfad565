package eigentone.assembly.form;

import org.ejml.data.DMatrixSparseCSC;
import org.ejml.data.DMatrixSparseTriplet;
import org.ejml.ops.DConvertMatrixStruct;
import org.ejml.sparse.csc.CommonOps_DSCC;

/** Collects the few entries that walls and interfaces give, in any order. */
public final class Entries implements Sink {
    private final DMatrixSparseTriplet items;

    public Entries(int size) {
        items = new DMatrixSparseTriplet(size, size, 64);
    }

    @Override
    public void add(int row, int column, double value) {
        items.addItem(row, column, value);
    }

    /** The sum of all that was added. */
    public DMatrixSparseCSC matrix() {
        DMatrixSparseCSC matrix = new DMatrixSparseCSC(items.numRows, items.numCols, items.nz_length);
        if (items.nz_length > 0) {
            DConvertMatrixStruct.convert(items, matrix);
            CommonOps_DSCC.duplicatesAdd(matrix, null);
        }
        return matrix;
    }
}
