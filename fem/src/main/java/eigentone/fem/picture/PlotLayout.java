package eigentone.fem.picture;

import eigentone.mesh.geometry.Box;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** A {@link Plot} arranged in a rectangle of pixels: it maps between pixels and data, and paints itself. */
public final class PlotLayout {
    static final double TEXT = 12.5;
    static final double TITLE = 15;
    static final double SYMBOL = 22;

    private static final double EDGE = 8;
    private static final double LEGEND_ROW = 18;
    /** The legend takes at most this share of the height; what is left over is only counted. */
    private static final double LEGEND_SHARE = 0.2;

    /**
     * A point of the data.
     *
     * @param series its series' index in the plot
     * @param index its index there
     */
    public record Hit(int series, int index) {}

    /** An entry of the legend, with its left end and baseline; the series is −1 for the count of those left out. */
    record Key(int series, String text, double x, double y) {}

    private final Plot plot;
    private final Box bounds;
    private final Box frame;
    private final Ruler horizontal;
    private final Ruler vertical;
    private final List<Key> legend = new ArrayList<>();

    /** The frame starts no further left than {@code minLeft}. */
    PlotLayout(Plot plot, double top, double width, double height, double minLeft) {
        this.plot = plot;
        bounds = new Box(0, top, width, top + height);
        horizontal = Ruler.fitting(plot.x(), data(Series::x), hasSymbols() ? 0.03 : 0);
        vertical = Ruler.fitting(plot.y(), data(Series::y), 0.06);
        double bottom = bounds.maxY() - (plot.x().label().isEmpty() ? 24 : 42);
        double numbers = verticalTicks(height - 70).stream()
                .mapToDouble(Ruler.Tick::width)
                .max()
                .orElse(0);
        double left = Math.rint(Math.max(minLeft, EDGE + (plot.y().label().isEmpty() ? 10 : 30) + numbers));
        double right = Math.max(left + 1, Math.rint(width - 24));
        double below = arrangeLegend(left, right, top + EDGE + (plot.title().isEmpty() ? 0 : 26));
        frame = new Box(left, Math.rint(below), right, Math.rint(Math.max(below + 1, bottom)));
    }

    private DoubleStream data(ToDoubleBiFunction<Series, Integer> coordinate) {
        return plot.series().stream()
                .filter(series -> series.style() != Series.Style.AREA)
                .flatMapToDouble(series -> IntStream.range(0, series.size())
                        .filter(i -> !series.style().isData() || isWithinFixedEnds(series, i))
                        .mapToDouble(i -> coordinate.applyAsDouble(series, i)));
    }

    private boolean isWithinFixedEnds(Series series, int i) {
        boolean beyond = series.x(i) < plot.x().from() || series.x(i) > plot.x().to();
        return !beyond && plot.x().canShow(series.x(i));
    }

    private boolean hasSymbols() {
        return plot.series().stream()
                .map(Series::style)
                .anyMatch(style -> style.isData() && style != Series.Style.LINE && style != Series.Style.DASHES);
    }

    /** Flows the named series into rows, and returns where they end. */
    private double arrangeLegend(double left, double right, double top) {
        int[] named = IntStream.range(0, plot.series().size())
                .filter(i -> !plot.series().get(i).name().isEmpty())
                .toArray();
        int rows = (int) Math.max(1, LEGEND_SHARE * bounds.height() / LEGEND_ROW);
        int row = 0;
        double x = left;
        for (int k = 0; k < named.length; k++) {
            String text = Typeface.SANS.fit(plot.series().get(named[k]).name(), TEXT, Math.max(60, right - left - 110));
            double width = SYMBOL + 6 + Typeface.SANS.width(text, TEXT);
            double reserve = row == rows - 1 && k < named.length - 1 ? 80 : 0;
            if (x > left && x + width + reserve > right) {
                if (row == rows - 1) {
                    legend.add(new Key(-1, "+ " + (named.length - k) + " more", x, top + row * LEGEND_ROW + 10));
                    break;
                }
                row++;
                x = left;
            }
            legend.add(new Key(named[k], text, x, top + row * LEGEND_ROW + 10));
            x += width + 16;
        }
        return top + (named.length == 0 ? 2 : (row + 1) * LEGEND_ROW + 1);
    }

    private List<Ruler.Tick> verticalTicks(double pixels) {
        return vertical.ticks(pixels / 48);
    }

    /** Those for which the left margin was measured. */
    List<Ruler.Tick> verticalTicks() {
        return verticalTicks(bounds.height() - 70);
    }

    List<Ruler.Tick> horizontalTicks() {
        return horizontal.ticks(frame.width() / 105);
    }

    List<Key> legend() {
        return legend;
    }

    Box bounds() {
        return bounds;
    }

    public Plot plot() {
        return plot;
    }

    /** The pixels within the axes. */
    public Box frame() {
        return frame;
    }

    public double pixelX(double x) {
        return frame.minX() + horizontal.share(x) * frame.width();
    }

    public double pixelY(double y) {
        return frame.maxY() - vertical.share(y) * frame.height();
    }

    public double dataX(double pixelX) {
        return horizontal.value((pixelX - frame.minX()) / frame.width());
    }

    public double dataY(double pixelY) {
        return vertical.value((frame.maxY() - pixelY) / frame.height());
    }

    /** The point of the data that is nearest to a pixel, if any is within reach. All of a stem counts as its point. */
    public Optional<Hit> nearest(double pixelX, double pixelY, double reach) {
        Optional<Hit> best = Optional.empty();
        double least = reach;
        for (int s = 0; s < plot.series().size(); s++) {
            Series series = plot.series().get(s);
            for (int i = 0; i < series.size() && series.style().isData(); i++) {
                double below = pixelY - pixelY(series.y(i));
                double distance = Math.hypot(
                        pixelX - pixelX(series.x(i)),
                        series.style() == Series.Style.STEMS && below > 0 ? 0.02 * below : below);
                if (distance < least) {
                    least = distance;
                    best = Optional.of(new Hit(s, i));
                }
            }
        }
        return best;
    }

    /** On a transparent ground, with {@code density} pixels of the raster for each of the layout. */
    public Raster paint(Palette palette, double density) {
        PngCanvas canvas = new PngCanvas(bounds.width(), bounds.height(), density, 0);
        new PlotPainter(this, canvas, palette).paint();
        return canvas.raster();
    }
}
