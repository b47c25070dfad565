package eigentone.eigensolvers.slicing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import eigentone.eigensolvers.Matrices;
import eigentone.eigensolvers.pencil.Eigenpair;
import eigentone.eigensolvers.pencil.Pencil;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.ejml.sparse.csc.CommonOps_DSCC;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Definite pencils whose eigenvalues are known in closed form. */
class SpectrumSlicerTest {
    private static final int SIDE = 40;
    private static final Pencil SQUARE = grid(SIDE, SIDE);
    private static final double[] EXACT = Matrices.gridEigenvalues(SIDE, SIDE);

    private static Pencil grid(int m, int n) {
        double[] constant = DoubleStream.generate(() -> 1).limit((long) m * n).toArray();
        return Pencil.definite(Matrices.grid(m, n), CommonOps_DSCC.identity(m * n), List.of(constant), null);
    }

    private static double[] values(int count, IntToDoubleFunction value) {
        return IntStream.range(0, count).mapToDouble(value).sorted().toArray();
    }

    private static Pencil diagonal(double[] values) {
        return Pencil.definite(CommonOps_DSCC.diag(values), CommonOps_DSCC.identity(values.length), List.of(), null);
    }

    private static Spectrum check(Pencil pencil, Selection selection, double[] expected) {
        Spectrum spectrum = SpectrumSlicer.solve(pencil, selection, 1e-8, Monitor.NONE);
        assertThat(spectrum.proved()).as("proved").isTrue();
        assertThat(spectrum.found()).isEqualTo(spectrum.expected());
        assertThat(spectrum.pairs()).hasSize(expected.length);
        for (int k = 0; k < expected.length; k++) {
            assertThat(spectrum.pairs().get(k).value())
                    .as("value %d", k)
                    .isCloseTo(expected[k], within(1e-9 * expected[k]));
            assertThat(spectrum.pairs().get(k).residual()).isLessThan(1e-8);
        }
        return spectrum;
    }

    private static double[] between(double[] values, double low, double high) {
        return Arrays.stream(values)
                .filter(v -> v >= low * (1 - 1e-12) && v <= high * (1 + 1e-12))
                .toArray();
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 10, 71, 300})
    void findsTheLowest(int count) {
        check(SQUARE, new Selection.Lowest(count), Arrays.copyOf(EXACT, count));
    }

    /** The band is searched from its middle, and from there the two soft modes would look alike. */
    @Test
    void verySoftModesBelowAnEvenBandKeepTheirDigits() {
        double[] all = values(400, k -> k < 2 ? 1e-11 * (k + 1) : k);
        Spectrum spectrum = check(diagonal(all), new Selection.Between(0, 50.5), between(all, 0, 50.5));
        assertThat(Math.abs(spectrum.pairs().get(0).vector()[0])).isCloseTo(1, within(1e-9));
    }

    @Test
    void theProofRunsToTheEndOfEqualValues() {
        assertThat(check(SQUARE, new Selection.Lowest(2), Arrays.copyOf(EXACT, 2))
                        .expected())
                .isEqualTo(3);
    }

    @Test
    void vectorsFromDifferentShiftsAreOrthonormal() {
        List<Eigenpair> pairs = check(SQUARE, new Selection.Lowest(200), Arrays.copyOf(EXACT, 200))
                .pairs();
        double worst = 0;
        for (int i = 1; i < pairs.size(); i++) {
            for (int j = 1; j <= i; j++) {
                double[] x = pairs.get(i).vector();
                double[] y = pairs.get(j).vector();
                double dot = IntStream.range(0, x.length)
                        .mapToDouble(k -> x[k] * y[k])
                        .sum();
                worst = Math.max(worst, Math.abs(dot - (i == j ? 1 : 0)));
            }
        }
        assertThat(worst).isLessThan(1e-7);
    }

    @Property(tries = 16, seed = "7")
    void findsBandsWhoseEndsAreEigenvalues(
            @ForAll @IntRange(max = 1500) int first, @ForAll @IntRange(max = 99) int length) {
        double low = EXACT[first];
        double high = EXACT[first + length];
        check(SQUARE, new Selection.Between(low, high), between(EXACT, low, high));
    }

    @Property(tries = 16, seed = "8")
    void findsTheNearest(@ForAll @DoubleRange(max = 12) double value, @ForAll @IntRange(min = 1, max = 100) int count) {
        double[] expected = Arrays.stream(EXACT)
                .boxed()
                .sorted(Comparator.comparingDouble(v -> Math.abs(Math.sqrt(v) - Math.sqrt(value))))
                .limit(count)
                .mapToDouble(v -> v)
                .sorted()
                .toArray();
        check(SQUARE, new Selection.Nearest(value, count), expected);
    }

    /** The grid has the eigenvalue 4 with multiplicity 39, far more than a block holds. */
    @Test
    void aShiftMayHitAMultipleEigenvalue() {
        Spectrum spectrum = check(SQUARE, new Selection.Nearest(4, 3), new double[] {4, 4, 4});
        assertThat(spectrum.expected()).isEqualTo(SIDE - 1);
    }

    @Test
    void aShiftMayMakeTheMatrixExactlySingular() {
        check(diagonal(values(500, k -> k + 1)), new Selection.Nearest(64, 3), new double[] {63, 64, 65});
    }

    @Test
    void emptyBandsAreProvedEmpty() {
        check(SQUARE, new Selection.Between(EXACT[1] / 3, EXACT[1] / 2), new double[0]);
        check(SQUARE, new Selection.Between(1e-30, 1e-25), new double[0]);
        check(SQUARE, new Selection.Between(9, 1e9), new double[0]);
    }

    @Test
    void aBandBelowRoundingHoldsTheZeroEigenvalue() {
        check(SQUARE, new Selection.Between(0, 1e-25), new double[] {0});
        check(SQUARE, new Selection.Between(1e-25, EXACT[3]), Arrays.copyOfRange(EXACT, 1, 4));
    }

    @Property(tries = 30, seed = "9")
    void smallProblemsGiveAllTheyHave(
            @ForAll @IntRange(min = 2, max = 14) int m, @ForAll @IntRange(min = 1, max = 14) int n) {
        check(grid(m, n), new Selection.Lowest(1000), Matrices.gridEigenvalues(m, n));
    }

    @Test
    void spansFourteenDecades() {
        double[] exact = values(300, k -> Math.pow(10, k / 6.0 - 3));
        check(diagonal(exact), new Selection.Lowest(85), Arrays.copyOf(exact, 85));
    }

    @Test
    void leapsOverAGapIntoATightCluster() {
        double[] exact = values(2000, k -> k < 20 ? k + 1 : k < 420 ? 1e5 * (1 + 3e-6 * k) : 1e3 * k);
        check(diagonal(exact), new Selection.Lowest(60), Arrays.copyOf(exact, 60));
        check(diagonal(exact), new Selection.Between(10, 2e5), between(exact, 10, 2e5));
        check(diagonal(exact), new Selection.Nearest(9e4, 2), Arrays.copyOfRange(exact, 20, 22));
    }

    /** The spectrum of a tube bundle: a dense cluster, with a wide gap on either side. */
    @Test
    void aClusterBetweenGapsCostsLittleMoreThanAnEvenSpectrum() {
        double[] even = values(2000, k -> k + 1);
        double[] bundle = values(2000, k -> k < 280 ? 1 + k / 450.0 : 2000 * (k - 279));
        for (int count : new int[] {10, 290}) {
            Selection lowest = new Selection.Lowest(count);
            int usual =
                    check(diagonal(even), lowest, Arrays.copyOf(even, count)).steps();
            int steps = check(diagonal(bundle), lowest, Arrays.copyOf(bundle, count))
                    .steps();
            assertThat(steps).as("steps for %d", count).isLessThan(usual + 20);
        }
    }

    @Test
    void searchesOnWhenTheCountDisagrees() {
        AtomicInteger sightings = new AtomicInteger();
        Spectrum spectrum = new SpectrumSlicer(
                        SQUARE, 1e-8, pair -> !isThird(pair) || sightings.incrementAndGet() > 4, Monitor.NONE)
                .solve(new Selection.Lowest(8));
        assertThat(spectrum.proved()).isTrue();
        assertThat(spectrum.pairs().stream().mapToDouble(Eigenpair::value).toArray())
                .containsExactly(Arrays.copyOf(EXACT, 8), within(1e-11));
    }

    @Test
    void aHiddenEigenvalueFailsTheProof() {
        for (Selection selection : List.of(
                new Selection.Lowest(8), new Selection.Between(0, EXACT[7]), new Selection.Nearest(EXACT[4], 6))) {
            Spectrum spectrum = new SpectrumSlicer(SQUARE, 1e-8, pair -> !isThird(pair), Monitor.NONE).solve(selection);
            assertThat(spectrum.proved()).isFalse();
            assertThat(spectrum.expected()).as("%s", selection).isEqualTo(spectrum.found() + 1);
            assertThat(spectrum.pairs()).isNotEmpty();
        }
    }

    private static boolean isThird(Eigenpair pair) {
        return Math.abs(pair.value() / EXACT[3] - 1) < 1e-6;
    }

    @Test
    void theNumberOfThreadsChangesNoBit() {
        Pencil pencil = grid(150, 130);
        List<double[]> vectors = IntStream.of(1, 5)
                .mapToObj(ForkJoinPool::new)
                .map(pool -> pool.submit(
                                () -> SpectrumSlicer.solve(pencil, new Selection.Lowest(6), 1e-8, Monitor.NONE))
                        .join())
                .map(spectrum -> spectrum.pairs().get(5).vector())
                .toList();
        assertThat(vectors.get(0)).isEqualTo(vectors.get(1));
    }

    @Test
    void aMonitorCancels() {
        Monitor impatient = new Monitor() {
            @Override
            public void progress(int found, int wanted) {
                if (found > 20) {
                    throw new CancellationException();
                }
            }
        };
        assertThatThrownBy(() -> SpectrumSlicer.solve(SQUARE, new Selection.Lowest(200), 1e-8, impatient))
                .isInstanceOf(CancellationException.class);
    }
}
