package eigentone.eigensolvers.amls;

import eigentone.eigensolvers.amls.Partition.Part;
import eigentone.eigensolvers.dense.Blas;
import eigentone.eigensolvers.kernel.Parallel;
import java.util.Arrays;
import java.util.List;
import org.ejml.data.DMatrixRMaj;
import org.jspecify.annotations.Nullable;

/** Takes reduced vectors back to the full unknowns, from the root down, a batch at a time. */
final class Expansion {
    private static final int BATCH = 64;

    /** The reduced coordinates of a subtree, a vector to a column; the second set only if the fields are coupled. */
    private record Coordinates(DMatrixRMaj first, @Nullable DMatrixRMaj second, int start) {
        Coordinates from(int row) {
            return new Coordinates(first, second, row);
        }
    }

    private final int split;
    private final double[][] vectors;
    private final double[] frequencies;
    private final Runnable checkpoint;

    private Expansion(int split, double[][] vectors, double[] frequencies, Runnable checkpoint) {
        this.split = split;
        this.vectors = vectors;
        this.frequencies = frequencies;
        this.checkpoint = checkpoint;
    }

    /** The vectors of length n that have these coordinates. */
    static List<double[]> of(Substructure root, int n, List<double[]> coordinates, Runnable checkpoint) {
        return coupled(root, n, n, coordinates, List.of(), new double[coordinates.size()], checkpoint);
    }

    /** The b of the eigenvectors (a, b) that have these coordinates q₁ and q₂, and these ω. */
    static List<double[]> coupled(
            Substructure root,
            int n,
            int split,
            List<double[]> first,
            List<double[]> second,
            double[] frequencies,
            Runnable checkpoint) {
        double[][] all = new double[first.size()][n];
        Parallel.ranges(all.length, BATCH, (from, to) -> {
            Coordinates q = new Coordinates(
                    columns(first.subList(from, to)), second.isEmpty() ? null : columns(second.subList(from, to)), 0);
            DMatrixRMaj none = new DMatrixRMaj(0, to - from);
            new Expansion(
                            split,
                            Arrays.copyOfRange(all, from, to),
                            Arrays.copyOfRange(frequencies, from, to),
                            checkpoint)
                    .descend(root, q, none, none);
        });
        return List.of(all);
    }

    private static DMatrixRMaj columns(List<double[]> vectors) {
        DMatrixRMaj matrix = new DMatrixRMaj(vectors.get(0).length, vectors.size());
        for (int j = 0; j < matrix.numCols; j++) {
            for (int i = 0; i < matrix.numRows; i++) {
                matrix.unsafe_set(i, j, vectors.get(j)[i]);
            }
        }
        return matrix;
    }

    /** {@code x} is the result on the border. So is {@code a}, but it is read only where the coupling reaches. */
    private void descend(Substructure node, Coordinates given, DMatrixRMaj x, DMatrixRMaj a) {
        checkpoint.run();
        Coordinates q = node.merged() == null ? given : unmerge(node.merged(), given);
        Part part = node.part();
        Modes modes = node.modes();
        int[] starts = new int[node.children().size() + 1];
        starts[0] = q.start;
        for (int c = 0; c + 1 < starts.length; c++) {
            starts[c + 1] = starts[c] + node.children().get(c).size();
        }
        int own = starts[starts.length - 1];
        DMatrixRMaj q1 = Slices.rows(q.first, own, own + modes.count());
        DMatrixRMaj xi = node.xi();
        DMatrixRMaj inner;
        DMatrixRMaj innerA = a;
        if (q.second == null) {
            inner = Blas.transposeTimes(modes.shapes(), q1);
        } else {
            DMatrixRMaj q2 = Slices.rows(q.second, own, own + modes.count());
            if (part.role() == Partition.Role.PINNED) {
                innerA = byField(node, q1, q2);
                inner = Slices.scaleColumns(innerA.copy(), j -> 1 / frequencies[j]);
            } else {
                innerA = xi == null ? a : Blas.addTimes(1, node.psi(), a, byField(node, q1, q2));
                inner = byField(node, modes.overFrequency(q2), modes.overFrequency(q1));
            }
        }
        Blas.addTimes(1, node.psi(), x, inner);
        if (xi != null) {
            Blas.addTimes(1, xi, a, inner);
        }
        for (int j = 0; j < vectors.length; j++) {
            scatter(inner, j, part.pivots());
        }
        DMatrixRMaj pivotsA = innerA;
        Parallel.each(node.children().size(), c -> {
            Substructure child = node.children().get(c);
            DMatrixRMaj border = restrict(part, child.part(), inner, x);
            descend(
                    child,
                    q.from(starts[c]),
                    border,
                    child.xi() == null ? border : restrict(part, child.part(), pivotsA, a));
        });
    }

    private static Coordinates unmerge(Substructure.Merged merged, Coordinates q) {
        int end = q.start + merged.first().numRows;
        return new Coordinates(
                Blas.transposeTimes(merged.first(), Slices.rows(q.first, q.start, end)),
                q.second == null ? null : Blas.transposeTimes(merged.second(), Slices.rows(q.second, q.start, end)),
                0);
    }

    /** The modes' sum, with one set of weights for the first field's pivots and another for the second's. */
    private DMatrixRMaj byField(Substructure node, DMatrixRMaj first, DMatrixRMaj second) {
        DMatrixRMaj shapes = node.modes().shapes();
        int count = Front.countBelow(node.part().pivots(), split);
        DMatrixRMaj sum = Blas.transposeTimes(shapes, count == 0 ? second : first);
        if (count > 0 && count < shapes.numCols) {
            Slices.insert(Blas.transposeTimes(Slices.columns(shapes, count, shapes.numCols), second), sum, count, 0);
        }
        return sum;
    }

    private void scatter(DMatrixRMaj inner, int column, int[] pivots) {
        double[] vector = vectors[column];
        for (int i = 0; i < pivots.length; i++) {
            vector[pivots[i]] = inner.data[i * inner.numCols + column];
        }
    }

    /** A child's border, from its parent's pivots and border. */
    private static DMatrixRMaj restrict(Part parent, Part child, DMatrixRMaj inner, DMatrixRMaj outer) {
        int width = inner.numCols;
        DMatrixRMaj border = new DMatrixRMaj(child.border().length, width);
        for (int k = 0; k < border.numRows; k++) {
            int row = parent.row(child.border()[k]);
            if (row < inner.numRows) {
                System.arraycopy(inner.data, row * width, border.data, k * width, width);
            } else {
                System.arraycopy(outer.data, (row - inner.numRows) * width, border.data, k * width, width);
            }
        }
        return border;
    }
}
