package eigentone.assembly.form;

/**
 * A symmetric bilinear form.
 *
 * @param derivatives how many derivatives each of its two functions bears, which sets the degree of the quadrature
 */
public record Form(int derivatives, Integrand integrand) {
    /** What stands under the integral, for a trial and a test function. */
    @FunctionalInterface
    public interface Integrand {
        double at(Basis trial, Basis test);
    }

    /** ∫ λ div u div v + 2μ ε(u) : ε(v). */
    public static Form elasticity(double lambda, double mu) {
        return new Form(1, (u, v) -> lambda * u.divergence() * v.divergence() + 2 * mu * u.strainDot(v));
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
