package eigentone.eigensolvers.lanczos;

/**
 * Which eigenvalues one run is to converge: those nearest to the shift, within these limits.
 *
 * @param low the least value of interest
 * @param high the greatest
 * @param below how many at most from below the shift
 * @param above how many at most from above it
 * @param total how many at most in all
 */
public record Goal(double low, double high, int below, int above, int total) {}
