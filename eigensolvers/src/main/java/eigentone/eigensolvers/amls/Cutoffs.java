package eigentone.eigensolvers.amls;

/**
 * The ω² above which modes are dropped. A large substructure loses less at one cut-off than a small one, so it can
 * have a lower one.
 *
 * @param small for small substructures and their interfaces
 * @param large for the substructures into which those are merged, and for the interfaces between these
 */
record Cutoffs(double small, double large) {
    /** The same on every level; merging then drops nothing. */
    static Cutoffs uniform(double cutoff) {
        return new Cutoffs(cutoff, cutoff);
    }

    double merging() {
        return large < small ? large : Double.POSITIVE_INFINITY;
    }

    Cutoffs times(double factor) {
        return new Cutoffs(factor * small, factor * large);
    }
}
