package eigentone.mesh.geometry;

/** A straight curve between two distinct points. */
public record Line(Point from, Point to) implements Curve {
    @Override
    public Point point(double t) {
        return t == 1 ? to : from.toward(to, t);
    }

    @Override
    public Point velocity(double t) {
        return to.minus(from);
    }

    @Override
    public double curvature(double t) {
        return 0;
    }

    @Override
    public double nearest(Point p) {
        Point direction = to.minus(from);
        return Math.max(0, Math.min(1, p.minus(from).dot(direction) / direction.dot(direction)));
    }

    @Override
    public double distanceBound(Point p) {
        return Math.abs(offset(p));
    }

    /** The distance of a point from the unbounded line, positive on its left. */
    public double offset(Point p) {
        Point direction = to.minus(from);
        return direction.cross(p.minus(from)) / direction.length();
    }

    @Override
    public Box bounds() {
        return Box.of(from, to);
    }

    @Override
    public double areaOverChord() {
        return 0;
    }

    @Override
    public double turning(double from, double to) {
        return 0;
    }
}
