package eigentone.fem.picture;

import eigentone.fem.text.Text;
import eigentone.mesh.geometry.Box;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.stream.DoubleStream;

/**
 * The key to a field's colours.
 *
 * @param axis the quantity with its unit, and the values at the map's ends
 * @param map the colours
 */
public record ColorBar(Axis axis, ColorMap map) {
    /** The width of a legend. */
    public static final int WIDTH = 96;

    private static final double THICKNESS = 14;
    private static final double MAX_LENGTH = 240;
    private static final double GAP = 30;

    /** Up to a limit given in an SI unit, which gets a fitting prefix; from 0 or, if signed, from minus the limit. */
    static ColorBar upTo(String name, double limit, String unit, boolean signed, ColorMap map) {
        Prefixed scale = Prefixed.fitting(limit, unit);
        // Rounding must not push a round end off the bar.
        double end = Double.parseDouble(Text.rounded(scale.of(limit), 9));
        return new ColorBar(Axis.linear(name + " (" + scale.unit() + ")").between(signed ? -end : 0, end), map);
    }

    /** Upright bars above each other, on a transparent strip of {@link #WIDTH}. */
    public static Raster legend(List<ColorBar> bars, double height, Palette palette, double density) {
        PngCanvas canvas = new PngCanvas(WIDTH, height, density, 0);
        draw(bars, canvas, new Box(0, 0, WIDTH, height), palette);
        return canvas.raster();
    }

    static void draw(List<ColorBar> bars, PngCanvas canvas, Box strip, Palette palette) {
        double length = Math.floor(Math.min(MAX_LENGTH, strip.height() / Math.max(1, bars.size()) - GAP));
        double top = Math.rint(strip.center().y() - (bars.size() * (length + GAP) - GAP) / 2);
        for (int i = 0; i < bars.size() && length > GAP; i++) {
            bars.get(i).draw(canvas, strip.minX() + 24, top + i * (length + GAP), length, palette);
        }
    }

    private void draw(PngCanvas canvas, double left, double top, double length, Palette palette) {
        for (int row = 0; row < length; row++) {
            canvas.fill(
                    new Rectangle2D.Double(left, top + row, THICKNESS, Math.min(2, length - row)),
                    map.color(1 - row / (length - 1)));
        }
        canvas.stroke(
                new Rectangle2D.Double(left + 0.5, top + 0.5, THICKNESS - 1, length - 1),
                Palette.faded(palette.muted(), 0.6),
                1);
        double size = Math.min(PlotLayout.TEXT, (length + GAP - 8) / Typeface.SANS.width(axis.label(), 1));
        canvas.uprightText(axis.label(), left - 8, top + length / 2, size, palette.ink());
        Ruler ruler = Ruler.fitting(axis, DoubleStream.empty(), 0);
        for (Ruler.Tick tick : ruler.ticks(Math.max(3, length / 45))) {
            double y = Math.rint(top + (1 - ruler.share(tick.value())) * (length - 1)) + 0.5;
            canvas.stroke(new Line2D.Double(left + THICKNESS, y, left + THICKNESS + 3, y), palette.muted(), 1);
            tick.write(canvas, left + THICKNESS + 7, y + 4.3, palette.muted());
        }
    }
}
