package eigentone.fem.picture;

import java.util.function.IntToDoubleFunction;

/**
 * Paints six-node triangles: the map from the reference triangle and the field are both quadratic in (ξ, η).
 *
 * <p>A bent triangle is cut into straight ones that stay within a fraction of a pixel of it, and the field is evaluated
 * at every pixel. Each side is cut by its own bend alone, so neighbours agree on it and leave no gap.
 */
final class TrianglePainter {
    /** Turns the reference coordinates of a pixel into its colour. */
    interface Shader {
        int color(double xi, double eta);
    }

    private static final double FLATNESS = 0.2;
    private static final int MAX_PIECES = 64;
    /** Pixels this close to a side, in barycentric terms, are painted from both sides rather than from neither. */
    private static final double OVERLAP = 1e-7;

    private record Corner(double x, double y, double xi, double eta) {}

    private final int[] pixels;
    private final int width;
    private final int firstRow;
    private final int lastRow;
    private final double[] bendX = new double[3];
    private final double[] bendY = new double[3];
    private final int[] pieces = new int[3];
    /** The straight triangle to be filled: x, y, ξ and η of each corner. */
    private final double[] piece = new double[12];

    /** Paints only the rows from {@code top} to just above {@code bottom}. */
    TrianglePainter(Raster raster, int top, int bottom) {
        pixels = raster.pixels();
        width = raster.width();
        firstRow = top;
        lastRow = bottom - 1;
    }

    /** The quadratic through the values at nodes 0 to 5. */
    static double interpolate(IntToDoubleFunction values, double xi, double eta) {
        double zeta = 1 - xi - eta;
        return zeta * (values.applyAsDouble(0) * (2 * zeta - 1) + 4 * xi * values.applyAsDouble(3))
                + xi * (values.applyAsDouble(1) * (2 * xi - 1) + 4 * eta * values.applyAsDouble(4))
                + eta * (values.applyAsDouble(2) * (2 * eta - 1) + 4 * zeta * values.applyAsDouble(5));
    }

    /** The quadratic through six nodal values that start at {@code at}: corners first, then the sides' middles. */
    static double interpolate(float[] values, int at, double xi, double eta) {
        double zeta = 1 - xi - eta;
        return zeta * (values[at] * (2 * zeta - 1) + 4 * xi * values[at + 3])
                + xi * (values[at + 1] * (2 * xi - 1) + 4 * eta * values[at + 4])
                + eta * (values[at + 2] * (2 * eta - 1) + 4 * zeta * values[at + 5]);
    }

    /** Paints the triangle whose six nodes are at the given pixel positions. */
    void paint(double[] x, double[] y, Shader shader) {
        int n = 1;
        for (int side = 0; side < 3; side++) {
            int next = (side + 1) % 3;
            bendX[side] = x[side + 3] - (x[side] + x[next]) / 2;
            bendY[side] = y[side + 3] - (y[side] + y[next]) / 2;
            // Halving a parabola leaves a quarter of its bend.
            double bend = Math.abs(bendX[side]) + Math.abs(bendY[side]);
            for (pieces[side] = 1; bend > FLATNESS && pieces[side] < MAX_PIECES; bend /= 4) {
                pieces[side] *= 2;
            }
            n = Math.max(n, pieces[side]);
        }
        if (n == 1) {
            set(0, x[0], y[0], 0, 0);
            set(1, x[1], y[1], 1, 0);
            set(2, x[2], y[2], 0, 1);
            fill(shader);
            return;
        }
        for (int j = 0; j < n; j++) {
            for (int i = 0; i + j < n; i++) {
                Corner right = lattice(x, y, i + 1, j, n);
                Corner above = lattice(x, y, i, j + 1, n);
                fill(lattice(x, y, i, j, n), right, above, shader);
                if (i + j + 1 < n) {
                    fill(right, lattice(x, y, i + 1, j + 1, n), above, shader);
                }
            }
        }
    }

    /** The image of (i/n, j/n): the straight triangle's point plus each side's bend times its bubble 4·λa·λb. */
    private Corner lattice(double[] x, double[] y, int i, int j, int n) {
        double xi = (double) i / n;
        double eta = (double) j / n;
        double zeta = 1 - xi - eta;
        double b0 = j == 0 ? polylineBubble(xi, pieces[0]) : 4 * zeta * xi;
        double b1 = i + j == n ? polylineBubble(eta, pieces[1]) : 4 * xi * eta;
        double b2 = i == 0 ? polylineBubble(zeta, pieces[2]) : 4 * eta * zeta;
        return new Corner(
                zeta * x[0] + xi * x[1] + eta * x[2] + b0 * bendX[0] + b1 * bendX[1] + b2 * bendX[2],
                zeta * y[0] + xi * y[1] + eta * y[2] + b0 * bendY[0] + b1 * bendY[1] + b2 * bendY[2],
                xi,
                eta);
    }

    /** 4t(1 − t), interpolated linearly on so many equal pieces. */
    private static double polylineBubble(double t, int count) {
        double within = t * count - Math.floor(t * count);
        return 4 * t * (1 - t) - 4 * within * (1 - within) / (count * count);
    }

    private void set(int corner, double x, double y, double xi, double eta) {
        piece[4 * corner] = x;
        piece[4 * corner + 1] = y;
        piece[4 * corner + 2] = xi;
        piece[4 * corner + 3] = eta;
    }

    private void fill(Corner a, Corner b, Corner c, Shader shader) {
        set(0, a.x, a.y, a.xi, a.eta);
        set(1, b.x, b.y, b.xi, b.eta);
        set(2, c.x, c.y, c.xi, c.eta);
        fill(shader);
    }

    /** Paints the pixels whose centres lie in the straight triangle; s and t are the weights of its later corners. */
    private void fill(Shader shader) {
        double[] p = piece;
        int top = Math.max(firstRow, firstCentre(p[1], p[5], p[9]));
        int bottom = Math.min(lastRow, -1 - firstCentre(-p[1], -p[5], -p[9]));
        int left = Math.max(0, firstCentre(p[0], p[4], p[8]));
        int right = Math.min(width - 1, -1 - firstCentre(-p[0], -p[4], -p[8]));
        double inverse = 1 / ((p[4] - p[0]) * (p[9] - p[1]) - (p[8] - p[0]) * (p[5] - p[1]));
        if (left > right || !Double.isFinite(inverse)) {
            return;
        }
        double sPerX = (p[9] - p[1]) * inverse;
        double sPerY = (p[0] - p[8]) * inverse;
        double tPerX = (p[1] - p[5]) * inverse;
        double tPerY = (p[4] - p[0]) * inverse;
        for (int row = top; row <= bottom; row++) {
            double dy = row + 0.5 - p[1];
            boolean entered = false;
            for (int column = left; column <= right; column++) {
                double dx = column + 0.5 - p[0];
                double s = sPerX * dx + sPerY * dy;
                double t = tPerX * dx + tPerY * dy;
                if (s >= -OVERLAP && t >= -OVERLAP && s + t <= 1 + OVERLAP) {
                    entered = true;
                    pixels[row * width + column] = shader.color(
                            p[2] + s * (p[6] - p[2]) + t * (p[10] - p[2]),
                            p[3] + s * (p[7] - p[3]) + t * (p[11] - p[3]));
                } else if (entered) {
                    break;
                }
            }
        }
    }

    /** The first pixel whose centre is not before all of three coordinates. */
    static int firstCentre(double a, double b, double c) {
        double least = a < b ? a : b;
        return (int) Math.ceil((least < c ? least : c) - 0.5 - OVERLAP);
    }
}
