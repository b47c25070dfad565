package eigentone.gui.sketch;

import eigentone.fem.meshing.MeshedModel;
import eigentone.fem.model.Response;
import eigentone.mesh.geometry.Curve;
import eigentone.mesh.geometry.Line;
import eigentone.mesh.geometry.Point;
import eigentone.mesh.geometry.Shape;
import eigentone.mesh.gmsh.GmshException;
import eigentone.mesh.gmsh.GmshFile;
import eigentone.mesh.gmsh.Group;
import eigentone.mesh.topology.Mesh;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** The plan of a model whose cells come from a mesh file: its parts' outlines are traced along the cells' sides. */
public final class MeshPlan {
    /** A side of a cell, with the cell on its left. */
    private record Side(int edge, boolean forward) {}

    /** What lies along a side; straight sides in a row that agree in it make one edge. */
    private record Setting(int beyond, List<Marking> markings, String group) {}

    private record Stretch(Curve curve, Setting setting) {}

    private final Sketch sketch;
    private final Mesh mesh;
    private final double tolerance;
    private final Map<Point, String> groups;
    private final Map<Integer, List<Marking>> markings = new HashMap<>();
    private final Map<Integer, Integer> tubes = new HashMap<>();

    private MeshPlan(Sketch sketch, MeshedModel meshed) {
        this.sketch = sketch;
        mesh = meshed.mesh();
        groups = meshed.model().mesh().file().map(this::groupsByMiddle).orElse(Map.of());
        tolerance = 1e-8 * sketch.units().fromMetres(Math.sqrt(mesh.area()));
        List<Response.Load> loads =
                meshed.model().response().map(Response::loads).orElse(List.of());
        for (Marking marking : sketch.markings()) {
            int[] edges = {};
            if (!marking.isLoad() && marking.index() < meshed.boundaryEdges().size()) {
                edges = meshed.boundaryEdges().get(marking.index());
            } else if (marking.isLoad()
                    && marking.index() < loads.size()
                    && loads.get(marking.index()) instanceof Response.WallAcceleration wall) {
                edges = meshed.edgesOn(wall.place());
            }
            for (int edge : edges) {
                markings.computeIfAbsent(edge, key -> new ArrayList<>()).add(marking);
            }
        }
        for (int tube = 0; tube < meshed.tubeEdges().size(); tube++) {
            for (int edge : meshed.tubeEdges().get(tube)) {
                tubes.put(edge, meshed.model().regions().size() + tube);
            }
        }
    }

    /** {@code meshed} is the sketch's model, perhaps without its boundaries and loads. */
    public static Plan of(Sketch sketch, MeshedModel meshed) {
        return new MeshPlan(sketch, meshed).plan();
    }

    /** The model's mesh knows only the groups that the model names. Of two that share an edge, the smaller has it. */
    private Map<Point, String> groupsByMiddle(Path path) {
        Map<Point, String> labels = new HashMap<>();
        try {
            GmshFile file =
                    GmshFile.read(Files.readAllBytes(path), sketch.units().toMetres(1), () -> {});
            List<Group> curves = file.groups().stream()
                    .filter(group -> group.dimension() == 1)
                    .toList();
            Map<Integer, eigentone.mesh.gmsh.Part> marks = new TreeMap<>();
            curves.forEach(group -> marks.put(marks.size(), new eigentone.mesh.gmsh.Part(Set.of(group), false)));
            Mesh whole = file.mesh(List.of(new eigentone.mesh.gmsh.Part(Set.of(), false)), marks);
            marks.keySet().stream()
                    .sorted(Comparator.comparingInt(mark -> whole.edgesOnMark(mark).length))
                    .forEach(mark -> IntStream.of(whole.edgesOnMark(mark))
                            .forEach(edge -> labels.putIfAbsent(
                                    whole.middle(edge), curves.get(mark).label())));
            return labels;
        } catch (IOException | GmshException e) {
            // Segments and outlines still select the edges.
            return Map.of();
        }
    }

    private Plan plan() {
        List<List<List<Stretch>>> outlines = new ArrayList<>();
        List<Part> parts = new ArrayList<>();
        for (Map<Integer, Deque<Side>> sides : sidesByLayer()) {
            List<List<Stretch>> loops = loops(sides);
            Part part = sketch.parts().get(parts.size());
            Silhouette silhouette = new Silhouette(loops.stream()
                    .map(loop -> loop.stream().map(Stretch::curve).toList())
                    .toList());
            outlines.add(loops);
            parts.add(new Part(part.index(), part.name(), part.filling(), Optional.empty(), silhouette));
        }
        List<Edge> edges = new ArrayList<>();
        for (int layer = 0; layer < parts.size(); layer++) {
            for (Stretch stretch :
                    outlines.get(layer).stream().flatMap(List::stream).toList()) {
                int beyond = stretch.setting.beyond;
                if (!parts.get(layer).cuts() && (beyond == Mesh.NONE || beyond > layer)) {
                    edges.add(edge(
                            stretch, parts.get(layer), beyond == Mesh.NONE ? List.of() : List.of(parts.get(beyond))));
                }
            }
        }
        return new Plan(sketch.withParts(parts), edges, List.of(), Optional.of(mesh));
    }

    private Edge edge(Stretch stretch, Part inside, List<Part> neighbour) {
        List<Part> outlines = new ArrayList<>(List.of(inside));
        outlines.addAll(neighbour);
        return Plan.edge(
                        stretch.curve,
                        inside,
                        neighbour.stream().filter(part -> !part.cuts()).findFirst(),
                        outlines,
                        stretch.setting.markings,
                        sketch.axisymmetric() && stretch.curve.bounds().maxX() <= tolerance)
                .inGroup(stretch.setting.group);
    }

    /** For each part, the sides round it by the vertices at which they start. */
    private List<Map<Integer, Deque<Side>>> sidesByLayer() {
        List<Map<Integer, Deque<Side>>> sides = new ArrayList<>();
        sketch.parts().forEach(part -> sides.add(new LinkedHashMap<>()));
        for (int edge = 0; edge < mesh.edgeCount(); edge++) {
            for (Side side : List.of(new Side(edge, true), new Side(edge, false))) {
                int layer = layer(edge, side.forward);
                if (layer != Mesh.NONE && layer != layer(edge, !side.forward)) {
                    sides.get(layer)
                            .computeIfAbsent(end(side, 0), key -> new ArrayDeque<>(1))
                            .add(side);
                }
            }
        }
        return sides;
    }

    private int layer(int edge, boolean left) {
        int triangle = left ? mesh.left(edge) : mesh.right(edge);
        return triangle == Mesh.NONE ? tubes.getOrDefault(edge, Mesh.NONE) : mesh.layer(triangle);
    }

    private int end(Side side, int end) {
        return mesh.end(side.edge, side.forward ? end : 1 - end);
    }

    private List<List<Stretch>> loops(Map<Integer, Deque<Side>> sides) {
        List<List<Stretch>> loops = new ArrayList<>();
        for (Deque<Side> start : sides.values()) {
            List<Stretch> loop = new ArrayList<>();
            for (Deque<Side> next = start; next != null && !next.isEmpty(); ) {
                Side side = next.remove();
                Stretch stretch = stretch(side);
                int last = loop.size() - 1;
                Optional<Stretch> longer = last < 0 ? Optional.empty() : joined(loop.get(last), stretch);
                longer.ifPresentOrElse(both -> loop.set(last, both), () -> loop.add(stretch));
                next = sides.get(end(side, 1));
            }
            if (loop.size() > 1) {
                joined(loop.get(loop.size() - 1), loop.get(0)).ifPresent(both -> {
                    loop.set(0, both);
                    loop.remove(loop.size() - 1);
                });
                loops.add(loop);
            }
        }
        return loops;
    }

    private Stretch stretch(Side side) {
        double scale = sketch.units().fromMetres(1);
        Point from = new Point(mesh.x(end(side, 0)), mesh.y(end(side, 0))).times(scale);
        Point to = new Point(mesh.x(end(side, 1)), mesh.y(end(side, 1))).times(scale);
        Point via = mesh.isCurved(side.edge) ? mesh.middle(side.edge).times(scale) : null;
        return new Stretch(
                new Shape.Side(from, via).to(to),
                new Setting(
                        layer(side.edge, !side.forward),
                        markings.getOrDefault(side.edge, List.of()),
                        groups.getOrDefault(mesh.middle(side.edge), "")));
    }

    private Optional<Stretch> joined(Stretch first, Stretch second) {
        if (first.setting.equals(second.setting) && first.curve instanceof Line a && second.curve instanceof Line b) {
            Line both = new Line(a.from(), b.to());
            return both.passesWithin(tolerance, a.to())
                    ? Optional.of(new Stretch(both, first.setting))
                    : Optional.empty();
        }
        return Optional.empty();
    }
}
