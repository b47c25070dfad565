package eigentone.eigensolvers.ordering;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The order for a matrix of a few large dense blocks, which has no short separators: always the block with the fewest
 * neighbours next. A nested arrowhead matrix is thus eliminated from its leaves up, without fill.
 */
final class MinimumDegree {
    private static final int MOST_BLOCKS = 4096;
    private static final int SMALLEST_MEAN_BLOCK = 8;

    private MinimumDegree() {}

    static boolean suits(Graph graph) {
        return graph.size() > 0
                && graph.size() <= MOST_BLOCKS
                && graph.totalWeight() >= SMALLEST_MEAN_BLOCK * graph.size();
    }

    static AssemblyTree order(MatrixGraph matrix) {
        Graph graph = matrix.graph();
        int size = graph.size();
        BitSet[] adjacent = new BitSet[size];
        int[] degree = new int[size];
        for (int v = 0; v < size; v++) {
            adjacent[v] = new BitSet(size);
            for (int p = graph.start()[v]; p < graph.start()[v + 1]; p++) {
                adjacent[v].set(graph.neighbors()[p]);
            }
            degree[v] = weight(graph, adjacent[v]);
        }
        int[] turn = new int[size];
        int last = 0;
        for (int step = 0; step < size; step++) {
            for (int v = 0; v < size; v++) {
                last = degree[v] < degree[last] ? v : last;
            }
            eliminate(graph, last, adjacent, degree);
            turn[last] = step;
        }

        // A vertex hangs from the first of its later neighbours; further components hang from the last vertex.
        List<List<Integer>> below = IntStream.range(0, size)
                .<List<Integer>>mapToObj(v -> new ArrayList<>())
                .toList();
        for (int v = 0; v < size; v++) {
            if (v != last) {
                below.get(adjacent[v].stream().reduce(last, (a, b) -> turn[a] < turn[b] ? a : b))
                        .add(v);
            }
        }
        int[] partOf = new int[size];
        List<int[]> children = new ArrayList<>();
        number(last, below, partOf, children);
        return new SymbolicFactorization(matrix, partOf, children, 1).tree();
    }

    /** The neighbours of v become a clique, and lose v. */
    private static void eliminate(Graph graph, int v, BitSet[] adjacent, int[] degree) {
        adjacent[v].clear(v);
        degree[v] = Integer.MAX_VALUE;
        adjacent[v].stream().forEach(w -> {
            BitSet fill = (BitSet) adjacent[v].clone();
            fill.andNot(adjacent[w]);
            adjacent[w].or(fill);
            adjacent[w].clear(v);
            degree[w] += weight(graph, fill) - graph.weight()[v];
        });
    }

    private static int weight(Graph graph, BitSet vertices) {
        return vertices.stream().map(v -> graph.weight()[v]).sum();
    }

    private static int number(int v, List<List<Integer>> below, int[] partOf, List<int[]> children) {
        int[] own = new int[below.get(v).size()];
        for (int c = 0; c < own.length; c++) {
            own[c] = number(below.get(v).get(c), below, partOf, children);
        }
        partOf[v] = children.size();
        children.add(own);
        return partOf[v];
    }
}
