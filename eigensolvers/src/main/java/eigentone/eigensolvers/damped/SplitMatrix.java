package eigentone.eigensolvers.damped;

import eigentone.eigensolvers.kernel.Block;
import eigentone.eigensolvers.kernel.Columns;
import eigentone.eigensolvers.kernel.Complex;
import eigentone.eigensolvers.kernel.Parallel;
import eigentone.eigensolvers.ldl.ComplexLdl;
import eigentone.eigensolvers.split.Coefficient;
import eigentone.eigensolvers.split.SplitForm;
import eigentone.eigensolvers.split.SplitResiduals;
import eigentone.eigensolvers.split.Term;
import java.util.Arrays;
import java.util.List;
import org.ejml.data.DMatrixSparseCSC;

/** A split form made ready for solving: its ordering, its residuals, and the scales that its diagonals reveal. */
public final class SplitMatrix {
    private static final double LONGEST_REFINEMENT = 3e-8;

    /** Where xᵀT′(s)x is at least this share of the inertia's part in it, a far longer step is safe. */
    private static final double FIRM = 0.1;

    private static final double LONGEST_FIRM_REFINEMENT = 1e-4;

    private final SplitForm form;
    private final ComplexLdl ldl;
    private final SplitResiduals residuals;
    private final double[] mass;
    private final double[] stiffness;

    /** Orders the terms. {@code checkpoint} is called now and then from any thread, and may throw to cancel. */
    public SplitMatrix(SplitForm form, Runnable checkpoint) {
        this.form = form;
        List<Term> terms = form.terms();
        boolean[] skew = new boolean[terms.size()];
        residuals = new SplitResiduals(form);
        mass = new double[form.size()];
        stiffness = new double[form.size()];
        for (int j = 0; j < skew.length; j++) {
            skew[j] = terms.get(j).skew();
            Coefficient f = terms.get(j).coefficient();
            if (f.degree() != 1 && !f.hasPole()) {
                Columns.add(f.factor().abs() / f.a(), residuals.diagonal(j), f.degree() == 0 ? stiffness : mass);
            }
        }
        if (!Arrays.stream(mass).allMatch(m -> m > 0)) {
            throw new IllegalArgumentException("the terms in s² must give every unknown a mass");
        }
        ldl = new ComplexLdl(terms.stream().map(Term::matrix).toList(), skew, form.xy(), checkpoint);
    }

    public SplitForm form() {
        return form;
    }

    public ComplexLdl ldl() {
        return ldl;
    }

    SplitResiduals residuals() {
        return residuals;
    }

    /** The diagonal of the terms in s², by magnitude: the weights of the norm. */
    double[] mass() {
        return mass;
    }

    /** By Weyl's law, about the distance between neighbouring values of |s|² in a plane problem. */
    public double spacing() {
        double sum = 0;
        for (int i = 0; i < mass.length; i++) {
            sum += stiffness[i] > 0 ? mass[i] / stiffness[i] : 0;
        }
        return sum > 0 ? 2 / sum : 1;
    }

    /** Far above every eigenvalue's imaginary part. */
    public double ceiling() {
        double largest = spacing();
        for (int i = 0; i < mass.length; i++) {
            largest = Math.max(largest, stiffness[i] / mass[i]);
        }
        return 1000 * Math.sqrt(largest);
    }

    /** How far from s = 0 the rounding of the stiffness can move a zero eigenvalue. */
    public double noise() {
        double mean = Math.max(meanSquare(0, form.split()), meanSquare(form.split(), mass.length));
        if (form.nullity() > mass.length / 8) {
            // So many null vectors are local ones, and each feels the rounding of its own few unknowns.
            for (int i = 0; i < mass.length; i++) {
                mean = Math.max(mean, stiffness[i] / mass[i]);
            }
        }
        return Math.sqrt(Math.ulp(1.0) * Math.max(mean, spacing()));
    }

    /** The least Im s that is searched: below it, the blur of the zero eigenvalues hides everything. */
    double floor() {
        return form.nullity() == 0 ? 0 : 2 * noise();
    }

    private double meanSquare(int from, int to) {
        return from == to
                ? 0
                : Arrays.stream(stiffness, from, to).sum()
                        / Arrays.stream(mass, from, to).sum();
    }

    /**
     * A Ritz value after one Newton step on xᵀT(s)x = 0. For a complex symmetric T that squares its error, unless
     * xᵀT′(s)x all but vanishes, as it may for a multiple eigenvalue; a step that long is not taken.
     */
    Complex refined(Complex s, double[] re, double[] im) {
        Complex value = Complex.ZERO;
        Complex slope = Complex.ZERO;
        for (Term term : form.terms()) {
            Complex product = bilinearForm(term.matrix(), re, im);
            value = value.plus(term.coefficient().at(s).times(product));
            slope = slope.plus(term.coefficient().derivativeAt(s).times(product));
        }
        Complex step = value.over(slope);
        boolean firm = slope.abs() > FIRM * s.abs() * weighted(mass, re, im);
        return step.abs() < (firm ? LONGEST_FIRM_REFINEMENT : LONGEST_REFINEMENT) * s.abs() ? s.minus(step) : s;
    }

    /** xᵀAx, without conjugates. */
    private static Complex bilinearForm(DMatrixSparseCSC a, double[] re, double[] im) {
        Complex[] parts = new Complex[(a.numCols + Block.GRAIN - 1) / Block.GRAIN];
        Parallel.ranges(a.numCols, Block.GRAIN, (from, to) -> {
            double sumRe = 0;
            double sumIm = 0;
            for (int j = from; j < to; j++) {
                double rowRe = 0;
                double rowIm = 0;
                for (int p = a.col_idx[j]; p < a.col_idx[j + 1]; p++) {
                    rowRe += a.nz_values[p] * re[a.nz_rows[p]];
                    rowIm += a.nz_values[p] * im[a.nz_rows[p]];
                }
                sumRe += rowRe * re[j] - rowIm * im[j];
                sumIm += rowRe * im[j] + rowIm * re[j];
            }
            parts[from / Block.GRAIN] = new Complex(sumRe, sumIm);
        });
        return Arrays.stream(parts).reduce(Complex.ZERO, Complex::plus);
    }

    /** About how far |s|² moves, for an eigenvector, if the diagonal of the stiffness changes by one rounding. */
    public double roundoff(double[] re, double[] im) {
        return Math.ulp(1.0) * weighted(stiffness, re, im) / weighted(mass, re, im);
    }

    private static double weighted(double[] diagonal, double[] re, double[] im) {
        double sum = 0;
        for (int i = 0; i < diagonal.length; i++) {
            sum += diagonal[i] * (re[i] * re[i] + im[i] * im[i]);
        }
        return sum;
    }

    /** The positive root ω of xᴴT(iω)x = k + gω − mω², which is real for a Hermitian problem. */
    double rayleighFunctional(double[] re, double[] im) {
        double[] byDegree = new double[3];
        for (Term term : form.terms()) {
            Complex product = term.skew()
                    ? new Complex(0, 2 * Columns.bilinearForm(re, term.matrix(), im))
                    : Complex.real(
                            Columns.bilinearForm(re, term.matrix(), re) + Columns.bilinearForm(im, term.matrix(), im));
            byDegree[term.coefficient().degree()] +=
                    term.coefficient().at(new Complex(0, 1)).times(product).re();
        }
        double k = byDegree[0];
        double g = byDegree[1];
        double m = -byDegree[2];
        double root = Math.sqrt(Math.max(0, g * g + 4 * m * k));
        return g >= 0 ? (g + root) / (2 * m) : 2 * k / (root - g);
    }
}
