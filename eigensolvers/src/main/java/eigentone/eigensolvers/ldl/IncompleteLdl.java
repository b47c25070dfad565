package eigentone.eigensolvers.ldl;

import static eigentone.eigensolvers.kernel.Kernels.WIDTH;

import eigentone.eigensolvers.kernel.Block;
import eigentone.eigensolvers.kernel.Columns;
import java.util.Arrays;
import java.util.List;
import org.ejml.data.DMatrixSparseCSC;

/**
 * An incomplete L D Lᵀ of a quasi-definite sum Σ wⱼAⱼ: one whose unknowns fall into a positive and a negative definite
 * set. Such a matrix needs no pivoting. Entries below a share of the diagonal are dropped, and their size is added to
 * the two diagonal entries that they join, so that what is factored stays quasi-definite and cannot break down (the
 * rule of Ajiz and Jennings).
 */
public final class IncompleteLdl {
    /** In the scaled matrix, only rounding makes a pivot smaller than this. */
    private static final double LEAST_PIVOT = 1e-14;

    private final int n;
    /** The unknown at each place of the elimination. */
    private final int[] order;
    /** By place: what gives the sum a diagonal of ±1. */
    private final double[] scale;

    private final double[] pivots;
    private final int[] start;
    private final Block work;
    private int[] rows;
    private double[] values;

    /**
     * Factors one sum.
     *
     * @param terms symmetric matrices of one size, both triangles stored
     * @param position each unknown's place in the order of elimination
     * @param dropTolerance 0 gives the complete factorization
     * @param checkpoint called now and then; it may throw to cancel
     */
    public IncompleteLdl(
            List<DMatrixSparseCSC> terms, double[] weights, int[] position, double dropTolerance, Runnable checkpoint) {
        n = position.length;
        double[] diagonal = new double[n];
        for (int j = 0; j < weights.length; j++) {
            Columns.add(weights[j], Columns.diagonal(terms.get(j)), diagonal);
        }
        order = new int[n];
        scale = new double[n];
        pivots = new double[n];
        for (int i = 0; i < n; i++) {
            order[position[i]] = i;
            scale[position[i]] = 1 / Math.sqrt(Math.abs(diagonal[i]));
            pivots[position[i]] = Math.signum(diagonal[i]);
        }
        start = new int[n + 1];
        rows = new int[8 * n];
        values = new double[8 * n];
        work = new Block(n);
        Elimination elimination = new Elimination(dropTolerance);
        for (int k = 0; k < n; k++) {
            if (k % 1024 == 0) {
                checkpoint.run();
            }
            for (int j = 0; j < weights.length; j++) {
                elimination.gather(k, terms.get(j), weights[j], position);
            }
            elimination.update(k);
            elimination.store(k);
        }
    }

    /** The entries of L below its diagonal. */
    public int entries() {
        return start[n];
    }

    /**
     * The left-looking elimination. Each finished column waits in the list of the next row in which it has an entry.
     */
    private final class Elimination {
        private final double dropTolerance;
        private final double[] signs = pivots.clone();
        private final double[] column = new double[n];
        private final int[] pattern = new int[n];
        private final boolean[] present = new boolean[n];
        private final int[] firstWaiting = new int[n];
        private final int[] nextWaiting = new int[n];
        private final int[] cursor = new int[n];
        private int length;

        Elimination(double dropTolerance) {
            this.dropTolerance = dropTolerance;
            Arrays.fill(firstWaiting, -1);
        }

        void gather(int k, DMatrixSparseCSC a, double weight, int[] position) {
            for (int p = a.col_idx[order[k]]; p < a.col_idx[order[k] + 1] && weight != 0; p++) {
                int i = position[a.nz_rows[p]];
                if (i > k) {
                    add(i, weight * a.nz_values[p] * scale[i] * scale[k]);
                }
            }
        }

        private void add(int i, double value) {
            if (!present[i]) {
                present[i] = true;
                pattern[length++] = i;
            }
            column[i] += value;
        }

        void update(int k) {
            for (int j = firstWaiting[k]; j >= 0; ) {
                int following = nextWaiting[j];
                int at = cursor[j];
                double factor = -values[at] * pivots[j];
                pivots[k] += factor * values[at];
                for (int p = at + 1; p < start[j + 1]; p++) {
                    add(rows[p], factor * values[p]);
                }
                enlist(j, at + 1);
                j = following;
            }
        }

        void store(int k) {
            if (start[k] + length > rows.length) {
                rows = Arrays.copyOf(rows, Math.addExact(rows.length + length, rows.length / 2));
                values = Arrays.copyOf(values, rows.length);
            }
            int end = start[k];
            for (int q = 0; q < length; q++) {
                int i = pattern[q];
                double size = Math.abs(column[i]);
                present[i] = false;
                if (size > dropTolerance) {
                    rows[end++] = i;
                } else {
                    column[i] = 0;
                    // An entry between the two sets has no bearing on their definiteness.
                    double compensation = signs[i] == signs[k] ? signs[k] * size : 0;
                    pivots[i] += compensation;
                    pivots[k] += compensation;
                }
            }
            pivots[k] = signs[k] * Math.max(LEAST_PIVOT, signs[k] * pivots[k]);
            Arrays.sort(rows, start[k], end);
            for (int p = start[k]; p < end; p++) {
                values[p] = column[rows[p]] / pivots[k];
                column[rows[p]] = 0;
            }
            start[k + 1] = end;
            length = 0;
            enlist(k, start[k]);
        }

        private void enlist(int j, int at) {
            if (at < start[j + 1]) {
                cursor[j] = at;
                nextWaiting[j] = firstWaiting[rows[at]];
                firstWaiting[rows[at]] = j;
            }
        }
    }

    /** X ← (L D Lᵀ)⁻¹X. For one thread at a time. */
    public void solve(Block x) {
        double[] data = x.data();
        double[] y = work.data();
        for (int k = 0; k < n; k++) {
            for (int r = 0; r < WIDTH; r++) {
                y[k * WIDTH + r] = scale[k] * data[order[k] * WIDTH + r];
            }
        }
        double[] row = new double[WIDTH];
        for (int k = 0; k < n; k++) {
            System.arraycopy(y, k * WIDTH, row, 0, WIDTH);
            for (int p = start[k]; p < start[k + 1]; p++) {
                subtract(values[p], row, 0, y, rows[p] * WIDTH);
            }
        }
        for (int k = n - 1; k >= 0; k--) {
            for (int r = 0; r < WIDTH; r++) {
                row[r] = y[k * WIDTH + r] / pivots[k];
            }
            for (int p = start[k]; p < start[k + 1]; p++) {
                subtract(values[p], y, rows[p] * WIDTH, row, 0);
            }
            for (int r = 0; r < WIDTH; r++) {
                y[k * WIDTH + r] = row[r];
                data[order[k] * WIDTH + r] = scale[k] * row[r];
            }
        }
    }

    private static void subtract(double factor, double[] x, int from, double[] y, int to) {
        for (int r = 0; r < WIDTH; r++) {
            y[to + r] -= factor * x[from + r];
        }
    }
}
