package eigentone.eigensolvers.nonlinear;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import eigentone.eigensolvers.CoupledGrids;
import eigentone.eigensolvers.Matrices;
import eigentone.eigensolvers.kernel.Complex;
import eigentone.eigensolvers.pencil.Eigenpair;
import eigentone.eigensolvers.pencil.Pencil;
import eigentone.eigensolvers.projection.Settings;
import eigentone.eigensolvers.projection.Settings.Preconditioning;
import eigentone.eigensolvers.slicing.Monitor;
import eigentone.eigensolvers.slicing.Selection;
import eigentone.eigensolvers.slicing.Spectrum;
import eigentone.eigensolvers.split.Coefficient;
import eigentone.eigensolvers.split.ComplexSpectrum;
import eigentone.eigensolvers.split.Request;
import eigentone.eigensolvers.split.SplitForm;
import eigentone.eigensolvers.split.Term;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.ejml.data.DMatrixSparseCSC;
import org.ejml.data.DMatrixSparseTriplet;
import org.ejml.sparse.csc.CommonOps_DSCC;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class NonlinearArnoldiTest {
    private static final int SIDE = 9;
    private static final int N = SIDE * SIDE;

    @Test
    void theRationalFormIsSolvedAcrossItsPoles() {
        Pencil pencil = CoupledGrids.oscillators(0.5, 0.3, 0.3, 0.9, 0.9, 1.7);
        double[] exact = CoupledGrids.eigenvalues(pencil);
        Spectrum spectrum = RationalArnoldi.solve(pencil, new Selection.Lowest(24), Settings.DEFAULT, Monitor.NONE)
                .spectrum();
        assertThat(exact[23]).isGreaterThan(1.7);
        assertThat(spectrum.proved()).isTrue();
        assertThat(spectrum.pairs().stream().mapToDouble(Eigenpair::value).toArray())
                .containsExactly(Arrays.copyOf(exact, 24), within(1e-10));
        assertThat(RationalArnoldi.suits(CoupledGrids.chains(1, true, 1))).isFalse();
    }

    /** An oscillator that is not coupled has its eigenvalue on the pole, where the rational form has none. */
    @Test
    void theCountRevealsAnEigenvalueOnAPole() {
        Pencil pencil = CoupledGrids.oscillators(0, 0.25);
        assertThat(RationalArnoldi.solve(pencil, new Selection.Between(0, 0.3), Settings.DEFAULT, Monitor.NONE)
                        .spectrum()
                        .proved())
                .isFalse();
    }

    /** Two square grids on springs, joined by gI, whirl at √(g²/4 + κ) ± g/2; most κ are double. */
    @ParameterizedTest
    @EnumSource(Preconditioning.class)
    void solvesAGyroscopicProblem(Preconditioning preconditioning) {
        DMatrixSparseTriplet k = new DMatrixSparseTriplet(2 * N, 2 * N, 12 * N);
        DMatrixSparseTriplet g = new DMatrixSparseTriplet(2 * N, 2 * N, 2 * N);
        Matrices.grid(SIDE, SIDE).createCoordinateIterator().forEachRemaining(entry -> {
            double value = entry.value + (entry.row == entry.col ? 0.1 : 0);
            k.addItem(entry.row, entry.col, value);
            k.addItem(N + entry.row, N + entry.col, value);
        });
        for (int i = 0; i < N; i++) {
            g.addItem(i, N + i, 0.3);
            g.addItem(N + i, i, -0.3);
        }
        SplitForm form = new SplitForm(
                List.of(
                        term(Matrices.sum(k), 0),
                        new Term(Matrices.sum(g), Coefficient.power(Complex.ONE, 1), true),
                        term(CommonOps_DSCC.identity(2 * N), 2)),
                2 * N,
                0,
                null);
        double[] exact = Arrays.stream(Matrices.gridEigenvalues(SIDE, SIDE))
                .map(kappa -> Math.sqrt(0.0225 + kappa + 0.1))
                .flatMap(middle -> DoubleStream.of(middle - 0.15, middle + 0.15))
                .sorted()
                .limit(7)
                .toArray();
        ComplexSpectrum spectrum = GyroscopicArnoldi.solve(
                form, new Selection.Lowest(7), Settings.DEFAULT.withPreconditioning(preconditioning), Monitor.NONE);
        assertThat(spectrum.complete()).isTrue();
        assertThat(spectrum.pairs().stream()
                        .mapToDouble(pair -> pair.value().im())
                        .toArray())
                .containsExactly(exact, within(1e-10));
    }

    /** In K − 0.3K/(1 + 2s) + s²I each κ of the free grid gives one root of a scalar equation. */
    @ParameterizedTest
    @EnumSource(Preconditioning.class)
    void solvesAndCountsARationalDampedProblem(Preconditioning preconditioning) {
        DMatrixSparseCSC k = Matrices.grid(SIDE, SIDE);
        Term fading = new Term(k, new Coefficient(Complex.real(-0.3), 0, 1, 2));
        SplitForm form = new SplitForm(List.of(term(k, 0), fading, term(CommonOps_DSCC.identity(N), 2)), N, 1, null);
        ComplexSpectrum spectrum = DampedArnoldi.solve(
                form,
                new Request(new Selection.Lowest(12), 0.9, 1e-9, preconditioning == Preconditioning.EXACT),
                Settings.DEFAULT.withPreconditioning(preconditioning),
                Monitor.NONE);
        assertThat(spectrum.complete()).isTrue();
        assertThat(spectrum.evidence() == ComplexSpectrum.Evidence.WINDING_NUMBER)
                .isEqualTo(preconditioning == Preconditioning.EXACT);
        double[] kappa = Matrices.gridEigenvalues(SIDE, SIDE);
        for (int j = 0; j < 12; j++) {
            Complex s = spectrum.pairs().get(j).value();
            Complex defect =
                    fading.coefficient().at(s).plus(1).times(kappa[j + 1]).plus(s.times(s));
            assertThat(defect.abs()).isLessThan(1e-10);
        }
    }

    private static Term term(DMatrixSparseCSC matrix, int degree) {
        return new Term(matrix, Coefficient.power(Complex.ONE, degree));
    }
}
