package eigentone.mesh.geometry;

/**
 * One coat of paint.
 *
 * @param shape what it covers
 * @param hole whether it removes what lies below instead of replacing it
 * @param size the mean edge length inside it, or infinity to take the mesh's own
 */
public record Layer(Shape shape, boolean hole, double size) {}
