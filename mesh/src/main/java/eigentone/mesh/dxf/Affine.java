package eigentone.mesh.dxf;

import eigentone.mesh.geometry.Point;

/** The map p ↦ origin + p.x · x + p.y · y. */
record Affine(Point x, Point y, Point origin) {
    static final Affine IDENTITY = scaling(1, 1);

    static Affine scaling(double x, double y) {
        return new Affine(new Point(x, 0), new Point(0, y), new Point(0, 0));
    }

    static Affine shift(Point by) {
        return new Affine(IDENTITY.x, IDENTITY.y, by);
    }

    /** Exact for right angles, so that sides along the axes stay so. */
    static Affine rotation(double degrees) {
        double cos = Math.cos(Math.toRadians(degrees));
        double sin = Math.sin(Math.toRadians(degrees));
        Point x = degrees % 90 == 0 ? new Point(Math.rint(cos), Math.rint(sin)) : new Point(cos, sin);
        return new Affine(x, new Point(-x.y(), x.x()), IDENTITY.origin);
    }

    Point apply(Point p) {
        return origin.plus(turn(p));
    }

    /** The image of a direction. */
    Point turn(Point vector) {
        return x.times(vector.x()).plus(y.times(vector.y()));
    }

    /** The map that applies {@code first} and then this one. */
    Affine after(Affine first) {
        return new Affine(turn(first.x), turn(first.y), apply(first.origin));
    }
}
