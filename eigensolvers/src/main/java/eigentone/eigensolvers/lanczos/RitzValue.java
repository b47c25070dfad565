package eigentone.eigensolvers.lanczos;

/**
 * An eigenpair (θ, s) of the projected matrix.
 *
 * @param theta the approximation to 1/(λ − σ)
 * @param weights s, then the coefficients B·s of the residual in the next block
 * @param error the residual's norm over |θ|
 */
record RitzValue(double theta, double[] weights, double error) {}
