package eigentone.mesh.dxf;

import eigentone.mesh.dxf.Expansion.Drawn;
import eigentone.mesh.geometry.Curve;
import eigentone.mesh.geometry.Point;
import eigentone.mesh.geometry.Shape;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * Turns curves into lines and arcs. Circles, and ellipses along the axes, stay what they are. Splines and tilted
 * ellipses become biarcs, pairs of circular arcs that share their tangents, halved until they are within a tolerance.
 */
final class Strokes {
    /** The fit's tolerance: the smaller of these shares of the drawing's size and of the curve's own. */
    static final double OF_DRAWING = 1e-5;

    static final double OF_CURVE = 1e-3;

    /** Axes that differ or tilt by less than this are equal or upright. */
    private static final double ROUND_OFF = 1e-7;

    /** Tangents that differ by less than this many radians leave no corner. */
    private static final double SMOOTH = 1e-3;

    private static final double WIDEST_TANGENT = Math.toRadians(60);
    private static final int SAMPLES = 24;
    private static final int SAMPLES_IN_SPAN = 6;
    /** The error is only sampled, so that the samples are held to a little less than the tolerance. */
    private static final double MARGIN = 0.9;

    private static final int MAX_HALVINGS = 40;

    private final List<Stroke> strokes = new ArrayList<>();

    private Strokes() {}

    /**
     * The strokes of all curves.
     *
     * @param extent the drawing's size
     * @param merging the distance below which points are the same
     */
    static List<Stroke> of(List<Drawn> curves, double extent, double merging) {
        Strokes all = new Strokes();
        for (Drawn drawn : curves) {
            Trace trace = drawn.trace();
            if (trace instanceof Trace.Straight line) {
                all.strokes.add(new Stroke(line.from(), null, line.to(), 1, drawn));
            } else if (trace instanceof Trace.Conic conic && upright(conic).isPresent()) {
                all.addConic(drawn, conic, upright(conic).get());
            } else {
                double own = OF_CURVE * trace.roughBounds().extent();
                double tolerance = MARGIN * Math.max(merging, Math.min(OF_DRAWING * extent, own));
                List<Double> joints = trace instanceof Spline spline ? spline.joints() : List.of(0.0, 1.0);
                for (int i = 1; i < joints.size(); i++) {
                    all.fit(drawn, joints.get(i - 1), joints.get(i), tolerance, 0);
                }
            }
        }
        return all.strokes;
    }

    /** The whole ellipse of a conic, if it lies along the axes: then its frame's rows are orthogonal. */
    static Optional<Shape.Ellipse> upright(Trace.Conic conic) {
        Point across = new Point(conic.frame().x().x(), conic.frame().y().x());
        Point up = new Point(conic.frame().x().y(), conic.frame().y().y());
        double a = across.length();
        double b = Math.abs(up.length() - a) <= ROUND_OFF * a ? a : up.length();
        return Math.abs(across.dot(up)) <= ROUND_OFF * a * b && a * b > 0
                ? Optional.of(new Shape.Ellipse(conic.frame().origin(), a, b))
                : Optional.empty();
    }

    /** Three points fix a nearly closed arc badly, and the mesher wants a vertex at an ellipse's tips. */
    private void addConic(Drawn drawn, Trace.Conic conic, Shape.Ellipse whole) {
        double aspect = whole.semiAxisY() / whole.semiAxisX();
        double sweep = Math.abs(conic.sweep());
        List<Double> cuts = new ArrayList<>(List.of(0.0));
        if (aspect != 1) {
            Affine frame = conic.frame();
            double tip = aspect < 1
                    ? Math.atan2(frame.y().x(), frame.x().x())
                    : Math.atan2(frame.y().y(), frame.x().y());
            double ahead = Math.signum(conic.sweep()) * (tip - conic.start());
            double clear = 0.05;
            for (int k = 0; k < 3; k++) {
                double angle = ahead - Math.PI * Math.floor(ahead / Math.PI) + k * Math.PI;
                if (angle > clear && angle < sweep - clear) {
                    cuts.add(angle / sweep);
                }
            }
        } else if (sweep > 1.6 * Math.PI) {
            cuts.add(0.5);
        }
        cuts.add(1.0);
        for (int i = 1; i < cuts.size(); i++) {
            double from = cuts.get(i - 1);
            double to = cuts.get(i);
            strokes.add(new Stroke(conic.point(from), conic.point((from + to) / 2), conic.point(to), aspect, drawn));
        }
    }

    private void fit(Drawn drawn, double from, double to, double tolerance, int halvings) {
        Trace trace = drawn.trace();
        Point start = trace.point(from);
        Point end = trace.point(to);
        List<Point> samples = samples(trace, from, to);
        boolean tiny = samples.stream().allMatch(p -> p.distance(start) <= tolerance);
        List<Stroke> guess = tiny || halvings == MAX_HALVINGS
                ? List.of(new Stroke(start, null, end, 1, drawn))
                : guess(drawn, from, to, samples, tolerance);
        if (guess.isEmpty()) {
            fit(drawn, from, (from + to) / 2, tolerance, halvings + 1);
            fit(drawn, (from + to) / 2, to, tolerance, halvings + 1);
        } else if (strokes.size() >= Limits.CURVES) {
            throw Limits.tooManyCurves(drawn.entity());
        }
        strokes.addAll(guess);
    }

    /** One stroke if the stretch is straight or circular, else a biarc; none if that misses the samples. */
    private static List<Stroke> guess(Drawn drawn, double from, double to, List<Point> samples, double tolerance) {
        Trace trace = drawn.trace();
        Point start = trace.point(from);
        Point end = trace.point(to);
        Point chord = end.minus(start);
        double leaving = chord.angleTo(direction(trace, from, to));
        double arriving = chord.angleTo(direction(trace, to, from).times(-1));
        if (chord.length() == 0 || Math.max(Math.abs(leaving), Math.abs(arriving)) > WIDEST_TANGENT) {
            return List.of();
        }
        if (Math.abs(leaving + arriving) < SMOOTH) {
            Point middle = trace.point((from + to) / 2);
            List<Stroke> single = List.of(new Stroke(start, middle, end, 1, drawn));
            if (passes(single, samples, tolerance)) {
                return single;
            }
        }
        // The joints of all biarcs lie on the arc that leaves the chord at half the angle between the tangents.
        Point joint = crown(start, end, (leaving - arriving) / 2);
        double turn = (leaving - arriving) / 4;
        List<Stroke> pair = List.of(
                new Stroke(start, crown(start, joint, leaving - turn), joint, 1, drawn),
                new Stroke(joint, crown(joint, end, -arriving - turn), end, 1, drawn));
        return passes(pair, samples, tolerance) ? pair : List.of();
    }

    /** The middle of the arc that leaves its chord at an angle. */
    private static Point crown(Point from, Point to, double angle) {
        Point chord = to.minus(from);
        return from.toward(to, 0.5).plus(new Point(-chord.y(), chord.x()).times(Math.tan(angle / 2) / 2));
    }

    /** A short chord rather than the derivative, which vanishes where control points coincide. */
    private static Point direction(Trace trace, double at, double toward) {
        Point p = trace.point(at);
        double resolved = 1e4 * Math.ulp(p.length());
        Point step = new Point(0, 0);
        for (double share = 1e-5; share < 1 && step.length() <= resolved; share *= 10) {
            step = trace.point(at + share * (toward - at)).minus(p);
        }
        return step;
    }

    private static List<Point> samples(Trace trace, double from, double to) {
        double[] spans = trace instanceof Spline spline ? spline.knotsFrom(from, to) : new double[] {from, to};
        int count = Math.max(SAMPLES_IN_SPAN, SAMPLES / Math.max(1, spans.length - 1));
        List<Point> samples = new ArrayList<>();
        for (int span = 1; span < spans.length; span++) {
            for (int i = 1; i <= count; i++) {
                samples.add(trace.point(spans[span - 1] + (spans[span] - spans[span - 1]) * i / count));
            }
        }
        return samples;
    }

    private static boolean passes(List<Stroke> strokes, List<Point> samples, double tolerance) {
        List<Curve> curves = strokes.stream()
                .map(stroke -> stroke.curve(stroke.from(), stroke.to()))
                .toList();
        return samples.stream().allMatch(p -> curves.stream().anyMatch(curve -> curve.passesWithin(tolerance, p)));
    }
}
