package eigentone.fem.picture;

import eigentone.fem.model.Condition;
import eigentone.fem.model.Model;
import eigentone.fem.result.Completeness;
import eigentone.fem.result.Mode;
import eigentone.fem.result.Result;
import eigentone.fem.text.Text;
import eigentone.mesh.geometry.Box;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;

/** The shapes of all modes of a result, on as many pages as they need. */
public final class ModeSheets {
    private static final int FOOTER = 150;
    private static final int BAR_WIDTH = 320;
    private static final int BAR_HEIGHT = 16;
    private static final int AT_REST = 0x9966727F;
    private static final int FLUID_EDGE = 0xFF3E4C59;
    private static final int ALARM = 0xFFC0262D;

    private final Result result;
    private final String caption;
    private final MeshFigure figure;
    private final Box field;
    private final SheetLayout layout;
    private final Typeface typeface = new Typeface();

    /** Lays out the sheets; {@code caption} stands below the title of each. */
    public ModeSheets(Result result, String caption) {
        this.result = result;
        this.caption = caption;
        figure = new MeshFigure(result.meshed());
        boolean moves = !figure.solidOutline().isEmpty() || hasSurface();
        Box bounds = figure.bounds();
        double margin = bounds.extent() * (0.01 + (moves ? ModeScale.REACH : 0.02));
        field = new Box(bounds.minX() - margin, bounds.minY() - margin, bounds.maxX() + margin, bounds.maxY() + margin);
        layout = SheetLayout.of(Math.max(1, result.modes().size()), field.width() / field.height());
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
        PngCanvas canvas = new PngCanvas(Page.WIDTH, footerTop + FOOTER, typeface);
        Model model = result.meshed().model();
        String page = count() == 1 ? "" : "Sheet " + (sheet + 1) + " of " + count() + ". ";
        boolean failed = result.completeness().status() == Completeness.Status.FAILED;
        Page.heading(canvas, model, "Mode shapes", page + caption, failed ? ALARM : Canvas.MUTED);
        for (int i = 0; i < modes.size(); i++) {
            label(canvas, modes.get(i), layout.picture(i));
            panel(canvas, new ModeScene(figure, modes.get(i)), layout.picture(i));
        }
        Viewport view = Viewport.fitting(field, layout.picture(0));
        if (modes.isEmpty()) {
            canvas.alignedText("No modes to show", Page.WIDTH / 2.0, Page.HEADER + 30, 24, Canvas.INK, 0.5);
            outlinesAtRest(canvas, view);
        } else {
            legend(canvas, footerTop);
        }
        Page.rule(canvas, footerTop);
        Page.scaleBar(canvas, view, model.units(), footerTop + 64);
        return canvas.encode();
    }

    private void label(Canvas canvas, Mode mode, Box frame) {
        String number = "Mode " + mode.number();
        String frequency = Text.significant(mode.frequencyHz(), 5) + " Hz";
        double centre = (frame.minX() + frame.maxX()) / 2;
        canvas.alignedText(number + " · " + frequency, centre, frame.minY() - 30, 21, Canvas.INK, 0.5);
        canvas.alignedText(mode.kind().label(), centre, frame.minY() - 9, 16, Canvas.MUTED, 0.5);
    }

    /** From the bottom up: fluids, the outline at rest, solids, tubes. */
    private void panel(PngCanvas canvas, ModeScene scene, Box frame) {
        Viewport view = Viewport.fitting(field, frame);
        if (!figure.fluidOutline().isEmpty()) {
            supersample(canvas, frame, (raster, fine) -> scene.paintFluids(raster, fine, 1));
        }
        outlinesAtRest(canvas, view);
        canvas.stroke(scene.fluidOutline(view, 1), FLUID_EDGE, 1.1);
        if (!figure.solidOutline().isEmpty()) {
            supersample(canvas, frame, (raster, fine) -> scene.paintSolids(raster, fine, 1));
            canvas.stroke(scene.solidOutline(view, 1), Canvas.INK, 1.1);
        }
        for (int tube = 0; tube < figure.tubeOutlines().size(); tube++) {
            Path2D outline = scene.tubeOutline(tube, view, 1);
            canvas.fill(outline, scene.tubeColor(tube, 1));
            canvas.stroke(outline, Canvas.INK, 1);
        }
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

    private void legend(PngCanvas canvas, int top) {
        boolean fluid = !figure.fluidOutline().isEmpty();
        boolean structure =
                !figure.solidOutline().isEmpty() || !figure.tubeOutlines().isEmpty();
        int left = Page.MARGIN;
        if (fluid) {
            colorBar(canvas, left, top, "Pressure", ColorMap.DIVERGING, List.of("−1", "0", "+1"));
            left += BAR_WIDTH + 64;
        }
        if (structure) {
            colorBar(canvas, left, top, "Displacement", ColorMap.SEQUENTIAL, List.of("0", "0.5", "1"));
            left += BAR_WIDTH + 64;
        }
        String note = "Colours are relative to each mode's peak.";
        if (structure || hasSurface()) {
            canvas.stroke(new Line2D.Double(left, top + 56.5, left + 44, top + 56.5), AT_REST, 1.2);
            canvas.text("Outline at rest", left + 56, top + 62, Page.TEXT - 2, Canvas.INK);
            note += " Motion is magnified.";
        }
        if (fluid && structure) {
            note += " A field with less than 5 % of the energy is drawn weaker in proportion to its amplitude.";
        }
        canvas.text(note, Page.MARGIN, top + 122, 16, Canvas.MUTED);
    }

    private static void colorBar(PngCanvas canvas, int left, int top, String name, ColorMap map, List<String> ticks) {
        Raster bar = new Raster(BAR_WIDTH, BAR_HEIGHT);
        Arrays.setAll(bar.pixels(), i -> map.color(i % BAR_WIDTH / (BAR_WIDTH - 1.0)));
        canvas.text(name, left, top + 38, Page.TEXT - 2, Canvas.INK);
        canvas.paste(bar, left, top + 48);
        canvas.stroke(new Rectangle2D.Double(left + 0.5, top + 48.5, BAR_WIDTH - 1, BAR_HEIGHT - 1), AT_REST, 1);
        for (int i = 0; i < ticks.size(); i++) {
            double share = i / (ticks.size() - 1.0);
            canvas.alignedText(ticks.get(i), left + share * BAR_WIDTH, top + 85, 15, Canvas.MUTED, share);
        }
    }

    private boolean hasSurface() {
        return result.meshed().model().boundaries().stream()
                .anyMatch(boundary -> boundary.condition() == Condition.Plain.FREE_SURFACE);
    }
}
