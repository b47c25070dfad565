package eigentone.mesh.dxf;

import eigentone.mesh.geometry.Arc;
import eigentone.mesh.geometry.Curve;
import eigentone.mesh.geometry.Intersections;
import eigentone.mesh.geometry.Line;
import eigentone.mesh.geometry.Point;
import eigentone.mesh.geometry.Shape;
import eigentone.mesh.layout.BoxIndex;
import java.util.ArrayList;
import java.util.List;

/** Cuts off the hairline loops that an outline makes where it overshoots a corner, or crosses itself inside a cusp. */
final class Slivers {
    /** The most curves that such a loop may have. */
    private static final int LONGEST = 64;

    private static final int SAMPLES = 8;

    private Slivers() {}

    /** Whether an outline lies within a distance of one straight line, and so encloses nothing. */
    static boolean isFlat(Shape outline, double merging) {
        if (!(outline instanceof Shape.Polygon)) {
            return false;
        }
        List<Curve> curves = outline.curves().stream().flatMap(List::stream).toList();
        return curves.size() < 2
                || curves.stream()
                        .allMatch(curve ->
                                curve instanceof Line && curves.get(0).distanceBound(curve.point(1)) <= merging);
    }

    /** The outline without the loops that are nowhere wider than {@code gap}. */
    static Shape trimmed(Shape outline, double merging, double gap) {
        if (!(outline instanceof Shape.Polygon) || isFlat(outline, merging)) {
            return outline;
        }
        // The second pass starts half way round, and finds a loop across the first one's start.
        List<Curve> once = trimmed(outline.curves().get(0), merging, gap);
        List<Curve> turned = new ArrayList<>(once.subList(once.size() / 2, once.size()));
        turned.addAll(once.subList(0, once.size() / 2));
        return new Shape.Polygon(
                trimmed(turned, merging, gap).stream().map(Slivers::side).toList());
    }

    private static List<Curve> trimmed(List<Curve> whole, double merging, double gap) {
        List<Curve> curves = new ArrayList<>(whole);
        BoxIndex index = BoxIndex.ofCurves(whole);
        List<Curve> kept = new ArrayList<>();
        int i = 0;
        while (i < curves.size()) {
            int next = i + 1;
            Curve curve = curves.get(i);
            for (int j : index.near(curve.bounds(), merging)) {
                List<Point> crossings = j > i && j - i < LONGEST && next == i + 1
                        ? Intersections.of(curve, curves.get(j), 1e-3 * merging)
                        : List.of();
                if (!crossings.isEmpty()) {
                    double leave = curve.nearest(crossings.get(0));
                    double rejoin = curves.get(j).nearest(crossings.get(0));
                    List<Curve> loop = new ArrayList<>(List.of(part(curve, leave, 1)));
                    loop.addAll(curves.subList(i + 1, j));
                    loop.add(part(curves.get(j), 0, rejoin));
                    if (isThin(loop, gap)) {
                        curve = part(curve, 0, leave);
                        curves.set(j, part(curves.get(j), rejoin, 1));
                        next = j;
                    }
                }
            }
            kept.add(curve);
            i = next;
        }
        return kept;
    }

    /** Out and back, the loop keeps within the gap of itself: compared at equal distances from its crossing. */
    private static boolean isThin(List<Curve> loop, double gap) {
        double length = loop.stream().mapToDouble(curve -> curve.length(0, 1)).sum();
        for (int k = 1; k < SAMPLES; k++) {
            double way = length * k / (2 * SAMPLES);
            if (along(loop, way).distance(along(loop, length - way)) > gap) {
                return false;
            }
        }
        return true;
    }

    private static Point along(List<Curve> curves, double way) {
        double left = way;
        for (Curve curve : curves) {
            if (left < curve.length(0, 1)) {
                return curve.point(left / curve.length(0, 1));
            }
            left -= curve.length(0, 1);
        }
        return curves.get(curves.size() - 1).point(1);
    }

    private static Curve part(Curve curve, double from, double to) {
        return curve instanceof Arc arc ? arc.part(from, to) : new Line(curve.point(from), curve.point(to));
    }

    private static Shape.Side side(Curve curve) {
        Shape.Side bent =
                curve instanceof Arc arc ? new Shape.Side(arc.point(0), arc.point(0.5), arc.b() / arc.a()) : null;
        return bent != null && bent.to(curve.point(1)) instanceof Arc ? bent : new Shape.Side(curve.point(0), null);
    }
}
