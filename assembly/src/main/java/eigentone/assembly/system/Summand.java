package eigentone.assembly.system;

import org.ejml.data.DMatrixSparseCSC;

/**
 * One term f(s)·A of a system.
 *
 * @param factor f
 * @param matrix of the full size, with both triangles stored
 * @param skew whether Aᵀ = −A; otherwise Aᵀ = A
 */
public record Summand(Factor factor, DMatrixSparseCSC matrix, boolean skew) {
    Summand(Factor factor, DMatrixSparseCSC matrix) {
        this(factor, matrix, false);
    }
}
