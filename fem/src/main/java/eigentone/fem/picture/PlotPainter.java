package eigentone.fem.picture;

import eigentone.mesh.geometry.Box;
import java.awt.BasicStroke;
import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.List;

/** Draws a laid-out plot. */
final class PlotPainter {
    private static final double LINE = 1.6;
    private static final double DOT = 3.6;
    /** Points far outside an enlarged range are held this near, where strokes and dashes are still cheap. */
    private static final double FAR = 2e4;

    private static final BasicStroke DASHED =
            new BasicStroke(1.3f, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, new float[] {6, 4}, 0);

    private final PlotLayout layout;
    private final Plot plot;
    private final Box frame;
    private final Canvas canvas;
    private final Palette palette;
    private final int[] colors;

    PlotPainter(PlotLayout layout, Canvas canvas, Palette palette) {
        this.layout = layout;
        this.plot = layout.plot();
        this.frame = layout.frame();
        this.canvas = canvas;
        this.palette = palette;
        colors = new int[plot.series().size()];
        int next = 0;
        for (int i = 0; i < colors.length; i++) {
            int wish = plot.series().get(i).color();
            colors[i] = switch (wish) {
                case Series.GREY -> palette.muted();
                case Series.FAINT -> Palette.faded(palette.muted(), 0.4);
                case Series.NEXT_COLOR -> palette.series(next++);
                default -> palette.series(wish);
            };
        }
    }

    void paint() {
        axes();
        List<Series> all = plot.series();
        for (int i = 0; i < all.size(); i++) {
            Series series = all.get(i);
            int color = colors[i];
            canvas.clipped(rectangle(frame), () -> lines(series, color));
            symbols(series, color);
        }
        if (!plot.title().isEmpty()) {
            String title = Typeface.SANS.fit(plot.title(), PlotLayout.TITLE, frame.width());
            canvas.text(title, frame.minX(), layout.bounds().minY() + 24, PlotLayout.TITLE, palette.ink());
        }
        layout.legend().forEach(this::key);
    }

    private void axes() {
        for (Ruler.Tick tick : layout.horizontalTicks()) {
            double x = Math.floor(layout.pixelX(tick.value())) + 0.5;
            grid(new Line2D.Double(x, frame.minY(), x, frame.maxY()), tick);
            double width = tick.width();
            tick.write(
                    canvas,
                    Math.min(x - width / 2, layout.bounds().maxX() - width - 1),
                    frame.maxY() + 17,
                    palette.muted());
        }
        for (Ruler.Tick tick : layout.verticalTicks()) {
            double y = Math.floor(layout.pixelY(tick.value())) + 0.5;
            grid(new Line2D.Double(frame.minX(), y, frame.maxX(), y), tick);
            tick.write(canvas, frame.minX() - 7 - tick.width(), y + 4.3, palette.muted());
        }
        canvas.stroke(
                new Rectangle2D.Double(frame.minX() + 0.5, frame.minY() + 0.5, frame.width(), frame.height()),
                Palette.faded(palette.muted(), 0.6),
                1);
        String across = Typeface.SANS.fit(plot.x().label(), PlotLayout.TEXT, frame.width());
        double centre = (frame.minX() + frame.maxX()) / 2;
        canvas.alignedText(across, centre, frame.maxY() + 35, PlotLayout.TEXT, palette.ink(), 0.5);
        double middle = (frame.minY() + frame.maxY()) / 2;
        String up = Typeface.SANS.fit(
                plot.y().label(), PlotLayout.TEXT, 2 * (middle - layout.bounds().minY()));
        canvas.uprightText(up, 20, middle, PlotLayout.TEXT, palette.ink());
    }

    private void grid(Shape line, Ruler.Tick tick) {
        canvas.stroke(line, Palette.faded(palette.muted(), tick.text().isEmpty() ? 0.08 : 0.2), 1);
    }

    private void lines(Series series, int color) {
        switch (series.style()) {
            case LINE, LINE_AND_POINTS -> canvas.stroke(curve(series), color, LINE);
            case DASHES -> canvas.dashed(curve(series), color, DASHED);
            case AREA -> {
                Path2D polygon = curve(series);
                if (polygon.getCurrentPoint() != null) {
                    polygon.closePath();
                    shade(polygon, color);
                }
            }
            case STEMS -> {
                for (int i = 0; i < series.size(); i++) {
                    double x = x(series, i);
                    guide(new Line2D.Double(x, frame.maxY(), x, y(series, i)), color, false);
                }
            }
            case VERTICAL ->
                guide(new Line2D.Double(x(series, 0), frame.minY(), x(series, 0), frame.maxY()), color, true);
            case HORIZONTAL ->
                guide(new Line2D.Double(frame.minX(), y(series, 0), frame.maxX(), y(series, 0)), color, true);
            case POINTS, RINGS -> {}
        }
    }

    private void guide(Line2D line, int color, boolean dashed) {
        if (Double.isNaN(line.getX2() + line.getY2())) {
            return;
        }
        if (dashed) {
            canvas.dashed(line, color, DASHED);
        } else {
            canvas.stroke(line, color, LINE);
        }
    }

    private void shade(Shape shape, int color) {
        canvas.fill(shape, Palette.faded(color, 0.1));
        canvas.stroke(shape, Palette.faded(color, 0.5), 1);
    }

    /** A point with no neighbour on its curve becomes a line of no length, which shows as a dot. */
    private Path2D curve(Series series) {
        Path2D path = new Path2D.Double();
        boolean joined = false;
        for (int i = 0; i < series.size(); i++) {
            double x = x(series, i);
            double y = y(series, i);
            boolean shown = !Double.isNaN(x + y);
            if (shown && !joined) {
                path.moveTo(x, y);
            }
            if (shown) {
                path.lineTo(x, y);
            }
            joined = shown;
        }
        return path;
    }

    private void symbols(Series series, int color) {
        double radius = series.size() > 150 ? 0.6 * DOT : DOT;
        for (int i = 0; i < series.size(); i++) {
            double x = x(series, i);
            double y = y(series, i);
            if (x > frame.minX() - 1 && x < frame.maxX() + 1 && y > frame.minY() - 1 && y < frame.maxY() + 1) {
                symbol(series.style(), x, y, radius, color);
            }
        }
    }

    private void symbol(Series.Style style, double x, double y, double radius, int color) {
        switch (style) {
            case POINTS, LINE_AND_POINTS, STEMS -> canvas.fill(circle(x, y, radius), color);
            case RINGS -> canvas.stroke(circle(x, y, 2 * DOT), palette.ink(), LINE);
            default -> {}
        }
    }

    private void key(PlotLayout.Key key) {
        if (key.series() < 0) {
            canvas.text(key.text(), key.x(), key.y(), PlotLayout.TEXT, palette.muted());
            return;
        }
        Series.Style style = plot.series().get(key.series()).style();
        int color = colors[key.series()];
        double y = key.y() - 4.3;
        Line2D line = new Line2D.Double(key.x(), y, key.x() + PlotLayout.SYMBOL, y);
        switch (style) {
            case LINE, LINE_AND_POINTS -> guide(line, color, false);
            case DASHES, VERTICAL, HORIZONTAL -> guide(line, color, true);
            case AREA -> shade(new Rectangle2D.Double(key.x(), y - 5, PlotLayout.SYMBOL, 10), color);
            default -> {}
        }
        boolean alone = style == Series.Style.POINTS || style == Series.Style.STEMS;
        symbol(style, key.x() + (alone ? PlotLayout.SYMBOL - DOT : PlotLayout.SYMBOL / 2), y, DOT, color);
        canvas.text(key.text(), key.x() + PlotLayout.SYMBOL + 6, key.y(), PlotLayout.TEXT, palette.ink());
    }

    private double x(Series series, int i) {
        return plot.x().canShow(series.x(i)) ? near(layout.pixelX(series.x(i))) : Double.NaN;
    }

    private double y(Series series, int i) {
        return plot.y().canShow(series.y(i)) ? near(layout.pixelY(series.y(i))) : Double.NaN;
    }

    private static double near(double pixel) {
        return Math.max(-FAR, Math.min(FAR, pixel));
    }

    private static Shape circle(double x, double y, double radius) {
        return new Ellipse2D.Double(x - radius, y - radius, 2 * radius, 2 * radius);
    }

    private static Rectangle2D rectangle(Box box) {
        return new Rectangle2D.Double(box.minX(), box.minY(), box.width() + 1, box.height() + 1);
    }
}
