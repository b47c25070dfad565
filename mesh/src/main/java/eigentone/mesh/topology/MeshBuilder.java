package eigentone.mesh.topology;

import static eigentone.mesh.topology.Mesh.NONE;

import eigentone.mesh.geometry.Point;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/**
 * Makes one mesh from plain arrays, which it keeps. Edges are numbered as the triangles meet them, so the same
 * triangles always give the same edges.
 */
public final class MeshBuilder {
    private final ArrayMesh mesh;
    /** The mesh's number for each of the caller's triangles. */
    private final IntUnaryOperator renumbered;
    /** Each vertex heads a linked list of the edges to higher vertices. */
    private final int[] first;

    private final int[] next;
    private final Map<Integer, IntStream.Builder> onOutline = new HashMap<>();
    private final Map<Integer, IntStream.Builder> onMark = new HashMap<>();

    /**
     * Finds the edges. Vertices and triangles keep their numbers.
     *
     * @param coordinates x and y of each vertex
     * @param corners three vertices for each triangle, anticlockwise
     * @param layers one for each triangle
     * @throws OverlapException if two triangles lie on the same side of an edge
     * @throws IllegalArgumentException if the arrays do not fit together
     */
    public MeshBuilder(double[] coordinates, int[] corners, int[] layers) {
        this(coordinates, corners, layers, IntUnaryOperator.identity());
    }

    private MeshBuilder(double[] coordinates, int[] corners, int[] layers, IntUnaryOperator renumbered) {
        this.renumbered = renumbered;
        int vertexCount = coordinates.length / 2;
        if (coordinates.length % 2 != 0 || corners.length != 3L * layers.length) {
            throw new IllegalArgumentException("the lengths of a mesh's arrays do not fit together");
        }
        for (int vertex : corners) {
            if (vertex < 0 || vertex >= vertexCount) {
                throw new IllegalArgumentException("a triangle has vertex " + vertex + " of " + vertexCount);
            }
        }
        int[] edges = new int[corners.length];
        int[] ends = new int[2 * corners.length];
        int[] beside = new int[2 * corners.length];
        first = new int[vertexCount];
        next = new int[corners.length];
        Arrays.fill(first, NONE);
        int count = 0;
        for (int side = 0; side < corners.length; side++) {
            int from = corners[side];
            int to = corners[side % 3 == 2 ? side - 2 : side + 1];
            int low = Math.min(from, to);
            int edge = find(ends, from, to);
            if (edge == NONE) {
                edge = count++;
                ends[2 * edge] = from;
                ends[2 * edge + 1] = to;
                beside[2 * edge] = side / 3;
                beside[2 * edge + 1] = NONE;
                next[edge] = first[low];
                first[low] = edge;
            } else if (ends[2 * edge] == to && beside[2 * edge + 1] == NONE) {
                beside[2 * edge + 1] = side / 3;
            } else {
                Point start = new Point(coordinates[2 * from], coordinates[2 * from + 1]);
                throw new OverlapException(start.toward(new Point(coordinates[2 * to], coordinates[2 * to + 1]), 0.5));
            }
            edges[side] = edge;
        }
        mesh = new ArrayMesh(
                coordinates, corners, layers, edges, Arrays.copyOf(ends, 2 * count), Arrays.copyOf(beside, 2 * count));
    }

    /**
     * The same with the vertices numbered along a Hilbert curve and the triangles by their lowest vertex. The builder's
     * methods still take the caller's triangle numbers.
     */
    public static MeshBuilder sorted(double[] coordinates, int[] corners, int[] layers) {
        int count = coordinates.length / 2;
        double[] x = new double[count];
        double[] y = new double[count];
        Arrays.setAll(x, vertex -> coordinates[2 * vertex]);
        Arrays.setAll(y, vertex -> coordinates[2 * vertex + 1]);
        int[] order = HilbertOrder.of(x, y);
        int[] rank = new int[count];
        double[] sortedCoordinates = new double[2 * count];
        for (int i = 0; i < count; i++) {
            rank[order[i]] = i;
            sortedCoordinates[2 * i] = x[order[i]];
            sortedCoordinates[2 * i + 1] = y[order[i]];
        }
        // A counting sort: places first holds each triangle's key, and then its place.
        int[] places = new int[layers.length];
        int[] starts = new int[count + 1];
        for (int t = 0; t < layers.length; t++) {
            places[t] = Math.min(rank[corners[3 * t]], Math.min(rank[corners[3 * t + 1]], rank[corners[3 * t + 2]]));
            starts[places[t] + 1]++;
        }
        for (int vertex = 0; vertex < count; vertex++) {
            starts[vertex + 1] += starts[vertex];
        }
        int[] sortedCorners = new int[corners.length];
        int[] sortedLayers = new int[layers.length];
        for (int t = 0; t < layers.length; t++) {
            places[t] = starts[places[t]]++;
            sortedLayers[places[t]] = layers[t];
            for (int k = 0; k < 3; k++) {
                sortedCorners[3 * places[t] + k] = rank[corners[3 * t + k]];
            }
        }
        return new MeshBuilder(sortedCoordinates, sortedCorners, sortedLayers, triangle -> places[triangle]);
    }

    private int find(int[] ends, int from, int to) {
        int edge = first[Math.min(from, to)];
        while (edge != NONE && Math.max(ends[2 * edge], ends[2 * edge + 1]) != Math.max(from, to)) {
            edge = next[edge];
        }
        return edge;
    }

    /** The edge on a triangle's side. */
    public int edge(int triangle, int side) {
        return mesh.edge(renumbered.applyAsInt(triangle), side);
    }

    /** The edge that joins two of the mesh's vertices, or {@link Mesh#NONE}. */
    public int edgeBetween(int one, int other) {
        return find(mesh.ends, one, other);
    }

    /** Lays a side on a curve, which runs from the side's first corner to its second. */
    public void trace(int triangle, int side, Trace trace) {
        int edge = edge(triangle, side);
        mesh.lay(edge, mesh.left(edge) == renumbered.applyAsInt(triangle) ? trace : trace.reversed());
    }

    /** Lists an edge in {@link Mesh#edgesOnOutline}. */
    public void outline(int layer, int edge) {
        onOutline.computeIfAbsent(layer, absent -> IntStream.builder()).add(edge);
    }

    /** Lists an edge in {@link Mesh#edgesOnMark}. */
    public void mark(int mark, int edge) {
        onMark.computeIfAbsent(mark, absent -> IntStream.builder()).add(edge);
    }

    /** Bends inner edges and slides middles where a curved side would turn a quadratic element inside out. */
    public void untangle() {
        new Untangling(mesh).run();
    }

    public Mesh build() {
        onOutline.forEach((layer, edges) -> mesh.onOutline.put(layer, ascending(edges)));
        onMark.forEach((mark, edges) -> mesh.onMark.put(mark, ascending(edges)));
        return mesh;
    }

    private static int[] ascending(IntStream.Builder edges) {
        return edges.build().sorted().distinct().toArray();
    }
}
