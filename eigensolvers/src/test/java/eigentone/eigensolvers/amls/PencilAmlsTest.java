package eigentone.eigensolvers.amls;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import eigentone.eigensolvers.CoupledGrids;
import eigentone.eigensolvers.Matrices;
import eigentone.eigensolvers.amls.Answer.Quality;
import eigentone.eigensolvers.kernel.Complex;
import eigentone.eigensolvers.pencil.Eigenpair;
import eigentone.eigensolvers.pencil.Pencil;
import eigentone.eigensolvers.slicing.Monitor;
import eigentone.eigensolvers.slicing.Selection;
import eigentone.eigensolvers.slicing.Spectrum;
import eigentone.eigensolvers.slicing.SpectrumSlicer;
import eigentone.eigensolvers.split.Coefficient;
import eigentone.eigensolvers.split.SplitForm;
import eigentone.eigensolvers.split.Term;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.ejml.sparse.csc.CommonOps_DSCC;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PencilAmlsTest {
    private static final Options REFINED =
            new Options(OptionalDouble.empty(), true, true, false, OptionalDouble.of(1e-10));

    @Property(tries = 24, seed = "21")
    void withNothingTruncatedThePairsAreExact(@ForAll @IntRange(min = 1, max = 8) int side, @ForAll long seed) {
        Random random = new Random(seed);
        Pencil pencil = Grids.random(side, random.nextInt(4) > 0, random);
        Options whole = new Options(
                OptionalDouble.of(1e12), random.nextInt(3) > 0, random.nextBoolean(), false, OptionalDouble.empty());
        Answer<Spectrum> answer = PencilAmls.solve(pencil, new Selection.Lowest(20), whole, Monitor.NONE);
        assertThat(values(answer.spectrum()))
                .containsExactly(
                        Arrays.copyOf(CoupledGrids.eigenvalues(pencil), Math.min(20, pencil.size())), within(1e-10));
        assertThat(answer.spectrum().pairs()).allMatch(pair -> pair.residual() < 1e-7);
    }

    @Property(tries = 12, seed = "22")
    void theBoundsHold(@ForAll boolean twoFields, @ForAll long seed) {
        Random random = new Random(seed);
        Pencil pencil = Grids.random(14 + random.nextInt(8), twoFields, random);
        double[] exact = exact(pencil, 10);
        Answer<Spectrum> answer = at(pencil, 10, 0.5 + 4 * random.nextDouble(), true);
        double[] errors = errors(answer.spectrum(), exact);
        assertThat(answer.levels()).isGreaterThan(3);
        assertThat(Arrays.stream(answer.bounds()).filter(bound -> bound > 0)).isNotEmpty();
        for (int k = 0; k < errors.length; k++) {
            if (!twoFields) {
                assertThat(errors[k]).isBetween(0.0, answer.bounds()[k]);
            } else if (!Double.isNaN(answer.bounds()[k])) {
                assertThat(Math.abs(errors[k])).isLessThanOrEqualTo(answer.bounds()[k]);
            }
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void errorsFallAsTheCutoffRises(boolean twoFields) {
        Pencil pencil = Grids.random(24, twoFields, new Random(1));
        double[] exact = exact(pencil, 10);
        double before = 1;
        for (double cutoff : new double[] {0.25, 1, 4}) {
            double error = worst(at(pencil, 10, cutoff, true).spectrum(), exact);
            assertThat(error).isLessThan(before / 2);
            before = error;
        }
    }

    @Test
    void theCouplingInsideTheReductionBeatsTheFieldsApart() {
        Pencil pencil = Grids.random(24, true, new Random(2));
        CommonOps_DSCC.scale(3, pencil.coupling().copy(), pencil.coupling());
        double[] exact = exact(pencil, 10);
        Answer<Spectrum> apart = at(pencil, 10, 1, false);
        assertThat(worst(apart.spectrum(), exact))
                .isGreaterThan(3 * worst(at(pencil, 10, 1, true).spectrum(), exact));
        assertThat(apart.quality()).isEqualTo(Quality.ROUGH);
    }

    /** So many that merged substructures are truncated again. */
    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void manyPairsStayWithinOnePercent(boolean twoFields) {
        Pencil pencil = Grids.random(44, twoFields, new Random(3));
        Answer<Spectrum> answer = PencilAmls.solve(pencil, new Selection.Lowest(100), Options.DEFAULT, Monitor.NONE);
        assertThat(answer.quality()).isEqualTo(Quality.APPROXIMATE);
        assertThat(answer.size()).isLessThan(pencil.size() / 2);
        assertThat(worst(answer.spectrum(), exact(pencil, 100))).isLessThan(0.01);
        assertThat(answer.spectrum().pairs()).allMatch(pair -> pair.residual() < 0.1);
    }

    @Test
    void aBandListsItsTrueCountThoughTheLastApproximationLiesOutside() {
        double[] exact = Matrices.gridEigenvalues(40, 37);
        Selection.Between band = new Selection.Between(exact[3], exact[9]);
        Spectrum spectrum = PencilAmls.solve(grid(40, 37), band, Options.DEFAULT, Monitor.NONE)
                .spectrum();
        assertThat(spectrum.expected()).isEqualTo(7);
        assertThat(worst(spectrum, Arrays.copyOfRange(exact, 3, 10))).isLessThan(0.01);
        assertThat(values(spectrum)[6]).isGreaterThan(band.high());
    }

    @Test
    void refinementProvesTheCountOfRepeatedValues() {
        double[] exact = Matrices.gridEigenvalues(30, 30);
        Spectrum lowest = PencilAmls.solve(grid(30, 30), new Selection.Lowest(42), REFINED, Monitor.NONE)
                .spectrum();
        assertThat(values(lowest)).containsExactly(Arrays.copyOf(exact, 42), within(1e-12));
        assertThat(lowest.pairs()).allMatch(pair -> pair.residual() <= 1e-10);
        assertThat(lowest.proved()).isTrue();
        assertThat(lowest.found())
                .isEqualTo(
                        Arrays.stream(exact).filter(v -> v < exact[41] + 1e-9).count());

        Selection near = new Selection.Nearest(exact[4], 2);
        assertThat(values(PencilAmls.solve(grid(30, 30), near, REFINED, Monitor.NONE)
                        .spectrum()))
                .containsExactly(new double[] {exact[4], exact[5]}, within(1e-12));
    }

    /** A massless unknown between two springs halves their stiffness, which leaves a uniform free chain. */
    @Test
    void theMassMayBeSingular() {
        int n = 399;
        double[] ones = new double[n];
        Arrays.fill(ones, 1);
        var mass = CommonOps_DSCC.diag(
                IntStream.range(0, n).mapToDouble(i -> 1 - i % 2).toArray());
        Pencil pencil = Pencil.definite(Matrices.grid(n, 1), mass, List.of(ones), null);
        double[] exact = Arrays.stream(Matrices.gridEigenvalues(200, 1))
                .limit(5)
                .map(v -> v / 2)
                .toArray();
        assertThat(worst(
                        PencilAmls.solve(pencil, new Selection.Lowest(5), Options.DEFAULT, Monitor.NONE)
                                .spectrum(),
                        exact))
                .isLessThan(0.01);

        List<Term> terms = List.of(
                new Term(pencil.a(), Coefficient.power(Complex.ONE, 0)),
                new Term(mass, Coefficient.power(Complex.ONE, 2)));
        var split = SplitAmls.solveConservative(
                new SplitForm(terms, n, 1, null), new Selection.Lowest(4), REFINED, Monitor.NONE);
        assertThat(split.quality()).isEqualTo(Quality.REFINED);
        assertThat(split.spectrum().pairs().stream()
                        .mapToDouble(pair -> Math.pow(pair.value().im(), 2))
                        .toArray())
                .containsExactly(Arrays.copyOfRange(exact, 1, 5), within(1e-12));
    }

    @Test
    void aCutoffBelowTheWantedValuesFallsShort() {
        assertThat(at(grid(20, 20), 30, 0.05, true).quality()).isEqualTo(Quality.SHORT);
    }

    @Test
    void cancels() {
        Monitor cancelling = new Monitor() {
            private volatile boolean reducing;

            @Override
            public void progress(int found, int wanted) {
                reducing = true;
            }

            @Override
            public void checkpoint() {
                if (reducing) {
                    throw new CancellationException();
                }
            }
        };
        assertThatThrownBy(() -> PencilAmls.solve(grid(20, 20), new Selection.Lowest(5), Options.DEFAULT, cancelling))
                .isInstanceOf(CancellationException.class);
    }

    private static Pencil grid(int m, int n) {
        double[] constant = new double[m * n];
        Arrays.fill(constant, 1);
        return Pencil.definite(Matrices.grid(m, n), CommonOps_DSCC.identity(m * n), List.of(constant), null);
    }

    private static Answer<Spectrum> at(Pencil pencil, int count, double cutoff, boolean coupling) {
        Options options = new Options(OptionalDouble.of(cutoff), coupling, false, false, OptionalDouble.empty());
        return PencilAmls.solve(pencil, new Selection.Lowest(count), options, Monitor.NONE);
    }

    private static double[] exact(Pencil pencil, int count) {
        return values(SpectrumSlicer.solve(pencil, new Selection.Lowest(count), 1e-9, Monitor.NONE));
    }

    private static double[] values(Spectrum spectrum) {
        return spectrum.pairs().stream().mapToDouble(Eigenpair::value).toArray();
    }

    /** Those of ω, with their signs. */
    private static double[] errors(Spectrum spectrum, double[] exact) {
        double[] found = values(spectrum);
        assertThat(found).hasSameSizeAs(exact);
        return IntStream.range(0, exact.length)
                .mapToDouble(k -> exact[k] == 0 ? found[k] : Math.sqrt(found[k] / exact[k]) - 1)
                .toArray();
    }

    private static double worst(Spectrum spectrum, double[] exact) {
        return Arrays.stream(errors(spectrum, exact)).map(Math::abs).max().orElseThrow();
    }
}
