package eigentone.fem.picture;

import eigentone.fem.meshing.MeshedModel;
import eigentone.fem.model.Boundary;
import eigentone.fem.model.Material;
import eigentone.fem.model.Medium;
import eigentone.fem.model.Model;
import eigentone.fem.text.Text;
import eigentone.mesh.geometry.Box;
import eigentone.mesh.topology.Mesh;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** A page that shows a mesh: regions in colour, boundaries marked, with a legend and a scale. */
public final class MeshPicture {
    private static final double[] FLUID_HUES = {240, 195, 290, 165};
    private static final double[] SOLID_HUES = {75, 30, 120, 345};
    private static final int[] BOUNDARY_COLORS = {0xFFD1342F, 0xFF1565D8, 0xFF12925B, 0xFF8E3BC7, 0xFFE07B00, 0xFF00949E
    };
    private static final int TUBE = 0xFF9AA5B1;
    private static final int EDGE = 0xFF52606D;
    private static final int LEGEND_COLUMNS = 4;
    private static final int LEGEND_WIDTH = 360;
    private static final int LEGEND_ROW = 34;
    private static final int MAX_LEGEND = 40;
    private static final int EDGES_PER_PATH = 500;

    /** Something coloured that the legend names: an area, or else a line. */
    private record Item(String label, int color, List<Contour> contours, boolean area) {}

    private final MeshFigure figure;
    private final Model model;
    private final String caption;
    private final List<Item> items = new ArrayList<>();
    private final Box frame;
    private final Viewport view;

    /** Lays out the page; {@code caption} stands below the title. */
    public MeshPicture(MeshedModel meshed, String caption) {
        this.figure = new MeshFigure(meshed);
        this.model = meshed.model();
        this.caption = caption;
        Box bounds = figure.bounds();
        double height = Math.max(80, Math.min(1300, Page.INNER_WIDTH * bounds.height() / bounds.width()));
        frame = new Box(Page.MARGIN, Page.HEADER + 16, Page.WIDTH - Page.MARGIN, Page.HEADER + 16 + Math.ceil(height));
        view = Viewport.fitting(bounds, frame);
        addRegions(meshed);
        if (!model.tubes().isEmpty()) {
            items.add(new Item(Text.count(model.tubes().size(), "tube"), TUBE, figure.tubeOutlines(), true));
        }
        for (int i = 0; i < model.boundaries().size(); i++) {
            Boundary boundary = model.boundaries().get(i);
            items.add(new Item(
                    boundary.name() + " (" + boundary.condition().label() + ")",
                    BOUNDARY_COLORS[i % BOUNDARY_COLORS.length],
                    List.of(figure.along(meshed.boundaryEdges().get(i))),
                    false));
        }
    }

    /** Fluids take cool colours and solids warm ones. */
    private void addRegions(MeshedModel meshed) {
        Mesh mesh = figure.mesh();
        Map<Integer, IntStream.Builder> outlines = new TreeMap<>();
        for (int t = 0; t < mesh.triangleCount(); t++) {
            for (int k = 0; k < 3; k++) {
                int neighbor = mesh.neighbor(t, k);
                if (neighbor == Mesh.NONE || mesh.layer(neighbor) != mesh.layer(t)) {
                    outlines.computeIfAbsent(mesh.layer(t), layer -> IntStream.builder())
                            .add(6 * t + k);
                }
            }
        }
        int fluids = 0;
        int solids = 0;
        for (var outline : outlines.entrySet()) {
            Material material = meshed.layerMaterial(outline.getKey());
            double hue = material.medium() == Medium.FLUID
                    ? FLUID_HUES[fluids++ % FLUID_HUES.length]
                    : SOLID_HUES[solids++ % SOLID_HUES.length];
            items.add(new Item(
                    model.regions().get(outline.getKey()).name() + " (" + material.name() + ")",
                    ColorMap.argb(0.89, 0.058, hue),
                    List.of(new Contour(figure, outline.getValue().build().toArray())),
                    true));
        }
    }

    public byte[] png() {
        return draw(new PngCanvas(Page.WIDTH, height()));
    }

    public byte[] svg() {
        return draw(new SvgCanvas(Page.WIDTH, height()));
    }

    private int legendTop() {
        return (int) frame.maxY() + 36;
    }

    private int height() {
        int rows = SheetLayout.ceilingOf(Math.min(items.size(), MAX_LEGEND), LEGEND_COLUMNS);
        return legendTop() + rows * LEGEND_ROW + 50;
    }

    private byte[] draw(Canvas canvas) {
        Page.heading(canvas, model, "Mesh", caption, Canvas.MUTED);
        for (Item item : items) {
            if (item.area()) {
                item.contours().forEach(contour -> canvas.fill(contour.path(view), item.color()));
            }
        }
        edges(canvas);
        for (Item item : items) {
            for (Contour contour : item.contours()) {
                canvas.stroke(contour.path(view), item.area() ? Canvas.INK : item.color(), item.area() ? 1.4 : 5);
            }
        }
        legend(canvas);
        return canvas.encode();
    }

    /** Short edges get thin lines, in classes of a factor 2, so that a fine mesh stays as light as a coarse one. */
    private void edges(Canvas canvas) {
        IntToDoubleFunction x = slot -> view.pixelX(figure.x(slot));
        IntToDoubleFunction y = slot -> view.pixelY(figure.y(slot));
        Map<Double, List<Path2D>> byWidth = new TreeMap<>();
        Map<Double, Integer> counts = new TreeMap<>();
        for (int edge = 0; edge < figure.mesh().edgeCount(); edge++) {
            int side = figure.sideOf(edge);
            double width = Math.min(0.7, Math.scalb(0.1, Math.getExponent(figure.length(side) * view.scale())));
            List<Path2D> paths = byWidth.computeIfAbsent(width, key -> new ArrayList<>());
            if ((counts.merge(width, 1, Integer::sum) - 1) % EDGES_PER_PATH == 0) {
                paths.add(new Path2D.Float());
            }
            Path2D path = paths.get(paths.size() - 1);
            path.moveTo(x.applyAsDouble(side), y.applyAsDouble(side));
            Contour.appendSide(path, side, x, y);
        }
        byWidth.forEach((width, paths) -> paths.forEach(path -> canvas.stroke(path, EDGE, width)));
    }

    private void legend(Canvas canvas) {
        Page.rule(canvas, legendTop());
        for (int i = 0; i < Math.min(items.size(), MAX_LEGEND); i++) {
            Item item = items.get(i);
            int left = Page.MARGIN + i % LEGEND_COLUMNS * LEGEND_WIDTH;
            int middle = legendTop() + 38 + i / LEGEND_COLUMNS * LEGEND_ROW;
            if (i == MAX_LEGEND - 1 && items.size() > MAX_LEGEND) {
                canvas.text("and " + (items.size() - i) + " more", left, middle + 6, Page.TEXT, Canvas.MUTED);
                break;
            } else if (item.area()) {
                Rectangle2D swatch = new Rectangle2D.Double(left + 0.5, middle - 9.5, 30, 19);
                canvas.fill(swatch, item.color());
                canvas.stroke(swatch, Canvas.INK, 1);
            } else {
                canvas.stroke(new Line2D.Double(left + 3, middle, left + 28, middle), item.color(), 5);
            }
            String label = Typeface.SANS.fit(item.label(), Page.TEXT, LEGEND_WIDTH - 56);
            canvas.text(label, left + 42, middle + 6, Page.TEXT, Canvas.INK);
        }
        Page.scaleBar(canvas, view, model.units(), legendTop() + 52);
    }
}
