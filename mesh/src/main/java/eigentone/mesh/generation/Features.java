package eigentone.mesh.generation;

import eigentone.mesh.geometry.Curve;
import eigentone.mesh.geometry.Point;
import eigentone.mesh.layout.Border;
import eigentone.mesh.layout.Layout;
import org.jspecify.annotations.Nullable;

/** The edge length that the geometry allows along the borders: its local feature size, measured on the true curves. */
final class Features {
    /** Edges this many times a wall's thickness span it with angles of 33° or more, however its two sides line up. */
    private static final double EDGE_PER_THICKNESS = 1.5;

    private final Layout layout;
    private final Sizes sizes;
    private final SharpCorners corners;

    Features(Layout layout, double size) {
        this.layout = layout;
        sizes = new Sizes(layout, size);
        corners = new SharpCorners(layout, sizes);
    }

    Layout layout() {
        return layout;
    }

    Sizes sizes() {
        return sizes;
    }

    SharpCorners corners() {
        return corners;
    }

    /** The parameters that part a border into its free middle and the legs of corners, which may be empty. */
    double[] parts(int border) {
        return new double[] {0, corners.freeEnd(border, 0), corners.freeEnd(border, 1), 1};
    }

    /** The longest edge at a border's parameter that its size, length, curvature and neighbours allow. */
    double sizeAt(int index, double t) {
        Border border = layout.borders().get(index);
        Curve curve = border.curve();
        Point p = curve.point(t);
        double size = Math.min(sizes.along(border, t), curve.length(0, 0.5) + curve.length(0.5, 1));
        SharpCorner corner = cornerAround(index, t);
        size = corner == null ? size : Math.min(size, corner.radius());
        boolean betweenRungs = t < corners.freeEnd(index, 0) || t > corners.freeEnd(index, 1);
        for (int near : layout.bordersNear(p, size)) {
            Border other = layout.borders().get(near);
            if (near == index
                    || (corner != null && betweenRungs && corner.hasLegOn(near))
                    || other.curve().distanceBound(p) > size) {
                continue;
            }
            double s = other.curve().nearest(p);
            Point across = other.curve().point(s).minus(p);
            double gap = Math.max(across.length(), layout.tolerance() / 16);
            if (isRoundACorner(border, other, p, gap)) {
                continue;
            }
            if ((curve.velocity(t).cross(across) > 0 ? border.left() : border.right()) != Border.VOID) {
                size = Math.min(size, EDGE_PER_THICKNESS * gap);
            }
            // Even across the void chords must not cross: a sagitta κh²/8 stays below an eighth of the gap.
            double curvature = Math.max(
                    Math.abs(curve.curvature(t)), Math.abs(other.curve().curvature(s)));
            size = Math.min(size, Math.max(gap, Math.sqrt(gap / curvature)));
        }
        return size;
    }

    /** The distance to the nearest border ahead on the left (hand 1) or right (−1), if that is below a bound. */
    double depthAt(int index, double t, int hand, double bound) {
        Curve curve = layout.borders().get(index).curve();
        Point p = curve.point(t);
        Point tangent = curve.velocity(t).times(hand / curve.velocity(t).length());
        double depth = bound;
        for (int near : layout.bordersNear(p, bound)) {
            Curve other = layout.borders().get(near).curve();
            if (near != index && other.distanceBound(p) < depth) {
                Point across = other.point(other.nearest(p)).minus(p);
                if (tangent.cross(across) > across.length() / 2) {
                    depth = Math.min(depth, across.length());
                }
            }
        }
        return depth;
    }

    /** The corner whose leg holds a parameter; the last rung counts as the leg's. */
    private @Nullable SharpCorner cornerAround(int border, double t) {
        if (t <= corners.freeEnd(border, 0)) {
            return corners.at(border, 0);
        }
        return t >= corners.freeEnd(border, 1) ? corners.at(border, 1) : null;
    }

    /** Whether another border is near only because the two meet nearby, at 30° or more. */
    private boolean isRoundACorner(Border border, Border other, Point p, double gap) {
        for (int node : new int[] {border.from(), border.to()}) {
            if (other.endsAt(node) && p.distance(layout.nodes().get(node)) <= 2 * gap + 2 * layout.tolerance()) {
                return true;
            }
        }
        return false;
    }
}
