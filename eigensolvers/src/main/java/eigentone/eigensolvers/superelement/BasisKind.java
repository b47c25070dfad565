package eigentone.eigensolvers.superelement;

/** The modes that stand for a component's condensed unknowns. */
public enum BasisKind {
    /** Those of the loaded interface, and of each field with the interface fixed; left and right differ. */
    COUPLED,
    /** Those of each field without the other. */
    UNCOUPLED,
    /** The same, but the first field carries the mass that the second adds. */
    LOADED_UNCOUPLED
}
