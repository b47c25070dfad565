package eigentone.fem.picture;

import eigentone.fem.model.Model;
import eigentone.fem.result.Direction;
import eigentone.fem.result.Mode;
import eigentone.fem.result.Result;
import eigentone.fem.text.Text;
import eigentone.mesh.geometry.Box;
import eigentone.mesh.geometry.Point;
import java.awt.geom.Path2D;
import java.awt.geom.RoundRectangle2D;
import java.util.List;
import java.util.function.Function;

/**
 * The shapes of all modes of a result, on as many pages as they need. If any of them travels, each is drawn at two
 * instants a quarter period apart, from which all others follow.
 */
public final class ModeSheets {
    static final int AT_REST = 0x9966727F;

    private static final List<String> INSTANTS = List.of("t = 0", "t = T/4");

    private final Result result;
    private final Model model;
    private final String caption;
    private final Function<Mode, String> hertz;
    private final MeshFigure figure;
    private final Box field;
    private final SheetLayout layout;

    /** Lays out the sheets; {@code caption} stands below the title of each, and {@code hertz} writes a frequency. */
    public ModeSheets(Result result, String caption, Function<Mode, String> hertz) {
        this.hertz = hertz;
        this.result = result;
        this.model = result.meshed().model();
        this.caption = caption;
        figure = new MeshFigure(result.meshed());
        field = figure.field();
        boolean paired = result.modes().stream()
                .anyMatch(mode -> mode.shape().imaginary().isPresent() && !new Phases(figure, mode).isStanding());
        layout = SheetLayout.of(Math.max(1, result.modes().size()), field.width() / field.height(), paired);
    }

    /** At least one: a result without modes gets a sheet that says so. */
    public int count() {
        return Math.max(1, SheetLayout.ceilingOf(result.modes().size(), layout.panelsPerSheet()));
    }

    /** A sheet, counted from 0, as a PNG file. */
    public byte[] png(int sheet) {
        int first = sheet * layout.panelsPerSheet();
        List<Mode> modes =
                result.modes().subList(first, Math.min(result.modes().size(), first + layout.panelsPerSheet()));
        int rows = Math.max(1, SheetLayout.ceilingOf(modes.size(), layout.columns()));
        int footerTop = Page.HEADER + rows * layout.panelHeight();
        PngCanvas canvas = new PngCanvas(Page.WIDTH, footerTop + SheetLegend.HEIGHT);
        String page = count() == 1 ? "" : "Sheet " + (sheet + 1) + " of " + count() + ". ";
        Page.heading(canvas, result, "Mode shapes", page + caption);
        for (int i = 0; i < modes.size(); i++) {
            panel(canvas, modes.get(i), i);
        }
        Viewport view = Viewport.fitting(field, layout.pictures(0).get(0));
        if (modes.isEmpty()) {
            canvas.alignedText("No modes to show", Page.WIDTH / 2.0, Page.HEADER + 30, 24, Canvas.INK, 0.5);
            outlinesAtRest(canvas, view);
        } else {
            new SheetLegend(canvas, footerTop).draw(figure, layout.isPaired());
        }
        Page.rule(canvas, footerTop);
        Page.scaleBar(canvas, view, model.units(), footerTop + 64);
        return canvas.encode();
    }

    private void panel(PngCanvas canvas, Mode mode, int index) {
        Box panel = layout.panel(index);
        ModeScene scene = new ModeScene(figure, mode);
        List<Box> frames = layout.pictures(index);
        label(canvas, mode, panel);
        for (int k = 0; k < frames.size(); k++) {
            Box frame = frames.get(k);
            Frame fitted = Frame.fitting(field, frame.width(), frame.height(), 1);
            scene.picture(fitted, Look.PLAIN, k * Math.PI / 2)
                    .copyInto(canvas.raster(), (int) frame.minX(), (int) frame.minY());
            if (layout.isPaired()) {
                canvas.alignedText(
                        INSTANTS.get(k), (frame.minX() + frame.maxX()) / 2, frame.maxY() + 14, 14, Canvas.MUTED, 0.5);
            }
        }
        if (layout.isPaired()) {
            canvas.stroke(
                    new RoundRectangle2D.Double(
                            panel.minX() + 0.5, panel.minY() + 0.5, panel.width() - 1, panel.height() - 1, 14, 14),
                    Canvas.RULE,
                    1);
        }
    }

    private void label(Canvas canvas, Mode mode, Box panel) {
        double centre = (panel.minX() + panel.maxX()) / 2;
        double top = panel.minY() + layout.padding();
        String name = "Mode " + mode.number() + " · " + hertz.apply(mode) + " Hz";
        canvas.alignedText(name, centre, top + 22, 21, Canvas.INK, 0.5);
        String details = details(mode);
        double size = Math.min(16, (panel.width() - 12) / Typeface.SANS.width(details, 1));
        canvas.alignedText(details, centre, top + 43, size, Canvas.MUTED, 0.5);
        if (mode.direction() != Direction.NONE) {
            boolean spinsAnticlockwise =
                    model.rotation().filter(rotation -> rotation.rpm() > 0).isPresent();
            Point at = new Point(centre + Typeface.SANS.width(details, size) / 2 + 16, top + 38);
            canvas.stroke(
                    Arrows.round(at, 7, spinsAnticlockwise == (mode.direction() == Direction.FORWARD)),
                    Canvas.MUTED,
                    1.3);
        }
    }

    private String details(Mode mode) {
        String kind = (figure.isAxisymmetric() ? "n = " + mode.harmonic() + " · " : "")
                + mode.kind().label();
        if (model.isDamped()) {
            return kind + " · decay " + Text.rounded(mode.decayRate(), 4) + "/s · ζ = "
                    + Text.rounded(mode.dampingRatio(), 3);
        }
        return mode.direction() == Direction.NONE
                ? kind
                : kind + " · " + mode.direction().label();
    }

    private void outlinesAtRest(Canvas canvas, Viewport view) {
        Path2D outlines = figure.fluidOutline().path(view);
        outlines.append(figure.solidOutline().path(view), false);
        canvas.stroke(outlines, AT_REST, 1);
    }
}
