package eigentone.mesh.topology;

import static eigentone.mesh.topology.Mesh.NONE;

import eigentone.mesh.geometry.Point;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Makes one mesh from plain arrays, which it keeps. Vertices and triangles keep their numbers, and edges are numbered
 * as the triangles meet them, so the same triangles always give the same edges.
 */
public final class MeshBuilder {
    private final ArrayMesh mesh;
    private final Map<Integer, IntStream.Builder> onOutline = new HashMap<>();
    private final Map<Integer, IntStream.Builder> onMark = new HashMap<>();

    /**
     * Finds the edges.
     *
     * @param coordinates x and y of each vertex
     * @param corners three vertices for each triangle, anticlockwise
     * @param layers one for each triangle
     * @throws OverlapException if two triangles lie on the same side of an edge
     * @throws IllegalArgumentException if the arrays do not fit together
     */
    public MeshBuilder(double[] coordinates, int[] corners, int[] layers) {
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
        // Each vertex heads a linked list of the edges to higher vertices.
        int[] first = new int[vertexCount];
        int[] next = new int[corners.length];
        Arrays.fill(first, NONE);
        int count = 0;
        for (int side = 0; side < corners.length; side++) {
            int from = corners[side];
            int to = corners[side % 3 == 2 ? side - 2 : side + 1];
            int low = Math.min(from, to);
            int edge = first[low];
            while (edge != NONE && (ends[2 * edge] ^ ends[2 * edge + 1]) != (from ^ to)) {
                edge = next[edge];
            }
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

    /** The edge on a triangle's side. */
    public int edge(int triangle, int side) {
        return mesh.edge(triangle, side);
    }

    /** Lays a side on a curve, which runs from the side's first corner to its second. */
    public void trace(int triangle, int side, Trace trace) {
        int edge = mesh.edge(triangle, side);
        mesh.lay(edge, mesh.left(edge) == triangle ? trace : trace.reversed());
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
