package eigentone.fem.result;

/**
 * How strongly a ground motion along one axis d excites a mode. The integrals run over solids, tubes and fluids.
 *
 * @param axis 0 for x, 1 for y
 * @param factor ∫ ρ u·d, for the shape scaled to ∫ ρ |u|² = 1; of a complex shape, the modulus with the real part's
 *     sign
 * @param effectiveMass its square: in kg for a body of revolution, and in kg per metre of length for a plane section
 * @param share the effective mass over the model's mass
 */
public record Participation(int axis, double factor, double effectiveMass, double share) {}
