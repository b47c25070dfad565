package eigentone.fem.model;

import java.util.Locale;
import java.util.OptionalDouble;
import java.util.OptionalInt;

/**
 * How a model is reduced to a superelement.
 *
 * @param masters the name of the boundary whose unknowns are kept
 * @param basis the modes that stand for the rest
 * @param cutoffHz the frequency below which they are kept
 * @param modalUnknowns or else how many of them are kept
 */
public record Superelement(String masters, Basis basis, OptionalDouble cutoffHz, OptionalInt modalUnknowns) {

    /** The reduction basis. */
    public enum Basis {
        COUPLED,
        UNCOUPLED,
        LOADED_UNCOUPLED;

        /** The name in model files. */
        public String label() {
            return name().toLowerCase(Locale.ROOT).replace('_', '-');
        }
    }
}
