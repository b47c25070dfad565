package eigentone.fem.run;

import java.util.OptionalDouble;

/**
 * How far a computation has come.
 *
 * @param phase what it is doing
 * @param done how many of the phase's items are finished; while solving, these are modes
 * @param total how many there are, or 0 if that is not known
 * @param residual present once for each iteration of the eigensolver: that of the mode on which it is working
 */
public record Progress(Phase phase, int done, int total, OptionalDouble residual) {

    public Progress(Phase phase, int done, int total) {
        this(phase, done, total, OptionalDouble.empty());
    }
    /** The stages of an analysis, in their order. */
    public enum Phase {
        MESHING,
        ASSEMBLING,
        FACTORIZING,
        SOLVING,
        COUNTING,
        ESTIMATING,
        WRITING,
        /** The items are the points of a sweep. */
        SWEEPING
    }

    /** The finished share of the phase, from 0 to 1; 0 if the total is not known. */
    public double fraction() {
        return total == 0 ? 0 : Math.min(1, (double) done / total);
    }
}
