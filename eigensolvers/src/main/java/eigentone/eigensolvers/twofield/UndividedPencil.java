package eigentone.eigensolvers.twofield;

import eigentone.eigensolvers.dense.ComplexEigen;
import eigentone.eigensolvers.dense.GeneralEigen;
import eigentone.eigensolvers.dense.RealSolve;
import eigentone.eigensolvers.kernel.Complex;
import eigentone.eigensolvers.projection.Ritz;
import eigentone.eigensolvers.projection.Subspace;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/**
 * The projection of a pencil on one basis for both fields, as a solver for general unsymmetric pencils makes it. Its
 * eigenvalues bound nothing, and may be negative or complex.
 */
final class UndividedPencil {
    private UndividedPencil() {}

    /**
     * The pairs with a positive real part, ascending. The real and imaginary part of a complex one pass for two real
     * pairs. The space's anchors must be the eigenvectors with λ = 0, which are left out.
     */
    static List<Ritz> pairs(Subspace space, double tau) {
        DMatrixRMaj k = sum(space, 1, 1, 0, 0, 0.5, 0.5);
        DMatrixRMaj m = sum(space, 0, 0, 1, 1, -0.5, 0.5);
        CommonOps_DDRM.addEquals(k, tau, m);
        ComplexEigen eigen = GeneralEigen.of(RealSolve.solve(k, m));
        List<Ritz> pairs = new ArrayList<>();
        for (int j = 0; j < space.size(); j++) {
            Complex value = eigen.values()[j].reciprocal().plus(-tau);
            double[] vector = new double[space.size()];
            for (int i = 0; i < vector.length; i++) {
                vector[i] = value.im() < 0
                        ? eigen.vectors().getImag(i, j)
                        : eigen.vectors().getReal(i, j);
            }
            pairs.add(new Ritz(value, vector, new double[0]));
        }
        return pairs.stream()
                .sorted(Comparator.comparingDouble(pair -> pair.value().abs()))
                .skip(space.anchors())
                .filter(pair -> pair.value().re() > 0)
                .map(pair -> Ritz.real(pair.value().re(), pair.re()))
                .sorted(Comparator.comparingDouble(pair -> pair.value().re()))
                .toList();
    }

    private static DMatrixRMaj sum(Subspace space, double... weights) {
        DMatrixRMaj sum = new DMatrixRMaj(space.size(), space.size());
        for (int j = 0; j <= SymmetricForm.SKEW_COUPLING; j++) {
            CommonOps_DDRM.addEquals(sum, weights[j], space.projection(j));
        }
        return sum;
    }
}
