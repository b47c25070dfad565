package eigentone.eigensolvers.ldl;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import eigentone.eigensolvers.Matrices;
import eigentone.eigensolvers.kernel.Block;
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

class SparseLdlTest {
    @Property(tries = 200, seed = "4")
    void inertiaAndSolutionAgreeWithDenseOnes(
            @ForAll @IntRange(min = 1, max = 220) int n,
            @ForAll @IntRange(min = 1, max = 6) int perRow,
            @ForAll @IntRange(max = 4) int hollowQuarters,
            @ForAll long seed) {
        Random random = new Random(seed);
        DMatrixSparseCSC a = Matrices.indefinite(n, perRow, hollowQuarters / 4.0, random);
        double[] values = Matrices.eigenvalues(Matrices.dense(a), true);
        double smallest = Arrays.stream(values).map(Math::abs).min().orElseThrow();
        Assume.that(smallest > 1e-8);
        int negative = (int) Arrays.stream(values).filter(value -> value < 0).count();

        SparseLdl ldl = new SparseLdl(List.of(a), null, () -> {});
        LdlFactor factor = ldl.factor(new double[] {1}, null);
        assertThat(factor.inertia()).isEqualTo(new Inertia(negative, 0, n - negative));
        assertThat(ldl.inertia(new double[] {-1})).isEqualTo(new Inertia(n - negative, 0, negative));

        Block x = randomBlock(n, random);
        DMatrixRMaj expected = new DMatrixRMaj(n, 8);
        CommonOps_DDRM.solve(Matrices.dense(a), DMatrixRMaj.wrap(n, 8, x.data().clone()), expected);
        factor.solve(x);
        assertThat(x.data())
                .containsExactly(expected.data, within(1e-11 * CommonOps_DDRM.elementMaxAbs(expected) / smallest));
    }

    /** Congruence keeps the inertia, however wild the units. */
    @Property(tries = 40, seed = "5")
    void unitsChangeNothing(@ForAll @IntRange(min = 20, max = 200) int n, @ForAll long seed) {
        Random random = new Random(seed);
        DMatrixSparseCSC a = Matrices.indefinite(n, 3, 0, random);
        long negative = Arrays.stream(Matrices.eigenvalues(Matrices.dense(a), true))
                .filter(value -> value < 0)
                .count();
        double[] units =
                random.doubles(n, -12, 12).map(power -> Math.pow(10, power)).toArray();
        CommonOps_DSCC.multRowsCols(units, 0, a, units, 0);
        assertThat(new SparseLdl(List.of(a), null, () -> {})
                        .inertia(new double[] {1})
                        .negative())
                .isEqualTo(negative);
    }

    /** Large enough for parallel tasks, delayed pivots among them, and for the reuse of a factor's memory. */
    @Test
    void countsAndSolvesAllThroughTheSpectrumOfAGrid() {
        int m = 230;
        int n = 211;
        DMatrixSparseCSC a = Matrices.grid(m, n);
        double[] values = Matrices.gridEigenvalues(m, n);
        SparseLdl ldl = new SparseLdl(List.of(a, CommonOps_DSCC.identity(m * n)), Matrices.gridPoints(m, n), () -> {});
        LdlFactor factor = null;
        for (double shift : new double[] {-1, 0.003, 1.7, 3.9999, 0.2, 9}) {
            factor = ldl.factor(new double[] {1, -shift}, factor);
            assertThat(factor.inertia().negative())
                    .isEqualTo(Arrays.stream(values).filter(v -> v < shift).count());

            Block load = randomBlock(m * n, new Random(6));
            Block x = randomBlock(m * n, new Random(6));
            factor.solve(x);
            Block ax = new Block(m * n);
            ax.setProduct(a, x);
            double residual = 0;
            double size = 0;
            for (int k = 0; k < x.data().length; k++) {
                residual += Math.abs(ax.data()[k] - shift * x.data()[k] - load.data()[k]);
                size += (8 + Math.abs(shift)) * Math.abs(x.data()[k]);
            }
            assertThat(residual / size).as("backward error at %s", shift).isLessThan(1e-11);
        }
    }

    @Test
    void countsZeroPivots() {
        SparseLdl ldl = new SparseLdl(List.of(CommonOps_DSCC.diag(3, 0, -2, 0)), null, () -> {});
        assertThat(ldl.inertia(new double[] {1})).isEqualTo(new Inertia(1, 2, 1));
    }

    @Test
    void refusesNumbersThatAreNotFinite() {
        DMatrixSparseCSC a = Matrices.grid(9, 9);
        a.set(3, 4, Double.NaN);
        a.set(4, 3, Double.NaN);
        SparseLdl ldl = new SparseLdl(List.of(a), null, () -> {});
        assertThatThrownBy(() -> ldl.inertia(new double[] {1})).isInstanceOf(ArithmeticException.class);
    }

    private static Block randomBlock(int rows, Random random) {
        Block block = new Block(rows);
        Arrays.setAll(block.data(), k -> random.nextGaussian());
        return block;
    }
}
