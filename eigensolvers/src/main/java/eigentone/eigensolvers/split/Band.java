package eigentone.eigensolvers.split;

import eigentone.eigensolvers.slicing.Selection;

/** A closed range of Im s. */
public record Band(double low, double high) {
    /** A value that misses an end by less than this share is on it. */
    private static final double EDGE = 1e-9;

    /** The band of a selection, which is given in (Im s)², up to a ceiling. */
    public static Band of(Selection.Between between, double ceiling) {
        return new Band(Math.min(Math.sqrt(between.low()), ceiling), Math.min(Math.sqrt(between.high()), ceiling));
    }

    public static Band around(double middle, double radius) {
        return new Band(Math.max(0, middle - radius), middle + radius);
    }

    public boolean holds(double omega) {
        return omega >= low * (1 - EDGE) && omega <= high * (1 + EDGE);
    }

    public Band widened(double share) {
        return new Band(low * (1 - share), high * (1 + share));
    }
}
