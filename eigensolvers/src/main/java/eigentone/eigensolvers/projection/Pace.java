package eigentone.eigensolvers.projection;

/** Watches how fast the residual of the leading pair falls. */
final class Pace {
    /**
     * After so many slow stretches with no new pair, a small residual is enough; after four times as many, all hope
     * ends.
     */
    private static final int STRETCHES = 5;

    private double lead = Double.NaN;
    private double kept = 1;
    private int steps;
    private int slowStretches;
    private int mostLocked;

    /** Notes the leading pair's residual before an expansion. */
    void before(double residual) {
        lead = residual;
    }

    /** Notes its residual afterwards. */
    void after(double residual) {
        if (lead > 0) {
            kept *= residual / lead;
            steps++;
        }
        lead = Double.NaN;
    }

    void locked(int count) {
        if (count > mostLocked) {
            mostLocked = count;
            slowStretches = 0;
        }
    }

    /** Whether a stretch of iterations has just ended, in which the residual fell less than it should have. */
    boolean slowed(Preconditioner preconditioner) {
        if (steps < preconditioner.patience()) {
            return false;
        }
        boolean slow = !(kept <= preconditioner.slow());
        // A steady fall is no reason to give up, even if a new pole would speed it.
        slowStretches += kept <= 0.5 ? 0 : 1;
        kept = 1;
        steps = 0;
        return slow;
    }

    /** A stronger preconditioner gets a fresh chance. */
    void forgive() {
        slowStretches = 0;
    }

    boolean isStuck() {
        return slowStretches >= STRETCHES;
    }

    boolean isHopeless() {
        return slowStretches >= 4 * STRETCHES;
    }
}
