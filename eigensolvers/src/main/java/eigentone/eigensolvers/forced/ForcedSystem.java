package eigentone.eigensolvers.forced;

import static eigentone.eigensolvers.kernel.Kernels.WIDTH;

import eigentone.eigensolvers.kernel.Block;
import eigentone.eigensolvers.kernel.Columns;
import eigentone.eigensolvers.kernel.Complex;
import eigentone.eigensolvers.kernel.Parallel;
import eigentone.eigensolvers.ldl.ComplexLdl;
import eigentone.eigensolvers.ldl.LdlFactor;
import eigentone.eigensolvers.split.Coefficient;
import eigentone.eigensolvers.split.SplitForm;
import eigentone.eigensolvers.split.Term;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The equations T(iω)x = f(iω) on the full matrices, for one thread at a time. A block holds up to four complex
 * vectors, each for a frequency of its own: a row has their real parts and then their imaginary parts.
 */
public final class ForcedSystem {
    static final int LANES = WIDTH / 2;

    /** The residual that rounding leaves, as a share of the scaled solution. */
    private static final double ROUNDING = 2e-14;

    private static final int REFINEMENTS = 2;

    private final SplitForm form;
    private final List<Forcing> forcings;
    private final double tolerance;
    private final List<double[]> diagonals;
    private final ComplexLdl ldl;
    private final Block product;
    private @Nullable LdlFactor factor;
    private int factorizations;

    /**
     * Orders the unknowns.
     *
     * @param tolerance the residual to reach, as {@link Amplitudes} defines it
     * @param checkpoint called now and then from any thread; it may throw to cancel
     */
    public ForcedSystem(SplitForm form, List<Forcing> forcings, double tolerance, Runnable checkpoint) {
        this.form = form;
        this.forcings = List.copyOf(forcings);
        this.tolerance = tolerance;
        List<Term> terms = form.terms();
        boolean[] skew = new boolean[terms.size()];
        for (int j = 0; j < skew.length; j++) {
            skew[j] = terms.get(j).skew();
        }
        diagonals = terms.stream().map(term -> Columns.diagonal(term.matrix())).toList();
        ldl = new ComplexLdl(terms.stream().map(Term::matrix).toList(), skew, form.xy(), checkpoint);
        product = new Block(form.size());
    }

    /** The solution at ω > 0, from a factorization there and iterative refinement. */
    public Amplitudes solve(double omega) {
        LdlFactor at = factor(omega);
        double[] omegas = {omega};
        double[] scale = scale(omega);
        Block x = new Block(form.size());
        Block r = new Block(form.size());
        double[] residual = residual(omegas, x, r, scale);
        for (int pass = 0; pass <= REFINEMENTS && residual[0] > tolerance; pass++) {
            at.solve(r);
            Columns.add(1, r.data(), x.data());
            residual = residual(omegas, x, r, scale);
        }
        List<double[]> parts = Block.vectors(List.of(x), LANES + 1);
        return new Amplitudes(parts.get(0), parts.get(LANES), residual[0]);
    }

    /**
     * The number of eigenvalues iω with ω from {@code low} > 0 to {@code high}, for a form without damping. If it has
     * two fields, turning the second by a right angle makes the coupling real and the second field's terms positive.
     */
    public int resonances(double low, double high) {
        return countBelow(high) - countBelow(low);
    }

    private int countBelow(double omega) {
        factorizations++;
        return ldl.inertia(form.terms().stream()
                        .map(term -> {
                            Coefficient f = term.coefficient();
                            Complex weight = f.at(new Complex(0, omega));
                            return term.skew() ? weight : Complex.real(f.degree() == 2 ? -weight.abs() : weight.abs());
                        })
                        .toList())
                .negative();
    }

    /** How far from ω = 0 the rounding of the last field's stiffness can move an eigenvalue that belongs there. */
    public double blurOfZero() {
        int first = form.split() < form.size() ? form.split() : 0;
        double[] sums = new double[3];
        for (int j = 0; j < diagonals.size(); j++) {
            Coefficient f = form.terms().get(j).coefficient();
            if (!f.hasPole()) {
                sums[f.degree()] += f.factor().abs()
                        / f.a()
                        * Arrays.stream(diagonals.get(j), first, form.size()).sum();
            }
        }
        return Math.sqrt(Math.ulp(1.0) * sums[0] / sums[2]);
    }

    /** Those for counts included. */
    public int factorizations() {
        return factorizations;
    }

    SplitForm form() {
        return form;
    }

    List<Forcing> forcings() {
        return forcings;
    }

    double tolerance() {
        return tolerance;
    }

    /** T(iω) factored, or T just beside it if that is singular. The previous factor is used up. */
    LdlFactor factor(double omega) {
        for (double step = 0; ; step = Math.max(1e-14, 100 * step)) {
            factorizations++;
            factor = ldl.factor(form.weights(new Complex(0, omega * (1 + step))), factor);
            if (factor.inertia().zero() == 0 || step > 1e-3) {
                return factor;
            }
        }
    }

    /** Σ |fⱼ(iω)| diag Aⱼ: the weights of a solution's norm, and the reciprocals of a residual's. */
    double[] scale(double omega) {
        double[] scale = new double[form.size()];
        List<Complex> weights = form.weights(new Complex(0, omega));
        for (int j = 0; j < weights.size(); j++) {
            Columns.add(weights.get(j).abs(), diagonals.get(j), scale);
        }
        Arrays.setAll(scale, i -> Math.abs(scale[i]));
        return scale;
    }

    /** R ← F − TX, each vector at its own frequency, and the measure of each. */
    double[] residual(double[] omegas, Block x, Block r, double[] scale) {
        double[] data = r.data();
        Arrays.fill(data, 0);
        for (Forcing forcing : forcings) {
            for (int lane = 0; lane < omegas.length; lane++) {
                Complex weight = forcing.weight(omegas[lane]);
                for (int i = 0; i < scale.length; i++) {
                    data[i * WIDTH + lane] += weight.re() * forcing.vector()[i];
                    data[i * WIDTH + LANES + lane] += weight.im() * forcing.vector()[i];
                }
            }
        }
        double[] loads = norms(r, scale, true);
        for (Term term : form.terms()) {
            subtractTerm(term, omegas, x, r);
        }
        double[] residuals = norms(r, scale, true);
        double[] solutions = norms(x, scale, false);
        Arrays.setAll(residuals, lane -> measure(residuals[lane], loads[lane], solutions[lane]));
        return residuals;
    }

    /** The residual of {@link Amplitudes}, from the scaled norms. */
    double measure(double residual, double load, double solution) {
        double measure = residual == 0 ? 0 : residual / (load + ROUNDING / tolerance * solution);
        return Double.isNaN(measure) ? Double.POSITIVE_INFINITY : measure;
    }

    private void subtractTerm(Term term, double[] omegas, Block x, Block r) {
        product.setProduct(term.matrix(), x);
        Complex[] weights = Arrays.stream(omegas)
                .mapToObj(omega -> term.coefficient().at(new Complex(0, omega)).times(term.skew() ? -1 : 1))
                .toArray(Complex[]::new);
        double[] ax = product.data();
        double[] data = r.data();
        Parallel.ranges(form.size(), Block.GRAIN, (from, to) -> {
            for (int lane = 0; lane < weights.length; lane++) {
                double re = weights[lane].re();
                double im = weights[lane].im();
                for (int k = from * WIDTH + lane; k < to * WIDTH; k += WIDTH) {
                    data[k] -= re * ax[k] - im * ax[k + LANES];
                    data[k + LANES] -= re * ax[k + LANES] + im * ax[k];
                }
            }
        });
    }

    /** The norm of each complex vector, weighted by the scale or by its reciprocal. */
    private static double[] norms(Block x, double[] scale, boolean reciprocal) {
        double[] data = x.data();
        double[] sums = new double[WIDTH];
        for (int i = 0; i < scale.length; i++) {
            double weight = reciprocal ? 1 / scale[i] : scale[i];
            for (int r = 0; r < WIDTH; r++) {
                sums[r] += weight * data[i * WIDTH + r] * data[i * WIDTH + r];
            }
        }
        double[] norms = new double[LANES];
        Arrays.setAll(norms, lane -> Math.sqrt(sums[lane] + sums[LANES + lane]));
        return norms;
    }
}
