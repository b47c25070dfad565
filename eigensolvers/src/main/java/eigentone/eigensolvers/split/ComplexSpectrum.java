package eigentone.eigensolvers.split;

import java.util.List;

/**
 * The selected eigenpairs of a split form, and the evidence that none is missing.
 *
 * @param pairs by ascending Im s
 * @param evidence the strongest test that was passed, or the one that failed
 * @param complete whether it was passed
 * @param low the least Im s of the band that was tested
 * @param high the greatest
 * @param expected the eigenvalues in it, by the count if there was one and otherwise as found
 * @param found those that were found in it
 * @param remarks what a user should know, such as why a winding number could not be had
 */
public record ComplexSpectrum(
        List<ComplexPair> pairs,
        Evidence evidence,
        boolean complete,
        double low,
        double high,
        int expected,
        int found,
        Work work,
        List<String> remarks) {
    /** The same, for a band with another lower end. */
    public ComplexSpectrum startingAt(double omega) {
        return new ComplexSpectrum(pairs, evidence, complete, omega, high, expected, found, work, remarks);
    }

    /** Why to believe that no eigenvalue is missing. */
    public enum Evidence {
        /** A proof: the inertia of the Hermitian T(iω) at the ends of the band. */
        INERTIA,
        /** A proof: the winding number of det T round the sector. */
        WINDING_NUMBER,
        /** Krylov residuals are so small all over the sector that only a freak start could have hidden a mode. */
        KRYLOV_BOUND,
        /** Every Ritz value in the sector has converged. */
        RITZ_VALUES
    }

    /**
     * What the solve took.
     *
     * @param iterations Arnoldi steps, of a block or of one vector as the method has it
     * @param restarts Schur restarts, or new starts at another shift
     * @param solves the vectors solved for
     * @param factorizations those for counts included
     */
    public record Work(int iterations, int restarts, int solves, int factorizations) {
        public Work plusFactorizations(int more) {
            return new Work(iterations, restarts, solves, factorizations + more);
        }
    }
}
