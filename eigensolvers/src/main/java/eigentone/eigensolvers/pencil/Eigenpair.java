package eigentone.eigensolvers.pencil;

/**
 * An eigenvalue of a {@link Pencil} with its right eigenvector.
 *
 * @param value λ; exactly 0 for a vector that follows from the declared null space
 * @param vector scaled so that x₁ᵀB₁x₁ + x₂ᵀA₂x₂/λ² = 1, unless λ is 0
 * @param residual the relative backward error, the larger of the two fields'
 * @param roundoff how far λ moves if the diagonals of the matrices change by one rounding each, all in one direction
 * @param secondShare the mean of the second field's shares in x₁ᵀA₁x₁ + x₂ᵀB₂x₂ and in x₁ᵀB₁x₁ + x₂ᵀA₂x₂/λ²
 */
public record Eigenpair(double value, double[] vector, double residual, double roundoff, double secondShare) {}
