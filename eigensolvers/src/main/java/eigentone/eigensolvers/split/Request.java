package eigentone.eigensolvers.split;

import eigentone.eigensolvers.slicing.Selection;

/**
 * Which eigenpairs of a damped problem are wanted, and how well.
 *
 * @param selection applied to (Im s)², among the eigenvalues with Im s > 0 that pass the next limit
 * @param maxDampingRatio the largest −Re s/|s|, below 1
 * @param tolerance the largest residual
 * @param certify whether to prove the count by the winding number of det T
 */
public record Request(Selection selection, double maxDampingRatio, double tolerance, boolean certify) {}
