package eigentone.fem.picture;

import eigentone.fem.model.Model;
import eigentone.fem.text.Text;
import eigentone.mesh.geometry.Point;
import java.awt.Shape;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.Arrays;
import java.util.List;

/** The foot of a sheet of modes: colour bars and symbols from left to right, and a note below them. */
final class SheetLegend {
    static final int HEIGHT = 150;

    private static final int BAR_WIDTH = 320;
    private static final int BAR_HEIGHT = 16;
    private static final int SYMBOL_WIDTH = 44;

    private final PngCanvas canvas;
    private final int top;
    private int left = Page.MARGIN;

    SheetLegend(PngCanvas canvas, int top) {
        this.canvas = canvas;
        this.top = top;
    }

    /** {@code paired} says whether each mode is shown at two instants. */
    void draw(MeshFigure figure, boolean paired) {
        Model model = figure.meshed().model();
        boolean fluid = figure.hasFluid();
        boolean structure = figure.hasStructure();
        String note = "Colours are relative to each mode's peak.";
        if (fluid) {
            colorBar("Pressure", ColorMap.DIVERGING, List.of("−1", "0", "+1"));
        }
        if (structure) {
            colorBar("Displacement", ColorMap.SEQUENTIAL, List.of("0", "0.5", "1"));
        }
        if (structure || !figure.freeSurface().isEmpty()) {
            symbol(line(), ModeSheets.AT_REST, 1.2, "Outline at rest");
            note += " Motion is magnified.";
        }
        if (!figure.absorbingWalls().isEmpty()) {
            ModeFrame.lining(canvas, line(), Palette.LIGHT, 1);
            symbol(line(), ModeSheets.AT_REST, 1.2, "Absorbing wall");
        }
        if (figure.isAxisymmetric()) {
            ModeFrame.centreLine(canvas, line(), Palette.LIGHT, 1);
            symbol(line(), 0, 1, "Axis; n waves round it");
        }
        model.rotation()
                .ifPresent(rotation -> symbol(
                        Arrows.round(new Point(left + 30, top + 56), 12, rotation.rpm() > 0),
                        Canvas.INK,
                        1.6,
                        Text.rounded(Math.abs(rotation.rpm()), 6) + " rpm; the modes are seen from the turning body"));
        if (fluid && structure) {
            note += " A field with under 5 % of the energy is drawn weaker, by its amplitude.";
        }
        if (paired) {
            note += " Each mode is shown twice, a quarter period apart"
                    + (model.isDamped() ? " and without its decay." : ".");
        } else if (model.isDamped()) {
            note += " All these modes are standing waves to within 10 %.";
        }
        canvas.text(note, Page.MARGIN, top + 122, 16, Canvas.MUTED);
    }

    private Shape line() {
        return new Line2D.Double(left, top + 56.5, left + SYMBOL_WIDTH, top + 56.5);
    }

    private void symbol(Shape shape, int color, double width, String name) {
        canvas.stroke(shape, color, width);
        canvas.text(name, left + SYMBOL_WIDTH + 12, top + 62, Page.TEXT - 2, Canvas.INK);
        left += SYMBOL_WIDTH + 56 + (int) Typeface.SANS.width(name, Page.TEXT - 2);
    }

    private void colorBar(String name, ColorMap map, List<String> ticks) {
        Raster bar = new Raster(BAR_WIDTH, BAR_HEIGHT);
        Arrays.setAll(bar.pixels(), i -> map.color(i % BAR_WIDTH / (BAR_WIDTH - 1.0)));
        canvas.text(name, left, top + 38, Page.TEXT - 2, Canvas.INK);
        bar.copyInto(canvas.raster(), left, top + 48);
        canvas.stroke(
                new Rectangle2D.Double(left + 0.5, top + 48.5, BAR_WIDTH - 1, BAR_HEIGHT - 1), ModeSheets.AT_REST, 1);
        for (int i = 0; i < ticks.size(); i++) {
            double share = i / (ticks.size() - 1.0);
            canvas.alignedText(ticks.get(i), left + share * BAR_WIDTH, top + 85, 15, Canvas.MUTED, share);
        }
        left += BAR_WIDTH + 64;
    }
}
