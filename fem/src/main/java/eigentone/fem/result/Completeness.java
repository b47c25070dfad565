package eigentone.fem.result;

import java.util.Locale;

/**
 * Whether every mode that was asked for is in the result. For a damped model the claim covers a sector of the complex
 * plane: the band, up to the model's largest damping ratio.
 *
 * @param status the verdict
 * @param evidence the test that was passed, or the one that failed
 * @param expected how many modes the count puts between the two frequencies; without a count, as many as were found
 * @param found how many the solver found there; more than are listed if the list ends among equal frequencies
 * @param fromHz the lower end of the tested band
 * @param toHz its upper end
 */
public record Completeness(Status status, Evidence evidence, int expected, int found, double fromHz, double toHz) {
    /** The strength of the evidence. */
    public enum Status {
        /** A count on the full matrices ran and agrees. */
        PROVED,
        /** A test that is weaker than a count was passed. */
        CHECKED,
        /** The modes are those of a reduced model. */
        APPROXIMATE,
        /** The test was not passed, or the solver stopped short of it. */
        FAILED;

        /** The name in tables and files. */
        public String label() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** Why to believe that no mode is missing. */
    public enum Evidence {
        /** A count: the signs of the pivots at the ends of the band. */
        INERTIA,
        /** A count: the turns of the determinant round the sector. */
        WINDING_NUMBER,
        /** Krylov residuals from random starts are tiny throughout the sector. */
        KRYLOV_BOUND,
        /** Every Ritz value in the sector has converged. */
        RITZ_VALUES,
        /** Only the reduced model's modes were counted. */
        REDUCED_MODEL;

        /** Whether it is a count, and so a proof. */
        public boolean isCount() {
            return this == INERTIA || this == WINDING_NUMBER;
        }

        /** The name in files, such as {@code winding-number}. */
        public String label() {
            return name().toLowerCase(Locale.ROOT).replace('_', '-');
        }
    }
}
