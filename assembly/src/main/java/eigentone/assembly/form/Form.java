package eigentone.assembly.form;

import java.util.function.Function;

/**
 * A symmetric or skew bilinear form.
 *
 * @param derivatives 0 or 1: the quadrature is exact for a product of two functions that bear so many derivatives each
 * @param skew whether it changes sign when its two functions change places
 * @param integrand for each point, as the coefficients may vary
 */
public record Form(int derivatives, boolean skew, Function<Site, Integrand> integrand) {
    /** What stands under the integral, for a trial and a test function. */
    @FunctionalInterface
    public interface Integrand {
        double at(Basis trial, Basis test);
    }

    /** A symmetric form with constant coefficients. */
    public Form(int derivatives, Integrand integrand) {
        this(derivatives, false, site -> integrand);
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
