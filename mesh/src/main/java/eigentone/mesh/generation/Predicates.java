package eigentone.mesh.generation;

import java.util.Arrays;

/**
 * The two geometric predicates, with exact signs.
 *
 * <p>Each evaluates its determinant in floating point, and again exactly only if the result is within its error bound.
 * An exact value is an expansion: a sum of doubles that do not overlap, smallest first, so that the last has its sign.
 * The bounds and the arithmetic follow Shewchuk, "Adaptive Precision Floating-Point Arithmetic and Fast Robust
 * Geometric Predicates".
 */
final class Predicates {
    private static final double EPSILON = 0x1p-53;
    private static final double ORIENTATION_ERROR = 4 * EPSILON;
    private static final double IN_CIRCLE_ERROR = 11 * EPSILON;
    private static final double SPLITTER = 0x1p27 + 1;

    private Predicates() {}

    /** Positive if a, b, c run anticlockwise, negative if clockwise, zero if they are collinear. */
    static double orientation(double ax, double ay, double bx, double by, double cx, double cy) {
        double left = (ax - cx) * (by - cy);
        double right = (ay - cy) * (bx - cx);
        double determinant = left - right;
        if (Math.abs(determinant) >= ORIENTATION_ERROR * (Math.abs(left) + Math.abs(right))) {
            return determinant;
        }
        return leading(cross(offset(ax, ay, cx, cy), offset(bx, by, cx, cy)));
    }

    /** Positive if d is inside the circle through the anticlockwise a, b, c, negative if outside, zero if on it. */
    static double inCircle(double ax, double ay, double bx, double by, double cx, double cy, double dx, double dy) {
        double ux = ax - dx;
        double uy = ay - dy;
        double vx = bx - dx;
        double vy = by - dy;
        double wx = cx - dx;
        double wy = cy - dy;
        double uu = ux * ux + uy * uy;
        double vv = vx * vx + vy * vy;
        double ww = wx * wx + wy * wy;
        double determinant = uu * (vx * wy - vy * wx) + vv * (wx * uy - wy * ux) + ww * (ux * vy - uy * vx);
        double permanent = uu * (Math.abs(vx * wy) + Math.abs(vy * wx))
                + vv * (Math.abs(wx * uy) + Math.abs(wy * ux))
                + ww * (Math.abs(ux * vy) + Math.abs(uy * vx));
        if (Math.abs(determinant) >= IN_CIRCLE_ERROR * permanent) {
            return determinant;
        }
        return exactInCircle(offset(ax, ay, dx, dy), offset(bx, by, dx, dy), offset(cx, cy, dx, dy));
    }

    /** A vector whose components are expansions. */
    private record Vector(double[] x, double[] y) {}

    private static double exactInCircle(Vector u, Vector v, Vector w) {
        double[] first = product(square(u), cross(v, w));
        double[] second = product(square(v), cross(w, u));
        double[] third = product(square(w), cross(u, v));
        return leading(sum(sum(first, second, 1), third, 1));
    }

    private static Vector offset(double x, double y, double originX, double originY) {
        return new Vector(difference(x, originX), difference(y, originY));
    }

    private static double[] cross(Vector u, Vector v) {
        return sum(product(u.x, v.y), product(u.y, v.x), -1);
    }

    private static double[] square(Vector u) {
        return sum(product(u.x, u.x), product(u.y, u.y), 1);
    }

    private static double leading(double[] e) {
        return e.length == 0 ? 0 : e[e.length - 1];
    }

    private static double[] difference(double a, double b) {
        double[] e = {a, 0};
        return Arrays.copyOf(e, grow(e, 1, -b));
    }

    /** e + sign · f. */
    private static double[] sum(double[] e, double[] f, int sign) {
        double[] sum = Arrays.copyOf(e, e.length + f.length);
        int length = e.length;
        for (double term : f) {
            length = grow(sum, length, sign * term);
        }
        return Arrays.copyOf(sum, length);
    }

    private static double[] product(double[] e, double[] f) {
        double[] product = new double[2 * e.length * f.length];
        int length = 0;
        for (double a : e) {
            for (double b : f) {
                length = grow(product, length, productError(a, b));
                length = grow(product, length, a * b);
            }
        }
        return Arrays.copyOf(product, length);
    }

    /** Adds a double to an expansion in place, drops the zeros, and returns the new length. */
    private static int grow(double[] e, int length, double addend) {
        int kept = 0;
        double carry = addend;
        for (int i = 0; i < length; i++) {
            double sum = carry + e[i];
            double rounded = sum - carry;
            double error = (carry - (sum - rounded)) + (e[i] - rounded);
            if (error != 0) {
                e[kept++] = error;
            }
            carry = sum;
        }
        if (carry != 0) {
            e[kept++] = carry;
        }
        return kept;
    }

    /** What rounding takes from a · b, by halves of 26 bits whose products are exact. */
    private static double productError(double a, double b) {
        double aHigh = highHalf(a);
        double bHigh = highHalf(b);
        double aLow = a - aHigh;
        double bLow = b - bHigh;
        return aLow * bLow - (((a * b - aHigh * bHigh) - aLow * bHigh) - aHigh * bLow);
    }

    private static double highHalf(double a) {
        double scaled = SPLITTER * a;
        return scaled - (scaled - a);
    }
}
