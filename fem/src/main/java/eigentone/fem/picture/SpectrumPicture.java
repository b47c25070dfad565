package eigentone.fem.picture;

import eigentone.fem.result.Mode;
import eigentone.fem.result.ModeKind;
import eigentone.fem.result.Result;
import eigentone.fem.text.Text;
import eigentone.mesh.geometry.Box;
import eigentone.mesh.geometry.Point;
import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;

/**
 * A page with a damped result's eigenvalues in the complex plane, in the sector that was searched. Where they crowd
 * along the imaginary axis, that strip is shown again, enlarged.
 */
public final class SpectrumPicture {
    private static final int TOP = Page.HEADER + 70;
    private static final int BOTTOM = TOP + 840;
    private static final int FOOTER = BOTTOM + 96;
    private static final int LEFT = Page.MARGIN + 70;
    private static final int RIGHT = Page.WIDTH - Page.MARGIN - 110;
    private static final int OVERVIEW_RIGHT = 520;
    private static final int DETAIL_LEFT = 770;
    /** Eigenvalues that span less than this share of the sector's width are enlarged. */
    private static final double CROWDED = 0.4;

    private static final double DOT = 6.5;
    private static final double NUMBER = 16;

    private final Result result;
    private final String caption;
    private final double ratio;
    private final double lowHz;
    private final double highHz;

    /** {@code caption} stands below the title. */
    public SpectrumPicture(Result result, String caption) {
        this.result = result;
        this.caption = caption;
        ratio = result.meshed().model().maxDampingRatio();
        double from = result.completeness().fromHz();
        double to = result.completeness().toHz();
        double last =
                result.modes().stream().mapToDouble(Mode::frequencyHz).max().orElse(Math.max(1, 2 * from));
        // A band may reach far beyond the mesh's last mode, or have no end.
        double top =
                to <= 10 * last || (result.modes().isEmpty() && Double.isFinite(to)) ? Math.max(to, last) : 1.2 * last;
        double margin = 0.05 * Math.max(top - from, 1e-3 * top);
        lowHz = from < top / 3 ? 0 : from - margin;
        highHz = top + margin;
    }

    public byte[] png() {
        Canvas canvas = new PngCanvas(Page.WIDTH, FOOTER + 84);
        Page.heading(canvas, result, "Spectrum", caption);
        double sectorWidth = highHz * ComplexPlane.decayPerHertz(ratio);
        double spread =
                1.2 * result.modes().stream().mapToDouble(Mode::decayRate).max().orElse(0);
        // An undamped mode's decay rate is round-off, which is not worth enlarging.
        if (spread > CROWDED * sectorWidth || spread < 1e-10 * sectorWidth) {
            ComplexPlane whole = plot(canvas, LEFT, RIGHT, sectorWidth, "Eigenvalues in the searched sector");
            dots(canvas, whole, DOT);
            numbers(canvas, whole);
        } else {
            ComplexPlane whole = plot(canvas, LEFT, OVERVIEW_RIGHT, sectorWidth, "The searched sector");
            Shape strip = new Rectangle2D.Double(whole.x(spread), TOP, whole.x(0) - whole.x(spread), BOTTOM - TOP);
            canvas.fill(strip, 0x2266727F);
            dots(canvas, whole, 0.6 * DOT);
            ComplexPlane detail =
                    plot(canvas, DETAIL_LEFT, RIGHT, spread, "Its eigenvalues, with the real axis enlarged");
            dots(canvas, detail, DOT);
            numbers(canvas, detail);
        }
        legend(canvas);
        return canvas.encode();
    }

    private ComplexPlane plot(Canvas canvas, int left, int right, double maxDecay, String title) {
        ComplexPlane plane = new ComplexPlane(new Box(left, TOP, right, BOTTOM), maxDecay, lowHz, highHz);
        canvas.alignedText(title, (left + right) / 2.0, Page.HEADER + 22, 21, Canvas.INK, 0.5);
        plane.sector(
                canvas, result.completeness().fromHz(), result.completeness().toHz(), ratio);
        plane.rays(canvas, ratio);
        plane.axes(canvas);
        return plane;
    }

    private void dots(Canvas canvas, ComplexPlane plane, double radius) {
        result.modes().forEach(mode -> dot(canvas, plane.pixel(mode), radius, mode.kind()));
    }

    private static void dot(Canvas canvas, Point at, double radius, ModeKind kind) {
        Shape dot = new Ellipse2D.Double(at.x() - radius, at.y() - radius, 2 * radius, 2 * radius);
        canvas.fill(dot, Palette.LIGHT.series(Palette.seriesOf(kind)));
        canvas.stroke(dot, 0xFFFFFFFF, 1.2);
    }

    /** Modes on one spot share a label, which takes the first free place beside it, or is left out. */
    private void numbers(Canvas canvas, ComplexPlane plane) {
        List<Mode> modes = result.modes();
        List<Rectangle2D> taken = new ArrayList<>();
        modes.stream()
                .map(plane::pixel)
                .forEach(at -> taken.add(new Rectangle2D.Double(at.x() - DOT, at.y() - DOT, 2 * DOT, 2 * DOT)));
        int first = 0;
        while (first < modes.size()) {
            Point at = plane.pixel(modes.get(first));
            int last = first;
            while (last + 1 < modes.size() && plane.pixel(modes.get(last + 1)).distance(at) < DOT) {
                last++;
            }
            String label = modes.get(first).number()
                    + (last == first
                            ? ""
                            : (last == first + 1 ? ", " : "–") + modes.get(last).number());
            double width = Typeface.SANS.width(label, NUMBER);
            for (Point offset : List.of(
                    new Point(-width - DOT - 5, -7),
                    new Point(DOT + 5, -7),
                    new Point(-width / 2, -DOT - 18),
                    new Point(-width / 2, DOT + 4))) {
                Rectangle2D place = new Rectangle2D.Double(at.x() + offset.x(), at.y() + offset.y(), width, 14);
                if (plane.rectangle().contains(place) && taken.stream().noneMatch(place::intersects)) {
                    canvas.text(label, place.getMinX(), place.getMaxY() - 1.3, NUMBER, Canvas.INK);
                    taken.add(place);
                    break;
                }
            }
            first = last + 1;
        }
    }

    private void legend(Canvas canvas) {
        Page.rule(canvas, FOOTER);
        double middle = FOOTER + 40;
        double left = Page.MARGIN;
        for (ModeKind kind :
                result.modes().stream().map(Mode::kind).distinct().sorted().toList()) {
            dot(canvas, new Point(left + DOT, middle), DOT, kind);
            left = name(canvas, kind.label() + " mode", left + 2 * DOT, middle);
        }
        Shape swatch = new Rectangle2D.Double(left, middle - 10, 36, 20);
        canvas.fill(swatch, ComplexPlane.SECTOR);
        canvas.stroke(swatch, ComplexPlane.SECTOR_EDGE, 1.5);
        left = name(canvas, "searched, up to ζ = " + Text.rounded(ratio, 6), left + 36, middle);
        canvas.stroke(new Line2D.Double(left, middle, left + 36, middle), ComplexPlane.RAY, 1.2);
        name(canvas, "equal damping ratio ζ = −Re s / |s|", left + 36, middle);
        canvas.alignedText("A mode varies as exp(st).", Page.WIDTH - Page.MARGIN, middle + 6, 16, Canvas.MUTED, 1);
    }

    /** Names the symbol that ends at {@code x}, and returns where the next may start. */
    private static double name(Canvas canvas, String text, double x, double middle) {
        canvas.text(text, x + 10, middle + 6, Page.TEXT - 2, Canvas.INK);
        return x + Typeface.SANS.width(text, Page.TEXT - 2) + 50;
    }
}
