package eigentone.eigensolvers.ldl;

import eigentone.eigensolvers.kernel.Block;
import eigentone.eigensolvers.kernel.Columns;
import eigentone.eigensolvers.kernel.Parallel;
import java.util.Arrays;
import java.util.List;
import org.ejml.data.DMatrixSparseCSC;

/**
 * Scales s for which every row of diag(s) (Σ wⱼAⱼ) diag(s) has a largest entry of order one.
 *
 * <p>The first choice is sᵢ⁻² = Σ |wⱼAⱼ(i, i)|, which does not depend on the unknowns' units. Summing magnitudes keeps
 * a diagonal entry that a shift happens to cancel from passing for a small unit. Where the diagonal is too weak for
 * that, Ruiz's iteration takes over ("A scaling algorithm to equilibrate both rows and columns norms in matrices").
 */
final class Equilibration {
    private static final double ORDER_ONE = 4;
    private static final int MAX_SWEEPS = 20;

    private final List<DMatrixSparseCSC> terms;
    private final int n;

    Equilibration(List<DMatrixSparseCSC> terms) {
        this.terms = terms;
        n = terms.get(0).numCols;
    }

    double[] scale(double[] weights) {
        double[] scale = new double[n];
        Parallel.ranges(n, Block.GRAIN, (from, to) -> byDiagonal(weights, scale, from, to));
        if (isBalanced(largestInRows(weights, scale))) {
            return scale;
        }
        Arrays.fill(scale, 1);
        for (int sweep = 0; sweep < MAX_SWEEPS; sweep++) {
            double[] largest = largestInRows(weights, scale);
            if (isBalanced(largest)) {
                break;
            }
            Arrays.setAll(scale, i -> largest[i] > 0 ? scale[i] / Math.sqrt(largest[i]) : scale[i]);
        }
        return scale;
    }

    private void byDiagonal(double[] weights, double[] scale, int from, int to) {
        for (int j = 0; j < weights.length; j++) {
            for (int i = from; i < to && weights[j] != 0; i++) {
                scale[i] += Math.abs(weights[j] * Columns.entry(terms.get(j), i, i));
            }
        }
        for (int i = from; i < to; i++) {
            if (!Double.isFinite(scale[i])) {
                throw new ArithmeticException("row " + i + " of the matrix is not finite");
            }
            scale[i] = 1 / Math.sqrt(Math.max(scale[i], Double.MIN_NORMAL));
        }
    }

    private static boolean isBalanced(double[] largest) {
        for (double entry : largest) {
            if (entry > ORDER_ONE || (entry > 0 && entry < 1 / ORDER_ONE)) {
                return false;
            }
        }
        return true;
    }

    private double[] largestInRows(double[] weights, double[] scale) {
        double[] largest = new double[n];
        Parallel.ranges(n, Block.GRAIN, (from, to) -> {
            for (int j = 0; j < weights.length; j++) {
                for (int i = from; i < to && weights[j] != 0; i++) {
                    double entry = Math.abs(weights[j]) * scale[i] * largestIn(terms.get(j), i, scale);
                    largest[i] = entry > largest[i] ? entry : largest[i];
                }
            }
        });
        return largest;
    }

    private static double largestIn(DMatrixSparseCSC term, int column, double[] scale) {
        double largest = 0;
        for (int p = term.col_idx[column]; p < term.col_idx[column + 1]; p++) {
            double entry = Math.abs(term.nz_values[p]) * scale[term.nz_rows[p]];
            largest = entry > largest ? entry : largest;
        }
        return largest;
    }
}
