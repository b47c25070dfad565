package eigentone.eigensolvers.amls;

/**
 * How far above the wanted eigenvalues the substructures' modes are kept, for errors of ω well below 1 %. All cut-offs
 * are values of ω².
 */
final class CutoffRule {
    /** The relative error of ω that is promised. */
    static final double PROMISE = 0.01;

    /** A reduction that misses its aim is repeated with its cut-off times this, a few times at most. */
    static final double RAISE = 3;

    static final int MOST_REDUCTIONS = 4;

    /**
     * Small substructures keep modes up to this multiple of the cut-off, until they are merged. Most of the error
     * arises where a substructure is about one wave of the cut-off across: it is near λ/3 over their cut-off on a fine
     * mesh.
     */
    static final double INNER = 16.0 / 3;

    /** Below this many eigenvalues the reduced problem costs little. */
    private static final int MANY = 100;

    /** With fewer unknowns than this to an eigenvalue, the leaves are larger than such a wave, and the error less. */
    private static final int COARSE = 700;

    private CutoffRule() {}

    /** For the lowest {@code count} eigenvalues of a problem of order n, which lie below {@code top}. */
    static double first(Options options, double top, int count, int n) {
        return options.cutoff().orElse(top * (count < MANY ? 30 : n / count < COARSE ? 12 : 18));
    }

    /**
     * The ω² up to which the Ritz vectors of projection (20) are taken: 1.5 times the top, or more if the cut-off is.
     */
    static double ritzLimit(double cutoff, double top) {
        return Math.max(1.5 * top, cutoff / 6);
    }
}
