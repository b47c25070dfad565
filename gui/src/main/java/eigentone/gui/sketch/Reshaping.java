package eigentone.gui.sketch;

import eigentone.mesh.geometry.Line;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;

/** Moves and reshapes parts. The segments of boundaries and loads follow the edges that they lie on. */
public final class Reshaping {
    private Reshaping() {}

    /** Moves parts, and the markers that are selected with them. */
    public static void transform(Editor editor, List<Part> parts, List<Marker> markers, Transform transform) {
        Map<String, Object> values = new LinkedHashMap<>();
        for (Part part : parts) {
            part.figure().ifPresent(figure -> {
                warnIfUpright(editor, figure, transform);
                replace(editor, part, figure, figure.transformed(transform), values);
            });
        }
        for (Marking marking : carried(editor.plan(), parts)) {
            if (!marking.segment().isEmpty()) {
                values.put(marking.path() + ".segment", written(marking.segment(), transform::apply));
            }
        }
        for (Marker marker : markers) {
            if (marker.kind() != Marker.Kind.GROUND) {
                values.put(marker.position(), transform.apply(marker.at()).written());
                noteExpression(editor, List.of(marker.at()), List.of(transform.apply(marker.at())));
            }
        }
        editor.setAll(values);
    }

    /** Gives a part another figure. */
    public static void reshape(Editor editor, Part part, Figure changed) {
        Figure figure = part.figure().orElseThrow();
        Map<String, Object> values = new LinkedHashMap<>();
        replace(editor, part, figure, changed, values);
        List<Vertex> before = figure.anchors();
        List<Vertex> after = changed.anchors();
        boolean sided = figure instanceof Figure.Rectangle || figure instanceof Polygon;
        double tolerance = editor.sketch().tolerance();
        for (Marking marking : editor.sketch().markings()) {
            Line line = marking.line().orElse(null);
            if (sided
                    && line != null
                    && before.size() == after.size()
                    && editor.plan().edgesOf(marking).stream()
                            .anyMatch(edge -> edge.outlines().contains(part))) {
                boolean own = carried(editor.plan(), List.of(part)).contains(marking);
                values.put(
                        marking.path() + ".segment",
                        written(marking.segment(), end -> follow(end, line, before, after, tolerance, own)));
            }
        }
        editor.setAll(values);
    }

    /**
     * An end keeps its place on the side that the segment runs along. On another part's edge it only slides along the
     * segment, as where the fluid in an open tank is widened between its walls.
     */
    private static Vertex follow(
            Vertex end, Line segment, List<Vertex> before, List<Vertex> after, double tolerance, boolean own) {
        for (int i = 0; i < before.size(); i++) {
            int next = (i + 1) % before.size();
            Line side = new Line(before.get(i).point(), before.get(next).point());
            boolean along =
                    segment.distanceBound(side.from()) <= tolerance && segment.distanceBound(side.to()) <= tolerance;
            if (along && side.passesWithin(tolerance, end.point())) {
                Vertex moved = onSide(end, side, after.get(i), after.get(next), tolerance);
                boolean corner =
                        Math.min(side.from().distance(end.point()), side.to().distance(end.point())) <= tolerance;
                return own || (corner && segment.distanceBound(moved.point()) <= tolerance) ? moved : end;
            }
        }
        return end;
    }

    private static Vertex onSide(Vertex end, Line old, Vertex from, Vertex to, double tolerance) {
        if (old.from().distance(end.point()) <= tolerance) {
            return end.point().equals(from.point()) ? end : from;
        } else if (old.to().distance(end.point()) <= tolerance) {
            return end.point().equals(to.point()) ? end : to;
        }
        Line side = new Line(from.point(), to.point());
        if (side.from().distance(side.to()) == 0 || side.passesWithin(tolerance, end.point())) {
            return end;
        }
        Vertex foot = Vertex.of(side.point(side.nearest(end.point())));
        return new Vertex(
                from.x().value() == to.x().value() ? from.x() : end.x().draggedTo(foot.x()),
                from.y().value() == to.y().value() ? from.y() : end.y().draggedTo(foot.y()));
    }

    private static void replace(Editor editor, Part part, Figure figure, Figure changed, Map<String, Object> values) {
        if (!changed.key().equals(figure.key())) {
            editor.rename(part.path() + "." + figure.key(), changed.key());
        }
        values.put(part.path() + "." + changed.key(), changed.written());
        noteExpression(editor, terms(figure), terms(changed));
    }

    /** What is written of a figure, in pairs. */
    private static List<Vertex> terms(Figure figure) {
        if (figure instanceof Figure.Circle circle) {
            return List.of(circle.center(), new Vertex(circle.radius(), circle.radius()));
        } else if (figure instanceof Figure.Ellipse ellipse) {
            return List.of(ellipse.center(), new Vertex(ellipse.across(), ellipse.up()));
        }
        return figure instanceof Figure.Imported imported ? List.of(imported.offset()) : figure.anchors();
    }

    private static void noteExpression(Editor editor, List<Vertex> before, List<Vertex> after) {
        for (int i = 0; before.size() == after.size() && i < 2 * before.size(); i++) {
            Coordinate old =
                    i % 2 == 0 ? before.get(i / 2).x() : before.get(i / 2).y();
            Coordinate now =
                    i % 2 == 0 ? after.get(i / 2).x() : after.get(i / 2).y();
            if (old.isExpression() && !old.text().equals(now.text())) {
                editor.tell("Expressions are kept: “" + old.text() + "” becomes “" + now.text() + "”.");
            }
        }
    }

    static void warnIfUpright(Editor editor, Figure figure, Transform transform) {
        if (figure instanceof Figure.Imported && !transform.isShift()) {
            editor.tell("A drawing can only be shifted, so it is neither turned nor mirrored.");
        } else if (figure instanceof Figure.Ellipse && !transform.isSquare()) {
            editor.tell("An ellipse lies along the axes, so it is moved but not turned.");
        }
    }

    /** The markings that lie on these parts and on no others. */
    static List<Marking> carried(Plan plan, List<Part> parts) {
        return plan.sketch().markings().stream()
                .filter(marking -> marking.segment().isEmpty()
                        ? parts.stream().anyMatch(part -> part.name().equals(marking.outline()))
                        : Optional.of(plan.edgesOf(marking))
                                .filter(edges -> !edges.isEmpty())
                                .filter(edges ->
                                        edges.stream().map(Edge::carrier).allMatch(parts::contains))
                                .isPresent())
                .toList();
    }

    static List<List<String>> written(List<Vertex> segment, UnaryOperator<Vertex> move) {
        return segment.stream().map(move).map(Vertex::written).toList();
    }
}
