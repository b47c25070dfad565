package eigentone.eigensolvers.amls;

/** How far above the wanted eigenvalues the substructures' modes are kept, for errors of ω well below 1 %. */
final class CutoffRule {
    /** The relative error of ω that is promised. */
    static final double PROMISE = 0.01;

    /** A reduction that misses its aim is repeated with the ω² of its cut-offs times this, a few times at most. */
    static final double RAISE = 3;

    static final int MOST_REDUCTIONS = 4;

    /** Below this many eigenvalues the reduced problem costs little, and the rule of Elssel and Voss is kept. */
    private static final int MANY = 100;

    private CutoffRule() {}

    /** For the lowest {@code count} eigenvalues, which lie below {@code top}. */
    static Cutoffs first(Options options, double top, int count) {
        if (options.cutoff().isPresent()) {
            return Cutoffs.uniform(options.cutoff().getAsDouble());
        }
        return count < MANY ? Cutoffs.uniform(100 * top) : new Cutoffs(64 * top, 12 * top);
    }

    /**
     * The ω² up to which the Ritz vectors of projection (20) are taken: 1.5 times the top, or more if the cut-off is.
     */
    static double ritzLimit(Cutoffs cutoffs, double top) {
        return Math.max(1.5 * top, cutoffs.small() / 25);
    }
}
