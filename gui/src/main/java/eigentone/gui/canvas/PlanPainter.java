package eigentone.gui.canvas;

import eigentone.gui.sketch.Edge;
import eigentone.gui.sketch.Filling;
import eigentone.gui.sketch.Marking;
import eigentone.gui.sketch.Part;
import eigentone.gui.sketch.Plan;
import eigentone.gui.tool.Camera;
import eigentone.mesh.geometry.Box;
import eigentone.mesh.geometry.Curve;
import eigentone.mesh.geometry.Point;
import eigentone.mesh.topology.Mesh;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.paint.Color;
import javafx.scene.shape.ArcType;
import javafx.scene.text.TextAlignment;

/** Paints a plan: its materials, the grid over them, its edges and what holds on those. */
final class PlanPainter {
    /** In pixels: smaller cells would merge into a grey wash. */
    private static final double SMALLEST_CELL = 4;

    private final Pen pen;
    private final Inks inks;
    private final Camera camera;
    private final Plan plan;

    PlanPainter(Pen pen, Plan plan) {
        this.pen = pen;
        this.plan = plan;
        inks = pen.inks();
        camera = pen.camera();
    }

    void paint(boolean grid) {
        pen.context().setFill(inks.paper());
        pen.context().fillRect(0, 0, camera.width(), camera.height());
        Map<String, Color> colors = new HashMap<>();
        for (Part part : plan.sketch().parts()) {
            Filling filling = part.filling();
            pen.fill(
                    part.silhouette(),
                    colors.computeIfAbsent(filling.kind() + filling.name(), key -> inks.of(filling, plan.sketch())));
        }
        if (grid) {
            grid();
        }
        plan.cells().ifPresent(this::cells);
        edges();
        if (plan.sketch().axisymmetric()) {
            axis(grid);
        }
        conditions();
        plan.sketch().parts().stream()
                .filter(part -> part.filling().kind() == Filling.Kind.TUBE)
                .forEach(this::tubeSpring);
    }

    void markers() {
        plan.sketch().markers().forEach(marker -> Markers.paint(pen, marker, plan.placeOf(marker), Optional.empty()));
    }

    /** Rectangles on whole pixels are sharper than lines, and cheaper. */
    private void grid() {
        GraphicsContext context = pen.context();
        Color[] shades = {Inks.faint(inks.line(), 0.04), Inks.faint(inks.line(), 0.09), Inks.faint(inks.line(), 0.26)};
        for (Rulers.Tick tick : Rulers.ticks(camera, true)) {
            context.setFill(shades[tick.value() == 0 ? 2 : tick.numbered() ? 1 : 0]);
            context.fillRect(tick.pixel(), 0, 1, camera.height());
        }
        for (Rulers.Tick tick : Rulers.ticks(camera, false)) {
            context.setFill(shades[tick.value() == 0 ? 2 : tick.numbered() ? 1 : 0]);
            context.fillRect(0, tick.pixel(), camera.width(), 1);
        }
    }

    private void cells(Mesh mesh) {
        double scale = plan.sketch().units().fromMetres(1);
        pen.use(Inks.faint(inks.line(), 0.22), 0.6);
        for (int edge = 0; edge < mesh.edgeCount(); edge++) {
            Point from = new Point(mesh.x(mesh.end(edge, 0)), mesh.y(mesh.end(edge, 0))).times(scale);
            Point to = new Point(mesh.x(mesh.end(edge, 1)), mesh.y(mesh.end(edge, 1))).times(scale);
            boolean inner =
                    mesh.right(edge) != Mesh.NONE && mesh.layer(mesh.right(edge)) == mesh.layer(mesh.left(edge));
            if (inner && from.distance(to) > camera.span(SMALLEST_CELL) && pen.sees(Box.of(from, to))) {
                pen.context().strokeLine(camera.x(from), camera.y(from), camera.x(to), camera.y(to));
            }
        }
    }

    /** What is painted over, and holes that cut nothing, show faintly. */
    private void edges() {
        boolean laidOut = !plan.edges().isEmpty();
        Map<Part, Double> shown = new HashMap<>();
        plan.edges()
                .forEach(edge -> edge.outlines()
                        .forEach(part -> shown.merge(part, Pen.lengthOf(edge.curve(), 0, 1), Double::sum)));
        for (Part part : plan.sketch().parts()) {
            if (!laidOut) {
                pen.use(inks.line(), 1.2).stroke(part.silhouette());
            } else if (part.figure().isPresent() && shown.getOrDefault(part, 0.0) < 0.999 * perimeter(part)) {
                pen.use(Inks.faint(inks.line(), 0.3), 1, 3, 4).stroke(part.silhouette());
            }
        }
        pen.use(inks.muted(), 1).stroke(curves(Edge.Role.JOINT));
        Symbols.coupling(pen, curves(Edge.Role.COUPLED));
        pen.use(inks.coupling(), 1.8).stroke(curves(Edge.Role.TUBE));
        pen.use(inks.line(), 1.3)
                .stroke(plan.edges().stream()
                        .filter(edge -> edge.role() == Edge.Role.OUTER
                                && edge.condition().isEmpty())
                        .map(Edge::curve)
                        .toList());
    }

    private static double perimeter(Part part) {
        return part.silhouette().loops().stream()
                .flatMap(List::stream)
                .mapToDouble(curve -> Pen.lengthOf(curve, 0, 1))
                .sum();
    }

    private List<Curve> curves(Edge.Role role) {
        return plan.edges().stream()
                .filter(edge -> edge.role() == role)
                .map(Edge::curve)
                .toList();
    }

    private void conditions() {
        for (Marking marking : plan.sketch().markings()) {
            List<Curve> curves = plan.edgesOf(marking).stream().map(Edge::curve).toList();
            if (marking.isLoad()) {
                Symbols.wallLoad(pen, curves);
            }
            marking.type().ifPresent(type -> Symbols.condition(pen, type, curves));
        }
    }

    /** The side on which nothing may lie is veiled. */
    private void axis(boolean labelled) {
        double x = Math.max(-50, Math.min(camera.width() + 50, Math.floor(camera.x(new Point(0, 0))) + 0.5));
        pen.context().setFill(Inks.faint(inks.panel(), 0.6));
        pen.context().fillRect(0, 0, x, camera.height());
        pen.use(inks.line(), 1.2, 18, 4, 3, 4).line(new Point(x, 0), new Point(x, camera.height()));
        if (labelled) {
            pen.use(inks.muted(), 1.2).text("Axis of revolution", x - 26, 20, TextAlignment.RIGHT);
            pen.context().strokeArc(x - 17, 14, 34, 12, 120, 290, ArcType.OPEN);
            pen.arrow(new Point(x + 13, 16), new Point(x + 5, 14), 6);
        }
    }

    /** A zigzag from a tube's centre, where there is room for it. */
    private void tubeSpring(Part tube) {
        Box box = tube.silhouette().bounds();
        double reach = Math.min(12, 0.33 * camera.scale() * Math.min(box.width(), box.height()));
        if (reach >= 5 && pen.sees(box) && tube.silhouette().contains(box.center())) {
            Point center = pen.pixel(box.center());
            double[] heights = {0, 0, -0.45, 0.45, -0.45, 0.45, 0, 0};
            Point[] zigzag = new Point[heights.length];
            for (int i = 0; i < zigzag.length; i++) {
                zigzag[i] = center.plus(new Point(2.0 * i / (zigzag.length - 1) - 1, heights[i]).times(reach));
            }
            pen.use(inks.line(), 1.1).line(zigzag);
        }
    }
}
