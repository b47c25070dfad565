package eigentone.eigensolvers.ldl;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import eigentone.eigensolvers.Matrices;
import eigentone.eigensolvers.kernel.Block;
import eigentone.eigensolvers.kernel.Complex;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.ejml.data.DMatrixRMaj;
import org.ejml.data.DMatrixSparseCSC;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.sparse.csc.CommonOps_DSCC;
import org.junit.jupiter.api.Test;

/** A + iB against the dense real matrix [A −B; B A]. */
class ComplexLdlTest {
    private static final List<Complex> WEIGHTS = List.of(Complex.ONE, new Complex(0, 1));

    @Property(tries = 150, seed = "15")
    void agreesWithItsRealForm(
            @ForAll @IntRange(min = 2, max = 110) int n,
            @ForAll @IntRange(min = 1, max = 6) int perRow,
            @ForAll @IntRange(max = 4) int hollowQuarters,
            @ForAll boolean hermitian,
            @ForAll long seed) {
        Random random = new Random(seed);
        DMatrixSparseCSC a = Matrices.indefinite(n, perRow, hollowQuarters / 4.0, random);
        DMatrixSparseCSC b = Matrices.indefinite(n, 2, hollowQuarters / 4.0, random);
        for (int j = 0; j < n && hermitian; j++) {
            for (int p = b.col_idx[j]; p < b.col_idx[j + 1]; p++) {
                b.nz_values[p] *= Integer.signum(b.nz_rows[p] - j);
            }
        }
        DMatrixRMaj real = new DMatrixRMaj(2 * n, 2 * n);
        CommonOps_DDRM.insert(Matrices.dense(b), real, 0, n);
        CommonOps_DDRM.changeSign(real);
        CommonOps_DDRM.insert(Matrices.dense(b), real, n, 0);
        CommonOps_DDRM.insert(Matrices.dense(a), real, 0, 0);
        CommonOps_DDRM.insert(Matrices.dense(a), real, n, n);
        DMatrixRMaj inverse = real.copy();
        Assume.that(CommonOps_DDRM.invert(inverse) && CommonOps_DDRM.elementMaxAbs(inverse) < 1e4);

        ComplexLdl ldl = new ComplexLdl(List.of(a, b), new boolean[] {false, hermitian}, null, () -> {});
        Block x = new Block(n);
        Arrays.setAll(x.data(), k -> random.nextGaussian());
        DMatrixRMaj expected = CommonOps_DDRM.mult(inverse, stacked(x), null);
        ldl.factor(WEIGHTS, null).solve(x);
        double bound =
                1e-11 * CommonOps_DDRM.elementMaxAbs(expected) * Math.max(1, CommonOps_DDRM.elementMaxAbs(inverse));
        assertThat(stacked(x).data).containsExactly(expected.data, within(bound));
        assertThat(2 * ldl.logDeterminant(WEIGHTS).re()).isCloseTo(Math.log(CommonOps_DDRM.det(real)), within(1e-7));
        if (hermitian) {
            long negative = Arrays.stream(Matrices.eigenvalues(real, true))
                    .filter(value -> value < 0)
                    .count();
            assertThat(2 * ldl.inertia(WEIGHTS).negative()).isEqualTo(negative);
        }
    }

    /** det(A − zI) = Π(λ − z). */
    @Test
    void theDeterminantOfAShiftedGridHasTheRightPhase() {
        ComplexLdl ldl = new ComplexLdl(
                List.of(Matrices.grid(130, 101), CommonOps_DSCC.identity(130 * 101)), new boolean[2], null, () -> {});
        for (Complex z : List.of(new Complex(0.01, 0.002), new Complex(4, 1e-3), new Complex(2, -1))) {
            Complex exact = Arrays.stream(Matrices.gridEigenvalues(130, 101))
                    .mapToObj(value -> Complex.real(value).minus(z).log())
                    .reduce(Complex.ZERO, Complex::plus);
            Complex ratio = ldl.logDeterminant(List.of(Complex.ONE, z.times(-1)))
                    .minus(exact)
                    .exp();
            assertThat(ratio.plus(-1).abs()).isLessThan(1e-7);
        }
    }

    private static DMatrixRMaj stacked(Block x) {
        DMatrixRMaj stacked = new DMatrixRMaj(2 * x.rows(), 4);
        for (int k = 0; k < x.data().length; k++) {
            stacked.set(k / 8 + (k % 8 < 4 ? 0 : x.rows()), k % 4, x.data()[k]);
        }
        return stacked;
    }
}
