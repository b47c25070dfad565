package eigentone.eigensolvers.lanczos;

/**
 * Which eigenvalues one run is to converge: those nearest to the shift, within these limits.
 *
 * @param low the least value of interest
 * @param high the greatest
 * @param below how many at most from below the shift
 * @param above how many at most from above it
 * @param total how many at most in all
 * @param movable whether the caller would rather take another shift than wait long at this one
 */
public record Goal(double low, double high, int below, int above, int total, boolean movable) {}
