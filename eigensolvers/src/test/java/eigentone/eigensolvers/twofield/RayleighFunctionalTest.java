package eigentone.eigensolvers.twofield;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import eigentone.eigensolvers.CoupledGrids;
import eigentone.eigensolvers.kernel.Columns;
import eigentone.eigensolvers.pencil.Eigenpair;
import eigentone.eigensolvers.pencil.Pencil;
import eigentone.eigensolvers.pencil.RayleighFunctional;
import eigentone.eigensolvers.pencil.ShiftedPencil;
import eigentone.eigensolvers.projection.Settings;
import eigentone.eigensolvers.slicing.Monitor;
import eigentone.eigensolvers.slicing.Selection;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.NormOps_DDRM;
import org.junit.jupiter.api.Test;

class RayleighFunctionalTest {
    private static final Pencil PENCIL = CoupledGrids.chains(1, true, 0.6);
    private static final double[] EXACT = CoupledGrids.eigenvalues(PENCIL);
    private static final List<Eigenpair> PAIRS = PencilProjection.solve(
                    PENCIL,
                    new Selection.Lowest(8),
                    PencilProjection.Method.JACOBI_DAVIDSON,
                    Settings.DEFAULT.withTolerance(1e-13),
                    Monitor.NONE)
            .spectrum()
            .pairs()
            .subList(1, 8);

    /** A tenth of the perturbation leaves a hundredth of the error. */
    @Test
    void isStationaryAtEveryEigenvector() {
        for (int k = 0; k < PAIRS.size(); k++) {
            double coarse = RayleighFunctional.at(PENCIL, perturbed(PAIRS.get(k), 1e-4)) - EXACT[k + 1];
            double fine = RayleighFunctional.at(PENCIL, perturbed(PAIRS.get(k), 1e-5)) - EXACT[k + 1];
            assertThat(coarse / fine).isCloseTo(100, within(1.0));
            assertThat(RayleighFunctional.atLeft(PENCIL, PENCIL.leftVector(PAIRS.get(k))))
                    .isCloseTo(EXACT[k + 1], within(1e-12));
        }
    }

    /** The textbook root of b₁λ² + λ − 3 = 0 is 0 in floating point for so small a first field. */
    @Test
    void doesNotCancelAsAFieldVanishes() {
        assertThat(RayleighFunctional.of(1e-40, 1e-40, 3, 1, 1e-20)).isCloseTo(3, within(1e-15));
        assertThat(RayleighFunctional.of(0, 0, 3, 1, 0)).isEqualTo(3);
        assertThat(RayleighFunctional.of(6, 2, 0, 0, 0)).isEqualTo(3);
    }

    /** Half the error before a step leaves an eighth of it afterwards. */
    @Test
    void itsIterationConvergesCubically() {
        ShiftedPencil shifted = new ShiftedPencil(PENCIL, () -> {});
        for (Eigenpair pair : PAIRS.subList(1, 5)) {
            double[] errors = Arrays.stream(new double[] {4e-4, 2e-4})
                    .mapToObj(size -> perturbed(pair, size))
                    .map(x -> RayleighIteration.step(PENCIL, shifted, RayleighFunctional.at(PENCIL, x), x))
                    .mapToDouble(x -> distance(x, pair.vector()))
                    .toArray();
            assertThat(Math.log(errors[0] / errors[1]) / Math.log(2)).isCloseTo(3, within(0.1));
        }
    }

    @Test
    void leftAndRightVectorsAreBiorthonormal() {
        DMatrixRMaj[] km = CoupledGrids.unsymmetric(PENCIL);
        for (Eigenpair left : PAIRS) {
            DMatrixRMaj y = new DMatrixRMaj(PENCIL.leftVector(left));
            DMatrixRMaj ym = CommonOps_DDRM.multTransA(km[1], y, null);
            DMatrixRMaj residual = CommonOps_DDRM.multTransA(km[0], y, null);
            CommonOps_DDRM.addEquals(residual, -left.value(), ym);
            assertThat(NormOps_DDRM.normF(residual)).isLessThan(1e-11 * NormOps_DDRM.normF(y));
            for (Eigenpair right : PAIRS) {
                assertThat(CommonOps_DDRM.dot(ym, new DMatrixRMaj(right.vector())))
                        .isCloseTo(left.value() == right.value() ? 1 : 0, within(1e-10));
            }
        }
    }

    /**
     * The targets lie just to either side of the middle between two frequencies, where the iteration is most erratic.
     */
    @Test
    void theCountSaysWhichModeIsNearest() {
        for (int k = 0; k < 12; k++) {
            for (double share : new double[] {0.49, 0.51}) {
                double root = (1 - share) * Math.sqrt(Math.abs(EXACT[k])) + share * Math.sqrt(EXACT[k + 1]);
                RayleighIteration.Found found = RayleighIteration.solve(
                                PENCIL, root * root, Settings.DEFAULT.withTolerance(1e-10), Monitor.NONE)
                        .spectrum();
                int nearest = share < 0.5 ? k : k + 1;
                assertThat(found.spectrum().proved()).isTrue();
                assertThat(found.below()).isEqualTo(nearest);
                assertThat(found.spectrum().pairs().get(0).value()).isCloseTo(EXACT[nearest], within(1e-11));
            }
        }
    }

    private static double[] perturbed(Eigenpair pair, double size) {
        double[] x = pair.vector().clone();
        double largest = Math.abs(x[Columns.largest(x)]);
        Columns.add(size * largest, new Random(7).doubles(x.length, -1, 1).toArray(), x);
        return x;
    }

    private static double distance(double[] x, double[] exact) {
        int at = Columns.largest(exact);
        double[] difference = x.clone();
        Columns.add(-x[at] / exact[at], exact, difference);
        return NormOps_DDRM.normF(new DMatrixRMaj(difference)) / Math.abs(x[at]);
    }
}
