package eigentone.eigensolvers.slicing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import eigentone.eigensolvers.CoupledGrids;
import eigentone.eigensolvers.Matrices;
import eigentone.eigensolvers.pencil.Eigenpair;
import eigentone.eigensolvers.pencil.Pencil;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.ejml.data.DMatrixRMaj;
import org.ejml.data.DMatrixSparseCSC;
import org.ejml.data.DMatrixSparseTriplet;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.NormOps_DDRM;
import org.ejml.sparse.csc.CommonOps_DSCC;

/** Random chains of springs in both fields, held or loose, against the dense unsymmetric eigensolver. */
class CoupledPencilTest {
    @Property(tries = 60, seed = "10")
    void agreesWithTheDenseSolver(@ForAll @IntRange(min = 1, max = 130) int count, @ForAll long seed) {
        Pencil pencil = randomPencil(new Random(seed));
        double[] exact = CoupledGrids.eigenvalues(pencil);
        DMatrixRMaj[] both = CoupledGrids.unsymmetric(pencil);

        Spectrum spectrum = SpectrumSlicer.solve(pencil, new Selection.Lowest(count), 1e-9, Monitor.NONE);
        assertThat(spectrum.proved()).isTrue();
        assertThat(spectrum.pairs()).hasSize(Math.min(count, pencil.size()));
        for (int i = 0; i < spectrum.pairs().size(); i++) {
            Eigenpair pair = spectrum.pairs().get(i);
            assertThat(pair.value()).isCloseTo(exact[i], within(1e-11 + 1e-9 * exact[i]));
            assertThat(pair.value() == 0).isEqualTo(exact[i] < 1e-11);
            DMatrixRMaj x = new DMatrixRMaj(pair.vector());
            DMatrixRMaj residual = CommonOps_DDRM.mult(both[0], x, null);
            CommonOps_DDRM.multAdd(-pair.value(), both[1], x, residual);
            assertThat(NormOps_DDRM.normF(residual)).isLessThan(1e-8 * NormOps_DDRM.normF(x));
        }
    }

    /** Rescaling the second field, as a change of the unit of pressure does, leaves the eigenvalues. */
    @Property(tries = 20, seed = "11")
    void theFieldsUnitsDoNotMatter(@ForAll @IntRange(min = -12, max = 12) int power, @ForAll long seed) {
        Pencil pencil = randomPencil(new Random(seed));
        Selection band = new Selection.Between(0.05, 0.6);
        Spectrum before = SpectrumSlicer.solve(pencil, band, 1e-9, Monitor.NONE);
        double[] units = new double[pencil.size()];
        Arrays.setAll(units, i -> i < pencil.split() ? 1e5 : Math.pow(10, power));
        for (DMatrixSparseCSC matrix : List.of(pencil.a(), pencil.b(), pencil.coupling())) {
            CommonOps_DSCC.multRowsCols(units, 0, matrix, units, 0);
        }
        Spectrum after = SpectrumSlicer.solve(pencil, band, 1e-9, Monitor.NONE);
        assertThat(after.proved()).isTrue();
        assertThat(after.pairs().stream().mapToDouble(Eigenpair::value).toArray())
                .containsExactly(
                        before.pairs().stream().mapToDouble(Eigenpair::value).toArray(), within(1e-10));
    }

    private static Pencil randomPencil(Random random) {
        int firstChains = 1 + random.nextInt(3);
        int[] start = new int[firstChains + 2 + random.nextInt(3)];
        for (int c = 1; c < start.length; c++) {
            start[c] = start[c - 1] + 2 + random.nextInt(40);
        }
        int n = start[start.length - 1];
        DMatrixSparseTriplet a = new DMatrixSparseTriplet(n, n, 5 * n);
        DMatrixSparseTriplet coupling = new DMatrixSparseTriplet(n, n, 40);
        List<double[]> nullSpace = new ArrayList<>();
        for (int c = 0; c + 1 < start.length; c++) {
            for (int i = start[c] + 1; i < start[c + 1]; i++) {
                Matrices.link(a, i - 1, i, 0.5 + random.nextDouble());
            }
            if (random.nextInt(3) == 0) {
                a.addItem(start[c], start[c], 1);
            } else {
                double[] constant = new double[n];
                Arrays.fill(constant, start[c], start[c + 1], 1);
                nullSpace.add(constant);
            }
            for (int d = firstChains; d + 1 < start.length && c < firstChains; d++) {
                // None, a pair that cancels for the two null vectors, or a single one that joins them.
                double strength = 0.2 + random.nextDouble();
                for (int end = random.nextInt(3); end > 0; end--) {
                    int i = end == 1 ? start[c] : start[c + 1] - 1;
                    int j = start[d] + random.nextInt(start[d + 1] - start[d]);
                    coupling.addItem(i, j, end == 1 ? strength : -strength);
                    coupling.addItem(j, i, end == 1 ? strength : -strength);
                }
            }
        }
        DMatrixSparseCSC b = CommonOps_DSCC.diag(random.doubles(n, 0.5, 2).toArray());
        return new Pencil(Matrices.sum(a), b, Matrices.sum(coupling), start[firstChains], nullSpace, null);
    }
}
