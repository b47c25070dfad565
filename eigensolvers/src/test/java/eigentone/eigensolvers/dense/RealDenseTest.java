package eigentone.eigensolvers.dense;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.RandomMatrices_DDRM;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RealDenseTest {
    private final Random random = new Random(5);

    @Test
    void productsAgreeWithEjml() {
        DMatrixRMaj a = RandomMatrices_DDRM.rectangle(7, 5, random);
        DMatrixRMaj b = RandomMatrices_DDRM.rectangle(5, 9, random);
        double[] product = CommonOps_DDRM.mult(a, b, null).data;
        assertThat(Blas.times(a, b).data).containsExactly(product, within(1e-13));
        assertThat(Blas.transposeTimes(CommonOps_DDRM.transpose(a, null), b).data)
                .containsExactly(product, within(1e-13));
        assertThat(Blas.timesTranspose(a, CommonOps_DDRM.transpose(b, null)).data)
                .containsExactly(product, within(1e-13));
        assertThat(Blas.times(new DMatrixRMaj(2, 0), new DMatrixRMaj(0, 1)).data)
                .containsExactly(0, 0);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 30})
    void aPencilsVectorsDiagonalizeBothMatrices(int n) {
        DMatrixRMaj a = RandomMatrices_DDRM.symmetric(n, -1, 1, random);
        DMatrixRMaj b = RandomMatrices_DDRM.symmetricPosDef(n, random);
        SymmetricEigen eigen = SymmetricEigen.of(a, b);
        assertThat(eigen.values()).isSorted();
        assertThat(projected(a, eigen)).containsExactly(CommonOps_DDRM.diag(eigen.values()).data, within(1e-12));
        assertThat(projected(b, eigen)).containsExactly(CommonOps_DDRM.identity(n).data, within(1e-12));
    }

    @Test
    void findsThePairsAboveAFloorWithTheirCopies() {
        double[] values = {-3, 0, 0.5, 2, 2, 2, 7};
        DMatrixRMaj a = RandomMatrices_DDRM.symmetricWithEigenvalues(7, random, values);
        SymmetricEigen eigen = SymmetricEigen.above(a, 1);
        assertThat(projected(a, eigen))
                .containsExactly(CommonOps_DDRM.diag(Arrays.copyOfRange(values, 3, 7)).data, within(1e-12));
        assertThat(SymmetricEigen.above(a, 100).values()).isEmpty();
    }

    @Test
    void forgivesRoundingButNotAnIndefiniteMatrix() {
        DMatrixRMaj singular = new DMatrixRMaj(new double[][] {{1, 1}, {1, 1 - 1e-15}});
        assertThat(Cholesky.of(singular)).isEmpty();
        DMatrixRMaj l = Cholesky.despiteRounding(singular, new double[] {1, 1}).lower();
        assertThat(Blas.timesTranspose(l, l).data).containsExactly(singular.data, within(1e-14));
        assertThatThrownBy(() -> Cholesky.despiteRounding(CommonOps_DDRM.diag(1, -0.01), new double[] {1, 1}))
                .isInstanceOf(ArithmeticException.class);
    }

    private static double[] projected(DMatrixRMaj a, SymmetricEigen eigen) {
        return CommonOps_DDRM.multTransB(CommonOps_DDRM.mult(eigen.rows(), a, null), eigen.rows(), null).data;
    }
}
