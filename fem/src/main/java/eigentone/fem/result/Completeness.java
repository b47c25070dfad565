package eigentone.fem.result;

import java.util.Locale;

/**
 * Whether every mode that was asked for is in the result.
 *
 * @param status the verdict
 * @param expected how many modes the count puts between the two frequencies
 * @param found how many the solver found there; more than are listed if the list ends among equal frequencies
 * @param fromHz the lower end of the counted band
 * @param toHz its upper end
 */
public record Completeness(Status status, int expected, int found, double fromHz, double toHz) {
    /** The strength of the evidence. */
    public enum Status {
        /** A count on the full matrices ran and agrees. */
        PROVED,
        /** The count disagrees, or the solver stopped short of it. */
        FAILED;

        /** The name in tables and files. */
        public String label() {
            return name().toLowerCase(Locale.ROOT);
        }
    }
}
