package eigentone.eigensolvers.amls;

/**
 * The eigenpairs that substructuring gives, and the reduced problem behind them.
 *
 * @param spectrum the pairs on the full unknowns, with their residuals on the full matrices and any count on those
 * @param bounds for each pair the a-priori bound on the relative error of ω; NaN where no theorem applies
 * @param size the order of the reduced problem
 * @param levels of the tree of substructures
 * @param cutoff the ω² above which substructure modes were dropped
 */
public record Answer<S>(S spectrum, Quality quality, double[] bounds, int size, int levels, double cutoff) {
    /** How far the pairs can be trusted. */
    public enum Quality {
        /** Refined to the tolerance; the spectrum tells whether none is missing. */
        REFINED,
        /** Those of the reduced problem, with no sign of an error above 1 %. */
        APPROXIMATE,
        /** Those of the reduced problem, and a count or a residual shows an error above 1 %. */
        ROUGH,
        /** The reduced problem has fewer than were asked for. */
        SHORT,
        /** An iteration did not converge, or a count disagrees with the refined pairs. */
        FAILED
    }
}
