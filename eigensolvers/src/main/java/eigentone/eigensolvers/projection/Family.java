package eigentone.eigensolvers.projection;

import eigentone.eigensolvers.kernel.Columns;
import eigentone.eigensolvers.kernel.Complex;
import eigentone.eigensolvers.kernel.Kernels;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixSparseCSC;

/**
 * The matrices T(z) = Σ wⱼ(z)Aⱼ of an eigenproblem T(z)x = 0.
 *
 * @param members the Aⱼ
 * @param weights the wⱼ(z)
 * @param split the unknowns below it and the rest are two fields, whose residuals are measured apart
 * @param complex whether the eigenvectors are complex; a block then holds four real parts and four imaginary ones
 */
public record Family(List<Member> members, Function<Complex, List<Complex>> weights, int split, boolean complex) {
    /**
     * One real matrix, with both triangles stored.
     *
     * @param skew whether Aᵀ = −A; otherwise Aᵀ = A
     * @param diagonal the magnitudes on its diagonal
     * @param rows the rows that have entries, ascending
     */
    public record Member(DMatrixSparseCSC matrix, boolean skew, double[] diagonal, int[] rows) {
        public static Member of(DMatrixSparseCSC matrix, boolean skew) {
            int[] rows = IntStream.range(0, matrix.numCols)
                    .filter(j -> matrix.col_idx[j] < matrix.col_idx[j + 1])
                    .toArray();
            return new Member(
                    matrix,
                    skew,
                    Arrays.stream(Columns.diagonal(matrix)).map(Math::abs).toArray(),
                    rows);
        }

        int firstRow() {
            return rows.length == 0 ? 0 : rows[0];
        }

        int endRow() {
            return rows.length == 0 ? 0 : rows[rows.length - 1] + 1;
        }
    }

    public int size() {
        return members.get(0).matrix().numCols;
    }

    /** How many vectors a block holds. */
    public int width() {
        return complex ? Kernels.WIDTH / 2 : Kernels.WIDTH;
    }

    /** Σ |wⱼ(z)| diag Aⱼ, the scaling that takes all units out of T(z). */
    public double[] units(Complex z) {
        List<Complex> w = weights.apply(z);
        double[] units = new double[size()];
        for (int j = 0; j < w.size(); j++) {
            Columns.add(w.get(j).abs(), members.get(j).diagonal(), units);
        }
        return units;
    }
}
