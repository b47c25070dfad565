package eigentone.mesh.geometry;

/** A bounding box along the axes. */
public record Box(double minX, double minY, double maxX, double maxY) {
    public static Box of(Point a, Point b) {
        return new Box(Math.min(a.x(), b.x()), Math.min(a.y(), b.y()), Math.max(a.x(), b.x()), Math.max(a.y(), b.y()));
    }

    public Box union(Box other) {
        return new Box(
                Math.min(minX, other.minX),
                Math.min(minY, other.minY),
                Math.max(maxX, other.maxX),
                Math.max(maxY, other.maxY));
    }

    /** Whether the two overlap, or would if either grew by a margin. */
    public boolean meets(Box other, double margin) {
        return other.minX - margin <= maxX
                && other.maxX + margin >= minX
                && other.minY - margin <= maxY
                && other.maxY + margin >= minY;
    }

    public boolean contains(Box other) {
        return minX <= other.minX && other.maxX <= maxX && minY <= other.minY && other.maxY <= maxY;
    }

    public double width() {
        return maxX - minX;
    }

    public double height() {
        return maxY - minY;
    }

    /** The longer side. */
    public double extent() {
        return Math.max(width(), height());
    }

    public Point center() {
        return new Point(minX + width() / 2, minY + height() / 2);
    }

    /** The largest magnitude of a coordinate, which sets the round-off. */
    public double magnitude() {
        return Math.max(Math.max(-minX, maxX), Math.max(-minY, maxY));
    }
}
