package eigentone.eigensolvers.sep;

import eigentone.eigensolvers.kernel.Block;
import eigentone.eigensolvers.kernel.Columns;
import eigentone.eigensolvers.kernel.Complex;
import eigentone.eigensolvers.ldl.LdlFactor;
import eigentone.eigensolvers.split.Coefficient;
import eigentone.eigensolvers.split.SplitForm;
import eigentone.eigensolvers.split.Term;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixSparseCSC;

/**
 * The matrices of a split form about a shift: T(σ + μ) = K + μD + μ²M + O(μ³), as in (3.4) and (3.12) to (3.14). None
 * is assembled; each is a list of weights, one for each term.
 *
 * <p>The paper has one field, whose matrices are taken as they are. Two fields differ in their units, so there every
 * matrix A stands for EAE, with the diagonal E that equilibrates T(σ).
 */
final class ShiftedForm {
    private final SplitForm form;
    private final LdlFactor factor;
    private final List<Complex[]> series;
    private final double[] units;
    private final double[] inverseUnits;
    private final double[] termNorms;
    private final Block rightSide;

    /** @param factor that of T(σ) */
    ShiftedForm(SplitForm form, Complex shift, LdlFactor factor) {
        this.form = form;
        this.factor = factor;
        series = form.terms().stream()
                .map(term -> taylor(term.coefficient(), shift))
                .toList();
        units = units(form, shift);
        inverseUnits = Arrays.stream(units).map(unit -> 1 / unit).toArray();
        termNorms = form.terms().stream()
                .mapToDouble(term -> norm(List.of(term), List.of(Complex.ONE)))
                .toArray();
        rightSide = new Block(form.size());
    }

    /** The first three Taylor coefficients of f about σ, by long division. */
    private static Complex[] taylor(Coefficient f, Complex shift) {
        Complex[] c = {f.factor(), Complex.ZERO, Complex.ZERO};
        for (int k = 0; k < f.degree(); k++) {
            c = new Complex[] {
                c[0].times(shift),
                c[1].times(shift).plus(c[0]),
                c[2].times(shift).plus(c[1])
            };
        }
        Complex denominator = shift.times(f.b()).plus(f.a());
        for (int k = 0; k < c.length; k++) {
            c[k] = (k == 0 ? c[k] : c[k].minus(c[k - 1].times(f.b()))).over(denominator);
        }
        return c;
    }

    private static double[] units(SplitForm form, Complex shift) {
        double[] size = new double[form.size()];
        if (form.split() == 0 || form.split() == form.size()) {
            Arrays.fill(size, 1);
            return size;
        }
        for (Term term : form.terms()) {
            Columns.add(term.coefficient().at(shift).abs(), Columns.diagonal(term.matrix()), size);
        }
        return Arrays.stream(size).map(entry -> 1 / Math.sqrt(entry)).toArray();
    }

    /** The weights of μ to the given power: K for 0, D for 1 and M for 2. */
    List<Complex> weights(int power) {
        return series.stream().map(c -> c[power]).toList();
    }

    /** Σ wⱼAⱼx. */
    ComplexVector product(List<Complex> weights, ComplexVector x) {
        ComplexVector original = original(x);
        var sum = new ComplexVector(x.size());
        for (int j = 0; j < weights.size(); j++) {
            if (weights.get(j).abs() > 0) {
                sum.add(weights.get(j), original.times(form.terms().get(j).matrix()));
            }
        }
        return sum.times(units);
    }

    /** Ax for one term's matrix. */
    ComplexVector product(DMatrixSparseCSC a, ComplexVector x) {
        return original(x).times(a).times(units);
    }

    /** K⁻¹x. */
    ComplexVector solve(ComplexVector x) {
        ComplexBasis.put(x.times(inverseUnits), rightSide, 0);
        factor.solve(rightSide);
        return ComplexBasis.take(rightSide, 0).times(inverseUnits);
    }

    /** The vector in the units of the split form. */
    ComplexVector original(ComplexVector x) {
        return x.times(units);
    }

    /** Σ |fⱼ(s)|‖Aⱼ‖, the φ of Algorithm 2 and the ψ of Algorithm 3. */
    double magnitude(Complex s) {
        List<Complex> weights = form.weights(s);
        return IntStream.range(0, termNorms.length)
                .mapToDouble(j -> weights.get(j).abs() * termNorms[j])
                .sum();
    }

    /** The Frobenius norm of Σ wⱼAⱼ. */
    double norm(List<Complex> weights) {
        return norm(form.terms(), weights);
    }

    private double norm(List<Term> terms, List<Complex> weights) {
        double[] re = new double[units.length];
        double[] im = new double[units.length];
        double sum = 0;
        for (int column = 0; column < units.length; column++) {
            for (int j = 0; j < terms.size(); j++) {
                DMatrixSparseCSC a = terms.get(j).matrix();
                for (int p = a.col_idx[column]; p < a.col_idx[column + 1]; p++) {
                    int row = a.nz_rows[p];
                    double entry = units[row] * a.nz_values[p] * units[column];
                    re[row] += weights.get(j).re() * entry;
                    im[row] += weights.get(j).im() * entry;
                }
            }
            for (Term term : terms) {
                DMatrixSparseCSC a = term.matrix();
                for (int p = a.col_idx[column]; p < a.col_idx[column + 1]; p++) {
                    int row = a.nz_rows[p];
                    sum += re[row] * re[row] + im[row] * im[row];
                    re[row] = 0;
                    im[row] = 0;
                }
            }
        }
        return Math.sqrt(sum);
    }
}
