package eigentone.fem.model;

import java.util.Locale;

/** The two states of matter, each with its own unknown and its own boundary conditions. */
public enum Medium {
    FLUID,
    SOLID;

    /** The name in messages. */
    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }
}
