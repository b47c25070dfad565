package eigentone.eigensolvers.twofield;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import eigentone.eigensolvers.CoupledGrids;
import eigentone.eigensolvers.kernel.Block;
import eigentone.eigensolvers.kernel.Complex;
import eigentone.eigensolvers.pencil.Eigenpair;
import eigentone.eigensolvers.pencil.Pencil;
import eigentone.eigensolvers.projection.Iterated;
import eigentone.eigensolvers.projection.Settings;
import eigentone.eigensolvers.projection.Settings.Preconditioning;
import eigentone.eigensolvers.projection.Subspace;
import eigentone.eigensolvers.slicing.Monitor;
import eigentone.eigensolvers.slicing.Selection;
import eigentone.eigensolvers.slicing.Spectrum;
import eigentone.eigensolvers.twofield.PencilProjection.Method;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class PencilProjectionTest {
    private static final Pencil HELD = CoupledGrids.chains(1, true, 0.6);

    /** Both blocks are singular if the chain is free. */
    @ParameterizedTest
    @EnumSource(Preconditioning.class)
    void agreesWithTheDenseSolver(Preconditioning preconditioning) {
        Settings settings =
                Settings.DEFAULT.withPreconditioning(preconditioning).withDropTolerance(0.02);
        for (Pencil pencil : List.of(HELD, CoupledGrids.chains(1, false, 0.6))) {
            double[] exact = CoupledGrids.eigenvalues(pencil);
            for (Method method : List.of(Method.NONLINEAR_ARNOLDI, Method.JACOBI_DAVIDSON)) {
                Selection band = new Selection.Between((exact[39] + exact[40]) / 2, (exact[46] + exact[47]) / 2);
                assertValues(solve(pencil, new Selection.Lowest(9), method, settings.withWidth(2)), exact, 0, 9);
                assertValues(solve(pencil, band, method, settings), exact, 40, 47);
                assertValues(solve(pencil, new Selection.Nearest(exact[50], 1), method, settings), exact, 50, 51);
            }
        }
    }

    @Test
    void oneUndividedBasisFindsTheSameValues() {
        Iterated<Spectrum> solved =
                solve(HELD, new Selection.Lowest(6), Method.UNDIVIDED_JACOBI_DAVIDSON, Settings.DEFAULT);
        assertValues(solved, CoupledGrids.eigenvalues(HELD), 0, 6);
    }

    /** Eleven copies are more than a block holds, so only the count reveals the last of them. */
    @ParameterizedTest
    @EnumSource(Preconditioning.class)
    void findsEveryCopyOfARepeatedValue(Preconditioning preconditioning) {
        double[] exact = Arrays.stream(CoupledGrids.eigenvalues(HELD))
                .flatMap(value -> DoubleStream.generate(() -> value).limit(11))
                .toArray();
        Iterated<Spectrum> solved = solve(
                CoupledGrids.chains(11, true, 0.6),
                new Selection.Lowest(14),
                Method.NONLINEAR_ARNOLDI,
                Settings.DEFAULT.withPreconditioning(preconditioning));
        assertValues(solved, exact, 0, 14);
        assertThat(solved.spectrum().expected()).isEqualTo(22);
    }

    @Test
    void ritzValuesFallFromAboveAsTheSpaceGrows() {
        double[] exact = CoupledGrids.eigenvalues(HELD);
        Subspace space = new Subspace(SymmetricForm.of(HELD, false), Complex.ONE, HELD.split(), HELD.nullSpace());
        Random random = new Random(3);
        double[] before = {};
        while (space.size() < HELD.size()) {
            space.expand(Block.of(List.of(random.doubles(HELD.size(), -1, 1).toArray()))
                    .get(0));
            double[] values = new ProjectedPencil(space, 1)
                    .pairs(0, 1).stream().mapToDouble(pair -> pair.value().re()).toArray();
            for (int k = 0; k < values.length; k++) {
                assertThat(values[k]).isBetween(exact[k + 1] - 1e-11, k < before.length ? before[k] + 1e-11 : 1e9);
            }
            before = values;
        }
        assertThat(before).containsExactly(Arrays.copyOfRange(exact, 1, exact.length), within(1e-10));
    }

    @Test
    void aVanishingPartDoesNotExpandItsField() {
        Subspace space = new Subspace(SymmetricForm.of(HELD, false), Complex.ONE, HELD.split(), List.of());
        double[] direction = new Random(3).doubles(HELD.size(), -1, 1).toArray();
        Arrays.fill(direction, 0, HELD.split(), 1e-13);
        assertThat(space.expand(Block.of(List.of(direction)).get(0))).isEqualTo(1);
        assertThat(space.isSecond(0)).isTrue();
    }

    @Test
    void aLongRunRestartsMovesItsPoleAndReportsEachIteration() {
        List<Double> history = new ArrayList<>();
        Monitor recorder = new Monitor() {
            @Override
            public void residual(double residual) {
                history.add(residual);
            }
        };
        Iterated<Spectrum> solved = PencilProjection.solve(
                CoupledGrids.chains(3, true, 0.6),
                new Selection.Lowest(24),
                Method.NONLINEAR_ARNOLDI,
                Settings.DEFAULT.withWidth(1),
                recorder);
        assertThat(solved.spectrum().proved()).isTrue();
        assertThat(solved.effort().restarts()).isPositive();
        assertThat(solved.effort().factorizations())
                .isGreaterThan(1 + solved.spectrum().factorizations());
        assertThat(history).hasSize(solved.effort().iterations());
    }

    @Test
    void anUnreachableToleranceEndsUnproved() {
        Settings settings = Settings.DEFAULT.withTolerance(1e-19);
        assertThat(solve(HELD, new Selection.Lowest(3), Method.NONLINEAR_ARNOLDI, settings)
                        .spectrum()
                        .proved())
                .isFalse();
    }

    @Test
    void canBeCancelled() {
        Monitor impatient = new Monitor() {
            @Override
            public void residual(double residual) {
                throw new CancellationException();
            }
        };
        assertThatThrownBy(() -> PencilProjection.solve(
                        HELD, new Selection.Lowest(3), Method.JACOBI_DAVIDSON, Settings.DEFAULT, impatient))
                .isInstanceOf(CancellationException.class);
    }

    @Test
    void uncoupledVectorsGiveUpperBoundsAndALowerBoundOnTheirErrors() {
        double[] exact = CoupledGrids.eigenvalues(HELD);
        Selection band = new Selection.Between(0, (exact[5] + exact[6]) / 2);
        UncoupledProjection.Result cheap =
                UncoupledProjection.solve(HELD, band, OptionalDouble.of(1), 1e-10, Monitor.NONE);
        assertThat(cheap.pairs()).hasSize(6);
        for (int k = 1; k < 6; k++) {
            double error = cheap.pairs().get(k).value() / exact[k] - 1;
            assertThat(cheap.leastErrors()[k]).isBetween(error / 2, error).isPositive();
        }
        UncoupledProjection.Result whole =
                UncoupledProjection.solve(HELD, band, OptionalDouble.of(1e3), 1e-10, Monitor.NONE);
        assertThat(whole.pairs().stream().mapToDouble(Eigenpair::value).toArray())
                .containsExactly(Arrays.copyOf(exact, 6), within(1e-10));
        assertThat(UncoupledProjection.solve(HELD, band, OptionalDouble.of(1e-3), 1e-10, Monitor.NONE)
                        .complete())
                .isFalse();
    }

    private static Iterated<Spectrum> solve(Pencil pencil, Selection selection, Method method, Settings settings) {
        return PencilProjection.solve(pencil, selection, method, settings, Monitor.NONE);
    }

    private static void assertValues(Iterated<Spectrum> solved, double[] exact, int first, int end) {
        assertThat(solved.spectrum().proved()).isTrue();
        assertThat(solved.spectrum().pairs().stream()
                        .mapToDouble(Eigenpair::value)
                        .toArray())
                .containsExactly(Arrays.copyOfRange(exact, first, end), within(1e-9));
    }
}
