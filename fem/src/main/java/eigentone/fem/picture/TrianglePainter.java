package eigentone.fem.picture;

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

    private final Raster raster;
    private final double[] bendX = new double[3];
    private final double[] bendY = new double[3];
    private final int[] pieces = new int[3];

    TrianglePainter(Raster raster) {
        this.raster = raster;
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
            fill(new Corner(x[0], y[0], 0, 0), new Corner(x[1], y[1], 1, 0), new Corner(x[2], y[2], 0, 1), shader);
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

    /** Paints the pixels whose centres lie in a straight triangle; s and t are the weights of b and c. */
    private void fill(Corner a, Corner b, Corner c, Shader shader) {
        double det = (b.x - a.x) * (c.y - a.y) - (c.x - a.x) * (b.y - a.y);
        int top = Math.max(0, (int) Math.ceil(Math.min(a.y, Math.min(b.y, c.y)) - 0.5 - OVERLAP));
        int bottom = Math.min(raster.height() - 1, (int) Math.floor(Math.max(a.y, Math.max(b.y, c.y)) - 0.5 + OVERLAP));
        int left = Math.max(0, (int) Math.ceil(Math.min(a.x, Math.min(b.x, c.x)) - 0.5 - OVERLAP));
        int right = Math.min(raster.width() - 1, (int) Math.floor(Math.max(a.x, Math.max(b.x, c.x)) - 0.5 + OVERLAP));
        if (det == 0 || left > right) {
            return;
        }
        double sPerX = (c.y - a.y) / det;
        double sPerY = (a.x - c.x) / det;
        double tPerX = (a.y - b.y) / det;
        double tPerY = (b.x - a.x) / det;
        int[] pixels = raster.pixels();
        for (int row = top; row <= bottom; row++) {
            double dy = row + 0.5 - a.y;
            for (int column = left; column <= right; column++) {
                double dx = column + 0.5 - a.x;
                double s = sPerX * dx + sPerY * dy;
                double t = tPerX * dx + tPerY * dy;
                if (s >= -OVERLAP && t >= -OVERLAP && s + t <= 1 + OVERLAP) {
                    pixels[row * raster.width() + column] = shader.color(
                            a.xi + s * (b.xi - a.xi) + t * (c.xi - a.xi),
                            a.eta + s * (b.eta - a.eta) + t * (c.eta - a.eta));
                }
            }
        }
    }
}
