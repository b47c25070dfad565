package eigentone.eigensolvers.recognition;

import java.util.function.UnaryOperator;
import org.ejml.data.DMatrixSparseCSC;

/** A square sparse matrix as its real and imaginary parts, each with all its entries stored once. */
public record ComplexMatrix(DMatrixSparseCSC re, DMatrixSparseCSC im) {
    public static ComplexMatrix real(DMatrixSparseCSC matrix) {
        return new ComplexMatrix(matrix, Sparse.empty(matrix.numCols));
    }

    public static ComplexMatrix zero(int size) {
        return real(Sparse.empty(size));
    }

    public int size() {
        return re.numCols;
    }

    /** The same operation on both parts. */
    ComplexMatrix each(UnaryOperator<DMatrixSparseCSC> operation) {
        return new ComplexMatrix(operation.apply(re), operation.apply(im));
    }
}
