package eigentone.fem.picture;

import eigentone.fem.model.Model;
import eigentone.fem.result.Direction;
import eigentone.fem.result.Mode;
import eigentone.fem.result.Result;
import eigentone.fem.text.Text;
import eigentone.mesh.geometry.Box;
import eigentone.mesh.geometry.Point;
import java.awt.BasicStroke;
import java.awt.Shape;
import java.awt.geom.Path2D;
import java.awt.geom.RoundRectangle2D;
import java.util.List;
import java.util.function.BiConsumer;

/**
 * The shapes of all modes of a result, on as many pages as they need. If any of them travels, each is drawn at two
 * instants a quarter period apart, from which all others follow.
 */
public final class ModeSheets {
    static final int AT_REST = 0x9966727F;

    private static final int FLUID_EDGE = 0xFF3E4C59;
    private static final int HALO = 0xB0FFFFFF;
    private static final BasicStroke HATCH =
            new BasicStroke(9, BasicStroke.CAP_BUTT, BasicStroke.JOIN_BEVEL, 1, new float[] {3, 2}, 0);
    private static final List<String> INSTANTS = List.of("t = 0", "t = T/4");

    private final Result result;
    private final Model model;
    private final String caption;
    private final MeshFigure figure;
    private final Box field;
    private final SheetLayout layout;

    /** Lays out the sheets; {@code caption} stands below the title of each. */
    public ModeSheets(Result result, String caption) {
        this.result = result;
        this.model = result.meshed().model();
        this.caption = caption;
        figure = new MeshFigure(result.meshed());
        boolean moves =
                !figure.solidOutline().isEmpty() || !figure.freeSurface().isEmpty();
        Box bounds = figure.bounds();
        double margin = bounds.extent() * (0.01 + (moves ? ModeScale.REACH : 0.02));
        field = new Box(bounds.minX() - margin, bounds.minY() - margin, bounds.maxX() + margin, bounds.maxY() + margin);
        boolean paired = result.modes().stream().anyMatch(mode -> !new Phases(figure, mode).isStanding());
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
            picture(canvas, scene.at(k * Math.PI / 2), frame);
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
        String name = "Mode " + mode.number() + " · " + Text.significant(mode.frequencyHz(), 5) + " Hz";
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
        String kind = mode.kind().label();
        if (model.isDamped()) {
            return kind + " · decay " + Text.rounded(mode.decayRate(), 4) + "/s · ζ = "
                    + Text.rounded(mode.dampingRatio(), 3);
        }
        return mode.direction() == Direction.NONE
                ? kind
                : kind + " · " + mode.direction().label();
    }

    /** From the bottom up: fluids, the outline at rest, absorbing walls, solids, tubes, arrows. */
    private void picture(PngCanvas canvas, ModeFrame instant, Box frame) {
        Viewport view = Viewport.fitting(field, frame);
        if (!figure.fluidOutline().isEmpty()) {
            supersample(canvas, frame, instant::paintFluids);
        }
        outlinesAtRest(canvas, view);
        canvas.stroke(instant.fluidOutline(view), FLUID_EDGE, 1.1);
        lining(canvas, instant.absorbingWalls(view));
        if (!figure.solidOutline().isEmpty()) {
            supersample(canvas, frame, instant::paintSolids);
            canvas.stroke(instant.solidOutline(view), Canvas.INK, 1.1);
        }
        for (int tube = 0; tube < figure.tubeOutlines().size(); tube++) {
            Path2D outline = instant.tubeOutline(tube, view);
            canvas.fill(outline, instant.tubeColor(tube));
            canvas.stroke(outline, Canvas.INK, 1);
        }
        Path2D arrows = instant.arrows(view);
        canvas.stroke(arrows, HALO, 3.4);
        canvas.stroke(arrows, Canvas.INK, 1.5);
    }

    /** A hatched band, which no thin solid can be taken for. */
    static void lining(Canvas canvas, Shape line) {
        canvas.fill(HATCH.createStrokedShape(line), FLUID_EDGE);
    }

    private void outlinesAtRest(Canvas canvas, Viewport view) {
        Path2D outlines = figure.fluidOutline().path(view);
        outlines.append(figure.solidOutline().path(view), false);
        canvas.stroke(outlines, AT_REST, 1);
    }

    private void supersample(PngCanvas canvas, Box frame, BiConsumer<Raster, Viewport> painter) {
        Raster raster = new Raster(2 * (int) frame.width(), 2 * (int) frame.height());
        painter.accept(raster, Viewport.fitting(field, frame).detail(frame.minX(), frame.minY(), 2));
        canvas.paste(raster.halved(), (int) frame.minX(), (int) frame.minY());
    }
}
