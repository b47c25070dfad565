package eigentone.mesh.geometry;

/** A smooth curve without inflection, traced by a parameter t from 0 to 1. */
public sealed interface Curve permits Line, Arc {
    Point point(double t);

    /** The derivative of {@link #point}. */
    Point velocity(double t);

    /** The reciprocal of the radius of curvature, positive where the curve turns left. */
    double curvature(double t);

    /** The parameter of the curve's point nearest to {@code p}. */
    double nearest(Point p);

    /** A lower bound of {@link #distance} that is cheap to compute. */
    double distanceBound(Point p);

    Box bounds();

    /** The area between the curve and its chord, positive if the curve turns left. */
    double areaOverChord();

    /** The angle through which the tangent turns between two parameters, in radians. */
    double turning(double from, double to);

    default double distance(Point p) {
        return point(nearest(p)).distance(p);
    }

    default boolean passesWithin(double tolerance, Point p) {
        return distanceBound(p) <= tolerance && distance(p) <= tolerance;
    }

    /** The length between two nearby parameters by the midpoint rule, which is exact for lines and circles. */
    default double length(double from, double to) {
        return velocity((from + to) / 2).length() * Math.abs(to - from);
    }

    /** The curve's share of the area that a closed outline encloses: ½∫ (x − origin) × dx. */
    default double areaAbout(Point origin) {
        return point(0).minus(origin).cross(point(1).minus(origin)) / 2 + areaOverChord();
    }
}
