package eigentone.eigensolvers.kernel;

/**
 * The residual that results report. With the matrix scaled so that the magnitudes of its terms sum to a unit diagonal,
 * all units are gone and ‖r‖/‖x‖ is a relative backward error. Each field's part of r is set against that field's own
 * part of x, so that the larger field cannot hide the other.
 */
public final class FieldErrors {
    /** A field at rest has no size of its own: it is measured against this share of the whole vector. */
    private static final double SMALLEST_FIELD = 0.01;

    private FieldErrors() {}

    /** The larger of the two fields' errors, from the squared norms of their scaled residuals and vectors. */
    public static double larger(double firstResidual, double firstSize, double secondResidual, double secondSize) {
        double floor = SMALLEST_FIELD * SMALLEST_FIELD * (firstSize + secondSize);
        return Math.sqrt(
                Math.max(firstResidual / Math.max(firstSize, floor), secondResidual / Math.max(secondSize, floor)));
    }
}
