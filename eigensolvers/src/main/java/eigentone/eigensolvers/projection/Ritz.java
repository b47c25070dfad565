package eigentone.eigensolvers.projection;

import eigentone.eigensolvers.kernel.Complex;

/**
 * An eigenpair of a projected problem. Its coordinates stay valid while the {@link Subspace} grows: those that they
 * lack are 0.
 *
 * @param im empty for a real vector
 */
public record Ritz(Complex value, double[] re, double[] im) {
    public static Ritz real(double value, double[] coordinates) {
        return new Ritz(Complex.real(value), coordinates, new double[0]);
    }
}
