package eigentone.eigensolvers.pencil;

import eigentone.eigensolvers.kernel.Columns;
import java.util.Arrays;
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

    /** The definite problem A₁x = λB₁x, of the first field's size. */
    public Pencil firstField() {
        return part(0, split);
    }

    /** The definite problem A₂x = λB₂x, of the second field's size. */
    public Pencil secondField() {
        return part(split, size());
    }

    private Pencil part(int from, int to) {
        List<double[]> nulls = nullSpace.stream()
                .filter(vector -> Columns.largest(vector) >= from && Columns.largest(vector) < to)
                .map(vector -> Arrays.copyOfRange(vector, from, to))
                .toList();
        return definite(
                block(a, from, to),
                block(b, from, to),
                nulls,
                xy == null ? null : Arrays.copyOfRange(xy, 2 * from, 2 * to));
    }

    private static DMatrixSparseCSC block(DMatrixSparseCSC blockDiagonal, int from, int to) {
        int first = blockDiagonal.col_idx[from];
        int length = blockDiagonal.col_idx[to] - first;
        DMatrixSparseCSC block = new DMatrixSparseCSC(to - from, to - from, length);
        Arrays.setAll(block.col_idx, j -> blockDiagonal.col_idx[from + j] - first);
        for (int p = 0; p < length; p++) {
            block.nz_rows[p] = blockDiagonal.nz_rows[first + p] - from;
            block.nz_values[p] = blockDiagonal.nz_values[first + p];
        }
        block.nz_length = length;
        return block;
    }

    /** Mx = (B₁x₁, B₂x₂ − Cᵀx₁). */
    public double[] timesMass(double[] x) {
        double[] y = Columns.product(b, x);
        double[] coupled = Columns.product(coupling, x);
        for (int i = split; i < y.length; i++) {
            y[i] -= coupled[i];
        }
        return y;
    }

    /**
     * The left eigenvector y = (x₁, x₂/λ) of a pair with λ ≠ 0, for which yᵀK = λyᵀM. The left and right vectors of a
     * solver's pairs are biorthonormal: yᵢᵀMxⱼ = δᵢⱼ. For λ = 0 see {@link ShiftedPencil#leftZeroVectors}.
     */
    public double[] leftVector(Eigenpair pair) {
        if (pair.value() == 0) {
            throw new IllegalArgumentException("for λ = 0 the left vector does not follow from the right one");
        }
        double[] left = pair.vector().clone();
        for (int i = split; i < left.length; i++) {
            left[i] /= pair.value();
        }
        return left;
    }
}
