package eigentone.eigensolvers.split;

import eigentone.eigensolvers.kernel.Block;
import eigentone.eigensolvers.kernel.Columns;
import eigentone.eigensolvers.kernel.Complex;
import eigentone.eigensolvers.kernel.FieldErrors;
import eigentone.eigensolvers.kernel.Parallel;
import java.util.List;
import org.ejml.data.DMatrixSparseCSC;

/** Measures approximate eigenpairs of a split form on the full matrices. */
public final class SplitResiduals {
    private final SplitForm form;
    private final List<double[]> diagonals;

    public SplitResiduals(SplitForm form) {
        this.form = form;
        diagonals = form.terms().stream()
                .map(term -> Columns.diagonal(term.matrix()))
                .toList();
    }

    /** The diagonal of a term's matrix. */
    public double[] diagonal(int term) {
        return diagonals.get(term);
    }

    /** The relative backward error of (s, x), as {@link FieldErrors} defines it, in the scaling Σ |fⱼ(s)| diag Aⱼ. */
    public double of(Complex s, double[] re, double[] im) {
        List<Complex> weights = form.weights(s);
        double[] first = sums(weights, re, im, 0, form.split());
        double[] second = sums(weights, re, im, form.split(), form.size());
        return FieldErrors.larger(first[0], first[1], second[0], second[1]);
    }

    /** The squared norms of the scaled residual and vector, over some rows. */
    private double[] sums(List<Complex> weights, double[] re, double[] im, int first, int end) {
        double[][] parts = new double[(end - first + Block.GRAIN - 1) / Block.GRAIN][2];
        Parallel.ranges(end - first, Block.GRAIN, (from, to) -> {
            double[][] rows = new double[3][to - from];
            for (int j = 0; j < weights.size(); j++) {
                addTerm(j, weights.get(j), re, im, first + from, rows);
            }
            double[] part = parts[from / Block.GRAIN];
            for (int k = 0; k < to - from; k++) {
                int i = first + from + k;
                part[0] += (rows[0][k] * rows[0][k] + rows[1][k] * rows[1][k]) / rows[2][k];
                part[1] += (re[i] * re[i] + im[i] * im[i]) * rows[2][k];
            }
        });
        double[] sums = new double[2];
        for (double[] part : parts) {
            Columns.add(1, part, sums);
        }
        return sums;
    }

    /** Adds a term's share of Re r, Im r and the scaling, for the rows from {@code first}. */
    private void addTerm(int j, Complex weight, double[] re, double[] im, int first, double[][] rows) {
        Term term = form.terms().get(j);
        DMatrixSparseCSC a = term.matrix();
        // A column serves as a row.
        Complex f = term.skew() ? weight.times(-1) : weight;
        double size = weight.abs();
        double[] diagonal = diagonals.get(j);
        for (int k = 0; k < rows[0].length; k++) {
            double sumRe = 0;
            double sumIm = 0;
            for (int p = a.col_idx[first + k]; p < a.col_idx[first + k + 1]; p++) {
                sumRe += a.nz_values[p] * re[a.nz_rows[p]];
                sumIm += a.nz_values[p] * im[a.nz_rows[p]];
            }
            rows[0][k] += f.re() * sumRe - f.im() * sumIm;
            rows[1][k] += f.re() * sumIm + f.im() * sumRe;
            rows[2][k] += size * Math.abs(diagonal[first + k]);
        }
    }
}
