package eigentone.eigensolvers.twofield;

import eigentone.eigensolvers.kernel.Columns;
import eigentone.eigensolvers.kernel.Complex;
import eigentone.eigensolvers.pencil.Pencil;
import eigentone.eigensolvers.projection.Family;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.ejml.data.DMatrixSparseCSC;

/** A pencil as the family S(λ) = A₁ + A₂/λ − λB₁ − B₂ + [0 C; Cᵀ 0]. The constants number its members. */
final class SymmetricForm {
    static final int A1 = 0;
    static final int A2 = 1;
    static final int B1 = 2;
    static final int B2 = 3;
    static final int COUPLING = 4;

    /** [0 C; −Cᵀ 0], with the weight 0. Only an undivided basis needs it, to tell C from Cᵀ in the projection. */
    static final int SKEW_COUPLING = 5;

    private SymmetricForm() {}

    static Family of(Pencil pencil, boolean withSkewCoupling) {
        List<Family.Member> members = new ArrayList<>();
        matrices(pencil).forEach(matrix -> members.add(Family.Member.of(matrix, false)));
        if (withSkewCoupling) {
            DMatrixSparseCSC skew = pencil.coupling().copy();
            for (int p = 0; p < skew.col_idx[pencil.split()]; p++) {
                skew.nz_values[p] = -skew.nz_values[p];
            }
            members.add(Family.Member.of(skew, true));
        }
        return new Family(
                members,
                lambda -> Arrays.stream(Arrays.copyOf(weights(lambda.re()), members.size()))
                        .mapToObj(Complex::real)
                        .toList(),
                pencil.split(),
                false);
    }

    static List<DMatrixSparseCSC> matrices(Pencil pencil) {
        int split = pencil.split();
        int n = pencil.size();
        return List.of(
                Columns.only(pencil.a(), 0, split),
                Columns.only(pencil.a(), split, n),
                Columns.only(pencil.b(), 0, split),
                Columns.only(pencil.b(), split, n),
                pencil.coupling());
    }

    static double[] weights(double lambda) {
        return new double[] {1, 1 / lambda, -lambda, -1, 1};
    }
}
