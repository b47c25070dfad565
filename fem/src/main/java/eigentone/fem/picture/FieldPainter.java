package eigentone.fem.picture;

import eigentone.mesh.topology.Mesh;
import java.util.function.IntPredicate;
import java.util.function.Supplier;

/** Fills the triangles of a posed figure with colours, and draws their edges. */
final class FieldPainter {
    /** Colours the pixels of one triangle after another. */
    interface Brush extends TrianglePainter.Shader {
        void dip(int triangle);
    }

    private final Surface surface;
    private final Pose pose;
    private final MeshFigure figure;

    FieldPainter(Surface surface, Pose pose) {
        this.surface = surface;
        this.pose = pose;
        this.figure = pose.figure();
    }

    /** Paints the solids or the fluids at an instant. */
    void paint(boolean solids, Tint tint, double cos, double sin, Palette palette) {
        paint(triangle -> figure.isSolid(triangle) == solids, () -> new FieldBrush(figure, tint, cos, sin, palette));
    }

    /** Paints the chosen triangles, with a brush for each thread. */
    void paint(IntPredicate chosen, Supplier<Brush> brushes) {
        surface.inBands(band -> {
            int top = surface.top(band);
            int bottom = surface.top(band + 1);
            TrianglePainter painter = new TrianglePainter(surface.raster(), top, bottom);
            Brush brush = brushes.get();
            double[] x = new double[6];
            double[] y = new double[6];
            for (int t = 0; t < figure.mesh().triangleCount(); t++) {
                if (chosen.test(t) && gather(t, x, y, top, bottom)) {
                    brush.dip(t);
                    painter.paint(x, y, brush);
                }
            }
        });
    }

    /** Fetches a triangle's pixels, and tells whether it may reach into a band. */
    private boolean gather(int triangle, double[] x, double[] y, int top, int bottom) {
        for (int k = 0; k < 6; k++) {
            x[k] = pose.x(6 * triangle + k);
            y[k] = pose.y(6 * triangle + k);
        }
        // Beyond this distance from its first corner, not even a bent triangle has a point.
        double reach = 0;
        for (int k = 1; k < 6; k++) {
            reach += Math.abs(x[k] - x[0]) + Math.abs(y[k] - y[0]);
        }
        return y[0] + reach > top
                && y[0] - reach < bottom
                && x[0] + reach > 0
                && x[0] - reach < surface.raster().width();
    }

    /** The shorter an edge, the fainter it is, so that a fine mesh does not hide the colours. */
    void edges(int color) {
        Mesh mesh = figure.mesh();
        surface.inBands(band -> {
            Hairlines lines = new Hairlines(surface.raster(), surface.top(band), surface.top(band + 1), color);
            for (int t = 0; t < mesh.triangleCount(); t++) {
                for (int k = 0; k < 3; k++) {
                    if (mesh.neighbor(t, k) < t) {
                        edge(6 * t + k, lines);
                    }
                }
            }
        });
    }

    private void edge(int side, Hairlines lines) {
        double x = pose.x(side);
        double y = pose.y(side);
        double dx = pose.x(MeshFigure.endOf(side)) - x;
        double dy = pose.y(MeshFigure.endOf(side)) - y;
        double bendX = 4 * (pose.x(MeshFigure.middleOf(side)) - x) - 2 * dx;
        double bendY = 4 * (pose.y(MeshFigure.middleOf(side)) - y) - 2 * dy;
        double opacity = Math.min(0.42 * Math.min(2, surface.density()), 0.045 * (Math.abs(dx) + Math.abs(dy)));
        int pieces = (int) Math.min(32, 1 + Math.sqrt(Math.abs(bendX) + Math.abs(bendY)));
        double fromX = x;
        double fromY = y;
        for (int i = 1; i <= pieces; i++) {
            double t = (double) i / pieces;
            double toX = x + t * (dx + (1 - t) * bendX);
            double toY = y + t * (dy + (1 - t) * bendY);
            lines.draw(fromX, fromY, toX, toY, opacity);
            fromX = toX;
            fromY = toY;
        }
    }

    /** Evaluates each quadratic component at every pixel, so that the length of a vector is exact too. */
    private static final class FieldBrush implements Brush {
        private final MeshFigure figure;
        private final Phasor[] components;
        private final double cos;
        private final double sin;
        private final ColorMap map;
        private final int plain;
        /** Where the component starts that does not add to the others, if there is one. */
        private final int apart;

        private final float[] values;

        FieldBrush(MeshFigure figure, Tint tint, double cos, double sin, Palette palette) {
            this.figure = figure;
            components = tint.components().toArray(Phasor[]::new);
            this.cos = cos * tint.factor();
            this.sin = sin * tint.factor();
            map = tint.map(palette);
            plain = palette.plain();
            apart = tint.harmonic() == 0 ? -1 : 12;
            values = new float[6 * components.length];
        }

        @Override
        public void dip(int triangle) {
            for (int c = 0; c < components.length; c++) {
                for (int k = 0; k < 6; k++) {
                    values[6 * c + k] = (float) components[c].at(figure.node(6 * triangle + k), cos, sin);
                }
            }
        }

        @Override
        public int color(double xi, double eta) {
            if (values.length == 6) {
                return map.color(0.5 + 0.5 * TrianglePainter.interpolate(values, 0, xi, eta));
            }
            double square = 0;
            for (int at = 0; at < values.length; at += 6) {
                double value = TrianglePainter.interpolate(values, at, xi, eta);
                square = at == apart ? Math.max(square, value * value) : square + value * value;
            }
            return values.length == 0 ? plain : map.color(Math.sqrt(square));
        }
    }
}
