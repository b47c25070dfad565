package eigentone.assembly.form;

import eigentone.assembly.space.Heading;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A symmetric or skew bilinear form.
 *
 * @param derivatives 0 or 1: the quadrature is exact for a product of two functions that bear so many derivatives each
 * @param skew whether it changes sign when its two functions change places
 * @param integrand for each point, as the coefficients may vary
 * @param coefficients null unless they are constant. Then, for trial and test functions along xx, xy, yx and yy in the
 *     plane, the factor of their values' product, or the four of their derivatives' products in that same order.
 */
public record Form(
        int derivatives, boolean skew, Function<Site, Integrand> integrand, double @Nullable [] coefficients) {
    /** What stands under the integral, for a trial and a test function. */
    @FunctionalInterface
    public interface Integrand {
        double at(Basis trial, Basis test);
    }

    /** A form whose coefficients vary. */
    public Form(int derivatives, boolean skew, Function<Site, Integrand> integrand) {
        this(derivatives, skew, integrand, null);
    }

    /** A symmetric form with constant coefficients, in which every function bears just so many derivatives. */
    public Form(int derivatives, Integrand integrand) {
        this(derivatives, false, site -> integrand, probe(derivatives, integrand));
    }

    /** Reads the coefficients off functions that have one unit value, or one unit derivative. */
    private static double[] probe(int derivatives, Integrand integrand) {
        double[] coefficients = new double[derivatives == 0 ? 4 : 16];
        Basis trial = new Basis();
        Basis test = new Basis();
        for (int k = 0; k < coefficients.length; k++) {
            int pair = k / (coefficients.length / 4);
            setUnit(trial, derivatives, pair / 2, k / 2 % 2);
            setUnit(test, derivatives, pair % 2, k % 2);
            coefficients[k] = integrand.at(trial, test);
        }
        return coefficients;
    }

    private static void setUnit(Basis function, int derivatives, int along, int by) {
        function.setDirected(
                1 - derivatives, derivatives * (1 - by), derivatives * by, along == 0 ? Heading.X : Heading.Y);
    }

    /** ∫ λ div u div v + 2μ ε(u) : ε(v). */
    public static Form elasticity(double lambda, double mu) {
        return new Form(1, (u, v) -> lambda * u.divergence() * v.divergence() + 2 * mu * u.strainDot(v));
    }

    /** ∫ c div u div v. */
    public static Form compression(double c) {
        return new Form(1, (u, v) -> c * u.divergence() * v.divergence());
    }

    /** ∫ c ∇p·∇q. */
    public static Form diffusion(double c) {
        return new Form(1, (p, q) -> c * p.gradientDot(q));
    }

    /** ∫ c u·v, or ∫ c pq. */
    public static Form mass(double c) {
        return new Form(0, (u, v) -> c * u.dot(v));
    }
}
