package eigentone.eigensolvers.amls;

import eigentone.eigensolvers.kernel.Parallel;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.data.DMatrixSparseCSC;
import org.jspecify.annotations.Nullable;

/**
 * The reduced matrices of a subtree. Its modes are numbered child by child, and its own come last. The stiffness is the
 * diagonal Ω²; in every other matrix a mode meets only those of its own substructure, its ancestors and descendants.
 *
 * @param frequencies those of its own modes
 * @param fields likewise
 * @param blocks for each output the columns of its own modes, in all the subtree's rows; null where they are zero
 * @param size the modes in the subtree
 */
record Arrowhead(
        List<Arrowhead> children,
        double[] frequencies,
        Modes.Field[] fields,
        @Nullable DMatrixRMaj[] blocks,
        int size) {

    /** A node, the number of its subtree's first mode, and the node above it. */
    record Placed(Arrowhead node, int start, @Nullable Placed parent) {
        /** The number of its first own mode. */
        int own() {
            return end() - node.frequencies.length;
        }

        int end() {
            return start + node.size;
        }
    }

    /** All nodes, in the order of their modes. */
    List<Placed> nodes() {
        List<Placed> nodes = new ArrayList<>();
        collect(new Placed(this, 0, null), nodes);
        return nodes;
    }

    private static void collect(Placed placed, List<Placed> nodes) {
        int start = placed.start;
        for (Arrowhead child : placed.node.children) {
            if (child.size > 0) {
                collect(new Placed(child, start, placed), nodes);
            }
            start += child.size;
        }
        nodes.add(placed);
    }

    double[] allFrequencies() {
        return nodes().stream()
                .flatMapToDouble(placed -> Arrays.stream(placed.node.frequencies))
                .toArray();
    }

    Modes.Field[] allFields() {
        return nodes().stream()
                .flatMap(placed -> Arrays.stream(placed.node.fields))
                .toArray(Modes.Field[]::new);
    }

    /** One output as a dense matrix with Aᵀ = sign·A. */
    DMatrixRMaj dense(int output, int sign) {
        DMatrixRMaj a = new DMatrixRMaj(size, size);
        for (Placed placed : nodes()) {
            DMatrixRMaj block = placed.node.blocks[output];
            for (int i = 0; block != null && i < block.numRows; i++) {
                for (int j = 0; j < block.numCols; j++) {
                    double value = block.data[i * block.numCols + j];
                    a.data[(placed.own() + j) * size + placed.start + i] = sign * value;
                    a.data[(placed.start + i) * size + placed.own() + j] = value;
                }
            }
        }
        return a;
    }

    /**
     * One output as a sparse matrix with Aᵀ = sign·A. Its blocks keep their zeros, so that the modes of a substructure
     * have one pattern and are eliminated together.
     *
     * @param index the unknown of each mode, or −1 to leave it out
     */
    DMatrixSparseCSC sparse(int output, int sign, int[] index, int order) {
        List<Placed> nodes = nodes();
        int[] before = new int[size + 1];
        for (int k = 0; k < size; k++) {
            before[k + 1] = before[k] + (index[k] < 0 ? 0 : 1);
        }
        int[] start = new int[order + 1];
        for (Placed placed : nodes) {
            int length = placed.node.blocks[output] == null ? 0 : before[placed.end()] - before[placed.start];
            for (Placed up = placed.parent; up != null; up = up.parent) {
                length += up.node.blocks[output] == null ? 0 : before[up.end()] - before[up.own()];
            }
            for (int k = placed.own(); k < placed.end(); k++) {
                if (index[k] >= 0) {
                    start[index[k] + 1] = length;
                }
            }
        }
        for (int j = 0; j < order; j++) {
            start[j + 1] = Math.addExact(start[j + 1], start[j]);
        }
        DMatrixSparseCSC a = new DMatrixSparseCSC(order, order, start[order]);
        a.col_idx = start;
        a.nz_length = start[order];
        Parallel.each(
                nodes.size(),
                n -> IntStream.range(nodes.get(n).own(), nodes.get(n).end())
                        .filter(k -> index[k] >= 0)
                        .forEach(k -> fillColumn(a, nodes.get(n), k, output, sign, index)));
        return a;
    }

    private static void fillColumn(DMatrixSparseCSC a, Placed placed, int k, int output, int sign, int[] index) {
        int at = a.col_idx[index[k]];
        DMatrixRMaj own = placed.node.blocks[output];
        for (int i = 0; own != null && i < own.numRows; i++) {
            if (index[placed.start + i] >= 0) {
                a.nz_rows[at] = index[placed.start + i];
                a.nz_values[at++] = own.data[i * own.numCols + k - placed.own()];
            }
        }
        for (Placed up = placed.parent; up != null; up = up.parent) {
            DMatrixRMaj block = up.node.blocks[output];
            int first = up.own();
            for (int j = 0; block != null && j < block.numCols; j++) {
                if (index[first + j] >= 0) {
                    a.nz_rows[at] = index[first + j];
                    a.nz_values[at++] = sign * block.data[(k - up.start) * block.numCols + j];
                }
            }
        }
    }
}
