package eigentone.eigensolvers.dense;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import eigentone.eigensolvers.kernel.Complex;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.ejml.data.ZMatrixRMaj;
import org.ejml.dense.row.CommonOps_ZDRM;
import org.ejml.dense.row.MatrixFeatures_ZDRM;
import org.ejml.dense.row.NormOps_ZDRM;
import org.ejml.dense.row.RandomMatrices_ZDRM;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DenseTest {
    private final Random random = new Random(1);

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 7, 40})
    void eigenvectorsAreUnitColumns(int n) {
        ZMatrixRMaj a = RandomMatrices_ZDRM.rectangle(n, n, random);
        ComplexEigen eigen = ComplexEigen.of(a);
        var values = new ZMatrixRMaj(n, n);
        for (int k = 0; k < n; k++) {
            values.set(k, k, eigen.values()[k].re(), eigen.values()[k].im());
            assertThat(NormOps_ZDRM.normF(CommonOps_ZDRM.extract(eigen.vectors(), 0, n, k, k + 1)))
                    .isCloseTo(1, within(1e-14));
        }
        assertClose(product(a, eigen.vectors()), product(eigen.vectors(), values));
    }

    @Test
    void solvesForSeveralRightSides() {
        ZMatrixRMaj a = RandomMatrices_ZDRM.rectangle(9, 9, random);
        ZMatrixRMaj b = RandomMatrices_ZDRM.rectangle(9, 4, random);
        ZMatrixRMaj x = DenseSolve.solve(a, b);
        assertClose(product(a, x), b);
    }

    @Test
    void reorderingKeepsTheSchurForm() {
        int n = 12;
        ZMatrixRMaj a = RandomMatrices_ZDRM.rectangle(n, n, random);
        ComplexSchur schur = ComplexSchur.of(a);
        ComplexSchur reordered = schur.leading(place -> place % 3 == 2);
        for (ComplexSchur form : List.of(schur, reordered)) {
            assertThat(MatrixFeatures_ZDRM.isUpperTriangle(form.triangle(), 0, 0))
                    .isTrue();
            assertThat(MatrixFeatures_ZDRM.isUnitary(form.vectors(), 1e-13)).isTrue();
            assertClose(product(a, form.vectors()), product(form.vectors(), form.triangle()));
        }
        List<Complex> expected = IntStream.of(2, 5, 8, 11, 0, 1, 3, 4, 6, 7, 9, 10)
                .mapToObj(schur::value)
                .toList();
        assertThat(IntStream.range(0, n).mapToObj(reordered::value)).isEqualTo(expected);
    }

    @Test
    void refusesWhatHasNoAnswer() {
        var zero = new ZMatrixRMaj(2, 2);
        assertThatThrownBy(() -> DenseSolve.solve(zero, zero)).isInstanceOf(ArithmeticException.class);
        assertThatThrownBy(() -> ComplexEigen.of(new ZMatrixRMaj(2, 3))).hasMessageContaining("not square");
        zero.set(0, 1, Double.NaN, 0);
        assertThatThrownBy(() -> ComplexSchur.of(zero)).hasMessageContaining("NaN");
    }

    private static ZMatrixRMaj product(ZMatrixRMaj a, ZMatrixRMaj b) {
        var c = new ZMatrixRMaj(a.numRows, b.numCols);
        if (a.numCols > 0) {
            CommonOps_ZDRM.mult(a, b, c);
        }
        return c;
    }

    private static void assertClose(ZMatrixRMaj actual, ZMatrixRMaj expected) {
        assertThat(actual.data).containsExactly(expected.data, within(1e-12));
    }
}
