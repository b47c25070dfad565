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
 * @param projector I − N(LᵀMN)⁻¹LᵀM for the left eigenvectors L, which commutes with every (K − σM)⁻¹M
 * @param balance turns a solution with K + P into one with K, by adding the multiple of (U, Z) that unloads the pins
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

    /** {@code solvePinned} applies (K + P)⁻¹, and is called only if the fields are coupled. */
    static ZeroModes of(Pencil pencil, double[] pins, Consumer<Block> solvePinned) {
        if (pencil.nullSpace().isEmpty()) {
            return new ZeroModes(List.of(), LowRankUpdate.NONE, LowRankUpdate.NONE);
        }
        DMatrixSparseCSC c = pencil.coupling();
        List<double[]> r = new ArrayList<>();
        List<double[]> z = new ArrayList<>();
        pencil.nullSpace().forEach(vector -> (Columns.largest(vector) < pencil.split() ? r : z).add(vector));
        NullCoupling h =
                NullCoupling.of(r, z.stream().map(x -> Columns.product(c, x)).toList());

        List<double[]> uz = complete(pencil, z, 0, pencil.split(), solvePinned);
        List<double[]> right = new ArrayList<>(r);
        right.addAll(NullCoupling.combine(uz, h.right()));
        List<double[]> left =
                complete(pencil, NullCoupling.combine(r, h.left()), pencil.split(), pencil.size(), solvePinned);
        left.addAll(z);

        List<double[]> duals = left.stream().map(x -> transposedMass(pencil, x)).toList();
        DMatrixRMaj core = LowRankUpdate.products(duals, right);
        if (!CommonOps_DDRM.invert(core)) {
            throw new IllegalArgumentException("the null vectors are not independent");
        }
        LowRankUpdate projector = new LowRankUpdate(Block.of(right), core, Block.of(duals));
        return new ZeroModes(right, projector, h.rank() == 0 ? LowRankUpdate.NONE : balance(uz, h, r, pins));
    }

    /** The pins carry RᵀPy; adding (U, Z)c changes that by −Hc. */
    private static LowRankUpdate balance(List<double[]> uz, NullCoupling h, List<double[]> r, double[] pins) {
        List<double[]> reactions = new ArrayList<>();
        for (double[] vector : r) {
            double[] reaction = new double[pins.length];
            Arrays.setAll(reaction, i -> -pins[i] * vector[i]);
            reactions.add(reaction);
        }
        return new LowRankUpdate(Block.of(uz), h.inverse(), Block.of(reactions));
    }

    /** Gives each null vector, in the other field's rows {@code from} to {@code to}, the response to its coupling. */
    private static List<double[]> complete(
            Pencil pencil, List<double[]> vectors, int from, int to, Consumer<Block> solvePinned) {
        List<double[]> completed =
                new ArrayList<>(vectors.stream().map(double[]::clone).toList());
        if (pencil.coupling().nz_length > 0) {
            List<Block> loads = Block.of(vectors.stream()
                    .map(x -> Columns.product(pencil.coupling(), x))
                    .toList());
            loads.forEach(solvePinned);
            List<double[]> responses = Block.vectors(loads, vectors.size());
            for (int k = 0; k < vectors.size(); k++) {
                for (int i = from; i < to; i++) {
                    completed.get(k)[i] = -responses.get(k)[i];
                }
            }
        }
        return completed;
    }

    /** Mᵀx = (B₁x₁ − Cx₂, B₂x₂). */
    private static double[] transposedMass(Pencil pencil, double[] x) {
        double[] y = Columns.product(pencil.b(), x);
        double[] coupled = Columns.product(pencil.coupling(), x);
        for (int i = 0; i < pencil.split(); i++) {
            y[i] -= coupled[i];
        }
        return y;
    }
}
