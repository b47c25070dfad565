package eigentone.assembly.system;

/** A condition on outer edges. Edges with none are free in a solid and rigid in a fluid. */
public sealed interface Wall {
    int[] edges();

    /** u = 0 on a solid, p = 0 on a fluid. */
    record Fixed(int[] edges) implements Wall {}

    /** u·n = 0 on a solid. */
    record Roller(int[] edges) implements Wall {}

    /** The traction on a solid is −stiffness · u. */
    record Spring(int[] edges, double stiffness) implements Wall {}

    /** Gravity waves on a fluid: ∂p/∂n = ω²p/g. */
    record FreeSurface(int[] edges, double gravity) implements Wall {}

    /** p = (α + βs) u·n on a fluid, where α and β are not negative and not both 0. */
    record Absorbing(int[] edges, double alpha, double beta) implements Wall {}

    /** A rigid tube on springs in a fluid, with its mass and stiffness per unit length. */
    record Tube(int[] edges, double mass, double stiffness) implements Wall {}
}
