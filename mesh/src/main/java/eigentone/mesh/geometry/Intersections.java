package eigentone.mesh.geometry;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Where two true curves cross or touch.
 *
 * <p>Two crossings between which the curves stay within the tolerance of each other are one touch, as is a miss by less
 * than the tolerance. Round-off ε would otherwise turn a tangency into crossings √ε apart.
 */
public final class Intersections {
    private Intersections() {}

    /** The isolated common points. An end of either curve, and any stretch that they share, is left out. */
    public static List<Point> of(Curve first, Curve second, double tolerance) {
        List<Point> points = new ArrayList<>();
        for (Point p : ofUnbounded(first, second, tolerance)) {
            if (first.passesWithin(tolerance, p)
                    && second.passesWithin(tolerance, p)
                    && !followsToAnEnd(first, second, p, tolerance)
                    && !followsToAnEnd(second, first, p, tolerance)) {
                points.add(p);
            }
        }
        return points;
    }

    /** Whether the curves stay together from {@code p} to an end of the first, which then stands for their contact. */
    private static boolean followsToAnEnd(Curve curve, Curve other, Point p, double tolerance) {
        if (curve instanceof Arc arc && arc.isClosed()) {
            return false;
        }
        double t = curve.nearest(p);
        for (int end = 0; end < 2; end++) {
            boolean together = true;
            // Distinct conics share four points at most.
            for (int k = 0; k < 4 && together; k++) {
                together = other.passesWithin(tolerance, curve.point(end + k * (t - end) / 4));
            }
            if (together) {
                return true;
            }
        }
        return false;
    }

    private static List<Point> ofUnbounded(Curve first, Curve second, double tolerance) {
        if (first instanceof Line line) {
            return second instanceof Line other ? lines(line, other) : lineAndConic(line, (Arc) second, tolerance);
        }
        Arc arc = (Arc) first;
        if (second instanceof Line line) {
            return lineAndConic(line, arc, tolerance);
        }
        Arc other = (Arc) second;
        if (arc.center().distance(other.center()) <= tolerance
                && Math.abs(arc.a() - other.a()) <= tolerance
                && Math.abs(arc.b() - other.b()) <= tolerance) {
            return List.of();
        }
        // Walking along the smaller conic keeps the round-off at its scale.
        Arc small = arc.a() * arc.b() <= other.a() * other.b() ? arc : other;
        Arc large = arc.a() * arc.b() <= other.a() * other.b() ? other : arc;
        return arc.isCircular() && other.isCircular()
                ? circles(small, large, tolerance)
                : conics(small, large.part(0, Arc.FULL_TURN / large.sweep()), tolerance);
    }

    private static List<Point> lines(Line first, Line second) {
        double before = second.offset(first.from());
        double after = second.offset(first.to());
        if (before * after >= 0) {
            return List.of();
        }
        Point p = first.point(before / (before - after));
        // A side along an axis keeps its coordinate exactly.
        Point direction = second.velocity(0);
        return List.of(new Point(
                direction.x() == 0 ? second.from().x() : p.x(),
                direction.y() == 0 ? second.from().y() : p.y()));
    }

    private static List<Point> lineAndConic(Line line, Arc conic, double tolerance) {
        // Where the conic is the unit circle, the line is origin + t · direction, and passes nearest at t = foot.
        Point origin = conic.toUnitCircle(line.from());
        Point direction =
                new Point(line.velocity(0).x() / conic.a(), line.velocity(0).y() / conic.b());
        double foot = -origin.dot(direction) / direction.dot(direction);
        double offset = Math.abs(direction.cross(origin)) / direction.length();
        double stretch = conic.a() * conic.b() * direction.length() / line.length(0, 1);
        if (Math.abs(1 - offset) * stretch <= tolerance) {
            return List.of(line.point(foot));
        }
        if (offset > 1) {
            return List.of();
        }
        double half = Math.sqrt((1 - offset) * (1 + offset)) / direction.length();
        return List.of(line.point(foot - half), line.point(foot + half));
    }

    private static List<Point> circles(Arc small, Arc large, double tolerance) {
        Point between = large.center().minus(small.center());
        double d = between.length();
        double r = small.a();
        double outerOverlap = r + large.a() - d;
        double innerOverlap = r + d - large.a();
        if (d == 0 || outerOverlap < -tolerance || innerOverlap < -tolerance) {
            return List.of();
        }
        Point axis = between.times(1 / d);
        if (Math.min(outerOverlap, innerOverlap) <= tolerance) {
            return List.of(small.center().plus(axis.times(outerOverlap <= tolerance ? r : -r)));
        }
        // The common chord's distance from the small centre, and its half length by Heron's formula.
        double along = ((d - large.a()) * (d + large.a()) + r * r) / (2 * d);
        double half = Math.sqrt(outerOverlap * innerOverlap * (d + large.a() - r) * (d + large.a() + r)) / (2 * d);
        Point foot = small.center().plus(axis.times(along));
        Point across = new Point(-axis.y(), axis.x()).times(half);
        return List.of(foot.plus(across), foot.minus(across));
    }

    /** The zeros of f(θ) = |x(θ)|² − 1, for x(θ) on the first conic, in coordinates where the second is |x| = 1. */
    private static List<Point> conics(Arc first, Arc second, double tolerance) {
        Point c = second.toUnitCircle(first.center());
        double a = first.a() / second.a();
        double b = first.b() / second.b();
        TrigPolynomial f = new TrigPolynomial(
                c.dot(c) + (a * a + b * b) / 2 - 1, 2 * a * c.x(), 2 * b * c.y(), (a * a - b * b) / 2, 0);
        // A contact of higher order locates its extremum badly. It occurs at the ends of the axes, so they come first.
        double[] extrema = f.derivative().roots();
        double[] candidates = Arrays.copyOf(new double[] {0, Math.PI / 2, Math.PI, -Math.PI / 2}, 4 + extrema.length);
        System.arraycopy(extrema, 0, candidates, 4, extrema.length);
        List<Double> angles = new ArrayList<>();
        for (double theta : candidates) {
            if (second.passesWithin(tolerance, first.atAngle(theta)) && isAmong(extrema, theta)) {
                addIfApart(angles, theta, first, second, tolerance);
            }
        }
        for (double theta : f.roots()) {
            addIfApart(angles, theta, first, second, tolerance);
        }
        return angles.stream().map(first::atAngle).toList();
    }

    private static boolean isAmong(double[] extrema, double theta) {
        // A triple root of the derivative is found to the cube root of the round-off.
        return Arrays.stream(extrema).anyMatch(at -> Math.abs(Math.IEEEremainder(at - theta, Arc.FULL_TURN)) < 1e-4);
    }

    private static void addIfApart(List<Double> angles, double theta, Arc first, Arc second, double tolerance) {
        for (double known : angles) {
            double apart = Math.IEEEremainder(theta - known, Arc.FULL_TURN);
            boolean together = true;
            for (int k = 1; k < 4 && together; k++) {
                together = second.passesWithin(tolerance, first.atAngle(known + k * apart / 4));
            }
            if (together) {
                return;
            }
        }
        angles.add(theta);
    }
}
