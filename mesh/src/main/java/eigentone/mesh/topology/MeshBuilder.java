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

    private int[] next;
    private int[] ends;
    private int[] beside;
    private int edgeCount;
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
        first = new int[vertexCount];
        Arrays.fill(first, NONE);
        // By Euler's formula, this is the number of edges of one body without holes.
        int room = Math.max(1, vertexCount + layers.length - 1);
        ends = new int[2 * room];
        beside = new int[2 * room];
        next = new int[room];
        int[] edges = new int[corners.length];
        for (int side = 0; side < corners.length; side += 3) {
            edges[side] = meet(corners[side], corners[side + 1], side / 3, coordinates);
            edges[side + 1] = meet(corners[side + 1], corners[side + 2], side / 3, coordinates);
            edges[side + 2] = meet(corners[side + 2], corners[side], side / 3, coordinates);
        }
        if (edgeCount < next.length) {
            resize(edgeCount);
        }
        mesh = new ArrayMesh(coordinates, corners, layers, edges, ends, beside);
    }

    /** The edge on a side of a triangle, which is new unless the neighbour has come first. */
    private int meet(int from, int to, int triangle, double[] coordinates) {
        int edge = edgeBetween(from, to);
        if (edge == NONE) {
            if (edgeCount == next.length) {
                resize(edgeCount + edgeCount / 16 + 64);
            }
            int low = from < to ? from : to;
            edge = edgeCount++;
            ends[2 * edge] = from;
            ends[2 * edge + 1] = to;
            beside[2 * edge] = triangle;
            beside[2 * edge + 1] = NONE;
            next[edge] = first[low];
            first[low] = edge;
        } else if (ends[2 * edge] == to && beside[2 * edge + 1] == NONE) {
            beside[2 * edge + 1] = triangle;
        } else {
            Point start = new Point(coordinates[2 * from], coordinates[2 * from + 1]);
            throw new OverlapException(start.toward(new Point(coordinates[2 * to], coordinates[2 * to + 1]), 0.5));
        }
        return edge;
    }

    private void resize(int room) {
        ends = Arrays.copyOf(ends, 2 * room);
        beside = Arrays.copyOf(beside, 2 * room);
        next = Arrays.copyOf(next, room);
    }

    /**
     * The same with the vertices numbered along a Hilbert curve and the triangles by their lowest vertex. The builder's
     * methods still take the caller's triangle numbers.
     */
    public static MeshBuilder sorted(double[] coordinates, int[] corners, int[] layers) {
        int count = coordinates.length / 2;
        int[] rank = new int[count];
        double[] sortedCoordinates = new double[2 * count];
        int[] order = HilbertOrder.of(coordinates);
        for (int i = 0; i < count; i++) {
            rank[order[i]] = i;
            sortedCoordinates[2 * i] = coordinates[2 * order[i]];
            sortedCoordinates[2 * i + 1] = coordinates[2 * order[i] + 1];
        }
        int[] places = byLowestVertex(corners, rank);
        int[] sortedCorners = new int[corners.length];
        int[] sortedLayers = new int[layers.length];
        for (int t = 0; t < layers.length; t++) {
            int place = places[t];
            sortedLayers[place] = layers[t];
            sortedCorners[3 * place] = rank[corners[3 * t]];
            sortedCorners[3 * place + 1] = rank[corners[3 * t + 1]];
            sortedCorners[3 * place + 2] = rank[corners[3 * t + 2]];
        }
        return new MeshBuilder(sortedCoordinates, sortedCorners, sortedLayers, triangle -> places[triangle]);
    }

    /** Each triangle's place, from a counting sort. The array first holds the triangles' keys. */
    private static int[] byLowestVertex(int[] corners, int[] rank) {
        int[] places = new int[corners.length / 3];
        int[] starts = new int[rank.length + 1];
        for (int t = 0; t < places.length; t++) {
            places[t] = Math.min(rank[corners[3 * t]], Math.min(rank[corners[3 * t + 1]], rank[corners[3 * t + 2]]));
            starts[places[t] + 1]++;
        }
        for (int vertex = 0; vertex < rank.length; vertex++) {
            starts[vertex + 1] += starts[vertex];
        }
        for (int t = 0; t < places.length; t++) {
            places[t] = starts[places[t]]++;
        }
        return places;
    }

    /** The edge on a triangle's side. */
    public int edge(int triangle, int side) {
        return mesh.edge(renumbered.applyAsInt(triangle), side);
    }

    /** The edge that joins two of the mesh's vertices, or {@link Mesh#NONE}. */
    public int edgeBetween(int one, int other) {
        // An edge in the lower vertex's list has that vertex for one end, so the sum of its ends tells the other.
        int edge = first[one < other ? one : other];
        while (edge != NONE && ends[2 * edge] + ends[2 * edge + 1] != one + other) {
            edge = next[edge];
        }
        return edge;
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
