package eigentone.fem.model;

import java.util.Locale;

/** The unknown that describes a fluid. */
public enum Formulation {
    /** The pressure, on Lagrange elements of the mesh's order. */
    PRESSURE,
    /** The displacement, on Raviart–Thomas elements of the lowest order; for fluids without solids or tubes. */
    DISPLACEMENT;

    /** The name in model files. */
    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }
}
