package eigentone.eigensolvers.ordering;

import static eigentone.eigensolvers.ordering.Separator.REMOVED;

import eigentone.eigensolvers.kernel.Parallel;

/**
 * Four functions on the vertices of a graph, whose level sets are candidates for separators. With each height goes its
 * reach, the greatest among the vertex's neighbours that are not removed: a vertex separates at the levels between the
 * two, so that cuts are priced without a look at the edges.
 */
final class Heights {
    static final int COUNT = 4;

    private static final int GRAIN = 4096;

    private final Graph graph;
    private final byte[] side;
    /** For each vertex, its heights and then their reaches. */
    private final float[] values;

    Heights(Graph graph, byte[] side) {
        this.graph = graph;
        this.side = side;
        values = new float[Math.multiplyExact(2 * COUNT, graph.size())];
    }

    float height(int v, int k) {
        return values[2 * COUNT * v + k];
    }

    float reach(int v, int k) {
        return values[2 * COUNT * v + COUNT + k];
    }

    /** Heights along the axes and the diagonals; vertex v lies at xy[2·place[v]], xy[2·place[v] + 1]. */
    void project(double[] xy, int[] place) {
        Parallel.ranges(graph.size(), GRAIN, (from, to) -> {
            for (int v = from; v < to; v++) {
                double x = xy[2 * place[v]] - xy[0];
                double y = xy[2 * place[v] + 1] - xy[1];
                set(v, (float) x, (float) y, (float) (x + y), (float) (x - y));
            }
        });
        Parallel.ranges(graph.size(), GRAIN, (from, to) -> {
            for (int v = from; v < to; v++) {
                updateReach(v);
            }
        });
    }

    /** The reaches are stale until {@link #updateReach}. */
    void set(int v, float first, float second, float third, float fourth) {
        int at = 2 * COUNT * v;
        values[at] = first;
        values[at + 1] = second;
        values[at + 2] = third;
        values[at + 3] = fourth;
    }

    /** Whether a neighbour is what gives v any of its reaches. */
    boolean reachesTo(int v, int neighbor) {
        boolean reaches = false;
        for (int k = 0; k < COUNT; k++) {
            reaches |= reach(v, k) == height(neighbor, k);
        }
        return reaches;
    }

    void updateReach(int v) {
        int at = 2 * COUNT * v;
        float first = values[at];
        float second = values[at + 1];
        float third = values[at + 2];
        float fourth = values[at + 3];
        int[] neighbors = graph.neighbors();
        for (int p = graph.start()[v], end = graph.start()[v + 1]; p < end; p++) {
            if (side[neighbors[p]] != REMOVED) {
                int other = 2 * COUNT * neighbors[p];
                first = Math.max(first, values[other]);
                second = Math.max(second, values[other + 1]);
                third = Math.max(third, values[other + 2]);
                fourth = Math.max(fourth, values[other + 3]);
            }
        }
        values[at + COUNT] = first;
        values[at + COUNT + 1] = second;
        values[at + COUNT + 2] = third;
        values[at + COUNT + 3] = fourth;
    }
}
