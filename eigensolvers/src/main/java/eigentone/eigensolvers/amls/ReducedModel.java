package eigentone.eigensolvers.amls;

import eigentone.eigensolvers.amls.Modes.Field;
import eigentone.eigensolvers.pencil.Eigenpair;
import eigentone.eigensolvers.pencil.Pencil;
import eigentone.eigensolvers.slicing.Monitor;
import eigentone.eigensolvers.slicing.Selection;
import eigentone.eigensolvers.slicing.SpectrumSlicer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.data.DMatrixSparseCSC;

/**
 * The projection of a problem whose terms were carried along, in matrices that the general solvers take. Its unknowns
 * are modes of unit mass, those of the first field first.
 *
 * @param values their ω², which make the diagonal stiffness
 * @param split how many are of the first field
 * @param expansion takes its vectors back to the full unknowns
 */
record ReducedModel(
        double[] values,
        DMatrixSparseCSC mass,
        List<DMatrixSparseCSC> carried,
        int split,
        UnaryOperator<List<double[]>> expansion) {
    /** The residual to which reduced problems are solved: far below any error of the reduction. */
    static final double TOLERANCE = 1e-7;

    /** Projection (19) of Elssel and Voss, on all the substructures' modes. */
    static ReducedModel of(Condensed root, Operands operands, int n, Runnable checkpoint) {
        Arrowhead reduced = root.reduced();
        Field[] fields = reduced.allFields();
        double[] omega = reduced.allFrequencies();
        int size = reduced.size();
        int split = (int) Arrays.stream(fields).filter(Field.FIRST::equals).count();
        int[] next = {0, split};
        int[] index = new int[size];
        double[] values = new double[size];
        for (int k = 0; k < size; k++) {
            index[k] = next[fields[k] == Field.FIRST ? 0 : 1]++;
            values[index[k]] = omega[k] * omega[k];
        }
        Substructure basis = root.basis();
        return new ReducedModel(
                values,
                reduced.sparse(0, 1, index, size),
                IntStream.range(1, operands.terms())
                        .mapToObj(t -> reduced.sparse(t, operands.term(t).sign(), index, size))
                        .toList(),
                split,
                vectors -> Expansion.of(
                        basis,
                        n,
                        vectors.stream()
                                .map(x -> IntStream.of(index)
                                        .mapToDouble(i -> x[i])
                                        .toArray())
                                .toList(),
                        checkpoint));
    }

    /** Projection (20), on each field's Ritz vectors of the essential pencil up to a limit. */
    ReducedModel onRitzVectors(double limit, Operands operands, Monitor monitor) {
        List<Eigenpair> pairs = new ArrayList<>(ritzPairs(0, split, limit, monitor));
        int first = pairs.size();
        pairs.addAll(ritzPairs(split, size(), limit, monitor));
        List<double[]> vectors = new ArrayList<>();
        for (Eigenpair pair : pairs) {
            double[] x = new double[size()];
            System.arraycopy(pair.vector(), 0, x, vectors.size() < first ? 0 : split, pair.vector().length);
            vectors.add(x);
        }
        Span span = Span.of(vectors, size());
        return new ReducedModel(
                pairs.stream().mapToDouble(Eigenpair::value).toArray(),
                sparse(span.project(mass, 1)),
                IntStream.range(0, carried.size())
                        .mapToObj(t -> sparse(span.project(
                                carried.get(t), operands.carried().get(t).sign())))
                        .toList(),
                first,
                weights -> expansion.apply(span.combine(weights).vectors()));
    }

    private List<Eigenpair> ritzPairs(int from, int to, double limit, Monitor monitor) {
        double[] own = Arrays.copyOfRange(values, from, to);
        DMatrixSparseCSC block = new DMatrixSparseCSC(own.length, own.length, mass.col_idx[to] - mass.col_idx[from]);
        for (int j = from; j < to; j++) {
            for (int p = mass.col_idx[j]; p < mass.col_idx[j + 1]; p++) {
                if (mass.nz_rows[p] >= from && mass.nz_rows[p] < to) {
                    block.nz_rows[block.nz_length] = mass.nz_rows[p] - from;
                    block.nz_values[block.nz_length++] = mass.nz_values[p];
                }
            }
            block.col_idx[j - from + 1] = block.nz_length;
        }
        Pencil pencil = Pencil.definite(diagonal(own), block, nullSpace(own), null);
        return SpectrumSlicer.solve(pencil, new Selection.Between(0, limit), TOLERANCE, monitor)
                .pairs();
    }

    int size() {
        return values.length;
    }

    static List<double[]> nullSpace(double[] diagonal) {
        return IntStream.range(0, diagonal.length)
                .filter(k -> diagonal[k] == 0)
                .mapToObj(k -> unit(k, diagonal.length))
                .toList();
    }

    static double[] unit(int k, int length) {
        double[] unit = new double[length];
        unit[k] = 1;
        return unit;
    }

    static DMatrixSparseCSC diagonal(double[] values) {
        DMatrixSparseCSC a = new DMatrixSparseCSC(values.length, values.length, values.length);
        for (int j = 0; j < values.length; j++) {
            a.nz_rows[j] = j;
            a.nz_values[j] = values[j];
            a.col_idx[j + 1] = j + 1;
        }
        a.nz_length = values.length;
        return a;
    }

    /** With all its entries, zeros too, so that it is factored as one block. */
    static DMatrixSparseCSC sparse(DMatrixRMaj dense) {
        int n = dense.numRows;
        DMatrixSparseCSC a = new DMatrixSparseCSC(n, n, n * n);
        Arrays.setAll(a.col_idx, j -> j * n);
        Arrays.setAll(a.nz_rows, p -> p % n);
        Arrays.setAll(a.nz_values, p -> dense.get(p % n, p / n));
        a.nz_length = n * n;
        return a;
    }
}
