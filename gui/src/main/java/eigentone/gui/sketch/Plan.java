package eigentone.gui.sketch;

import eigentone.fem.model.Medium;
import eigentone.mesh.geometry.Arc;
import eigentone.mesh.geometry.Curve;
import eigentone.mesh.geometry.Layer;
import eigentone.mesh.geometry.Line;
import eigentone.mesh.geometry.Painting;
import eigentone.mesh.geometry.Point;
import eigentone.mesh.geometry.Segment;
import eigentone.mesh.geometry.Shape;
import eigentone.mesh.layout.Border;
import eigentone.mesh.layout.GeometryException;
import eigentone.mesh.layout.Layout;
import eigentone.mesh.topology.Mesh;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A sketch with the edges that remain visible once its parts are painted over each other.
 *
 * @param invalid the parts whose shapes are at fault, and which were left out
 * @param cells the triangles of a mesh file, in metres
 */
public record Plan(Sketch sketch, List<Edge> edges, List<Part> invalid, Optional<Mesh> cells) {
    public static final Plan BLANK = bare(Sketch.BLANK);

    /** Without edges, to stand in until they are known. */
    public static Plan bare(Sketch sketch) {
        return new Plan(sketch, List.of(), List.of(), Optional.empty());
    }

    public static Plan of(Sketch sketch) {
        List<Part> painted = new ArrayList<>();
        List<Part> invalid = new ArrayList<>();
        List<Layer> layers = new ArrayList<>();
        for (Part part : sketch.parts()) {
            Shape shape = part.figure().map(Figure::shape).orElse(null);
            if (shape != null
                    && (part.figure().get() instanceof Figure.Imported
                            || Layout.check(shape).isEmpty())) {
                painted.add(part);
                layers.add(new Layer(shape, part.cuts(), Double.POSITIVE_INFINITY));
            } else if (shape != null) {
                invalid.add(part);
            }
        }
        List<Marking> marked = sketch.markings().stream()
                .filter(marking -> marking.line().isPresent())
                .toList();
        List<Segment> marks = marked.stream()
                .flatMap(marking -> marking.line().stream())
                .map(line -> new Segment(line.from(), line.to()))
                .toList();
        try {
            Layout layout = Layout.of(new Painting(layers, marks));
            List<Edge> edges = layout.borders().stream()
                    .map(border -> edge(sketch, border, painted, marked, layout.tolerance()))
                    .toList();
            return new Plan(sketch, edges, invalid, Optional.empty());
        } catch (GeometryException e) {
            return new Plan(sketch, List.of(), invalid, Optional.empty());
        }
    }

    private static Edge edge(Sketch sketch, Border border, List<Part> layers, List<Marking> marked, double tolerance) {
        boolean reverse = border.left() == Border.VOID;
        Curve curve = reverse ? reversed(border.curve()) : border.curve();
        Part inside = layers.get(reverse ? border.right() : border.left());
        Optional<Part> beyond =
                reverse || border.right() == Border.VOID ? Optional.empty() : Optional.of(layers.get(border.right()));
        List<Part> outlines = border.outlines().stream().map(layers::get).toList();
        List<Marking> selecting = sketch.markings().stream()
                .filter(marking -> marking.line().isPresent()
                        ? border.marks().stream().map(marked::get).anyMatch(marking::equals)
                        : outlines.stream().anyMatch(part -> part.name().equals(marking.outline())))
                .toList();
        boolean onAxis = sketch.axisymmetric()
                && Math.max(-curve.bounds().minX(), curve.bounds().maxX()) <= tolerance;
        return edge(curve, inside, beyond, outlines, selecting, onAxis);
    }

    /** Of the markings that select an outer edge, the last boundary for its medium holds. */
    static Edge edge(
            Curve curve,
            Part inside,
            Optional<Part> beyond,
            List<Part> outlines,
            List<Marking> selecting,
            boolean onAxis) {
        Edge.Role role = onAxis ? Edge.Role.AXIS : Edge.Role.OUTER;
        if (beyond.isPresent()) {
            boolean coupled = (inside.is(Medium.FLUID) && beyond.get().is(Medium.SOLID))
                    || (inside.is(Medium.SOLID) && beyond.get().is(Medium.FLUID));
            role = coupled ? Edge.Role.COUPLED : Edge.Role.JOINT;
        } else if (outlines.stream().anyMatch(part -> part.filling().kind() == Filling.Kind.TUBE)) {
            role = Edge.Role.TUBE;
        }
        List<Marking> acting = role == Edge.Role.OUTER ? selecting : List.of();
        Optional<Marking> condition = acting.stream()
                .filter(marking ->
                        marking.type().filter(type -> inside.is(type.medium())).isPresent())
                .reduce((earlier, later) -> later);
        List<Marking> loads = acting.stream()
                .filter(marking -> marking.isLoad() && inside.is(Medium.FLUID))
                .toList();
        return new Edge(curve, role, inside, outlines, condition, loads, "");
    }

    static Curve reversed(Curve curve) {
        return curve instanceof Arc arc ? arc.part(1, 0) : new Line(curve.point(1), curve.point(0));
    }

    /** The nearest edge that can take a condition, if one is within reach. */
    public Optional<Edge> outerEdgeNear(Point p, double reach) {
        return edgesNear(p, reach)
                .filter(edge -> edge.role() == Edge.Role.OUTER)
                .findFirst();
    }

    /** The nearest first. */
    public Stream<Edge> edgesNear(Point p, double reach) {
        return edges.stream()
                .filter(edge -> edge.curve().passesWithin(reach, p))
                .sorted(Comparator.comparingDouble(edge -> edge.curve().distance(p)));
    }

    /** The edges on which a marking acts. */
    public List<Edge> edgesOf(Marking marking) {
        return edges.stream()
                .filter(edge -> edge.condition().equals(Optional.of(marking))
                        || edge.loads().contains(marking))
                .toList();
    }

    /**
     * The edges that take a condition together with this one. A model file selects a curve by its region's outline, and
     * a mesh file's edges by their group, so these are all of either that no segment has claimed.
     */
    public List<Edge> companions(Edge edge) {
        if (edge.isSegment()) {
            return List.of(edge);
        }
        return edges.stream()
                .filter(other -> other.role() == Edge.Role.OUTER
                        && (edge.group().isEmpty()
                                ? other.outlines().contains(edge.carrier())
                                : other.group().equals(edge.group()))
                        && other.inside().filling().kind()
                                == edge.inside().filling().kind()
                        && (other.equals(edge)
                                || other.condition().flatMap(Marking::line).isEmpty()))
                .toList();
    }

    /** Where a marker is shown. */
    public Point placeOf(Marker marker) {
        return marker.kind() == Marker.Kind.GROUND
                ? sketch.bounds().map(box -> new Point(box.minX(), box.minY())).orElse(new Point(0, 0))
                : marker.at().point();
    }
}
