package eigentone.fem.picture;

import java.awt.geom.Path2D;
import java.util.Arrays;

/**
 * Paints lit triangles that hide each other, by a depth for each pixel. A vertex is five numbers in an array: its
 * pixel, its nearness in pixels, its level on the colour scale, and its brightness from 0 to 1.
 */
final class DepthPainter {
    static final int STRIDE = 5;
    static final int X = 0;
    static final int Y = 1;
    static final int NEAR = 2;
    static final int LEVEL = 3;
    static final int LIGHT = 4;

    private static final double OVERLAP = 1e-5;

    private final Surface surface;
    private final Look look;
    private final float[] nearness;

    DepthPainter(Surface surface, Look look) {
        this.surface = surface;
        this.look = look;
        nearness = new float[surface.raster().pixels().length];
        Arrays.fill(nearness, Float.NEGATIVE_INFINITY);
    }

    /** Paints those triangles, three vertices each, that run anticlockwise for the viewer, or else clockwise. */
    void paint(float[] vertices, int[] triangles, boolean clockwise, Tint tint) {
        int second = clockwise ? 2 : 1;
        surface.inBands(band -> {
            for (int i = 0; i < triangles.length; i += 3) {
                fill(
                        vertices,
                        STRIDE * triangles[i],
                        STRIDE * triangles[i + second],
                        STRIDE * triangles[i + 3 - second],
                        tint,
                        band);
            }
        });
    }

    private void fill(float[] v, int a, int b, int c, Tint tint, int band) {
        double det = (v[b + X] - v[a + X]) * (v[c + Y] - v[a + Y]) - (v[c + X] - v[a + X]) * (v[b + Y] - v[a + Y]);
        if (!(det < 0)) {
            return;
        }
        int width = surface.raster().width();
        int top = Math.max(surface.top(band), TrianglePainter.firstCentre(v[a + Y], v[b + Y], v[c + Y]));
        int bottom = Math.min(surface.top(band + 1), -TrianglePainter.firstCentre(-v[a + Y], -v[b + Y], -v[c + Y]));
        int left = Math.max(0, TrianglePainter.firstCentre(v[a + X], v[b + X], v[c + X]));
        int right = Math.min(width, -TrianglePainter.firstCentre(-v[a + X], -v[b + X], -v[c + X]));
        if (top >= bottom || left >= right) {
            return;
        }
        double sPerX = (v[c + Y] - v[a + Y]) / det;
        double sPerY = (v[a + X] - v[c + X]) / det;
        double tPerX = (v[a + Y] - v[b + Y]) / det;
        double tPerY = (v[b + X] - v[a + X]) / det;
        double riseB = v[b + LEVEL] - v[a + LEVEL];
        double riseC = v[c + LEVEL] - v[a + LEVEL];
        // A nodal line is where the level is within half a line's width of zero, at its present slope.
        double nodal = tint.isSigned() && look.shows(Look.Overlay.NODAL_LINES)
                ? 0.7 * surface.density() * Math.hypot(riseB * sPerX + riseC * tPerX, riseB * sPerY + riseC * tPerY)
                : 0;
        for (int row = top; row < bottom; row++) {
            double dy = row + 0.5 - v[a + Y];
            for (int column = left; column < right; column++) {
                double dx = column + 0.5 - v[a + X];
                double s = sPerX * dx + sPerY * dy;
                double t = tPerX * dx + tPerY * dy;
                if (s < -OVERLAP || t < -OVERLAP || s + t > 1 + OVERLAP) {
                    continue;
                }
                float near = (float) ((1 - s - t) * v[a + NEAR] + s * v[b + NEAR] + t * v[c + NEAR]);
                if (near > nearness[row * width + column]) {
                    nearness[row * width + column] = near;
                    double level = v[a + LEVEL] + s * riseB + t * riseC;
                    double light = (1 - s - t) * v[a + LIGHT] + s * v[b + LIGHT] + t * v[c + LIGHT];
                    int color = Math.abs(level) < nodal ? look.palette().ink() : tint.color(level, look.palette());
                    surface.raster().pixels()[row * width + column] =
                            Raster.mix(0xFF000000, color, (int) (256 * light));
                }
            }
        }
    }

    /** Adds to a path what can be seen of the line between two vertices. */
    void trace(Path2D path, float[] v, int from, int to) {
        int a = STRIDE * from;
        int b = STRIDE * to;
        double dx = v[b + X] - v[a + X];
        double dy = v[b + Y] - v[a + Y];
        int steps = (int) Math.min(400, 1 + Math.hypot(dx, dy) / (3 * surface.density()));
        int begun = -1;
        for (int i = 0; i <= steps; i++) {
            double t = (i + 0.5) / steps;
            boolean seen =
                    i < steps && isSeen(v[a + X] + t * dx, v[a + Y] + t * dy, (1 - t) * v[a + NEAR] + t * v[b + NEAR]);
            if (seen && begun < 0) {
                begun = i;
            } else if (!seen && begun >= 0) {
                path.moveTo(v[a + X] + dx * begun / steps, v[a + Y] + dy * begun / steps);
                path.lineTo(v[a + X] + dx * i / steps, v[a + Y] + dy * i / steps);
                begun = -1;
            }
        }
    }

    /** A line on a sloping face lies behind some of the four pixels round it, but not behind all. */
    private boolean isSeen(double x, double y, double near) {
        int width = surface.raster().width();
        if (x < 0.5 || y < 0.5 || x >= width - 0.5 || y >= surface.raster().height() - 0.5) {
            return false;
        }
        int at = width * (int) (y - 0.5) + (int) (x - 0.5);
        float farthest = Math.min(
                Math.min(nearness[at], nearness[at + 1]), Math.min(nearness[at + width], nearness[at + width + 1]));
        return near + 0.8 * surface.density() >= farthest;
    }
}
