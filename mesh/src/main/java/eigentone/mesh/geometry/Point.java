package eigentone.mesh.geometry;

/** A point or a vector of the plane. */
public record Point(double x, double y) {}
