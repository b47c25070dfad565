package eigentone.fem.result;

/**
 * How strongly a ground motion along one axis excites a mode.
 *
 * @param axis 0 for x, 1 for y
 * @param factor the participation factor
 * @param effectiveMass in kg, per metre of length in a plane section
 * @param share the effective mass over the model's mass
 */
public record Participation(int axis, double factor, double effectiveMass, double share) {}
