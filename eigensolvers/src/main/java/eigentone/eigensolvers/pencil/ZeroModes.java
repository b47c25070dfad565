package eigentone.eigensolvers.pencil;

import eigentone.eigensolvers.kernel.Block;
import eigentone.eigensolvers.kernel.Columns;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.ejml.data.DMatrixRMaj;
import org.ejml.data.DMatrixSparseCSC;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.MatrixFeatures_DDRM;

/**
 * The eigenvectors with λ = 0, derived from the null vectors R of A₁ and Z of A₂ with no threshold on an eigenvalue.
 *
 * <pre>
 *   right:  (R, 0)  and  (U, Z)c  with  A₁U = −CZ     and  RᵀCZc = 0,
 *   left:   (0, Z)  and  (R, Φ)a  with  A₂Φ = −CᵀR    and  aᵀRᵀCZ = 0.
 * </pre>
 *
 * The singular solves use K + P, where the diagonal P pins one unknown for each null vector: for a load that K can
 * balance the pins carry nothing, so the solution is exact.
 *
 * @param vectors the right eigenvectors N
 * @param projector I − L(NᵀMᵀL)⁻¹NᵀMᵀ for the left eigenvectors L, which commutes with every (K − σM)⁻ᵀMᵀ
 * @param balance turns a solution with (K + P)ᵀ into one with Kᵀ, by adding the (R, Φ)a that unloads the pins
 */
record ZeroModes(List<double[]> vectors, LowRankUpdate projector, LowRankUpdate balance) {
    /** The diagonal of P. Elimination with pivoting picks unknowns at which the null vectors are well apart. */
    static double[] pins(Pencil pencil, double[] diagonal) {
        double[] pins = new double[pencil.size()];
        List<double[]> rest =
                new ArrayList<>(pencil.nullSpace().stream().map(double[]::clone).toList());
        while (!rest.isEmpty()) {
            double[] vector = rest.remove(rest.size() - 1);
            int pin = Columns.largest(vector);
            pins[pin] = diagonal[pin] > 0 ? diagonal[pin] : 1;
            for (double[] other : rest) {
                if (other[pin] != 0) {
                    Columns.add(-other[pin] / vector[pin], vector, other);
                }
            }
        }
        return pins;
    }

    /** The solves apply (K + P)⁻¹ and (K + P)⁻ᵀ, and are called only if the fields are coupled. */
    static ZeroModes of(Pencil pencil, double[] pins, Consumer<Block> solve, Consumer<Block> solveTransposed) {
        if (pencil.nullSpace().isEmpty()) {
            return new ZeroModes(List.of(), LowRankUpdate.NONE, LowRankUpdate.NONE);
        }
        DMatrixSparseCSC c = pencil.coupling();
        List<double[]> r = new ArrayList<>();
        List<double[]> z = new ArrayList<>();
        pencil.nullSpace().forEach(vector -> (Columns.largest(vector) < pencil.split() ? r : z).add(vector));
        NullCoupling h =
                NullCoupling.of(r, z.stream().map(x -> Columns.product(c, x)).toList());

        List<double[]> right = new ArrayList<>(r);
        right.addAll(complete(pencil, NullCoupling.combine(z, h.right()), 0, pencil.split(), solve));
        List<double[]> rPhi = complete(pencil, r, pencil.split(), pencil.size(), solveTransposed);
        List<double[]> left = NullCoupling.combine(rPhi, h.left());
        left.addAll(z);

        List<double[]> duals = right.stream().map(pencil::timesMass).toList();
        LowRankUpdate projector = new LowRankUpdate(left, inverse(Products.of(duals, left)), duals);
        return new ZeroModes(right, projector, h.rank() == 0 ? LowRankUpdate.NONE : balance(rPhi, h, z, pins));
    }

    /** The rows have all kinds of units, so they are scaled before the pivots are chosen. */
    private static DMatrixRMaj inverse(DMatrixRMaj matrix) {
        DMatrixRMaj sizes = matrix.createLike();
        CommonOps_DDRM.abs(matrix, sizes);
        double[] rowScale = CommonOps_DDRM.maxRows(sizes, null).data;
        CommonOps_DDRM.divideRows(rowScale, matrix);
        DMatrixRMaj inverse = CommonOps_DDRM.diag(
                Arrays.stream(rowScale).map(scale -> 1 / scale).toArray());
        if (!CommonOps_DDRM.solve(matrix, inverse.copy(), inverse) || MatrixFeatures_DDRM.hasUncountable(inverse)) {
            throw new IllegalArgumentException("the null vectors are not independent");
        }
        return inverse;
    }

    /** The second field's pins carry ZᵀPy; adding (R, Φ)a changes that by −Hᵀa. */
    private static LowRankUpdate balance(List<double[]> rPhi, NullCoupling h, List<double[]> z, double[] pins) {
        List<double[]> reactions = new ArrayList<>();
        for (double[] vector : z) {
            double[] reaction = new double[pins.length];
            Arrays.setAll(reaction, i -> -pins[i] * vector[i]);
            reactions.add(reaction);
        }
        return new LowRankUpdate(rPhi, CommonOps_DDRM.transpose(h.inverse(), null), reactions);
    }

    /** Gives each null vector, in the other field's rows {@code from} to {@code to}, the response to its coupling. */
    private static List<double[]> complete(
            Pencil pencil, List<double[]> vectors, int from, int to, Consumer<Block> solve) {
        List<double[]> completed =
                new ArrayList<>(vectors.stream().map(double[]::clone).toList());
        if (pencil.coupling().nz_length > 0) {
            List<Block> loads = Block.of(vectors.stream()
                    .map(x -> Columns.product(pencil.coupling(), x))
                    .toList());
            loads.forEach(solve);
            List<double[]> responses = Block.vectors(loads, vectors.size());
            for (int k = 0; k < vectors.size(); k++) {
                for (int i = from; i < to; i++) {
                    completed.get(k)[i] = -responses.get(k)[i];
                }
            }
        }
        return completed;
    }
}
