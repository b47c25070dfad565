package eigentone.gui.tool;

import eigentone.gui.sketch.Coordinate;
import eigentone.gui.sketch.Edge;
import eigentone.gui.sketch.Part;
import eigentone.gui.sketch.Plan;
import eigentone.gui.sketch.Vertex;
import eigentone.mesh.geometry.Arc;
import eigentone.mesh.geometry.Box;
import eigentone.mesh.geometry.Point;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;

/** Snaps to a vertex, else onto a slanted or curved edge, else each coordinate to a vertex's or to the grid. */
final class Snapper {
    /** In pixels. Lines of alignment are many, so that they reach less far than half a step of the grid. */
    private static final double VERTEX_REACH = 8;

    private static final double LINE_REACH = 4;

    private final Plan plan;
    private final List<Part> ignored;
    private final List<Vertex> written = new ArrayList<>();
    /** The ends and centres of edges, which includes the crossings and the corners of imported outlines. */
    private final List<Point> computed = new ArrayList<>();

    /** {@code ignored} are the parts on the move. */
    Snapper(Plan plan, List<Part> ignored) {
        this.plan = plan;
        this.ignored = ignored;
        plan.sketch().parts().stream()
                .filter(part -> !ignored.contains(part))
                .forEach(part -> part.figure().ifPresent(figure -> written.addAll(figure.anchors())));
        plan.edges().stream().filter(this::stays).forEach(edge -> {
            computed.add(edge.curve().point(0));
            computed.add(edge.curve().point(1));
            if (edge.curve() instanceof Arc arc && Math.abs(arc.sweep()) > 1) {
                computed.add(arc.center());
            }
        });
    }

    private boolean stays(Edge edge) {
        return edge.outlines().stream().noneMatch(ignored::contains);
    }

    /** {@code pending} are the vertices of what is being drawn. */
    Snap snap(Point p, Camera camera, List<Vertex> pending) {
        List<Vertex> vertices = new ArrayList<>(pending);
        vertices.addAll(written);
        double reach = camera.span(VERTEX_REACH);
        Optional<Vertex> vertex = nearest(vertices, other -> other.point().distance(p), reach)
                .or(() -> nearest(computed, p::distance, reach)
                        .map(found ->
                                plan.sketch().vertexAt(found, plan.sketch().parts())));
        if (vertex.isPresent()) {
            return new Snap(vertex.get(), true, List.of(), List.of());
        }
        double near = camera.span(LINE_REACH);
        // Of vertices that are equally well in line, the nearest shows the shortest guide.
        Optional<Vertex> plumb = nearest(
                vertices,
                other -> Math.abs(other.x().value() - p.x())
                        + 1e-6 * other.point().distance(p),
                near);
        Optional<Vertex> level = nearest(
                vertices,
                other -> Math.abs(other.y().value() - p.y())
                        + 1e-6 * other.point().distance(p),
                near);
        Snap aligned = new Snap(
                new Vertex(
                        plumb.map(Vertex::x).orElseGet(() -> rounded(p.x(), camera.step())),
                        level.map(Vertex::y).orElseGet(() -> rounded(p.y(), camera.step()))),
                false,
                level.map(Vertex::point).stream().toList(),
                plumb.map(Vertex::point).stream().toList());
        return plan.edgesNear(p, near)
                .filter(this::stays)
                .findFirst()
                .map(edge -> onto(edge, p, aligned))
                .orElse(aligned);
    }

    /** Along an edge that follows an axis, the grid and the vertices in line still hold. */
    private Snap onto(Edge edge, Point p, Snap aligned) {
        Box box = edge.curve().bounds();
        boolean square = edge.isStraight() && Math.min(box.width(), box.height()) <= 1e-9 * box.extent();
        Point foot = edge.curve().point(edge.curve().nearest(square ? aligned.point() : p));
        List<Part> through = new ArrayList<>(edge.outlines());
        through.addAll(plan.sketch().parts());
        return new Snap(
                plan.sketch().vertexAt(foot, through),
                true,
                square && box.height() > box.width() ? aligned.level() : List.of(),
                square && box.height() < box.width() ? aligned.plumb() : List.of());
    }

    static Vertex onGrid(Point p, double step) {
        return new Vertex(rounded(p.x(), step), rounded(p.y(), step));
    }

    static Coordinate rounded(double value, double step) {
        return Coordinate.of(Math.rint(value / step) * step);
    }

    /** A power of ten below a pixel: a number that is not snapped still needs no more digits. */
    static double fineStep(Camera camera) {
        return Math.pow(10, Math.floor(Math.log10(camera.span(1))));
    }

    private static <T> Optional<T> nearest(List<T> items, ToDoubleFunction<T> distance, double reach) {
        return items.stream()
                .filter(item -> distance.applyAsDouble(item) <= reach)
                .min(Comparator.comparingDouble(distance));
    }
}
