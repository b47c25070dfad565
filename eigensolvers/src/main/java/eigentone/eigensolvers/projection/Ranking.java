package eigentone.eigensolvers.projection;

import java.util.List;

/**
 * The eigenpairs of a projected problem, sorted by what the loop is to do with them.
 *
 * @param wanted in the order in which to work on them
 * @param needed how many of those must converge; fewer than they are where some may be spurious, and more while the
 *     space is too poor to show them all
 * @param spare their neighbours, nearest first, which take the places that are left in a block
 * @param kept further pairs that a restart must not lose
 */
public record Ranking(List<Ritz> wanted, int needed, List<Ritz> spare, List<Ritz> kept) {
    /** A restart keeps this many pairs that have not converged, so no more spare ones are of use. */
    public static final int LOOKAHEAD = 24;
}
