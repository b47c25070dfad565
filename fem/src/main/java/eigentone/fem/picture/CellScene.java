package eigentone.fem.picture;

import eigentone.fem.result.ErrorMap;
import eigentone.fem.text.Text;
import eigentone.mesh.geometry.Box;
import eigentone.mesh.geometry.Point;
import eigentone.mesh.topology.Mesh;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A mesh at rest, with one colour for each triangle. The worst triangle, however small, has a ring round it. */
public final class CellScene implements Scene {
    private static final double ERROR_RANGE = 1e-4;

    private final MeshFigure figure;
    private final double[] values;
    private final @Nullable ColorBar bar;
    private final int worst;
    private final DoubleFunction<String> words;

    private CellScene(
            MeshFigure figure, double[] values, @Nullable ColorBar bar, int worst, DoubleFunction<String> words) {
        this.figure = figure;
        this.values = values;
        this.bar = bar;
        this.worst = worst;
        this.words = words;
    }

    /** Fluids in blue and solids in sand. */
    public static CellScene ofMedia(MeshFigure figure) {
        return new CellScene(figure, smallestAngles(figure.mesh()), null, -1, CellScene::angle);
    }

    /** Each triangle's smallest angle. */
    public static CellScene ofQuality(MeshFigure figure) {
        double[] angles = smallestAngles(figure.mesh());
        ColorBar bar = new ColorBar(Axis.linear("Smallest angle (°)").between(0, 60), ColorMap.SEQUENTIAL);
        return new CellScene(figure, angles, bar, largest(angles.length, t -> -angles[t]), CellScene::angle);
    }

    /** What each triangle adds to the frequencies' errors, over four decades. */
    public static CellScene ofErrors(MeshFigure figure, ErrorMap map) {
        double[] errors = IntStream.range(0, figure.mesh().triangleCount())
                .mapToDouble(map::at)
                .toArray();
        int worst = largest(errors.length, t -> errors[t]);
        double top = errors[worst] > 0 ? errors[worst] : 1;
        ColorBar bar = new ColorBar(
                Axis.log("Relative error from a triangle").between(ERROR_RANGE * top, top), ColorMap.SEQUENTIAL);
        return new CellScene(figure, errors, bar, worst, error -> "adds " + Text.rounded(error, 2) + " to the error");
    }

    /** In degrees, between the chords of each triangle. */
    public static double[] smallestAngles(Mesh mesh) {
        double[] angles = new double[mesh.triangleCount()];
        Arrays.fill(angles, 180);
        for (int t = 0; t < angles.length; t++) {
            for (int k = 0; k < 3; k++) {
                Point corner = mesh.point(mesh.vertex(t, k));
                Point ahead = mesh.point(mesh.vertex(t, (k + 1) % 3)).minus(corner);
                Point behind = mesh.point(mesh.vertex(t, (k + 2) % 3)).minus(corner);
                angles[t] = Math.min(angles[t], Math.toDegrees(Math.abs(ahead.angleTo(behind))));
            }
        }
        return angles;
    }

    private static String angle(double degrees) {
        return "smallest angle " + Text.rounded(degrees, 3) + "°";
    }

    private static int largest(int count, IntToDoubleFunction value) {
        return IntStream.range(0, count)
                .reduce(0, (best, t) -> value.applyAsDouble(t) > value.applyAsDouble(best) ? t : best);
    }

    @Override
    public Box bounds() {
        return figure.field();
    }

    @Override
    public void paint(Surface surface, Look look, double phase) {
        Palette palette = look.palette();
        Pose pose = Pose.atRest(figure, surface.view());
        FieldPainter painter = new FieldPainter(surface, pose);
        painter.paint(triangle -> true, () -> new FlatBrush(palette));
        painter.edges(bar == null ? palette.ink() : Palette.LIGHT.ink());
        PngCanvas canvas = surface.canvas();
        Path2D outlines = pose.path(figure.fluidOutline());
        outlines.append(pose.path(figure.solidOutline()), false);
        canvas.stroke(outlines, palette.ink(), 1.2 * surface.density());
        ModeFrame.axis(figure, surface, palette);
        if (worst >= 0) {
            Point at = pose.at(worst, 1 / 3.0, 1 / 3.0);
            double radius = 11 * surface.density();
            Ellipse2D ring = new Ellipse2D.Double(at.x() - radius, at.y() - radius, 2 * radius, 2 * radius);
            canvas.stroke(ring, palette.ground(), 4 * surface.density());
            canvas.stroke(ring, palette.series(4), 2 * surface.density());
        }
    }

    @Override
    public List<ColorBar> legend(Look look) {
        return bar == null ? List.of() : List.of(bar);
    }

    @Override
    public String describe(Point point, Look look, double phase) {
        return figure.locator()
                .find(point)
                .map(site ->
                        Text.printable(figure.meshed().material(site.triangle()).name()) + ", "
                                + words.apply(values[site.triangle()]))
                .orElse("");
    }

    private final class FlatBrush implements FieldPainter.Brush {
        private final int fluid;
        private final int solid;
        private final @Nullable Ruler ruler = bar == null ? null : Ruler.fitting(bar.axis(), DoubleStream.empty(), 0);
        private int color;

        FlatBrush(Palette palette) {
            fluid = Raster.mix(palette.ground(), palette.series(0), 60);
            solid = Raster.mix(palette.ground(), palette.series(1), 60);
        }

        @Override
        public void dip(int triangle) {
            if (ruler == null) {
                color = figure.isSolid(triangle) ? solid : fluid;
            } else {
                color = ColorMap.SEQUENTIAL.color(ruler.share(values[triangle]));
            }
        }

        @Override
        public int color(double xi, double eta) {
            return color;
        }
    }
}
