package eigentone.fem.result;

import java.util.Locale;

/** What moves in a mode. */
public enum ModeKind {
    /** An unsupported body moves without strain, at 0 Hz. */
    RIGID_BODY,
    /** A closed body of fluid is under uniform pressure, at 0 Hz. */
    CONSTANT_PRESSURE,
    /** Solids and tubes hold at least 90 % of the energy. */
    STRUCTURAL,
    /** Fluids hold at least 90 % of the energy, and compression restores them. */
    ACOUSTIC,
    /** Fluids hold at least 90 % of the energy, and gravity restores them. */
    SLOSHING,
    /** Fluids and structure each hold more than 10 % of the energy. */
    COUPLED;

    /** The name in tables and files, such as {@code rigid-body}. */
    public String label() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
