package eigentone.fem.meshing;

import eigentone.fem.model.Model;
import eigentone.mesh.geometry.Arc;
import eigentone.mesh.geometry.Curve;
import eigentone.mesh.geometry.Line;
import eigentone.mesh.geometry.Point;
import eigentone.mesh.layout.Border;
import eigentone.mesh.topology.Mesh;
import eigentone.mesh.topology.TriangleMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;

/** The geometry of a mesh from a file. Each edge between two layers, or of one alone, is a border of its own. */
final class ImportedGeometry extends Geometry {
    private final Mesh mesh;
    private final double tolerance;
    private final double[] areas;
    private final List<Border> borders = new ArrayList<>();

    ImportedGeometry(Model model, Mesh mesh, double tolerance) {
        super(model);
        this.mesh = mesh;
        this.tolerance = tolerance;
        areas = new double[model.regions().size()];
        for (int triangle = 0; triangle < mesh.triangleCount(); triangle++) {
            areas[mesh.layer(triangle)] += TriangleMap.of(mesh, triangle).straightArea();
        }
        Map<Integer, List<Integer>> outlines = byEdge(mesh.outlines(), mesh::edgesOnOutline);
        Map<Integer, List<Integer>> marks = byEdge(mesh.marks(), mesh::edgesOnMark);
        for (int edge = 0; edge < mesh.edgeCount(); edge++) {
            if (mesh.isBorder(edge)) {
                borders.add(new Border(
                        curve(edge),
                        mesh.end(edge, 0),
                        mesh.end(edge, 1),
                        mesh.layer(mesh.left(edge)),
                        mesh.right(edge) == Mesh.NONE ? Border.VOID : mesh.layer(mesh.right(edge)),
                        outlines.getOrDefault(edge, List.of()),
                        marks.getOrDefault(edge, List.of())));
            }
        }
    }

    private static Map<Integer, List<Integer>> byEdge(int[] keys, IntFunction<int[]> edges) {
        Map<Integer, List<Integer>> lists = new HashMap<>();
        for (int key : keys) {
            Arrays.stream(edges.apply(key))
                    .forEach(edge -> lists.computeIfAbsent(edge, absent -> new ArrayList<>())
                            .add(key));
        }
        return lists;
    }

    private Curve curve(int edge) {
        Point from = mesh.point(mesh.end(edge, 0));
        Point to = mesh.point(mesh.end(edge, 1));
        Point chord = mesh.chord(edge);
        return Math.abs(chord.cross(mesh.bulge(edge))) > 1e-9 * chord.dot(chord)
                ? Arc.through(from, mesh.middle(edge), to)
                : new Line(from, to);
    }

    Mesh mesh() {
        return mesh;
    }

    @Override
    List<Border> borders() {
        return borders;
    }

    @Override
    Point node(int node) {
        return mesh.point(node);
    }

    @Override
    double area(int region) {
        return areas[region];
    }

    @Override
    double tolerance() {
        return tolerance;
    }
}
