package eigentone.fem.picture;

import java.util.List;
import java.util.stream.Stream;

/**
 * A plot of curves and points on two axes, for files and for the window.
 *
 * @param title may be empty
 * @param x the horizontal axis
 * @param y the vertical axis
 * @param series each drawn over the earlier ones
 */
public record Plot(String title, Axis x, Axis y, List<Series> series) {
    private static final int WIDTH = 900;
    private static final int HEIGHT = 520;
    private static final int STACKED_HEIGHT = 340;
    private static final double PNG_DENSITY = 2;

    public Plot {
        series = List.copyOf(series);
    }

    /** With further series on top. */
    public Plot with(Series... more) {
        return new Plot(
                title, x, y, Stream.concat(series.stream(), Stream.of(more)).toList());
    }

    /** Arranged in so many pixels, ready to be painted and pointed at. */
    public PlotLayout layout(double width, double height) {
        return new PlotLayout(this, 0, width, height, 0);
    }

    /** A PNG file as wide as the mode sheets, on white. */
    public byte[] png() {
        return png(List.of(this));
    }

    /** Plots above each other with their frames in line, such as a magnitude and its phase. */
    public static byte[] png(List<Plot> plots) {
        int height = Math.max(HEIGHT, STACKED_HEIGHT * plots.size());
        Canvas canvas = new PngCanvas(WIDTH, height, PNG_DENSITY, Palette.LIGHT.ground());
        double each = (double) height / plots.size();
        double left = plots.stream()
                .mapToDouble(plot -> plot.layout(WIDTH, each).frame().minX())
                .max()
                .orElse(0);
        for (int i = 0; i < plots.size(); i++) {
            new PlotPainter(new PlotLayout(plots.get(i), i * each, WIDTH, each, left), canvas, Palette.LIGHT).paint();
        }
        return canvas.encode();
    }
}
