package eigentone.mesh.geometry;

/** The straight line between two points. */
public record Segment(Point from, Point to) {}
