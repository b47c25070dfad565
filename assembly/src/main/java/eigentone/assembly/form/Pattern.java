package eigentone.assembly.form;

import eigentone.assembly.space.Unknowns;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixSparseCSC;

/**
 * Which entries the triangles fill, and who fills them. The nodes are cut into runs; a run's task writes its own
 * columns only, and visits every triangle that touches them. So no lock is needed, and every entry is summed in the
 * same order whatever the number of threads. Nearby nodes have nearby numbers, so few triangles are visited twice.
 */
final class Pattern {
    static final int RUN = 8192;

    private final Unknowns space;
    /** The triangles at node k are {@code triangles[start[k]]} up to {@code triangles[start[k + 1]]}. */
    private final int[] start;

    private final int[] triangles;
    private final int[] columnStart;
    private final int[] rows;

    /** The entries of the triangles in some layers. */
    Pattern(Unknowns space, BitSet layers) {
        this.space = space;
        int count = space.mesh().triangleCount();
        start = new int[space.nodeCount() + 1];
        for (int t = 0; t < count; t++) {
            int places = layers.get(space.mesh().layer(t)) ? space.places() : 0;
            for (int place = 0; place < places; place++) {
                start[space.node(t, place)]++;
            }
        }
        accumulate(start);
        triangles = new int[start[space.nodeCount()]];
        for (int t = count - 1; t >= 0; t--) {
            int places = layers.get(space.mesh().layer(t)) ? space.places() : 0;
            for (int place = 0; place < places; place++) {
                triangles[--start[space.node(t, place)]] = t;
            }
        }

        // An unknown without a node, which is a tube's, keeps room for its diagonal.
        columnStart = new int[space.size() + 1];
        Arrays.fill(columnStart, 1, columnStart.length, 1);
        int[][] neighbors = new int[runs()][];
        eachRun(run -> neighbors[run] = findNeighbors(run));
        accumulate(columnStart);
        rows = new int[columnStart[space.size()]];
        for (int column = 0; column < space.size(); column++) {
            Arrays.fill(rows, columnStart[column], columnStart[column + 1], column);
        }
        eachRun(run -> fillRows(run, neighbors[run]));
    }

    private static void accumulate(int[] counts) {
        for (int k = 1; k < counts.length; k++) {
            counts[k] = Math.addExact(counts[k], counts[k - 1]);
        }
    }

    private int runs() {
        return (space.nodeCount() + RUN - 1) / RUN;
    }

    /** Runs a task for each run of nodes, on the caller's fork-join pool. */
    void eachRun(IntConsumer task) {
        IntStream.range(0, runs()).parallel().forEach(task);
    }

    private int end(int run) {
        return Math.min(space.nodeCount(), (run + 1) * RUN);
    }

    /** The triangles that touch a run's nodes. */
    BitSet trianglesOf(int run) {
        BitSet touching = new BitSet();
        for (int p = start[run * RUN]; p < start[end(run)]; p++) {
            touching.set(triangles[p]);
        }
        return touching;
    }

    /** The rows of each of a run's nodes, one list after the other. Their lengths go to {@code columnStart}. */
    private int[] findNeighbors(int run) {
        int[] list =
                new int[(start[end(run)] - start[run * RUN]) * space.symmetry().components() * space.places()];
        int filled = 0;
        for (int node = run * RUN; node < end(run); node++) {
            if (space.first(node) < space.end(node)) {
                int from = filled;
                filled = appendRows(node, list, from);
                Arrays.fill(columnStart, space.first(node) + 1, space.end(node) + 1, filled - from);
            }
        }
        return Arrays.copyOf(list, filled);
    }

    private int appendRows(int node, int[] list, int from) {
        int end = from;
        for (int p = start[node]; p < start[node + 1]; p++) {
            for (int place = 0; place < space.places(); place++) {
                int other = space.node(triangles[p], place);
                for (int row = space.first(other); row < space.end(other); row++) {
                    end = insert(row, list, from, end);
                }
            }
        }
        return end;
    }

    /** Adds a value to an ascending run unless it is there, and returns the run's end. */
    private static int insert(int value, int[] list, int from, int end) {
        int at = end;
        while (at > from && list[at - 1] > value) {
            at--;
        }
        if (at > from && list[at - 1] == value) {
            return end;
        }
        for (int k = end; k > at; k--) {
            list[k] = list[k - 1];
        }
        list[at] = value;
        return end + 1;
    }

    private void fillRows(int run, int[] list) {
        int read = 0;
        for (int node = run * RUN; node < end(run); node++) {
            int length = 0;
            for (int column = space.first(node); column < space.end(node); column++) {
                length = columnStart[column + 1] - columnStart[column];
                System.arraycopy(list, read, rows, columnStart[column], length);
            }
            read += length;
        }
    }

    /** A matrix of zeros. All matrices from one pattern share its index arrays. */
    DMatrixSparseCSC zeros() {
        DMatrixSparseCSC matrix = new DMatrixSparseCSC(space.size(), space.size(), 0);
        matrix.col_idx = columnStart;
        matrix.nz_rows = rows;
        matrix.nz_values = new double[rows.length];
        matrix.nz_length = rows.length;
        matrix.indicesSorted = true;
        return matrix;
    }

    /** Where an entry of the pattern is stored. */
    int find(int row, int column) {
        int at = columnStart[column];
        while (rows[at] != row) {
            at++;
        }
        return at;
    }
}
