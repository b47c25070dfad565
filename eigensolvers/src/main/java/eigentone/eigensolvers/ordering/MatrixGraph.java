package eigentone.eigensolvers.ordering;

import eigentone.eigensolvers.kernel.Parallel;
import java.util.ArrayList;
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
    private static final int GRAIN = 4096;

    static MatrixGraph of(List<DMatrixSparseCSC> allTerms) {
        List<DMatrixSparseCSC> terms = distinctPatterns(allTerms);
        int n = allTerms.get(0).numCols;
        int[] vertexOf = new int[n];
        Parallel.ranges(n, GRAIN, (from, to) -> markFirstUnknowns(terms, from, to, vertexOf));
        int[] first = new int[n + 1];
        int vertices = 0;
        for (int j = 0; j < n; j++) {
            if (vertexOf[j] != 0) {
                first[vertices++] = j;
            }
            vertexOf[j] = vertices - 1;
        }
        first[vertices] = n;

        int[] start = new int[vertices + 1];
        int[][] parts = new int[(vertices + GRAIN - 1) / GRAIN][];
        Parallel.ranges(
                vertices,
                GRAIN,
                (from, to) -> parts[from / GRAIN] = neighbors(terms, first, vertexOf, from, to, start));
        int[] weight = new int[vertices];
        for (int v = 0; v < vertices; v++) {
            weight[v] = first[v + 1] - first[v];
            start[v + 1] = Math.addExact(start[v + 1], start[v]);
        }
        int[] neighbors = new int[start[vertices]];
        for (int from = 0; from < vertices; from += GRAIN) {
            int length = start[Math.min(vertices, from + GRAIN)] - start[from];
            System.arraycopy(parts[from / GRAIN], 0, neighbors, start[from], length);
        }
        return new MatrixGraph(new Graph(start, neighbors, weight), Arrays.copyOf(first, vertices + 1));
    }

    private static List<DMatrixSparseCSC> distinctPatterns(List<DMatrixSparseCSC> terms) {
        List<DMatrixSparseCSC> distinct = new ArrayList<>();
        for (DMatrixSparseCSC term : terms) {
            boolean needed = term.col_idx[0] < term.col_idx[term.numCols];
            for (DMatrixSparseCSC other : distinct) {
                needed &= !(Arrays.equals(term.col_idx, other.col_idx) && Arrays.equals(term.nz_rows, other.nz_rows));
            }
            if (needed) {
                distinct.add(term);
            }
        }
        return distinct;
    }

    /** Marks with 1 the columns whose pattern is not that of the one before. */
    private static void markFirstUnknowns(List<DMatrixSparseCSC> terms, int from, int to, int[] marks) {
        ColumnPattern[] columns = {new ColumnPattern(terms), new ColumnPattern(terms)};
        if (from > 0) {
            columns[(from - 1) & 1].load(from - 1);
        }
        for (int j = from; j < to; j++) {
            columns[j & 1].load(j);
            marks[j] = columns[0].sameAs(columns[1]) ? 0 : 1;
        }
    }

    /** The neighbours of some vertices, one list after the other; their lengths go to {@code start[v + 1]}. */
    private static int[] neighbors(
            List<DMatrixSparseCSC> terms, int[] first, int[] vertexOf, int from, int to, int[] start) {
        ColumnPattern column = new ColumnPattern(terms);
        int[] lists = new int[8 * (to - from)];
        int end = 0;
        for (int v = from; v < to; v++) {
            column.load(first[v]);
            lists = end + column.length() <= lists.length ? lists : Arrays.copyOf(lists, 2 * end + column.length());
            start[v + 1] = column.toVertices(vertexOf, lists, end) - end;
            end += start[v + 1];
        }
        return lists;
    }
}
