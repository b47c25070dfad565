package eigentone.mesh.generation;

import eigentone.mesh.geometry.Arc;
import eigentone.mesh.geometry.Curve;
import eigentone.mesh.geometry.Point;
import eigentone.mesh.topology.Mesh;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The finished mesh, in primitive arrays. */
final class ArrayMesh implements Mesh {
    /** The stretch of a true curve under an edge, by the parameters of the edge's end 0, middle and end 1. */
    record Trace(Curve curve, double start, double middle, double end) {
        double parameter(double t) {
            return t <= 0.5 ? start + 2 * t * (middle - start) : end + (2 - 2 * t) * (middle - end);
        }

        /** The same with its middle moved by a share of its length. */
        Trace slid(double share) {
            return new Trace(curve, start, middle + share * (end - start), end);
        }
    }

    /** Collects the arrays. An edge's left triangle is the one that runs along it from end 0. */
    static final class Builder {
        private final ArrayMesh mesh;
        private final IntList curved = new IntList();
        private int edgeCount;

        Builder(double[] coordinates, int triangles, int edges) {
            mesh = new ArrayMesh(coordinates, triangles, edges);
        }

        void setLayer(int triangle, int layer) {
            mesh.layers[triangle] = layer;
        }

        int addEdge(int from, int to) {
            mesh.ends[2 * edgeCount] = from;
            mesh.ends[2 * edgeCount + 1] = to;
            mesh.beside[2 * edgeCount + 1] = NONE;
            return edgeCount++;
        }

        void setSide(int triangle, int side, int vertex, int edge) {
            mesh.corners[3 * triangle + side] = vertex;
            mesh.edges[3 * triangle + side] = edge;
            mesh.beside[2 * edge + (mesh.end(edge, 0) == vertex ? 0 : 1)] = triangle;
        }

        void placeOn(int edge, Chord chord, boolean forward) {
            Curve curve = chord.border().curve();
            mesh.traces.put(
                    edge,
                    forward
                            ? new Trace(curve, chord.start(), chord.middle(), chord.end())
                            : new Trace(curve, chord.end(), chord.middle(), chord.start()));
            if (curve instanceof Arc) {
                mesh.middles[edge] = chord.point(chord.middle());
                curved.add(edge);
            }
            list(mesh.onOutline, chord.border().outlines(), edge);
            list(mesh.onMark, chord.border().marks(), edge);
        }

        private static void list(Map<Integer, IntList> lists, List<Integer> keys, int edge) {
            for (int key : keys) {
                lists.computeIfAbsent(key, absent -> new IntList()).add(edge);
            }
        }

        Mesh build() {
            new Untangling(mesh, mesh.traces, mesh.middles).run(curved);
            return mesh;
        }
    }

    private final double[] coordinates;
    private final int[] corners;
    private final int[] edges;
    private final int[] layers;
    private final int[] ends;
    private final int[] beside;

    /** Null for a straight edge. */
    private final @Nullable Point[] middles;

    private final Map<Integer, Trace> traces = new HashMap<>();
    private final Map<Integer, IntList> onOutline = new HashMap<>();
    private final Map<Integer, IntList> onMark = new HashMap<>();

    private ArrayMesh(double[] coordinates, int triangleCount, int edgeCount) {
        this.coordinates = coordinates;
        corners = new int[3 * triangleCount];
        edges = new int[3 * triangleCount];
        layers = new int[triangleCount];
        ends = new int[2 * edgeCount];
        beside = new int[2 * edgeCount];
        middles = new Point[edgeCount];
    }

    @Override
    public int vertexCount() {
        return coordinates.length / 2;
    }

    @Override
    public int triangleCount() {
        return layers.length;
    }

    @Override
    public int edgeCount() {
        return middles.length;
    }

    @Override
    public double x(int vertex) {
        return coordinates[2 * vertex];
    }

    @Override
    public double y(int vertex) {
        return coordinates[2 * vertex + 1];
    }

    Point point(int vertex) {
        return new Point(x(vertex), y(vertex));
    }

    @Override
    public int vertex(int triangle, int corner) {
        return corners[3 * triangle + corner];
    }

    @Override
    public int edge(int triangle, int side) {
        return edges[3 * triangle + side];
    }

    @Override
    public int neighbor(int triangle, int side) {
        int edge = edge(triangle, side);
        return left(edge) == triangle ? right(edge) : left(edge);
    }

    @Override
    public int layer(int triangle) {
        return layers[triangle];
    }

    @Override
    public int end(int edge, int end) {
        return ends[2 * edge + end];
    }

    @Override
    public int left(int edge) {
        return beside[2 * edge];
    }

    @Override
    public int right(int edge) {
        return beside[2 * edge + 1];
    }

    @Override
    public boolean isCurved(int edge) {
        return middles[edge] != null;
    }

    @Override
    public Point middle(int edge) {
        Point middle = middles[edge];
        return middle != null ? middle : point(end(edge, 0)).toward(point(end(edge, 1)), 0.5);
    }

    /** The vector from end 0 to end 1. */
    Point chord(int edge) {
        return point(end(edge, 1)).minus(point(end(edge, 0)));
    }

    /** The vector from the middle of an edge's chord to its own middle. */
    Point bulge(int edge) {
        Point middle = middles[edge];
        return middle == null
                ? new Point(0, 0)
                : middle.minus(point(end(edge, 0))).minus(chord(edge).times(0.5));
    }

    @Override
    public Point normal(int edge, double t) {
        Trace trace = traces.get(edge);
        Point tangent = trace == null
                ? chord(edge).plus(bulge(edge).times(4 - 8 * t))
                : trace.curve().velocity(trace.parameter(t)).times(Math.signum(trace.end() - trace.start()));
        return new Point(tangent.y() / tangent.length(), -tangent.x() / tangent.length());
    }

    @Override
    public int[] edgesOnOutline(int layer) {
        return onOutline.getOrDefault(layer, new IntList()).toArray();
    }

    @Override
    public int[] edgesOnMark(int mark) {
        return onMark.getOrDefault(mark, new IntList()).toArray();
    }

    @Override
    public double area() {
        double area = 0;
        for (int edge = 0; edge < edgeCount(); edge++) {
            if (isCurved(edge) && right(edge) == NONE) {
                // Archimedes: a parabolic segment is 4/3 of its inscribed triangle.
                area += 2 * bulge(edge).cross(chord(edge)) / 3;
            }
        }
        for (int triangle = 0; triangle < triangleCount(); triangle++) {
            area += spoke(triangle, 1).cross(spoke(triangle, 2)) / 2;
        }
        return area;
    }

    @Override
    public double minAngleDegrees() {
        double least = 1;
        for (int triangle = 0; triangle < triangleCount(); triangle++) {
            Point u = spoke(triangle, 1);
            Point v = spoke(triangle, 2);
            least = Math.min(least, Quality.squaredSine(u.x(), u.y(), v.x(), v.y()));
        }
        return Math.toDegrees(Math.asin(Math.sqrt(Math.max(0, least))));
    }

    /** The vector from a triangle's corner 0 to another. */
    Point spoke(int triangle, int corner) {
        return point(vertex(triangle, corner)).minus(point(vertex(triangle, 0)));
    }
}
