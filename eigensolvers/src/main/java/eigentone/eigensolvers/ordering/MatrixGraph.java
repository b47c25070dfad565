package eigentone.eigensolvers.ordering;

import java.util.Arrays;
import java.util.List;
import org.ejml.data.DMatrixSparseCSC;

/**
 * The graph of a sum of symmetric matrices. Consecutive unknowns with the same pattern, such as the components of one
 * node, are a single vertex.
 *
 * @param graph the vertices and their edges
 * @param firstUnknown vertex v stands for the unknowns from {@code firstUnknown[v]} up to {@code firstUnknown[v + 1]}
 */
record MatrixGraph(Graph graph, int[] firstUnknown) {
    static MatrixGraph of(List<DMatrixSparseCSC> terms) {
        int n = terms.get(0).numCols;
        Column column = new Column(n);
        int[] start = new int[n + 1];
        int[] firstUnknown = new int[n + 1];
        int[] vertexOf = new int[n];
        int[] rows = new int[n + terms.stream().mapToInt(a -> a.nz_length).max().orElse(0)];
        int vertices = 0;
        for (int j = 0; j < n; j++) {
            column.load(terms, j);
            int end = start[vertices];
            if (j == 0 || !Arrays.equals(column.rows, 0, column.length, rows, start[vertices - 1], end)) {
                if (end + column.length > rows.length) {
                    rows = Arrays.copyOf(rows, end + end / 2 + column.length);
                }
                System.arraycopy(column.rows, 0, rows, end, column.length);
                firstUnknown[vertices++] = j;
                start[vertices] = end + column.length;
            }
            vertexOf[j] = vertices - 1;
        }
        firstUnknown[vertices] = n;

        int[] weight = new int[vertices];
        int[] newStart = new int[vertices + 1];
        for (int v = 0; v < vertices; v++) {
            weight[v] = firstUnknown[v + 1] - firstUnknown[v];
            newStart[v + 1] = toVertices(rows, start[v], start[v + 1], vertexOf, newStart[v]);
        }
        Graph graph = new Graph(newStart, Arrays.copyOf(rows, newStart[vertices]), weight);
        return new MatrixGraph(graph, Arrays.copyOf(firstUnknown, vertices + 1));
    }

    /** Rewrites a run of unknowns as distinct vertices, moved down to {@code at}, and returns where they end. */
    private static int toVertices(int[] rows, int from, int to, int[] vertexOf, int at) {
        int end = at;
        for (int p = from; p < to; p++) {
            int v = vertexOf[rows[p]];
            if (end == at || rows[end - 1] != v) {
                rows[end++] = v;
            }
        }
        return end;
    }

    /** The ascending union of one column's rows over all terms, with the diagonal. */
    private static final class Column {
        private final int[] rows;
        private final int[] seenIn;
        private int length;

        Column(int n) {
            rows = new int[n];
            seenIn = new int[n];
        }

        void load(List<DMatrixSparseCSC> terms, int j) {
            length = 0;
            boolean ascending = true;
            for (DMatrixSparseCSC term : terms) {
                for (int p = term.col_idx[j]; p < term.col_idx[j + 1]; p++) {
                    ascending &= add(term.nz_rows[p], j);
                }
            }
            ascending &= add(j, j);
            if (!ascending) {
                Arrays.sort(rows, 0, length);
            }
        }

        /** Adds a row unless it is there, and tells whether that kept the order. */
        private boolean add(int row, int j) {
            if (seenIn[row] == j + 1) {
                return true;
            }
            seenIn[row] = j + 1;
            rows[length++] = row;
            return length == 1 || rows[length - 2] < row;
        }
    }
}
