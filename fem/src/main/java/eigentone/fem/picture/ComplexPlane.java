package eigentone.fem.picture;

import eigentone.fem.result.Mode;
import eigentone.fem.text.Text;
import eigentone.mesh.geometry.Box;
import eigentone.mesh.geometry.Point;
import java.awt.geom.Area;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.stream.DoubleStream;
import java.util.stream.LongStream;

/**
 * A plot of a part of the complex plane, with Re s to the right and Im s/2π upwards, on scales of their own.
 *
 * @param frame its pixels
 * @param maxDecay −Re s at the left edge; a narrow strip right of the imaginary axis shows too
 * @param lowHz at the lower edge
 * @param highHz at the upper edge
 */
record ComplexPlane(Box frame, double maxDecay, double lowHz, double highHz) {
    static final int SECTOR = 0xFFEAF2FB;
    static final int SECTOR_EDGE = 0xFF5B93CF;
    static final int RAY = 0xFFB4BEC9;

    private static final int GRID = 0x1466727F;
    private static final double STRIP = 44;
    private static final double TICK_DISTANCE = 110;
    private static final double RAY_DISTANCE = 95;
    /** From the largest down; each is drawn if it has room. */
    private static final double[] RATIOS = DoubleStream.concat(
                    DoubleStream.of(0.95, 0.9, 0.8, 0.7, 0.6, 0.5, 0.4, 0.3),
                    DoubleStream.iterate(0.1, decade -> decade > 1e-13, decade -> decade / 10)
                            .flatMap(decade -> DoubleStream.of(2 * decade, decade, decade / 2)))
            .toArray();

    /** −Re s for each hertz on the line of a damping ratio. */
    static double decayPerHertz(double ratio) {
        return 2 * Math.PI * ratio / Math.sqrt(1 - ratio * ratio);
    }

    Point pixel(Mode mode) {
        return new Point(x(mode.decayRate()), y(mode.frequencyHz()));
    }

    double x(double decay) {
        return frame.maxX() - STRIP - decay / maxDecay * (frame.width() - STRIP);
    }

    double y(double hertz) {
        return frame.maxY() - (hertz - lowHz) / (highHz - lowHz) * frame.height();
    }

    /** Shades a band up to a damping ratio. */
    void sector(Canvas canvas, double fromHz, double toHz, double ratio) {
        double top = Math.min(toHz, highHz);
        Path2D wedge = new Path2D.Double();
        wedge.moveTo(x(0), y(fromHz));
        wedge.lineTo(x(0), y(top));
        wedge.lineTo(x(top * decayPerHertz(ratio)), y(top));
        wedge.lineTo(x(fromHz * decayPerHertz(ratio)), y(fromHz));
        wedge.closePath();
        Area shown = new Area(wedge);
        shown.intersect(new Area(rectangle()));
        canvas.fill(shown, SECTOR);
        canvas.stroke(shown, SECTOR_EDGE, 1.5);
    }

    /** Lines of equal damping ratio from the largest down, each named where it leaves the plot. */
    void rays(Canvas canvas, double largest) {
        Point previous = new Point(frame.minX(), frame.maxY() + RAY_DISTANCE);
        for (double ratio : DoubleStream.concat(
                        DoubleStream.of(largest), DoubleStream.of(RATIOS).filter(r -> r < largest))
                .toArray()) {
            double slope = decayPerHertz(ratio);
            double endHz = Math.min(highHz, maxDecay / slope);
            Point end = new Point(x(slope * endHz), y(endHz));
            if (endHz <= lowHz || end.distance(previous) < RAY_DISTANCE || x(0) - end.x() < RAY_DISTANCE / 2) {
                continue;
            }
            previous = end;
            canvas.stroke(new Line2D.Double(x(slope * lowHz), y(lowHz), end.x(), end.y()), RAY, 1);
            String name = "ζ = " + Text.rounded(ratio, 3);
            if (endHz == highHz) {
                canvas.alignedText(name, end.x(), end.y() - 9, 15, Canvas.MUTED, 0.5);
            } else {
                canvas.alignedText(name, end.x() - 8, end.y() + 5, 15, Canvas.MUTED, 1);
            }
        }
    }

    /** The frequency axis stands on the right, beside the imaginary axis. */
    void axes(Canvas canvas) {
        for (double decay : ticks(0, maxDecay, frame.width())) {
            canvas.stroke(new Line2D.Double(x(decay), frame.minY(), x(decay), frame.maxY()), GRID, 1);
            canvas.stroke(new Line2D.Double(x(decay), frame.maxY(), x(decay), frame.maxY() + 6), Canvas.INK, 1);
            String number = (decay > 0 ? "−" : "") + Text.rounded(decay, 6);
            canvas.alignedText(number, x(decay), frame.maxY() + 27, 16, Canvas.INK, 0.5);
        }
        double widest = 0;
        for (double hertz : ticks(lowHz, highHz, frame.height())) {
            canvas.stroke(new Line2D.Double(frame.minX(), y(hertz), frame.maxX(), y(hertz)), GRID, 1);
            canvas.stroke(new Line2D.Double(frame.maxX(), y(hertz), frame.maxX() + 6, y(hertz)), Canvas.INK, 1);
            String number = Text.rounded(hertz, 8);
            canvas.text(number, frame.maxX() + 12, y(hertz) + 5.5, 16, Canvas.INK);
            widest = Math.max(widest, Typeface.SANS.width(number, 16));
        }
        canvas.stroke(rectangle(), Canvas.INK, 1.2);
        double centre = (frame.minX() + frame.maxX()) / 2;
        canvas.alignedText("Re s = −decay rate (1/s)", centre, frame.maxY() + 62, Page.TEXT, Canvas.INK, 0.5);
        double middle = (frame.minY() + frame.maxY()) / 2;
        canvas.uprightText("Im s / 2π = frequency (Hz)", frame.maxX() + widest + 42, middle, Page.TEXT, Canvas.INK);
    }

    Rectangle2D rectangle() {
        return new Rectangle2D.Double(frame.minX(), frame.minY(), frame.width(), frame.height());
    }

    private static double[] ticks(double from, double to, double pixels) {
        double step = Page.roundBelow(1.8 * (to - from) * TICK_DISTANCE / pixels);
        return LongStream.rangeClosed((long) Math.ceil(from / step), (long) Math.floor(to / step))
                .mapToDouble(k -> k * step)
                .toArray();
    }
}
