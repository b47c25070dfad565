package eigentone.eigensolvers.damped;

/** A closed range of Im s. */
record Band(double low, double high) {
    /** A value that misses an end by less than this share is on it. */
    private static final double EDGE = 1e-9;

    static Band around(double middle, double radius) {
        return new Band(Math.max(0, middle - radius), middle + radius);
    }

    boolean holds(double omega) {
        return omega >= low * (1 - EDGE) && omega <= high * (1 + EDGE);
    }

    Band widened(double share) {
        return new Band(low * (1 - share), high * (1 + share));
    }
}
