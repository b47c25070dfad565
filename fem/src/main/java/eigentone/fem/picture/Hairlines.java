package eigentone.fem.picture;

/** Smooth lines one pixel wide, by Wu's method: far quicker than Java 2D for the many short edges of a mesh. */
final class Hairlines {
    private final Raster raster;
    private final int top;
    private final int bottom;
    private final int color;

    /** Draws on the rows from {@code top} to just above {@code bottom}. */
    Hairlines(Raster raster, int top, int bottom, int color) {
        this.raster = raster;
        this.top = top;
        this.bottom = bottom;
        this.color = color;
    }

    void draw(double x0, double y0, double x1, double y1, double opacity) {
        if ((y0 < top - 1 && y1 < top - 1) || (y0 > bottom + 1 && y1 > bottom + 1)) {
            return;
        }
        if (Math.abs(y1 - y0) > Math.abs(x1 - x0)) {
            run(y0, x0, y1, x1, true, opacity);
        } else {
            run(x0, y0, x1, y1, false, opacity);
        }
    }

    /** Steps along u, and shares each step between the two pixels that the line passes across it, along v. */
    private void run(double u0, double v0, double u1, double v1, boolean steep, double opacity) {
        double slope = (v1 - v0) / (u1 - u0);
        double weight = 256 * Math.min(1, opacity * Math.sqrt(1 + slope * slope));
        int first = Math.max(steep ? top : 0, (int) Math.ceil((u0 < u1 ? u0 : u1) - 0.5));
        int end = Math.min(steep ? bottom : raster.width(), (int) Math.ceil((u0 < u1 ? u1 : u0) - 0.5));
        for (int u = first; u < end; u++) {
            double v = v0 + slope * (u + 0.5 - u0) - 0.5;
            int below = (int) Math.floor(v);
            int share = (int) (weight * (v - below));
            blend(steep ? below : u, steep ? u : below, (int) weight - share);
            blend(steep ? below + 1 : u, steep ? u : below + 1, share);
        }
    }

    private void blend(int x, int y, int weight) {
        if (x >= 0 && x < raster.width() && y >= top && y < bottom) {
            int at = y * raster.width() + x;
            raster.pixels()[at] = Raster.mix(raster.pixels()[at], color, weight);
        }
    }
}
