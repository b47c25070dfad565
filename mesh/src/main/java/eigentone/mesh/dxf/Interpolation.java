package eigentone.mesh.dxf;

import eigentone.mesh.geometry.Point;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * The curve of a SPLINE that has only fit points: the C² cubic through them, with chord lengths for a parameter. An end
 * has the tangent that the file gives, or else no curvature.
 */
final class Interpolation {

    /** The slopes' system is diagonally dominant by 2, so that each sweep at least halves the error. */
    private static final int SWEEPS = 60;

    private Interpolation() {}

    /** Empty if the points are all the same. */
    static Optional<Spline> of(Entity entity) {
        List<Point> points = new ArrayList<>();
        for (Point p : entity.points(11)) {
            if (points.isEmpty() || p.distance(points.get(points.size() - 1)) > 0) {
                points.add(p);
            }
        }
        if (points.size() < 2) {
            return Optional.empty();
        }
        boolean closed = entity.hasFlag(Entity.CLOSED);
        if (closed && points.get(0).distance(points.get(points.size() - 1)) > 0) {
            points.add(points.get(0));
        }
        return Optional.of(hermite(points, slopes(points, closed, entity.point(12), entity.point(13))));
    }

    /** Equal second derivatives ask for h₁·D₋ + 2(h₀ + h₁)·D + h₀·D₊ = 3(h₁·δ₀ + h₀·δ₁), with δ the unit chords. */
    private static Point[] slopes(List<Point> points, boolean closed, Point first, Point last) {
        int n = points.size() - 1;
        double[] h = new double[n];
        Point[] chords = new Point[n];
        Point[] slopes = new Point[n + 1];
        for (int i = 0; i < n; i++) {
            h[i] = points.get(i).distance(points.get(i + 1));
            chords[i] = points.get(i + 1).minus(points.get(i)).times(1 / h[i]);
            slopes[i] = chords[i];
        }
        slopes[n] = chords[n - 1];
        for (int sweep = 0; sweep < SWEEPS; sweep++) {
            for (int i = closed ? 0 : 1; i < n; i++) {
                int before = (i + n - 1) % n;
                slopes[i] = chords[before]
                        .times(3)
                        .minus(slopes[before])
                        .times(h[i])
                        .plus(chords[i].times(3).minus(slopes[i + 1]).times(h[before]))
                        .times(0.5 / (h[before] + h[i]));
            }
            slopes[0] = closed ? slopes[0] : end(first, chords[0], slopes[1]);
            slopes[n] = closed ? slopes[0] : end(last, chords[n - 1], slopes[n - 1]);
        }
        return slopes;
    }

    private static Point end(Point tangent, Point chord, Point neighbour) {
        return tangent.length() > 0
                ? tangent.times(1 / tangent.length())
                : chord.times(1.5).minus(neighbour.times(0.5));
    }

    /** With double knots, a cubic's control points are the inner Bézier points of its spans. */
    private static Spline hermite(List<Point> points, Point[] slopes) {
        int n = points.size() - 1;
        List<Point> controls = new ArrayList<>(List.of(points.get(0)));
        double[] knots = new double[2 * n + 6];
        double length = 0;
        for (int i = 0; i < n; i++) {
            double h = points.get(i).distance(points.get(i + 1));
            controls.add(points.get(i).plus(slopes[i].times(h / 3)));
            controls.add(points.get(i + 1).minus(slopes[i + 1].times(h / 3)));
            length += h;
            knots[2 * i + 4] = length;
            knots[2 * i + 5] = length;
        }
        controls.add(points.get(n));
        knots[2 * n + 4] = length;
        knots[2 * n + 5] = length;
        return new Spline(3, knots, controls, new double[0]);
    }
}
