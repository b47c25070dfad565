package eigentone.fem.result;

/**
 * The reduced model that a method solved.
 *
 * @param unknowns its size
 * @param levels of substructures; 1 for a plain modal basis
 * @param cutoffHz the frequency at which its basis was truncated
 */
public record Reduction(int unknowns, int levels, double cutoffHz) {}
