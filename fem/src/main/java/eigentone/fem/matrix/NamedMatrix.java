package eigentone.fem.matrix;

import org.ejml.data.DMatrixSparseCSC;

/**
 * A square sparse matrix with both triangles stored.
 *
 * @param name its file, for messages
 * @param im has no entries if the matrix is real
 */
public record NamedMatrix(String name, DMatrixSparseCSC re, DMatrixSparseCSC im) {
    public int size() {
        return re.numCols;
    }
}
