package eigentone.eigensolvers.pencil;

import java.util.List;
import org.ejml.data.DMatrixSparseCSC;
import org.jspecify.annotations.Nullable;

/**
 * The eigenproblem Kx = λMx with two fields,
 *
 * <pre>
 *   K = [A₁ C ]     M = [ B₁  0 ]
 *       [0  A₂],        [−Cᵀ  B₂],
 * </pre>
 *
 * where the A are symmetric semi-definite and the B symmetric definite. Its eigenvalues are real and not negative. With
 * an empty second field it is the symmetric-definite problem A₁x = λB₁x.
 *
 * <p>All matrices have the full size and both triangles stored. None is copied, and none is changed.
 *
 * @param a diag(A₁, A₂)
 * @param b diag(B₁, B₂)
 * @param coupling [0 C; Cᵀ 0]
 * @param split the number of unknowns in the first field
 * @param nullSpace a basis of the null space of {@code a}, each vector within one field
 * @param xy a point of the plane for each unknown, as a help to the ordering, or null
 */
public record Pencil(
        DMatrixSparseCSC a,
        DMatrixSparseCSC b,
        DMatrixSparseCSC coupling,
        int split,
        List<double[]> nullSpace,
        double @Nullable [] xy) {
    public Pencil {
        int n = a.numCols;
        for (DMatrixSparseCSC matrix : List.of(a, b, coupling)) {
            if (matrix.numRows != n || matrix.numCols != n) {
                throw new IllegalArgumentException("the matrices must all be " + n + " × " + n);
            }
        }
        if (split < 0 || split > n || nullSpace.stream().anyMatch(vector -> vector.length != n)) {
            throw new IllegalArgumentException("the split and the null space must fit " + n + " unknowns");
        }
        nullSpace = List.copyOf(nullSpace);
    }

    /** The symmetric-definite problem Ax = λBx. */
    public static Pencil definite(
            DMatrixSparseCSC a, DMatrixSparseCSC b, List<double[]> nullSpace, double @Nullable [] xy) {
        return new Pencil(a, b, new DMatrixSparseCSC(a.numRows, a.numCols, 0), a.numCols, nullSpace, xy);
    }

    public int size() {
        return a.numCols;
    }
}
