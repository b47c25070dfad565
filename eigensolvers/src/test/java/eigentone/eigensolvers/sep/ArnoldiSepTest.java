package eigentone.eigensolvers.sep;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import eigentone.eigensolvers.Matrices;
import eigentone.eigensolvers.kernel.Complex;
import eigentone.eigensolvers.sep.ArnoldiSep.Outcome;
import eigentone.eigensolvers.sep.ArnoldiSep.Settings;
import eigentone.eigensolvers.sep.ArnoldiSep.Variant;
import eigentone.eigensolvers.sep.Cavities.Wall;
import eigentone.eigensolvers.sep.SchurArnoldi.Ritz;
import eigentone.eigensolvers.slicing.Monitor;
import eigentone.eigensolvers.slicing.Selection;
import eigentone.eigensolvers.split.Coefficient;
import eigentone.eigensolvers.split.ComplexPair;
import eigentone.eigensolvers.split.ComplexSpectrum;
import eigentone.eigensolvers.split.ComplexSpectrum.Evidence;
import eigentone.eigensolvers.split.Request;
import eigentone.eigensolvers.split.SplitForm;
import eigentone.eigensolvers.split.SplitResiduals;
import eigentone.eigensolvers.split.Term;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import org.ejml.data.DMatrixSparseTriplet;
import org.ejml.sparse.csc.NormOps_DSCC;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ArnoldiSepTest {
    private static final double TOLERANCE = 1e-8;
    private static final Wall LINING = new Wall(5e4, 200);
    private static final Cavities ONE_WALL = new Cavities(8, 6, List.of(LINING));

    static Stream<Named<SplitForm>> oneWall() {
        return both("one wall", ONE_WALL);
    }

    static Stream<Named<SplitForm>> cavities() {
        List<Wall> mixed = List.of(LINING, new Wall(0, 900), new Wall(3e5, 0), new Wall(2e6, 40));
        return Stream.of(
                        oneWall(),
                        both("four different walls", new Cavities(7, 5, mixed)),
                        both("lined square", new Cavities(6, 6, Collections.nCopies(4, LINING))),
                        both("rigid square", new Cavities(6, 6, List.of())),
                        both("duct", new Cavities(40, 1, List.of(new Wall(5e7, 2e4)))),
                        both("two cells", new Cavities(2, 1, List.of(LINING))),
                        Stream.of(Named.of("two fields", pistons())))
                .flatMap(forms -> forms);
    }

    private static Stream<Named<SplitForm>> both(String name, Cavities cavity) {
        return Stream.of(
                Named.of(name + ", rational", cavity.pressure()),
                Named.of(name + ", quadratic", cavity.displacement()));
    }

    /** A lined duct between two heavy sprung pistons, in their displacements and the pressure over s. */
    private static SplitForm pistons() {
        int size = 22;
        var springs = new DMatrixSparseTriplet(size, size, 4 * size);
        for (int i = 3; i < size; i++) {
            Matrices.link(springs, i - 1, i, 20);
        }
        var coupling = new DMatrixSparseTriplet(size, size, 4);
        for (int[] link : new int[][] {{0, 2}, {2, 0}, {1, size - 1}, {size - 1, 1}}) {
            coupling.addItem(link[0], link[1], 1);
        }
        var lining = Coefficient.fraction(Complex.real(-1), 2, 5e4, 200);
        return new SplitForm(
                List.of(
                        Cavities.power(Cavities.diagonal(size, i -> i < 2 ? 1e8 * (i + 1) : 0), 1, 0),
                        Cavities.power(Cavities.diagonal(size, i -> i < 2 ? 80 : 0), 1, 2),
                        Cavities.power(Matrices.sum(coupling), 1, 1),
                        Cavities.power(Matrices.sum(springs), -1, 0),
                        Cavities.power(Cavities.diagonal(size, i -> i < 2 ? 0 : 0.05), -1.0 / (340 * 340), 2),
                        new Term(Cavities.diagonal(size, i -> i > 15 ? 0.05 : 0), lining)),
                2,
                1,
                null);
    }

    @ParameterizedTest
    @MethodSource("cavities")
    void findsWhatADenseSolverFinds(SplitForm form) {
        List<Complex> all = Cavities.eigenvalues(form, 0.9);
        for (Variant variant : Variant.values()) {
            for (double[] band : new double[][] {{0, 3770}, {2000, 1e9}}) {
                assertFinds(
                        form,
                        variant,
                        new Request(between(band[0], band[1]), 0.9, TOLERANCE, false),
                        all.stream()
                                .filter(s -> s.im() >= band[0] && s.im() <= band[1])
                                .toList());
            }
            var lowest = new Request(new Selection.Lowest(12), 0.9, TOLERANCE, false);
            assertFinds(form, variant, lowest, nearest(all, 0, 12));
            var near = new Request(new Selection.Nearest(2500 * 2500, 1), 0.9, TOLERANCE, false);
            assertFinds(form, variant, near, nearest(all, 2500, 1));
        }
    }

    @ParameterizedTest
    @MethodSource("oneWall")
    void keepsToTheDampingRatio(SplitForm form) {
        for (double ratio : new double[] {0.1, 0.5, 0.999}) {
            var request = new Request(new Selection.Lowest(4), ratio, TOLERANCE, false);
            assertFinds(form, Variant.SEP2, request, nearest(Cavities.eigenvalues(form, ratio), 0, 4));
        }
    }

    @ParameterizedTest
    @MethodSource("oneWall")
    void secondVariantNeedsNoScaling(SplitForm form) {
        var request = new Request(new Selection.Lowest(10), 0.9, TOLERANCE, false);
        ComplexSpectrum spectrum = ArnoldiSep.solve(form, Variant.SEP2, false, request, Monitor.NONE);
        assertThat(spectrum.complete()).isTrue();
        assertMatch(spectrum.pairs(), nearest(Cavities.eigenvalues(form, 0.9), 0, 10));
    }

    @Test
    void givesIndependentVectorsForARepeatedEigenvalue() {
        SplitForm form = new Cavities(12, 12, Collections.nCopies(4, LINING)).pressure();
        var request = new Request(between(0, 3000), 0.9, TOLERANCE, true);
        ComplexSpectrum spectrum = ArnoldiSep.solve(form, Variant.SEP2, true, request, Monitor.NONE);
        assertThat(spectrum.evidence()).isEqualTo(Evidence.WINDING_NUMBER);
        assertThat(spectrum.complete()).isTrue();
        List<Double> cosines = new ArrayList<>();
        for (int k = 1; k < spectrum.pairs().size(); k++) {
            ComplexPair a = spectrum.pairs().get(k - 1);
            ComplexPair b = spectrum.pairs().get(k);
            if (a.value().minus(b.value()).abs() < 1e-4) {
                var x = new ComplexVector(a.re(), a.im());
                var y = new ComplexVector(b.re(), b.im());
                cosines.add(x.dot(y).abs() / (x.norm() * y.norm()));
            }
        }
        assertThat(cosines).hasSizeGreaterThan(1).allMatch(cosine -> cosine < 1e-6);
    }

    @ParameterizedTest
    @MethodSource("oneWall")
    void estimatesAreTheResiduals(SplitForm form) {
        for (Variant variant : Variant.values()) {
            for (boolean scaling : new boolean[] {true, false}) {
                SchurArnoldi arnoldi =
                        new Problem(form, variant, scaling, Monitor.NONE).startAt(Settings.PAPER.shift());
                arnoldi.extend(8);
                arnoldi.restart(4, Comparator.comparingDouble(Complex::abs));
                for (Ritz ritz : arnoldi.extend(8).subList(2, 6)) {
                    assertThat(ritz.estimate())
                            .isCloseTo(residual(form, ritz.value(), arnoldi.vector(ritz)), withinPercentage(1));
                }
            }
        }
    }

    private static double residual(SplitForm form, Complex s, ComplexVector p) {
        var sum = new ComplexVector(p.size());
        double magnitude = 0;
        for (Term term : form.terms()) {
            sum.add(term.coefficient().at(s), p.times(term.matrix()));
            magnitude += term.coefficient().at(s).abs() * NormOps_DSCC.normF(term.matrix());
        }
        return sum.norm() / (magnitude * p.norm());
    }

    @ParameterizedTest
    @MethodSource("oneWall")
    void oneShiftGivesTheNearestEigenvalues(SplitForm form) {
        Complex shift = Settings.PAPER.shift();
        var settings = new Settings(shift, 6, 30, 15, Settings.PAPER.tolerance());
        List<Complex> expected = Cavities.eigenvalues(form, 0.9).stream()
                .sorted(Comparator.comparingDouble(s -> s.minus(shift).abs()))
                .limit(6)
                .toList();
        for (Variant variant : Variant.values()) {
            Outcome outcome = ArnoldiSep.solveAtShift(form, variant, true, settings, Monitor.NONE);
            assertThat(outcome.converged()).isTrue();
            assertMatch(outcome.pairs(), expected);
            assertThat(outcome.work().solves())
                    .isEqualTo(6 + 24 * outcome.work().restarts());
        }
    }

    @ParameterizedTest
    @MethodSource("oneWall")
    void givesUpOnAToleranceBelowRounding(SplitForm form) {
        var request = new Request(between(0, 3770), 0.9, 1e-19, false);
        ComplexSpectrum spectrum = ArnoldiSep.solve(form, Variant.SEP2, true, request, Monitor.NONE);
        assertThat(spectrum.complete()).isFalse();
        assertThat(spectrum.pairs()).isEmpty();
        assertThat(spectrum.remarks()).isNotEmpty();
    }

    @Test
    void stopsWhenCancelled() {
        Monitor cancelling = new Monitor() {
            @Override
            public void progress(int found, int wanted) {
                throw new CancellationException();
            }
        };
        var request = new Request(new Selection.Lowest(3), 0.9, TOLERANCE, false);
        assertThatThrownBy(() -> ArnoldiSep.solve(ONE_WALL.pressure(), Variant.SEP1, true, request, cancelling))
                .isInstanceOf(CancellationException.class);
    }

    private static Selection between(double low, double high) {
        return new Selection.Between(low * low, high * high);
    }

    private static List<Complex> nearest(List<Complex> all, double omega, int count) {
        return all.stream()
                .sorted(Comparator.comparingDouble(s -> Math.abs(s.im() - omega)))
                .limit(count)
                .toList();
    }

    private static void assertFinds(SplitForm form, Variant variant, Request request, List<Complex> expected) {
        ComplexSpectrum spectrum = ArnoldiSep.solve(form, variant, true, request, Monitor.NONE);
        assertThat(spectrum.complete()).as("%s, %s", variant, request).isTrue();
        assertThat(spectrum.evidence()).isEqualTo(Evidence.RITZ_VALUES);
        assertMatch(spectrum.pairs(), expected);
        var residuals = new SplitResiduals(form);
        assertThat(spectrum.pairs()).allMatch(pair -> residuals.of(pair.value(), pair.re(), pair.im()) <= TOLERANCE);
    }

    /** One to one, and by ascending Im s. */
    private static void assertMatch(List<ComplexPair> pairs, List<Complex> expected) {
        List<Complex> left =
                new ArrayList<>(pairs.stream().map(ComplexPair::value).toList());
        assertThat(left).hasSameSizeAs(expected).isSortedAccordingTo(Comparator.comparingDouble(Complex::im));
        for (Complex s : expected) {
            Complex match = Collections.min(
                    left, Comparator.comparingDouble(t -> t.minus(s).abs()));
            assertThat(match.minus(s).abs()).as("%s for %s", match, s).isLessThan(1e-7 * s.abs());
            left.remove(match);
        }
    }
}
