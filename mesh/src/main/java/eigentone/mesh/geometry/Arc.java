package eigentone.mesh.geometry;

/**
 * Part or all of a circle or an ellipse along the axes: center + (a cos θ, b sin θ), with θ = start + t · sweep.
 *
 * @param sweep positive anticlockwise; ±2π closes the curve
 */
public record Arc(Point center, double a, double b, double start, double sweep) implements Curve {
    public static final double FULL_TURN = 2 * Math.PI;

    /** The circular arc from one point through a second to a third; they must not be collinear. */
    public static Arc through(Point from, Point via, Point to) {
        Point u = from.minus(via);
        Point v = to.minus(via);
        Point center = via.plus(new Point(v.y() * u.dot(u) - u.y() * v.dot(v), u.x() * v.dot(v) - v.x() * u.dot(u))
                .times(0.5 / u.cross(v)));
        Point spoke = from.minus(center);
        // The inscribed angle theorem: the arc sweeps twice the turn between the two chords.
        double sweep = 2 * via.minus(from).angleTo(v);
        return new Arc(center, spoke.length(), spoke.length(), Math.atan2(spoke.y(), spoke.x()), sweep);
    }

    public boolean isCircular() {
        return a == b;
    }

    public boolean isClosed() {
        return Math.abs(sweep) >= FULL_TURN;
    }

    /** The part between two parameters, which on a closed curve may run past 1. */
    public Arc part(double from, double to) {
        return new Arc(center, a, b, start + from * sweep, (to - from) * sweep);
    }

    /** The point of the whole conic at an angle θ. */
    public Point atAngle(double theta) {
        return new Point(center.x() + a * Math.cos(theta), center.y() + b * Math.sin(theta));
    }

    /** The least parameter t ≥ 0 at which the conic reaches an angle θ; above 1 if the arc does not. */
    public double parameterAt(double theta) {
        double ahead = Math.signum(sweep) * (theta - start);
        return (ahead - FULL_TURN * Math.floor(ahead / FULL_TURN)) / Math.abs(sweep);
    }

    @Override
    public Point point(double t) {
        return atAngle(start + t * sweep);
    }

    @Override
    public Point velocity(double t) {
        double theta = start + t * sweep;
        return new Point(-sweep * a * Math.sin(theta), sweep * b * Math.cos(theta));
    }

    @Override
    public double curvature(double t) {
        double speed = isCircular() ? a : velocity(t).length() / Math.abs(sweep);
        return Math.signum(sweep) * a * b / (speed * speed * speed);
    }

    @Override
    public double nearest(Point p) {
        Point q = p.minus(center);
        // The distance is stationary where (x(θ) − p) · x′(θ) = 0.
        double[] stationary = isCircular()
                ? new double[] {Math.atan2(q.y(), q.x())}
                : new TrigPolynomial(0, -b * q.y(), a * q.x(), 0, (b * b - a * a) / 2).roots();
        double best = Double.NaN;
        double least = Double.POSITIVE_INFINITY;
        for (int i = 0; i < stationary.length + 2; i++) {
            double t = i < 2 ? i : parameterAt(stationary[i - 2]);
            double distance = t <= 1 ? point(t).distance(p) : Double.POSITIVE_INFINITY;
            if (distance < least) {
                least = distance;
                best = t;
            }
        }
        return best;
    }

    @Override
    public double distanceBound(Point p) {
        // Mapping the conic onto the unit circle stretches no distance by more than 1 / min(a, b).
        return Math.abs(toUnitCircle(p).length() - 1) * Math.min(a, b);
    }

    /** A point's image under the affine map that takes the conic to the unit circle. */
    public Point toUnitCircle(Point p) {
        return new Point((p.x() - center.x()) / a, (p.y() - center.y()) / b);
    }

    @Override
    public Box bounds() {
        Box ends = Box.of(point(0), point(1));
        return new Box(
                parameterAt(Math.PI) <= 1 ? center.x() - a : ends.minX(),
                parameterAt(-Math.PI / 2) <= 1 ? center.y() - b : ends.minY(),
                parameterAt(0) <= 1 ? center.x() + a : ends.maxX(),
                parameterAt(Math.PI / 2) <= 1 ? center.y() + b : ends.maxY());
    }

    @Override
    public double areaOverChord() {
        return a * b * (sweep - Math.sin(sweep)) / 2;
    }

    @Override
    public double turning(double from, double to) {
        return Math.abs((to - from) * sweep + lead(to) - lead(from));
    }

    /** The angle by which the normal (b cos θ, a sin θ) is ahead of θ. */
    private double lead(double t) {
        if (isCircular()) {
            return 0;
        }
        double cos = Math.cos(start + t * sweep);
        double sin = Math.sin(start + t * sweep);
        return new Point(cos, sin).angleTo(new Point(b * cos, a * sin));
    }
}
