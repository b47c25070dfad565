package eigentone.eigensolvers.split;

import eigentone.eigensolvers.kernel.Complex;

/**
 * An eigenvalue s of a split form, with Im s > 0, and its eigenvector, of any length and phase.
 *
 * @param residual the relative backward error, the larger of the two fields'
 */
public record ComplexPair(Complex value, double[] re, double[] im, double residual) {}
