package eigentone.mesh.layout;

import eigentone.mesh.geometry.Arc;
import eigentone.mesh.geometry.Box;
import eigentone.mesh.geometry.Curve;
import eigentone.mesh.geometry.Intersections;
import eigentone.mesh.geometry.Line;
import eigentone.mesh.geometry.Point;
import eigentone.mesh.geometry.Shape;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/** Turns one layer's shape into an outline, or throws its first fault. */
final class Outlines {
    /** Within these bounds, the fourth powers in the predicates neither overflow nor underflow. */
    private static final double LARGEST = 1e30;

    private static final double SMALLEST = 1e-30;

    private final int layer;

    private Outlines(int layer) {
        this.layer = layer;
    }

    static Outline of(Shape shape, int layer) {
        List<Loop> loops = new ArrayList<>();
        new Outlines(layer).addLoops(shape, loops);
        return loops.size() == 1 ? new Outline(loops, new BitSet()) : Nesting.of(loops, layer);
    }

    private void addLoops(Shape shape, List<Loop> loops) {
        if (shape instanceof Shape.Rectangle rectangle) {
            loops.add(rectangle(rectangle));
        } else if (shape instanceof Shape.Circle circle) {
            loops.add(conic(circle.center(), circle.radius(), circle.radius(), "the circle's radius is"));
        } else if (shape instanceof Shape.Ellipse ellipse) {
            loops.add(
                    conic(ellipse.center(), ellipse.semiAxisX(), ellipse.semiAxisY(), "a semi-axis of the ellipse is"));
        } else if (shape instanceof Shape.Polygon polygon) {
            loops.add(polygon(polygon.sides()));
        } else if (shape instanceof Shape.Compound compound
                && !compound.outlines().isEmpty()) {
            compound.outlines().forEach(outline -> addLoops(outline, loops));
        } else {
            throw fault("the shape has no outline", new Point(0, 0));
        }
    }

    private Loop rectangle(Shape.Rectangle rectangle) {
        Box box = Box.of(inRange(rectangle.corner()), inRange(rectangle.opposite()));
        if (Math.min(box.width(), box.height()) <= Math.max(Tolerance.of(box), SMALLEST)) {
            String missing = box.width() <= box.height() ? "width" : "height";
            throw fault("the rectangle has no " + missing, rectangle.corner());
        }
        List<Curve> sides = rectangle.curves().get(0);
        return new Loop(sides, sides.stream().map(side -> side.point(0)).toList());
    }

    private Loop conic(Point center, double a, double b, String subject) {
        inRange(center);
        if (a <= 0 || b <= 0) {
            throw fault(subject + " not positive", center);
        }
        if (!(Math.min(a, b) > SMALLEST && Math.max(a, b) < LARGEST)) {
            throw fault(subject + " out of range", center);
        }
        return new Loop(List.of(new Arc(center, a, b, 0, Arc.FULL_TURN)), List.of());
    }

    private Loop polygon(List<Shape.Side> sides) {
        if (sides.isEmpty()) {
            throw fault("the polygon has no vertices", new Point(0, 0));
        }
        Point first = sides.get(0).start();
        Box box = Box.of(first, first);
        for (Shape.Side side : sides) {
            box = box.union(Box.of(inRange(side.start()), side.via() == null ? first : inRange(side.via())));
        }
        double tolerance = Math.max(Tolerance.of(box), SMALLEST);
        List<Shape.Side> kept = withoutRepeats(sides, tolerance);
        List<Curve> curves = new ArrayList<>();
        List<Point> corners = new ArrayList<>();
        for (int i = 0; i < kept.size(); i++) {
            corners.add(kept.get(i).start());
            curves.add(curve(kept.get(i), kept.get((i + 1) % kept.size()).start()));
        }
        if (curves.size() < 2 || isFlat(curves, tolerance)) {
            throw fault("the polygon encloses no area", first);
        }
        requireSimple(curves, corners, tolerance);
        return new Loop(curves, corners);
    }

    /** Drops the sides too short to tell their middles from their ends, such as a repeated closing vertex makes. */
    private List<Shape.Side> withoutRepeats(List<Shape.Side> sides, double tolerance) {
        List<Shape.Side> kept = new ArrayList<>();
        for (int i = 0; i < sides.size(); i++) {
            Shape.Side side = sides.get(i);
            if (side.start().distance(sides.get((i + 1) % sides.size()).start()) > 4 * tolerance) {
                kept.add(side);
            } else if (side.via() != null) {
                throw fault("an arc ends where it starts", side.start());
            }
        }
        return kept;
    }

    private Curve curve(Shape.Side side, Point end) {
        Point via = side.via();
        Curve curve = side.to(end);
        if (via != null && curve instanceof Line) {
            throw fault("an arc's via point is in line with its ends", via);
        }
        return curve;
    }

    private static boolean isFlat(List<Curve> curves, double tolerance) {
        return curves.get(0) instanceof Line first
                && curves.stream().allMatch(c -> c instanceof Line line && first.distanceBound(line.to()) <= tolerance);
    }

    private void requireSimple(List<Curve> curves, List<Point> corners, double tolerance) {
        BoxIndex index = BoxIndex.ofCurves(curves);
        for (int i = 0; i < curves.size(); i++) {
            Curve curve = curves.get(i);
            for (int j : index.near(curve.bounds(), tolerance)) {
                Curve other = curves.get(j);
                List<Point> crossings = j > i ? Intersections.of(curve, other, tolerance) : List.of();
                if (!crossings.isEmpty()) {
                    throw fault("the outline crosses itself", crossings.get(0));
                }
                boolean startsAtItsEnd = i == (j + 1) % curves.size();
                if (j != i && !startsAtItsEnd && other.passesWithin(tolerance, corners.get(i))) {
                    throw fault("the outline touches or crosses itself", corners.get(i));
                }
                if (j != i
                        && other.passesWithin(tolerance, curve.point(0.5))
                        && other.passesWithin(tolerance, curve.point(0.25))) {
                    throw fault("the outline runs back over itself", curve.point(0.5));
                }
            }
        }
    }

    private Point inRange(Point p) {
        if (!(Math.abs(p.x()) < LARGEST && Math.abs(p.y()) < LARGEST)) {
            throw fault("a coordinate is out of range", p);
        }
        return p;
    }

    private GeometryException fault(String problem, Point place) {
        return new GeometryException(GeometryFault.ofLayer(layer, problem, place));
    }
}
