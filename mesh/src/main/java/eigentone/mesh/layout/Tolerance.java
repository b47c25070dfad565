package eigentone.mesh.layout;

import eigentone.mesh.geometry.Box;

/** The distance below which two points are the same. */
final class Tolerance {
    /** Far above the round-off of typed or computed coordinates, and far below any wall that could be meshed. */
    private static final double OF_EXTENT = 1e-8;

    private static final double IN_ULPS = 16;

    private Tolerance() {}

    static double of(Box model) {
        return Math.max(OF_EXTENT * model.extent(), IN_ULPS * Math.ulp(model.magnitude()));
    }
}
