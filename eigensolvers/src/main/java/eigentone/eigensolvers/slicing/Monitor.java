package eigentone.eigensolvers.slicing;

/** Watches a solve, and cancels it by throwing from either method. */
public interface Monitor {
    /** Hears nothing and never cancels. */
    Monitor NONE = new Monitor() {};

    /** Called many times a second, from any thread. */
    default void checkpoint() {}

    /** Called after each step, and as soon as a count tells how many eigenpairs are wanted. */
    default void progress(int found, int wanted) {}

    /**
     * Called once for each iteration, with the relative residual of the pair on which the solver is working: the first
     * that has not converged. It is NaN if the solver did not measure it in that iteration.
     */
    default void residual(double residual) {}
}
