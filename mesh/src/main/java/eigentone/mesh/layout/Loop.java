package eigentone.mesh.layout;

import eigentone.mesh.geometry.Arc;
import eigentone.mesh.geometry.Box;
import eigentone.mesh.geometry.Curve;
import eigentone.mesh.geometry.Point;
import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.geom.Coordinate;

/** A closed chain of true curves, which knows its inside. */
final class Loop {
    /** Part of a curve along which y is monotonic. Neighbours share their ends exactly. */
    private record Slope(Curve curve, Point from, Point to) {
        /** Whether a ray from p towards +x crosses it; the upper end does not count. */
        boolean isRightOf(Point p) {
            boolean rising = to.y() > p.y();
            if ((from.y() > p.y()) == rising) {
                return false;
            }
            if (curve instanceof Arc arc) {
                Point q = arc.toUnitCircle(p);
                boolean inside = q.dot(q) < 1;
                boolean rightHalf = rising == (arc.sweep() > 0);
                return rightHalf ? inside || q.x() < 0 : !inside && q.x() < 0;
            }
            int side = Orientation.index(coordinate(from), coordinate(to), coordinate(p));
            return side == (rising ? Orientation.LEFT : Orientation.RIGHT);
        }

        Box bounds() {
            Box whole = curve.bounds().union(Box.of(from, to));
            return Box.of(new Point(whole.minX(), from.y()), new Point(whole.maxX(), to.y()));
        }

        private static Coordinate coordinate(Point p) {
            return new Coordinate(p.x(), p.y());
        }
    }

    /** The first segment of {@link #contains}, in the loop's width over its number of slopes, and how they grow. */
    private static final double FIRST_REACH = 5;

    private static final double GROWTH = 1.7;

    private final List<Curve> curves;
    private final List<Point> corners;
    private final Box bounds;
    private final double signedArea;
    private final List<Slope> slopes = new ArrayList<>();
    private final BoxIndex slopeIndex;

    /** Curve i starts at corner i; a circle or an ellipse has no corner. */
    Loop(List<Curve> curves, List<Point> corners) {
        this.curves = List.copyOf(curves);
        this.corners = List.copyOf(corners);
        Point origin = curves.get(0).point(0);
        Box box = Box.of(origin, origin);
        double area = 0;
        for (int i = 0; i < curves.size(); i++) {
            box = box.union(curves.get(i).bounds());
            area += curves.get(i).areaAbout(origin);
            if (corners.isEmpty()) {
                addSlopes(curves.get(i), origin, origin);
            } else {
                addSlopes(curves.get(i), corners.get(i), corners.get((i + 1) % corners.size()));
            }
        }
        bounds = box;
        signedArea = area;
        slopeIndex = new BoxIndex(slopes.stream().map(Slope::bounds).toList());
    }

    private void addSlopes(Curve curve, Point from, Point to) {
        Point last = from;
        if (curve instanceof Arc arc) {
            double top = arc.parameterAt(Math.PI / 2);
            double bottom = arc.parameterAt(-Math.PI / 2);
            for (double t : new double[] {Math.min(top, bottom), Math.max(top, bottom)}) {
                if (t < 1) {
                    slopes.add(new Slope(curve, last, arc.point(t)));
                    last = arc.point(t);
                }
            }
        }
        slopes.add(new Slope(curve, last, to));
    }

    List<Curve> curves() {
        return curves;
    }

    List<Point> corners() {
        return corners;
    }

    Box bounds() {
        return bounds;
    }

    double area() {
        return Math.abs(signedArea);
    }

    /** Whether the inside is on the left of the curves. */
    boolean isAnticlockwise() {
        return signedArea > 0;
    }

    /**
     * Whether a point that is not on the loop is inside it. The signed crossings of a level segment add up to zero
     * unless just one of its ends is inside, and then their sign tells which. Ever longer segments are tried, so that a
     * point between the teeth of a comb does not pay for all of them.
     */
    boolean contains(Point p) {
        double margin = Tolerance.of(bounds);
        double reach = Math.max(margin, FIRST_REACH * bounds.width() / slopes.size());
        for (Point end = p; end.x() <= bounds.maxX() + margin; reach *= GROWTH) {
            end = new Point(Math.max(p.x(), bounds.minX()) + reach, p.y());
            int crossings = 0;
            for (int index : slopeIndex.near(Box.of(p, end), margin)) {
                Slope slope = slopes.get(index);
                if (slope.isRightOf(p) && !slope.isRightOf(end)) {
                    crossings += slope.to.y() > p.y() ? 1 : -1;
                }
            }
            if (crossings != 0) {
                return (crossings > 0) == isAnticlockwise();
            }
        }
        return false;
    }
}
