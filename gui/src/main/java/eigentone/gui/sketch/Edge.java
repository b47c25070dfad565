package eigentone.gui.sketch;

import eigentone.fem.model.Medium;
import eigentone.mesh.geometry.Curve;
import eigentone.mesh.geometry.Line;
import eigentone.mesh.geometry.Point;
import java.util.List;
import java.util.Optional;

/**
 * A visible curve with different things on its two sides.
 *
 * @param curve has {@code inside} on its left
 * @param outlines the parts on whose outlines it lies, in their painting order
 * @param condition the boundary that holds on it
 * @param loads the wall loads that act on it
 * @param group the mesh file's physical curve that it is part of, or an empty string
 */
public record Edge(
        Curve curve,
        Role role,
        Part inside,
        List<Part> outlines,
        Optional<Marking> condition,
        List<Marking> loads,
        String group) {
    /** What lies on its right. */
    public enum Role {
        /** Nothing, so that it can take a condition. */
        OUTER,
        /** The other medium. */
        COUPLED,
        /** Another region of the same medium. */
        JOINT,
        TUBE,
        /** The other half of a body of revolution. */
        AXIS
    }

    public boolean isStraight() {
        return curve instanceof Line;
    }

    /** Whether a segment selects it. Any other edge is selected with the rest of its group or its outline. */
    public boolean isSegment() {
        return isStraight() && group.isEmpty();
    }

    Edge inGroup(String label) {
        return new Edge(curve, role, inside, outlines, condition, loads, label);
    }

    public boolean borders(Medium medium) {
        return inside.is(medium);
    }

    /** The unit normal that points away from the inside. */
    public Point outward(double t) {
        Point along = curve.velocity(t);
        return new Point(along.y(), -along.x()).times(1 / along.length());
    }

    /** Whether it can be a free surface: level, with the inside below. */
    public boolean isLevelTop() {
        return isStraight() && outward(0).y() > 0 && Math.abs(outward(0).x()) <= 1e-6;
    }

    /** The part that takes it along when moved: the hole that cuts it, or else the region beside it. */
    Part carrier() {
        return outlines.stream()
                .filter(part -> part.cuts() && (part.list().equals(Part.TUBES) || part.index() > inside.index()))
                .reduce((first, second) -> second)
                .orElse(inside);
    }
}
