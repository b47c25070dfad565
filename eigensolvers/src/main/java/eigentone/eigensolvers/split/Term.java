package eigentone.eigensolvers.split;

import org.ejml.data.DMatrixSparseCSC;

/**
 * One summand f(s)·A.
 *
 * @param matrix real, of the full size, with both triangles stored
 * @param coefficient f
 * @param skew whether Aᵀ = −A; otherwise Aᵀ = A
 */
public record Term(DMatrixSparseCSC matrix, Coefficient coefficient, boolean skew) {
    /** A symmetric term. */
    public Term(DMatrixSparseCSC matrix, Coefficient coefficient) {
        this(matrix, coefficient, false);
    }
}
