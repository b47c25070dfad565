package eigentone.assembly.form;

import eigentone.assembly.space.Unknowns;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import org.ejml.data.DMatrixSparseCSC;

/**
 * Which entries the triangles fill, and who fills them. The nodes are cut into runs; a run's task writes its own
 * columns only, and visits every triangle that touches them. So no lock is needed, and every entry is summed in the
 * same order whatever the number of threads. Nearby nodes have nearby numbers, so few triangles are visited twice.
 */
final class Pattern {
    private static final int RUN = 4096;
    private static final int RUNS_ALONE = 8;

    /** While the columns are measured, {@code columnStart} holds their lengths plus 1, or else this. */
    private static final int NO_NODE = 0;

    private final int size;
    private final int places;

    /** The node at each place of each triangle. */
    private final int[] nodes;

    /** Each node's first unknown, and their number. */
    private final int[] first;

    private final byte[] count;

    /** The triangles at node k are {@code triangles[start[k]]} up to {@code triangles[start[k + 1]]}, ascending. */
    private final int[] start;

    private final int[] triangles;
    private final int[] columnStart;
    private final int[] rows;

    /** Makes room for the entries of the triangles in some layers. Their rows are written by {@link Run#open}. */
    Pattern(Unknowns space, BitSet layers) {
        size = space.size();
        places = space.places();
        nodes = new int[Math.multiplyExact(space.mesh().triangleCount(), places)];
        first = new int[space.nodeCount()];
        count = new byte[first.length];
        start = new int[first.length + 1];
        readNodes(space);
        triangles = incidence(space, layers);
        columnStart = new int[size + 1];
        eachRun(() -> new Run()::measure);
        rows = layOutColumns();
    }

    private void readNodes(Unknowns space) {
        for (int node = 0; node < first.length; node++) {
            first[node] = space.first(node);
            count[node] = (byte) (space.end(node) - first[node]);
        }
    }

    private int[] incidence(Unknowns space, BitSet layers) {
        Arrays.fill(nodes, -1);
        for (int t = 0; t < nodes.length / places; t++) {
            if (layers.get(space.mesh().layer(t))) {
                for (int place = 0; place < places; place++) {
                    int node = space.node(t, place);
                    nodes[t * places + place] = node;
                    start[node]++;
                }
            }
        }
        for (int node = 1; node < start.length; node++) {
            start[node] += start[node - 1];
        }
        int[] incident = new int[start[first.length]];
        for (int slot = nodes.length - 1; slot >= 0; slot--) {
            if (nodes[slot] >= 0) {
                incident[--start[nodes[slot]]] = slot / places;
            }
        }
        return incident;
    }

    /** Sums the columns' lengths. An unknown without a node, which is a tube's, keeps room for its diagonal. */
    private int[] layOutColumns() {
        BitSet lone = new BitSet();
        long total = 0;
        for (int column = 0; column < size; column++) {
            int length = columnStart[column + 1];
            if (length == NO_NODE) {
                lone.set(column);
            }
            total += length == NO_NODE ? 1 : length - 1;
            columnStart[column + 1] = (int) total;
        }
        if (total > Integer.MAX_VALUE - 8) {
            throw new OutOfMemoryError("a matrix of " + total + " entries does not fit into an array");
        }
        int[] all = new int[(int) total];
        lone.stream().forEach(column -> all[columnStart[column]] = column);
        return all;
    }

    void eachRun(Supplier<IntConsumer> workers) {
        Runs.each((first.length + RUN - 1) / RUN, RUNS_ALONE, workers);
    }

    /** A matrix of zeros. All matrices from one pattern share its index arrays. */
    DMatrixSparseCSC zeros() {
        DMatrixSparseCSC matrix = new DMatrixSparseCSC(0, 0, 0);
        matrix.numRows = size;
        matrix.numCols = size;
        matrix.col_idx = columnStart;
        matrix.nz_rows = rows;
        matrix.nz_values = new double[rows.length];
        matrix.nz_length = rows.length;
        matrix.indicesSorted = true;
        return matrix;
    }

    /** The columns of one run at a time. For one thread. */
    final class Run {
        /** For each node: ~k while it is listed as a neighbour of node k, and then its offset in k's columns. */
        private final int[] marks = new int[first.length];

        private int[] neighbors = new int[64];

        /** For each triangle at each node of the run, and each place of it: that place's offset in the columns. */
        private int[] offsets = new int[0];

        /** For each node of the run, where the offsets of its next triangle are. */
        private final int[] cursors = new int[RUN];

        private final int[] present = new int[places];
        private int from;
        private int to;

        private void measure(int run) {
            for (int node = run * RUN; node < Math.min(first.length, (run + 1) * RUN); node++) {
                measureNode(node);
            }
        }

        private void measureNode(int node) {
            int length = 0;
            for (int k = listNeighbors(node) - 1; k >= 0; k--) {
                length += count[neighbors[k]];
            }
            for (int k = 1; k <= count[node]; k++) {
                columnStart[first[node] + k] = length + 1;
            }
        }

        private int listNeighbors(int node) {
            int found = 0;
            if (neighbors.length < (start[node + 1] - start[node]) * places) {
                neighbors = new int[2 * (start[node + 1] - start[node]) * places];
            }
            for (int p = start[node]; p < start[node + 1]; p++) {
                for (int slot = triangles[p] * places, end = slot + places; slot < end; slot++) {
                    int other = nodes[slot];
                    if (marks[other] != ~node) {
                        marks[other] = ~node;
                        neighbors[found++] = other;
                    }
                }
            }
            return found;
        }

        /** Writes the rows of a run's columns, and returns the triangles to {@link #enter}, in that order. */
        int[] open(int run) {
            from = run * RUN;
            to = Math.min(first.length, from + RUN);
            if (offsets.length < (start[to] - start[from]) * places) {
                offsets = new int[2 * (start[to] - start[from]) * places];
            }
            for (int node = from; node < to; node++) {
                openNode(node);
            }
            return touching();
        }

        private void openNode(int node) {
            int at = (start[node] - start[from]) * places;
            cursors[node - from] = at;
            if (count[node] == 0) {
                return;
            }
            int found = listNeighbors(node);
            sortNeighbors(found);
            int base = columnStart[first[node]];
            int length = 0;
            for (int k = 0; k < found; k++) {
                int other = neighbors[k];
                marks[other] = length;
                for (int row = first[other], end = row + count[other]; row < end; row++) {
                    rows[base + length++] = row;
                }
            }
            for (int k = 1; k < count[node]; k++) {
                System.arraycopy(rows, base, rows, base + k * length, length);
            }
            for (int p = start[node]; p < start[node + 1]; p++) {
                for (int slot = triangles[p] * places, end = slot + places; slot < end; slot++) {
                    offsets[at++] = marks[nodes[slot]];
                }
            }
        }

        /** By insertion: the lists are short, and nearly in order. Neighbours' unknowns ascend as their nodes do. */
        private void sortNeighbors(int found) {
            for (int k = 1; k < found; k++) {
                int node = neighbors[k];
                int at = k;
                for (; at > 0 && neighbors[at - 1] > node; at--) {
                    neighbors[at] = neighbors[at - 1];
                }
                neighbors[at] = node;
            }
        }

        private int[] touching() {
            int least = Integer.MAX_VALUE;
            for (int node = from; node < to; node++) {
                least = start[node] < start[node + 1] ? Math.min(least, triangles[start[node]]) : least;
            }
            BitSet set = new BitSet();
            for (int p = start[from]; p < start[to]; p++) {
                set.set(triangles[p] - least);
            }
            int[] list = new int[set.cardinality()];
            for (int k = 0, bit = -1; k < list.length; k++) {
                bit = set.nextSetBit(bit + 1);
                list[k] = least + bit;
            }
            return list;
        }

        /** Goes on to the next triangle. */
        void enter(int triangle) {
            for (int place = 0; place < places; place++) {
                int node = nodes[triangle * places + place];
                present[place] = node >= from && node < to ? cursors[node - from] : -1;
                if (present[place] >= 0) {
                    cursors[node - from] += places;
                }
            }
        }

        /** Adds those columns of the present triangle's matrix that belong to the run. */
        void scatter(Cell cell, double[] local, double[] values) {
            int[] placeOf = cell.places;
            int[] ranks = cell.ranks;
            int functions = cell.size();
            for (int j = 0; j < functions; j++) {
                int at = present[placeOf[j]];
                if (at >= 0) {
                    int base = columnStart[cell.unknowns[j]];
                    for (int i = 0; i < functions; i++) {
                        values[base + offsets[at + placeOf[i]] + ranks[i]] += local[j * Cell.CAPACITY + i];
                    }
                }
            }
        }
    }
}
