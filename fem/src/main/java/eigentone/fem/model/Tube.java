package eigentone.fem.model;

import eigentone.mesh.geometry.Shape;

/**
 * A rigid tube that stands in the fluid on springs and moves without turning.
 *
 * @param shape its outline
 * @param mass in kg per metre of tube
 * @param stiffness in N/m per metre of tube, the same in every direction
 */
public record Tube(Shape shape, double mass, double stiffness) {}
