package eigentone.gui.sketch;

import eigentone.mesh.geometry.Point;

/**
 * A rigid motion or a reflection, p ↦ (across · p, up · p) + shift.
 *
 * @param across the first row of its matrix
 * @param up the second
 */
public record Transform(Point across, Point up, Vertex shift) {
    public static Transform shift(Vertex by) {
        return new Transform(new Point(1, 0), new Point(0, 1), by);
    }

    /** The reflection in the vertical or the horizontal line through a point. */
    public static Transform mirror(Vertex through, boolean vertical) {
        return about(through, new Point(vertical ? -1 : 1, 0), new Point(0, vertical ? 1 : -1));
    }

    /** Anticlockwise, and exact for right angles. */
    public static Transform rotation(Vertex center, double degrees) {
        double cos = exact(Math.cos(Math.toRadians(degrees)));
        double sin = exact(Math.sin(Math.toRadians(degrees)));
        return about(center, new Point(cos, -sin), new Point(sin, cos));
    }

    private static double exact(double value) {
        return Math.abs(value - Math.rint(value)) < 1e-14 ? Math.rint(value) : value;
    }

    private static Transform about(Vertex fixed, Point across, Point up) {
        return new Transform(across, up, fixed.minus(new Transform(across, up, Vertex.ORIGIN).apply(fixed)));
    }

    public Vertex apply(Vertex p) {
        return new Vertex(row(across, p), row(up, p)).plus(shift);
    }

    private static Coordinate row(Point factors, Vertex p) {
        return p.x().times(factors.x()).plus(p.y().times(factors.y()));
    }

    public boolean isShift() {
        return across.x() == 1 && up.y() == 1;
    }

    /** Whether it makes horizontal lines vertical. */
    boolean swapsAxes() {
        return across.x() == 0;
    }

    /** Whether lines along the axes stay along the axes. */
    public boolean isSquare() {
        return across.x() == 0 || across.y() == 0;
    }
}
