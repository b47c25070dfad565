package eigentone.eigensolvers.ordering;

import eigentone.eigensolvers.kernel.Parallel;
import java.util.Arrays;

/**
 * Vertex u dominates v if every neighbour of v is one of u. Eliminating v just before u then adds no fill to that of u,
 * so only the undominated core has to be ordered. In a quadratic mesh an edge's ends dominate its middle, and the core
 * is the linear mesh: a quarter of the vertices and an eighth of the edges.
 */
final class Domination {
    private final Graph graph;
    /** For each entry of the neighbour lists, whether that neighbour dominates the list's owner. */
    private final boolean[] dominates;

    private final boolean[] dominated;

    Domination(Graph graph) {
        this.graph = graph;
        dominates = new boolean[graph.neighbors().length];
        dominated = new boolean[graph.size()];
        Parallel.ranges(graph.size(), 4096, (from, to) -> {
            for (int v = from; v < to; v++) {
                findDominators(v);
            }
        });
    }

    /** The undominated vertices, ascending. */
    int[] core() {
        int[] core = new int[graph.size()];
        int count = 0;
        for (int v = 0; v < graph.size(); v++) {
            if (!dominated[v]) {
                core[count++] = v;
            }
        }
        return Arrays.copyOf(core, count);
    }

    /** Gives each dominated vertex the least {@code rank} among the core vertices that dominate it. */
    void extend(int[] rank) {
        for (int v = 0; v < graph.size(); v++) {
            if (dominated[v]) {
                rank[v] = leastRankAbove(v, rank);
            }
        }
    }

    private int leastRankAbove(int v, int[] rank) {
        int least = Integer.MAX_VALUE;
        for (int p = graph.start()[v]; p < graph.start()[v + 1]; p++) {
            int u = graph.neighbors()[p];
            if (dominates[p] && !dominated[u]) {
                least = Math.min(least, rank[u]);
            }
        }
        return least;
    }

    private void findDominators(int v) {
        for (int p = graph.start()[v]; p < graph.start()[v + 1]; p++) {
            int u = graph.neighbors()[p];
            // Between equal neighbourhoods the lower number wins, so that the relation has no cycle.
            int excess = graph.degree(u) - graph.degree(v);
            if ((excess > 0 || (excess == 0 && u < v)) && covers(u, v)) {
                dominates[p] = true;
                dominated[v] = true;
            }
        }
    }

    private boolean covers(int u, int v) {
        int[] neighbors = graph.neighbors();
        int q = graph.start()[u];
        int end = graph.start()[v + 1];
        if (neighbors[graph.start()[u + 1] - 1] < neighbors[end - 1]) {
            return false;
        }
        for (int p = graph.start()[v]; p < end; p++) {
            while (neighbors[q] < neighbors[p]) {
                q++;
            }
            if (neighbors[q] != neighbors[p]) {
                return false;
            }
        }
        return true;
    }
}
