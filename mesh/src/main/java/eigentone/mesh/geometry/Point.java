package eigentone.mesh.geometry;

/** A point or a vector of the plane. */
public record Point(double x, double y) {
    /** As a record's own would be, which the JVM takes some hundredths of a second to generate. */
    @Override
    public boolean equals(Object other) {
        return other instanceof Point p && Double.compare(x, p.x) == 0 && Double.compare(y, p.y) == 0;
    }

    @Override
    public int hashCode() {
        return 31 * Double.hashCode(x) + Double.hashCode(y);
    }

    public Point plus(Point other) {
        return new Point(x + other.x, y + other.y);
    }

    public Point minus(Point other) {
        return new Point(x - other.x, y - other.y);
    }

    public Point times(double factor) {
        return new Point(factor * x, factor * y);
    }

    public double dot(Point other) {
        return x * other.x + y * other.y;
    }

    /** Positive if {@code other} points to the left of this vector. */
    public double cross(Point other) {
        return x * other.y - y * other.x;
    }

    public double length() {
        return Math.sqrt(x * x + y * y);
    }

    public double distance(Point other) {
        return minus(other).length();
    }

    /** The point a fraction {@code t} of the way to {@code other}; a coordinate that both share is kept exactly. */
    public Point toward(Point other, double t) {
        return new Point(x + t * (other.x - x), y + t * (other.y - y));
    }

    /** The angle from this vector to another, anticlockwise, in [−π, π]. */
    public double angleTo(Point other) {
        return Math.atan2(cross(other), dot(other));
    }
}
