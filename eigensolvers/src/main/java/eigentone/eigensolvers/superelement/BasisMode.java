package eigentone.eigensolvers.superelement;

/**
 * One pair of basis vectors. Both have the component's size and vanish on its masters.
 *
 * @param family the problem that it solves
 * @param value its eigenvalue there
 */
public record BasisMode(Family family, double value, double[] right, double[] left) {
    /** The eigenproblems from which a basis is drawn. */
    public enum Family {
        /** The null space of the condensed unknowns. */
        NULL_SPACE,
        FIRST_FIELD,
        SECOND_FIELD,
        INTERFACE
    }
}
