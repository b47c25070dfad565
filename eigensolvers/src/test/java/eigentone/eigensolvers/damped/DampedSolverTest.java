package eigentone.eigensolvers.damped;

import static org.assertj.core.api.Assertions.assertThat;

import eigentone.eigensolvers.Matrices;
import eigentone.eigensolvers.kernel.Complex;
import eigentone.eigensolvers.slicing.Monitor;
import eigentone.eigensolvers.slicing.Selection;
import eigentone.eigensolvers.split.Coefficient;
import eigentone.eigensolvers.split.ComplexPair;
import eigentone.eigensolvers.split.ComplexSpectrum;
import eigentone.eigensolvers.split.ComplexSpectrum.Evidence;
import eigentone.eigensolvers.split.Request;
import eigentone.eigensolvers.split.SplitForm;
import eigentone.eigensolvers.split.Term;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.ejml.data.DMatrixRMaj;
import org.ejml.data.DMatrixSparseCSC;
import org.ejml.data.DMatrixSparseTriplet;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.EigenDecomposition_F64;
import org.ejml.sparse.csc.CommonOps_DSCC;
import org.junit.jupiter.api.Test;

/** Split forms whose eigenvalues follow from those of a grid, or from a dense real linearization. */
class DampedSolverTest {
    private static final int SIDE = 24;
    private static final DMatrixSparseCSC GRID = Matrices.grid(SIDE, SIDE);
    private static final DMatrixSparseCSC IDENTITY = CommonOps_DSCC.identity(SIDE * SIDE);
    private static final Complex LOSS = new Complex(1, 0.3);
    private static final SplitForm LOSSY = form(new Term(GRID, Coefficient.power(LOSS, 0)), power(IDENTITY, 1, 2));
    private static final List<Complex> LOSSY_VALUES = fromGrid(DampedSolverTest::lossy);

    /** The root of (1 + iη)k + s². */
    private static Complex lossy(double k) {
        return LOSS.times(k).log().times(0.5).exp().times(new Complex(0, 1));
    }

    private static Term power(DMatrixSparseCSC matrix, double factor, int degree) {
        return new Term(matrix, Coefficient.power(Complex.real(factor), degree));
    }

    private static SplitForm form(Term... terms) {
        return new SplitForm(List.of(terms), 0, 1, null);
    }

    private static List<Complex> fromGrid(DoubleFunction<Complex> value) {
        return Arrays.stream(Matrices.gridEigenvalues(SIDE, SIDE))
                .skip(1)
                .mapToObj(value)
                .toList();
    }

    private static Selection band(double low, double high) {
        return new Selection.Between(low * low, high * high);
    }

    private static List<Complex> inSector(List<Complex> values, double low, double high, double ratio) {
        return values.stream()
                .filter(s -> s.im() > Math.max(low, 5e-7) && s.im() < high && -s.re() < ratio * s.abs())
                .sorted(Comparator.comparingDouble(Complex::im))
                .toList();
    }

    private static void assertValues(ComplexSpectrum spectrum, Evidence evidence, List<Complex> expected) {
        assertThat(spectrum.evidence()).isEqualTo(evidence);
        assertThat(spectrum.complete()).isTrue();
        assertThat(spectrum.pairs()).hasSameSizeAs(expected);
        List<Complex> unmatched = new ArrayList<>(expected);
        for (ComplexPair pair : spectrum.pairs()) {
            unmatched.sort(Comparator.comparingDouble(s -> s.minus(pair.value()).abs()));
            assertThat(unmatched.remove(0).minus(pair.value()).abs())
                    .isLessThan(1e-7 * pair.value().abs());
            assertThat(pair.residual()).isLessThan(1e-8);
        }
    }

    private static ComplexSpectrum solve(SplitForm form, Selection selection, double ratio, boolean certify) {
        return DampedSolver.solve(form, new Request(selection, ratio, 1e-8, certify), Monitor.NONE);
    }

    @Test
    void findsAWideBandWithItsDoubleEigenvalues() {
        assertValues(
                solve(LOSSY, band(0, 1.3), 0.9, true), Evidence.WINDING_NUMBER, inSector(LOSSY_VALUES, 0, 1.3, 0.9));
    }

    @Test
    void findsTheLowestAndTheNearest() {
        ComplexSpectrum lowest = solve(LOSSY, new Selection.Lowest(4), 0.9, false);
        assertValues(lowest, Evidence.KRYLOV_BOUND, LOSSY_VALUES.subList(0, 4));
        assertThat(lowest.found()).isEqualTo(5);
        List<Complex> nearest = LOSSY_VALUES.stream()
                .sorted(Comparator.comparingDouble(s -> Math.abs(s.im() - 1)))
                .limit(5)
                .toList();
        assertValues(solve(LOSSY, new Selection.Nearest(1, 5), 0.9, true), Evidence.WINDING_NUMBER, nearest);
    }

    /** The grid has the eigenvalue 4 with multiplicity 23. */
    @Test
    void findsMoreCopiesThanABlockHolds() {
        double omega = LOSS.times(4).log().times(0.5).exp().re();
        List<Complex> copies = inSector(LOSSY_VALUES, omega - 1e-3, omega + 1e-3, 0.9);
        assertThat(copies).hasSize(SIDE - 1);
        assertValues(solve(LOSSY, band(omega - 1e-3, omega + 1e-3), 0.9, false), Evidence.KRYLOV_BOUND, copies);
    }

    /** Long enough to be sketched; the second shift all but hits an eigenvalue, so that its blocks cancel. */
    @Test
    void longVectorsGiveTheSameEigenvalues() {
        int side = 80;
        SplitForm form = form(
                new Term(Matrices.grid(side, side), Coefficient.power(LOSS, 0)),
                power(CommonOps_DSCC.identity(side * side), 1, 2));
        List<Complex> exact = Arrays.stream(Matrices.gridEigenvalues(side, side))
                .skip(1)
                .mapToObj(DampedSolverTest::lossy)
                .toList();
        assertValues(solve(form, band(0, 0.14), 0.9, false), Evidence.KRYLOV_BOUND, inSector(exact, 0, 0.14, 0.9));

        double omega = Math.sqrt(Matrices.gridEigenvalues(side, side)[3]);
        SplitForm lossless =
                form(power(Matrices.grid(side, side), 1, 0), form.terms().get(1));
        assertValues(
                solve(lossless, band(omega * (1 - 1e-8), omega * (1 + 1e-8)), 1e-3, false),
                Evidence.KRYLOV_BOUND,
                List.of(new Complex(0, omega)));
    }

    /** Eigenvectors on single unknowns are the hardest to sketch, and so few distinct values exhaust a Krylov space. */
    @Test
    void findsModesThatLiveOnSingleUnknownsOfALongVector() {
        double[] stiffness = new double[7000];
        Arrays.setAll(stiffness, i -> i % 1000 == 0 ? 1 + i / 1000 : 100);
        SplitForm form = new SplitForm(List.of(
                new Term(CommonOps_DSCC.diag(stiffness), Coefficient.power(LOSS, 0)),
                power(CommonOps_DSCC.identity(stiffness.length), 1, 2)));
        List<Complex> exact =
                IntStream.rangeClosed(1, 7).mapToObj(k -> lossy(k)).toList();
        assertValues(solve(form, band(0, 4), 0.9, false), Evidence.KRYLOV_BOUND, exact);
    }

    @Test
    void aSectorWithoutEigenvaluesIsProvedEmpty() {
        assertValues(solve(LOSSY, band(0, 0.5), 0.1, true), Evidence.WINDING_NUMBER, List.of());
    }

    /** s² + cs + k = 0: the lowest modes are real, and the next ones heavily damped. */
    @Test
    void leavesOutWhatIsDampedTooHeavily() {
        SplitForm form = form(power(GRID, 1, 0), power(IDENTITY, 0.5, 1), power(IDENTITY, 1, 2));
        List<Complex> exact = fromGrid(k -> new Complex(-0.25, Math.sqrt(Math.max(0, k - 0.0625))));
        for (double ratio : new double[] {0.5, 0.9, 0.99}) {
            assertValues(
                    solve(form, band(0, 0.6), ratio, true), Evidence.WINDING_NUMBER, inSector(exact, 0, 0.6, ratio));
        }
    }

    /** A free chain with a relaxing part, a dashpot and two rational walls. */
    @Property(tries = 16, seed = "16")
    void agreesWithADenseLinearization(@ForAll @IntRange(min = 2, max = 50) int n, @ForAll long seed) {
        Random random = new Random(seed);
        DMatrixSparseTriplet part = new DMatrixSparseTriplet(n, n, 4 * n);
        IntStream.range(1, n / 2 + 1).forEach(i -> Matrices.link(part, i - 1, i, 1));
        double time = Math.pow(10, 3 * random.nextDouble() - 1);
        SplitForm form = form(
                power(Matrices.grid(n, 1), 1, 0),
                power(CommonOps_DSCC.identity(n), 1, 2),
                power(at(n, random.nextInt(n)), random.nextDouble(), 1),
                new Term(Matrices.sum(part), Coefficient.fraction(Complex.real(-0.6), 0, 1, time)),
                new Term(
                        at(n, 0),
                        Coefficient.fraction(Complex.ONE, 2, 0.01 + random.nextDouble(), 0.1 + random.nextDouble())),
                new Term(at(n, n - 1), Coefficient.fraction(Complex.ONE, 2, 0.01 + random.nextDouble(), 1)));
        List<Complex> exact = inSector(denseEigenvalues(form), 0, 99, 0.9);
        int count = 1 + random.nextInt(n + 3);
        assertValues(
                solve(form, new Selection.Lowest(count), 0.9, true),
                Evidence.WINDING_NUMBER,
                exact.subList(0, Math.min(count, exact.size())));
    }

    private static DMatrixSparseCSC at(int n, int unknown) {
        DMatrixSparseCSC matrix = new DMatrixSparseCSC(n, n, 1);
        matrix.set(unknown, unknown, 1);
        return matrix;
    }

    /** By partial fractions, with the states x, sx and x/(s + c) for each pole; the mass is the identity. */
    private static List<Complex> denseEigenvalues(SplitForm form) {
        int n = form.size();
        int size = n
                * (2
                        + (int) form.terms().stream()
                                .filter(term -> term.coefficient().hasPole())
                                .count());
        DMatrixRMaj a = new DMatrixRMaj(size, size);
        CommonOps_DDRM.insert(CommonOps_DDRM.identity(n), a, 0, n);
        int state = 2 * n;
        for (Term term : form.terms()) {
            Coefficient f = term.coefficient();
            double factor = f.factor().re();
            if (f.hasPole()) {
                double c = f.a() / f.b();
                for (int i = 0; i < n; i++) {
                    a.set(state + i, i, 1);
                    a.set(state + i, state + i, -c);
                }
                subtract(a, state, factor / f.b() * (f.degree() == 2 ? c * c : 1), term);
                subtract(a, n, f.degree() == 2 ? factor / f.b() : 0, term);
                subtract(a, 0, f.degree() == 2 ? -factor * c / f.b() : 0, term);
                state += n;
            } else if (f.degree() < 2) {
                subtract(a, n * f.degree(), factor, term);
            }
        }
        EigenDecomposition_F64<DMatrixRMaj> eigen = DecompositionFactory_DDRM.eig(size, false, false);
        assertThat(eigen.decompose(a)).isTrue();
        return IntStream.range(0, size)
                .mapToObj(eigen::getEigenvalue)
                .map(s -> new Complex(s.real, s.imaginary))
                .toList();
    }

    private static void subtract(DMatrixRMaj a, int column, double factor, Term term) {
        int n = term.matrix().numCols;
        for (int k = 0; k < n * n; k++) {
            a.add(n + k / n, column + k % n, -factor * term.matrix().get(k / n, k % n));
        }
    }

    /** The first mode lies at 10⁻⁷ of the mean frequency, where a zero eigenvalue might have been blurred to. */
    @Test
    void aVerySoftModeIsNotTakenForZero() {
        double[] stiffness =
                IntStream.range(0, 300).mapToDouble(k -> k == 0 ? 1e-12 : k).toArray();
        List<Term> terms = List.of(
                new Term(CommonOps_DSCC.diag(stiffness), Coefficient.power(LOSS, 0)),
                power(CommonOps_DSCC.identity(300), 1, 2));
        List<Complex> exact =
                Arrays.stream(stiffness).mapToObj(DampedSolverTest::lossy).toList();
        assertValues(
                solve(new SplitForm(terms, 0, 0, null), band(0, 2.5), 0.9, true),
                Evidence.WINDING_NUMBER,
                inSector(exact, 0, 2.5, 0.9));
    }

    /** Both copies of a double eigenvalue are hidden: together they turn the phase by a full circle. */
    @Test
    void theWindingNumberNoticesHiddenEigenvalues() {
        Request request = new Request(band(0, 0.5), 0.9, 1e-8, false);
        ComplexSpectrum all = DampedSolver.solve(LOSSY, request, Monitor.NONE);
        for (double top : new double[] {0.5, LOSSY_VALUES.get(4).im() * (1 + 1e-5)}) {
            for (int hidden = 0; hidden <= 2; hidden++) {
                List<ComplexPair> shown = new ArrayList<>(all.pairs());
                shown.subList(3, 3 + hidden).clear();
                List<ComplexPair> listed =
                        shown.stream().filter(pair -> pair.value().im() < top).toList();
                ComplexSpectrum claim = new ComplexSpectrum(
                        listed,
                        Evidence.RITZ_VALUES,
                        true,
                        0,
                        top,
                        listed.size(),
                        listed.size(),
                        all.work(),
                        List.of());
                ComplexSpectrum verdict = Certificate.certify(LOSSY, request, shown, claim, Monitor.NONE);
                assertThat(verdict.evidence()).isEqualTo(Evidence.WINDING_NUMBER);
                assertThat(verdict.complete()).isEqualTo(hidden == 0);
                assertThat(verdict.expected()).isEqualTo(listed.size() + hidden);
            }
        }
    }

    @Test
    void aModeHiddenFromTheSolverFailsTheResult() {
        Predicate<ComplexPair> blind =
                pair -> pair.value().minus(LOSSY_VALUES.get(2)).abs() > 1e-6;
        assertThat(DampedSolver.solve(LOSSY, new Request(band(0, 0.3), 0.9, 1e-8, false), blind, Monitor.NONE)
                        .complete())
                .isFalse();
        ComplexSpectrum counted =
                DampedSolver.solve(LOSSY, new Request(band(0, 0.3), 0.9, 1e-8, true), blind, Monitor.NONE);
        assertThat(counted.complete()).isFalse();
        assertThat(counted.expected()).isEqualTo(counted.found() + 1);
    }

    @Test
    void aPhaseThatCannotBeFollowedGivesNoCount() {
        Random random = new Random(17);
        List<Complex> square = new Cell(1, 2, -1, 1).corners();
        assertThat(WindingNumber.of(s -> new Complex(0, 6 * random.nextDouble()), square))
                .isEmpty();
        assertThat(WindingNumber.of(s -> s.minus(new Complex(0.3, 2)).log(), square))
                .isEmpty();
        assertThat(WindingNumber.of(
                        s -> s.minus(new Complex(0.3, 1.99999)).log().times(40), square))
                .hasValue(40);
    }

    /** Two copies of a grid, coupled by G = g·[0 −I; I 0]: ω² ± gω = k. */
    @Test
    void gyroscopicFrequenciesAreRealAndProvedByInertia() {
        int n = SIDE * SIDE;
        DMatrixSparseTriplet k = new DMatrixSparseTriplet(2 * n, 2 * n, 12 * n);
        DMatrixSparseTriplet g = new DMatrixSparseTriplet(2 * n, 2 * n, 2 * n);
        for (int j = 0; j < n; j++) {
            for (int p = GRID.col_idx[j]; p < GRID.col_idx[j + 1]; p++) {
                double value = GRID.nz_values[p] + (GRID.nz_rows[p] == j ? 0.01 : 0);
                k.addItem(GRID.nz_rows[p], j, value);
                k.addItem(n + GRID.nz_rows[p], n + j, value);
            }
            g.addItem(j, n + j, -1);
            g.addItem(n + j, j, 1);
        }
        SplitForm form = new SplitForm(
                List.of(
                        power(Matrices.sum(k), 1, 0),
                        new Term(Matrices.sum(g), Coefficient.power(Complex.real(0.2), 1), true),
                        power(CommonOps_DSCC.identity(2 * n), 1, 2)),
                0,
                0,
                null);
        List<Complex> exact = new ArrayList<>();
        for (double value : Matrices.gridEigenvalues(SIDE, SIDE)) {
            exact.add(new Complex(0, Math.sqrt(value + 0.02) - 0.1));
            exact.add(new Complex(0, Math.sqrt(value + 0.02) + 0.1));
        }
        for (double low : new double[] {0, 0.3}) {
            ComplexSpectrum spectrum = DampedSolver.solveConservative(form, band(low, 0.6), 1e-8, Monitor.NONE);
            assertValues(spectrum, Evidence.INERTIA, inSector(exact, low, 0.6, 1));
            assertThat(spectrum.pairs()).allMatch(pair -> pair.value().re() == 0);
        }
        ComplexSpectrum blind = DampedSolver.solveConservative(
                form, band(0, 0.1), 1e-8, pair -> pair.value().im() > 0.05, Monitor.NONE);
        assertThat(blind.complete()).isFalse();
        assertThat(blind.expected()).isEqualTo(blind.found() + 1);
    }
}
