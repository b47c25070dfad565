package eigentone.mesh.topology;

import eigentone.mesh.geometry.Point;

/** Two triangles lie on the same side of an edge. */
public final class OverlapException extends IllegalArgumentException {
    private static final long serialVersionUID = 1;

    private final double x;
    private final double y;

    OverlapException(Point place) {
        super("triangles overlap at (" + place.x() + ", " + place.y() + ")");
        x = place.x();
        y = place.y();
    }

    public Point place() {
        return new Point(x, y);
    }
}
