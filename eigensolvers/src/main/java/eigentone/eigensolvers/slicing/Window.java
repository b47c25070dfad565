package eigentone.eigensolvers.slicing;

/** A closed range of eigenvalues. One that starts at 0 also holds what rounding has made negative. */
record Window(double low, double high) {
    /** A value that misses an end by less than this share is on it. */
    static final double EDGE = 1e-9;

    /** The values whose square roots are within {@code radius} of {@code root}. */
    static Window around(double root, double radius) {
        double low = Math.max(0, root - radius);
        return new Window(low * low, (root + radius) * (root + radius));
    }

    boolean holds(double value) {
        return (low == 0 || value >= low * (1 - EDGE)) && value <= high * (1 + EDGE);
    }
}
