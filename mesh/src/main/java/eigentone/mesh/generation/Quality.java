package eigentone.mesh.generation;

/** The bounds that a mesh keeps, and the measure of a triangle's shape. */
final class Quality {
    /** The least angle of a triangle, unless borders meet at a smaller one. */
    static final double MIN_ANGLE = Math.toRadians(25);

    /** The most that a curve turns along one edge. A corner of 25° stays open if each side bends in by half. */
    static final double MAX_TURNING = Math.toRadians(15);

    /** The growth of the size with the distance from a small feature. */
    static final double GRADING = 0.3;

    /** The area of an equilateral triangle of side 1. */
    static final double UNIT_AREA = Math.sqrt(3) / 4;

    private Quality() {}

    /** The squared sine of the smallest angle of the triangle 0, u, v; negative if it runs clockwise. */
    static double squaredSine(double ux, double uy, double vx, double vy) {
        double uu = ux * ux + uy * uy;
        double vv = vx * vx + vy * vy;
        double ww = (ux - vx) * (ux - vx) + (uy - vy) * (uy - vy);
        double cross = ux * vy - uy * vx;
        // The smallest angle lies between the two longest sides.
        double longestTwo = uu < vv ? vv * (uu < ww ? ww : uu) : uu * (vv < ww ? ww : vv);
        return cross * Math.abs(cross) / longestTwo;
    }

    static double squaredSine(Triangulation mesh, int triangle) {
        int a = mesh.origin(3 * triangle);
        int b = mesh.origin(3 * triangle + 1);
        int c = mesh.origin(3 * triangle + 2);
        return squaredSine(mesh.x(b) - mesh.x(a), mesh.y(b) - mesh.y(a), mesh.x(c) - mesh.x(a), mesh.y(c) - mesh.y(a));
    }
}
