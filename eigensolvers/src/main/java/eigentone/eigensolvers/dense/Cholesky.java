package eigentone.eigensolvers.dense;

import static org.bytedeco.openblas.global.openblas.LAPACKE_dpotrf;
import static org.bytedeco.openblas.global.openblas.LAPACK_COL_MAJOR;
import static org.bytedeco.openblas.global.openblas_nolapack.CblasLeft;
import static org.bytedeco.openblas.global.openblas_nolapack.CblasLower;
import static org.bytedeco.openblas.global.openblas_nolapack.CblasNoTrans;
import static org.bytedeco.openblas.global.openblas_nolapack.CblasNonUnit;
import static org.bytedeco.openblas.global.openblas_nolapack.CblasRight;
import static org.bytedeco.openblas.global.openblas_nolapack.CblasRowMajor;
import static org.bytedeco.openblas.global.openblas_nolapack.CblasTrans;
import static org.bytedeco.openblas.global.openblas_nolapack.cblas_dtrsm;

import java.util.Arrays;
import java.util.Optional;
import org.ejml.data.DMatrixRMaj;

/**
 * The factorization A = LLᵀ of a real definite matrix. Every method leaves its argument as it is.
 *
 * @param lower L
 */
public record Cholesky(DMatrixRMaj lower) {
    /** The largest share of a diagonal that may still be rounding. */
    private static final double MOST_ROUNDING = 1e-8;

    /** Reads the lower triangle. Empty if the matrix is not positive definite. */
    public static Optional<Cholesky> of(DMatrixRMaj matrix) {
        int n = Lapack.order(matrix);
        DMatrixRMaj l = matrix.copy();
        if (n > 0) {
            Lapack.require();
            if (LAPACKE_dpotrf(LAPACK_COL_MAJOR, Lapack.UPPER, n, l.data, n) != 0) {
                return Optional.empty();
            }
        }
        for (int i = 0; i < n; i++) {
            Arrays.fill(l.data, i * n + i + 1, (i + 1) * n, 0);
        }
        return Optional.of(new Cholesky(l));
    }

    /**
     * For a matrix that only rounding keeps from being definite: adds as few roundings of {@code scale} to the diagonal
     * as it takes.
     *
     * @throws ArithmeticException if more than rounding is amiss
     */
    public static Cholesky despiteRounding(DMatrixRMaj matrix, double[] scale) {
        Optional<Cholesky> factor = of(matrix);
        for (double share = Math.ulp(1.0); factor.isEmpty() && share < MOST_ROUNDING; share *= 4) {
            DMatrixRMaj raised = matrix.copy();
            for (int i = 0; i < scale.length; i++) {
                raised.add(i, i, Math.max(share * scale[i], Double.MIN_NORMAL));
            }
            factor = of(raised);
        }
        return factor.orElseThrow(() -> new ArithmeticException("a stiffness or mass matrix is indefinite"));
    }

    /** L⁻¹X. */
    public DMatrixRMaj forward(DMatrixRMaj x) {
        return solve(CblasLeft, CblasNoTrans, x.copy());
    }

    /** L⁻ᵀX. */
    public DMatrixRMaj backward(DMatrixRMaj x) {
        return solve(CblasLeft, CblasTrans, x.copy());
    }

    /** XL⁻¹, whose rows are L⁻ᵀ times those of X. */
    public DMatrixRMaj backwardRows(DMatrixRMaj x) {
        return solve(CblasRight, CblasNoTrans, x.copy());
    }

    /** L⁻¹XL⁻ᵀ. */
    public DMatrixRMaj congruence(DMatrixRMaj x) {
        return solve(CblasRight, CblasTrans, forward(x));
    }

    private DMatrixRMaj solve(int side, int turn, DMatrixRMaj x) {
        int n = lower.numRows;
        if (n != (side == CblasLeft ? x.numRows : x.numCols)) {
            throw new IllegalArgumentException("order " + n + " does not fit " + x.numRows + " × " + x.numCols);
        }
        if (x.getNumElements() > 0) {
            int rows = x.numRows;
            int columns = x.numCols;
            cblas_dtrsm(
                    CblasRowMajor,
                    side,
                    CblasLower,
                    turn,
                    CblasNonUnit,
                    rows,
                    columns,
                    1,
                    lower.data,
                    n,
                    x.data,
                    columns);
        }
        return x;
    }
}
