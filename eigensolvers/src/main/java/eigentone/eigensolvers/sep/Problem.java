package eigentone.eigensolvers.sep;

import eigentone.eigensolvers.kernel.Columns;
import eigentone.eigensolvers.kernel.Complex;
import eigentone.eigensolvers.ldl.ComplexLdl;
import eigentone.eigensolvers.ldl.LdlFactor;
import eigentone.eigensolvers.sep.ArnoldiSep.Variant;
import eigentone.eigensolvers.slicing.Monitor;
import eigentone.eigensolvers.split.Coefficient;
import eigentone.eigensolvers.split.ComplexPair;
import eigentone.eigensolvers.split.SplitForm;
import eigentone.eigensolvers.split.SplitResiduals;
import eigentone.eigensolvers.split.Term;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A split form and a method for it: starts Arnoldi at a shift, and measures what comes out. */
final class Problem {
    private final SplitForm form;
    private final Variant variant;
    private final boolean scaling;
    private final Monitor monitor;
    private final ComplexLdl ldl;
    private final SplitResiduals residuals;
    /** The diagonals of the polynomial terms in s⁰ and s², by magnitude. */
    private final double[] stiffness;

    private final double[] mass;
    private final Random random = new Random(1);
    private @Nullable LdlFactor factor;

    Problem(SplitForm form, Variant variant, boolean scaling, Monitor monitor) {
        List<Term> terms = form.terms();
        if (terms.stream().anyMatch(Term::skew)) {
            throw new IllegalArgumentException("these methods take symmetric terms only");
        }
        this.form = form;
        this.variant = variant;
        this.scaling = scaling;
        this.monitor = monitor;
        ldl = new ComplexLdl(
                terms.stream().map(Term::matrix).toList(), new boolean[terms.size()], form.xy(), monitor::checkpoint);
        residuals = new SplitResiduals(form);
        stiffness = diagonal(0);
        mass = diagonal(2);
    }

    private double[] diagonal(int degree) {
        double[] sum = new double[form.size()];
        for (int j = 0; j < form.terms().size(); j++) {
            Coefficient f = form.terms().get(j).coefficient();
            if (f.degree() == degree && !f.hasPole()) {
                Columns.add(f.factor().abs() / f.a(), residuals.diagonal(j), sum);
            }
        }
        return sum;
    }

    /** Factors T(σ) in the memory of the last factor, which ends the use of the last iteration. */
    SchurArnoldi startAt(Complex shift) {
        factor = ldl.factor(form.weights(shift), factor);
        var operator = new Linearization(form, shift, factor, variant, scaling);
        return new SchurArnoldi(operator, random, monitor);
    }

    ComplexPair measure(Complex s, ComplexVector x) {
        return new ComplexPair(s, x.re(), x.im(), residuals.of(s, x.re(), x.im()));
    }

    /** xᴴ diag(M) y, an inner product that does not depend on units. */
    Complex dot(ComplexVector x, ComplexVector y) {
        return x.dot(y.times(mass));
    }

    /** How far the rounding of the stiffness can move a zero eigenvalue that has this vector. */
    double noise(ComplexVector x) {
        return Math.sqrt(
                Math.ulp(1.0) * x.dot(x.times(stiffness)).re() / dot(x, x).re());
    }

    /** The same before any vector is known, and rather too small than too large. */
    double leastNoise() {
        return Math.sqrt(Math.ulp(1.0) * spacing() * form.size());
    }

    /** By Weyl's law, about the distance between neighbouring values of |s|² in a plane problem. */
    double spacing() {
        double sum = squaredFrequencies().map(value -> 1 / value).sum();
        return sum > 0 ? 2 / sum : 1;
    }

    /** Far above every eigenvalue's imaginary part. */
    double ceiling() {
        return 100 * Math.sqrt(squaredFrequencies().max().orElse(1));
    }

    /** Of each unknown alone. */
    private DoubleStream squaredFrequencies() {
        return IntStream.range(0, mass.length)
                .filter(i -> stiffness[i] > 0 && mass[i] > 0)
                .mapToDouble(i -> stiffness[i] / mass[i]);
    }
}
