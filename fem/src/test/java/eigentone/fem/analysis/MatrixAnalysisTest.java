package eigentone.fem.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import eigentone.fem.Dense;
import eigentone.fem.Models;
import eigentone.fem.matrix.Export;
import eigentone.fem.matrix.Matrices;
import eigentone.fem.matrix.MatrixResult;
import eigentone.fem.matrix.NamedMatrix;
import eigentone.fem.model.Model;
import eigentone.fem.model.ModelException;
import eigentone.fem.reader.Requests;
import eigentone.fem.result.Completeness;
import eigentone.fem.result.Result;
import eigentone.fem.run.Execution;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ejml.data.Complex_F64;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Chains of springs, against closed forms and against EJML's dense unsymmetric eigensolver. */
class MatrixAnalysisTest {
    private static final int N = 24;
    private static final Dense UNIT = Dense.identity(N);
    private static final Dense ZERO = Dense.zero(N);

    @ParameterizedTest
    @ValueSource(strings = {"auto", "nonlinear-arnoldi", "jacobi-davidson", "amls"})
    void aFreeChainHasOneZeroMode(String method) {
        MatrixResult result = solve(chain(N, false), UNIT, ZERO, ZERO, "modes.count=5", "solver.method=" + method);
        assertThat(result.structure()).isEqualTo("definite");
        assertThat(result.modes().get(0).frequencyHz()).isZero();
        for (int k = 1; k < 5; k++) {
            assertThat(omega(result, k))
                    .isCloseTo(2 * Math.sin(k * Math.PI / (2 * N)), within(method.equals("amls") ? 5e-3 : 1e-10));
        }
    }

    /** Two springs in series between masses act as one of half the stiffness. */
    @ParameterizedTest
    @ValueSource(strings = {"modes.count=99", "modes.range_hz=[0, 1e30]"})
    void masslessUnknownsBringNoModes(String request) {
        Dense mass = Dense.zero(2 * N + 1);
        IntStream.range(0, N).forEach(i -> mass.set(2 * i + 1, 2 * i + 1, 1));
        Dense none = mass.scale(0);
        MatrixResult result = solve(chain(2 * N + 1, true), mass, none, none, request);
        assertThat(result.completeness().status()).isEqualTo(Completeness.Status.PROVED);
        assertThat(result.modes()).hasSize(N);
        for (int k = 0; k < N; k++) {
            assertThat(omega(result, k))
                    .isCloseTo(Math.sqrt(2) * Math.sin((k + 1) * Math.PI / (2 * N + 2)), within(1e-10));
        }
    }

    /** xᵀMx = (Σx)² leaves one mode, with 1/λ = 1ᵀK⁻¹1. */
    @Test
    void aMassMayBeSingularWithAFullDiagonal() {
        Dense ones = Dense.zero(N);
        ones.entries().fill(1);
        MatrixResult result = solve(chain(N, true), ones, ZERO, ZERO, "modes.count=3");
        assertThat(result.modes()).hasSize(1);
        assertThat(omega(result, 0)).isCloseTo(1 / Math.sqrt(N * (N + 1) * (N + 2) / 12.0), within(1e-10));
    }

    /** The rows have the units of steel and water, so that the coupling is far below 1e-12 of the stiffness's norm. */
    @ParameterizedTest
    @ValueSource(strings = {"plain", "transposed", "damped"})
    void findsTheTwoFieldsInAnyOrderAndScale(String variant) {
        Dense k = Dense.identity(2 * N).with(0, 0, chain(N, true)).with(N, N, chain(N, false));
        Dense m = Dense.identity(2 * N);
        Dense d = m.scale(0);
        for (int i : new int[] {3, 11, 23}) {
            k.set(i, N + i / 2, 0.4);
            m.set(N + i / 2, i, -0.4);
            d.set(i, i, variant.equals("damped") ? 0.1 : 0);
        }
        List<Complex_F64> exact = oscillating(k, d, m);
        List<Integer> order = new ArrayList<>(IntStream.range(0, 2 * N).boxed().toList());
        Collections.shuffle(order, new Random(1));
        Dense rows = m.scale(0);
        Dense columns = m.scale(0);
        for (int i = 0; i < 2 * N; i++) {
            rows.set(order.get(i), i, i < N ? 1e5 : 1e-6);
            columns.set(i, order.get(i), i < N ? 1e6 : 1e-9);
        }
        List<Dense> given = List.of(k, m, d).stream()
                .map(a -> rows.times(a).times(columns))
                .map(a -> variant.equals("transposed") ? a.transpose() : a)
                .toList();
        MatrixResult result = solve(given.get(0), given.get(1), given.get(2), m.scale(0), "modes.range_hz=[1e-3, 0.1]");
        assertThat(result.structure()).isEqualTo(variant.equals("damped") ? "damped-two-field" : "two-field");
        assertModes(
                result, exact.stream().filter(s -> s.imaginary < 0.2 * Math.PI).toList());
        assertVectors(result, given.get(0), given.get(2), given.get(1));
    }

    @ParameterizedTest
    @ValueSource(strings = {"conservative", "damped", "damped-gyroscopic"})
    void solvesQuadraticProblems(String structure) {
        Dense d = Dense.zero(N);
        Dense g = Dense.zero(N);
        for (int i = 1; i < N; i += 5) {
            d.set(i, i, structure.equals("conservative") ? 0 : 0.2);
            g.set(i, i - 1, structure.equals("damped") ? 0 : 0.7);
        }
        g = g.plus(-1, g.transpose());
        MatrixResult result = solve(chain(N, true), UNIT, d, g, "modes.count=7", "solver.certify=true");
        assertThat(result.structure()).isEqualTo(structure);
        assertThat(result.completeness().status()).isEqualTo(Completeness.Status.PROVED);
        assertThat(result.completeness().expected()).isEqualTo(7);
        assertModes(result, oscillating(chain(N, true), d.plus(1, g), UNIT).subList(0, 7));
        assertVectors(result, chain(N, true), d.plus(1, g), UNIT);
    }

    /** With D = dM every mode decays at d/2. */
    @Test
    void aSlightDampingKeepsItsDigits() {
        MatrixResult result = solve(chain(N, true), UNIT, UNIT.scale(2e-14), ZERO, "modes.count=3");
        assertThat(result.modes())
                .hasSize(3)
                .allSatisfy(mode -> assertThat(mode.decayRate()).isCloseTo(1e-14, within(1e-20)));
    }

    /** Two free chains that are coupled by gI whirl at √(g²/4 + ωₖ²) ± g/2: one zero mode, and a nutation at g. */
    @Test
    void aFreeRotorNutates() {
        Dense k = Dense.identity(2 * N).with(0, 0, chain(N, false)).with(N, N, chain(N, false));
        Dense g = k.scale(0).with(0, N, UNIT.scale(0.02)).with(N, 0, UNIT.scale(-0.02));
        MatrixResult result = solve(k, Dense.identity(2 * N), k.scale(0), g, "modes.count=4");
        double middle = Math.hypot(0.01, 2 * Math.sin(Math.PI / (2 * N)));
        assertThat(IntStream.range(0, 4).mapToDouble(i -> omega(result, i)).toArray())
                .containsExactly(new double[] {0, 0.02, middle - 0.01, middle + 0.01}, within(1e-9));
        assertThat(result.completeness().status()).isEqualTo(Completeness.Status.PROVED);
    }

    @Test
    void solvesComplexMatrices() {
        NamedMatrix mass = UNIT.named("M");
        Dense k = chain(N, true);
        MatrixResult lossy = solve(k.named("K", k.scale(0.1)), mass, "modes.count=3");
        // s = iω√(1 + iη).
        double omega = 2 * Math.sin(Math.PI / (2 * N + 2)) * Math.pow(1.01, 0.25);
        assertThat(omega(lossy, 0)).isCloseTo(omega * Math.cos(Math.atan(0.1) / 2), within(1e-10));
        assertThat(lossy.modes().get(0).decayRate()).isCloseTo(omega * Math.sin(Math.atan(0.1) / 2), within(1e-10));

        // A ring that is closed with the phase θ has ω = 2|sin((2πk + θ)/2N)|.
        Dense phase = k.scale(0);
        k.set(0, N - 1, -Math.cos(1));
        k.set(N - 1, 0, -Math.cos(1));
        phase.set(0, N - 1, Math.sin(1));
        phase.set(N - 1, 0, -Math.sin(1));
        MatrixResult ring = solve(k.named("K", phase), mass, "modes.count=2");
        assertThat(ring.structure()).isEqualTo("hermitian");
        assertThat(ring.completeness().expected()).isEqualTo(2);
        assertThat(omega(ring, 0)).isCloseTo(2 * Math.sin(1.0 / (2 * N)), within(1e-10));
        assertThat(omega(ring, 1)).isCloseTo(2 * Math.sin((2 * Math.PI - 1) / (2 * N)), within(1e-10));
    }

    @Test
    void onlyRoundOffIsSymmetrized() {
        Dense k = chain(N, true);
        k.set(4, 5, -1 - 1e-12);
        assertThat(solve(k, UNIT, ZERO, ZERO, "modes.count=1").structure()).isEqualTo("definite");
        k.set(4, 5, -1 - 1e-10);
        assertRefused(k, UNIT, ZERO, "K: the matrix is unsymmetric beyond round-off, most at the entries (6, 5)");
    }

    @Test
    void refusesWhatNoCountCovers() {
        assertRefused(chain(N, true).plus(-1, UNIT), UNIT, ZERO, "K: the stiffness is indefinite");
        assertRefused(chain(N, false).plus(-1, UNIT.scale(1e-9)), UNIT, ZERO, "raise the rank tolerance to 1e-8");
        assertRefused(chain(N, true), chain(N, true).plus(-1, UNIT), ZERO, "M: the mass is indefinite");
        assertRefused(chain(N, true), UNIT, UNIT.scale(-1), "D: its symmetric part is not positive");
        assertRefused(chain(N, true), Dense.identity(3), ZERO, "M: the matrix has the size 3");
        assertThatThrownBy(() -> solve(chain(N, true), UNIT, UNIT, ZERO, "modes.count=1", "solver.method=lanczos"))
                .hasMessageContaining("use auto, compact-arnoldi, nonlinear-arnoldi or amls");
    }

    private static void assertRefused(Dense k, Dense m, Dense d, String message) {
        assertThatThrownBy(() -> solve(k, m, d, ZERO, "modes.count=1"))
                .isInstanceOf(ModelException.class)
                .hasMessageContaining(message);
    }

    private static void assertModes(MatrixResult result, List<Complex_F64> exact) {
        assertThat(result.modes()).hasSameSizeAs(exact).isNotEmpty();
        for (int k = 0; k < exact.size(); k++) {
            assertThat(omega(result, k)).isCloseTo(exact.get(k).imaginary, within(1e-9));
            assertThat(result.modes().get(k).decayRate()).isCloseTo(-exact.get(k).real, within(1e-9));
        }
    }

    /** Row by row, the residual is small against the terms that make it up. */
    private static void assertVectors(MatrixResult result, Dense k, Dense d, Dense m) {
        for (MatrixResult.Mode mode : result.modes()) {
            Complex_F64 s = new Complex_F64(-mode.decayRate(), 2 * Math.PI * mode.frequencyHz());
            for (int i = 0; i < k.size(); i++) {
                Complex_F64 sum = new Complex_F64();
                double size = 0;
                for (int j = 0; j < k.size(); j++) {
                    Complex_F64 term = s.times(s)
                            .times(new Complex_F64(m.get(i, j), 0))
                            .plus(s.times(new Complex_F64(d.get(i, j), 0)))
                            .plus(new Complex_F64(k.get(i, j), 0))
                            .times(new Complex_F64(mode.re()[j], mode.im().length == 0 ? 0 : mode.im()[j]));
                    sum = sum.plus(term);
                    size += term.getMagnitude();
                }
                assertThat(sum.getMagnitude()).isLessThan(1e-5 * size);
            }
        }
    }

    /** The eigenvalues of the companion matrix that have Im s > 0 and a damping ratio up to 0.9, ascending. */
    private static List<Complex_F64> oscillating(Dense k, Dense d, Dense m) {
        int n = k.size();
        Dense companion = Dense.zero(2 * n)
                .with(0, n, Dense.identity(n))
                .with(n, 0, m.solve(k).scale(-1))
                .with(n, n, m.solve(d).scale(-1));
        return companion.eigenvalues().stream()
                .filter(s -> s.imaginary > 1e-5 && -s.real <= 0.9 * s.getMagnitude())
                .sorted(Comparator.comparingDouble(s -> s.imaginary))
                .toList();
    }

    /** Unit springs between neighbours, and to the ground at both ends if it is held. */
    private static Dense chain(int n, boolean held) {
        Dense k = Dense.identity(n).scale(2);
        for (int i = 1; i < n; i++) {
            k.set(i, i - 1, -1);
            k.set(i - 1, i, -1);
        }
        k.set(0, 0, held ? 2 : 1);
        k.set(n - 1, n - 1, held ? 2 : 1);
        return k;
    }

    private static double omega(MatrixResult result, int k) {
        return 2 * Math.PI * result.modes().get(k).frequencyHz();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "modes.count=4",
                "materials.steel.loss_factor=0.02",
                "regions.1.material=steel;rotation={rpm: 300}",
                "regions.0.material=water;boundaries.0.type=absorbing;boundaries.0.beta=2e7"
            })
    void substructuringAgreesWithTheModelWhoseMatricesItGets(String settings) {
        Model model = Models.read(Models.BOX, ("modes.count=4;mesh.size=0.2;" + settings).split(";"));
        Result exact = ModalAnalysis.solve(model);
        Map<String, NamedMatrix> named = MatrixExport.of(exact.meshed(), 0, Execution.DEFAULT).terms().stream()
                .collect(Collectors.toMap(term -> term.matrix().name(), Export.Term::matrix));

        MatrixResult reduced = solve(
                new Matrices(
                        named.get("K"),
                        named.get("M"),
                        Optional.ofNullable(named.get("D")),
                        Optional.ofNullable(named.get("G"))),
                "modes.count=4",
                "solver.method=amls");

        assertThat(reduced.method()).isEqualTo("amls");
        assertThat(reduced.modes()).hasSize(4);
        for (int k = 0; k < 4; k++) {
            double hertz = exact.modes().get(k).frequencyHz();
            assertThat(reduced.modes().get(k).frequencyHz()).isCloseTo(hertz, within(5e-3 * hertz));
        }
    }

    private static MatrixResult solve(Dense k, Dense m, Dense d, Dense g, String... keys) {
        return solve(
                new Matrices(k.named("K"), m.named("M"), Optional.of(d.named("D")), Optional.of(g.named("G"))), keys);
    }

    private static MatrixResult solve(NamedMatrix k, NamedMatrix m, String... keys) {
        return solve(new Matrices(k, m, Optional.empty(), Optional.empty()), keys);
    }

    private static MatrixResult solve(Matrices matrices, String... keys) {
        return MatrixAnalysis.solve(
                matrices, Requests.read(List.of(keys)), MatrixAnalysis.DEFAULT_RANK_TOLERANCE, Execution.DEFAULT);
    }
}
