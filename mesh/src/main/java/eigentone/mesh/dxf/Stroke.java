package eigentone.mesh.dxf;

import eigentone.mesh.geometry.Curve;
import eigentone.mesh.geometry.Point;
import eigentone.mesh.geometry.Shape;
import org.jspecify.annotations.Nullable;

/**
 * A line or an arc that can be a polygon's side.
 *
 * @param via a point of the arc; null for a line
 * @param aspect as in {@link Shape.Side}
 * @param origin the curve that it is all or part of
 */
record Stroke(Point from, @Nullable Point via, Point to, double aspect, Expansion.Drawn origin) {
    /** An arc that rises less over its chord, in chords, is straight: its centre would be too uncertain. */
    private static final double FLAT = 1e-6;

    /** The side that starts at one point and ends at the other, which stand for the stroke's ends in either order. */
    Shape.Side side(Point start, Point end) {
        Point chord = end.minus(start);
        double stretch = Math.max(aspect, 1 / aspect);
        boolean flat =
                via == null || Math.abs(chord.cross(via.minus(start))) < FLAT * stretch * stretch * chord.dot(chord);
        return flat ? new Shape.Side(start, null) : new Shape.Side(start, via, aspect);
    }

    Curve curve(Point start, Point end) {
        return side(start, end).to(end);
    }
}
