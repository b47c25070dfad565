package eigentone.mesh.topology;

import eigentone.mesh.geometry.Point;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The finished mesh, in primitive arrays. */
final class ArrayMesh implements Mesh {
    private final double[] coordinates;
    private final int[] corners;
    private final int[] edges;
    private final int[] layers;
    final int[] ends;
    private final int[] beside;

    /** Null for a straight edge. */
    final @Nullable Point[] middles;

    final Map<Integer, Trace> traces = new HashMap<>();
    final Map<Integer, int[]> onOutline = new HashMap<>();
    final Map<Integer, int[]> onMark = new HashMap<>();

    ArrayMesh(double[] coordinates, int[] corners, int[] layers, int[] edges, int[] ends, int[] beside) {
        this.coordinates = coordinates;
        this.corners = corners;
        this.layers = layers;
        this.edges = edges;
        this.ends = ends;
        this.beside = beside;
        middles = new Point[ends.length / 2];
    }

    /** Lays an edge on a curve that runs from its end 0. */
    void lay(int edge, Trace trace) {
        traces.put(edge, trace);
        middles[edge] = trace.track().isStraight() ? null : trace.point(0.5);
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

    @Override
    public Optional<Trace> trace(int edge) {
        return Optional.ofNullable(traces.get(edge));
    }

    @Override
    public Point normal(int edge, double t) {
        Trace trace = traces.get(edge);
        Point tangent = trace == null ? chord(edge).plus(bulge(edge).times(4 - 8 * t)) : trace.tangent(t);
        return new Point(tangent.y() / tangent.length(), -tangent.x() / tangent.length());
    }

    @Override
    public int[] edgesOnOutline(int layer) {
        return onOutline.getOrDefault(layer, new int[0]).clone();
    }

    @Override
    public int[] edgesOnMark(int mark) {
        return onMark.getOrDefault(mark, new int[0]).clone();
    }

    @Override
    public int[] outlines() {
        return onOutline.keySet().stream().mapToInt(Integer::intValue).sorted().toArray();
    }

    @Override
    public int[] marks() {
        return onMark.keySet().stream().mapToInt(Integer::intValue).sorted().toArray();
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
            // The smallest angle lies between the two longest sides.
            double a = u.length();
            double b = v.length();
            double c = u.distance(v);
            least = Math.min(least, u.cross(v) * Math.min(a, Math.min(b, c)) / (a * b * c));
        }
        return Math.toDegrees(Math.asin(Math.max(0, least)));
    }

    /** The vector from a triangle's corner 0 to another. */
    private Point spoke(int triangle, int corner) {
        return point(vertex(triangle, corner)).minus(point(vertex(triangle, 0)));
    }
}
