package eigentone.samples;

import static eigentone.samples.Decaying.cosh;
import static eigentone.samples.Decaying.sinh;
import static eigentone.samples.Decaying.sqrt;
import static eigentone.samples.Solving.model;
import static java.lang.Math.PI;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import eigentone.eigensolvers.kernel.Complex;
import eigentone.fem.model.Model;
import eigentone.fem.result.Completeness;
import eigentone.fem.result.Mode;
import eigentone.fem.result.ModeKind;
import eigentone.fem.result.Result;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Absorbing walls on problems with a known characteristic equation, checked and certified. */
class AbsorbingWallsTest {
    private static final String DUCT = """
            parameters: {alpha: 3, beta: 0.4}
            regions: [{name: duct, material: gas, rectangle: [[0, 0], [1, 0.005]]}]
            boundaries: [{name: end, type: absorbing, alpha: alpha, beta: beta, segment: [[1, 0], [1, 0.005]]}]
            mesh: {grid: [200, 1]}
            modes: {count: 3}
            """;

    /** The sample's modes below 600 Hz: s, to the nearest whole number. */
    private static final double[][] CAVITY = {
        {-321, 268}, {-259, 813}, {-90, 1281}, {-297, 2181}, {-27, 2250},
        {-237, 2409}, {-143, 3024}, {-13, 3282}, {-303, 3588}, {-275, 3738}
    };

    /** γ tanh(γb) = −ρs²/(α + βs), with γ² = s²/c² + (mπ/a)², for the m whose root is nearest. */
    private static Complex cavityRoot(double[] guess) {
        Complex start = new Complex(guess[0], guess[1]);
        return IntStream.range(0, 4)
                .mapToObj(m -> Decaying.newton(s -> dispersion(m, s), start))
                .min(Comparator.comparingDouble(s -> s.minus(start).abs()))
                .orElseThrow();
    }

    private static Complex dispersion(int m, Complex s) {
        Complex gamma = sqrt(s.times(s).times(1 / (340.0 * 340)).plus(m * m * PI * PI));
        Complex depth = gamma.times(0.75);
        return gamma.times(sinh(depth))
                .times(s.times(200).plus(5e4))
                .plus(s.times(s).times(cosh(depth)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"pressure", "displacement"})
    void theCavityConvergesToItsDispersionRelationInSecondOrder(String formulation) {
        List<Complex> exact =
                Arrays.stream(CAVITY).map(AbsorbingWallsTest::cavityRoot).toList();
        double[][] errors = new double[2][];
        for (int k = 1; k <= 2; k++) {
            String mesh = "mesh={order: 1, grid: [" + 24 * k + ", " + 18 * k + "]}";
            Model model = Solving.sample(
                    "damped-cavity",
                    mesh,
                    "modes={count: 10}",
                    "formulation=" + formulation,
                    "solver.certify=" + (k == 1));
            errors[k - 1] = Decaying.errors(Decaying.checked(model), exact);
        }
        for (int k = 0; k < exact.size(); k++) {
            assertThat(Math.log(errors[0][k] / errors[1][k]) / Math.log(2)).isCloseTo(2, within(0.1));
        }
    }

    @ParameterizedTest
    @CsvSource({"pressure, arnoldi-sep1", "displacement, arnoldi-sep2"})
    void aNamedMethodRunsAndIsReported(String formulation, String method) {
        Result own = Decaying.checked(model(DUCT, "formulation=" + formulation));
        Result named = Decaying.checked(model(DUCT, "formulation=" + formulation, "solver.method=" + method));
        assertThat(named.method()).isEqualTo(method);
        assertThat(named.completeness().evidence()).isEqualTo(Completeness.Evidence.RITZ_VALUES);
        Decaying.assertClose(
                named, own.modes().stream().map(Decaying::eigenvalue).toList(), 1e-8);
    }

    /** With α = 0 the duct has tanh(sL/c) = −ρc/β: every mode decays alike, and the one at 0 Hz is not listed. */
    @ParameterizedTest
    @CsvSource({"pressure, false", "pressure, true", "displacement, false", "displacement, true"})
    void aDashpotDampsAllModesAlike(String formulation, boolean certify) {
        Model model = model(
                DUCT, "parameters={alpha: 0, beta: 3}", "formulation=" + formulation, "solver.certify=" + certify);
        List<Complex> exact = IntStream.rangeClosed(1, 3)
                .mapToObj(n -> new Complex(-Math.log(2) / 2, n * PI))
                .toList();
        Decaying.assertClose(Decaying.checked(model), exact, 2e-4);
    }

    /** The limit is the duct on a spring, ω cos ω + α sin ω = 0, whose decay grows as βω²/(ω² + α² + α). */
    @ParameterizedTest
    @ValueSource(strings = {"pressure", "displacement"})
    void theDampingGoesToZero(String formulation) {
        double[] exact = Solving.lowest(3, Solving.roots(w -> w * Math.cos(w) + 3 * Math.sin(w), 10));
        double[] undamped = Solving.hertz(
                model(DUCT, "parameters.beta=0", "formulation=" + formulation, "modes={range_hz: [0.01, 1.5]}"));
        Solving.assertClose(undamped, exact, 2e-4);
        for (double beta : new double[] {1e-3, 1e-6}) {
            Result result = Decaying.checked(model(DUCT, "parameters.beta=" + beta, "formulation=" + formulation));
            Solving.assertClose(Solving.hertz(result), undamped, beta * beta + 1e-9);
            for (Mode mode : result.modes()) {
                double squared = Math.pow(2 * PI * mode.frequencyHz(), 2);
                assertThat(mode.decayRate()).isCloseTo(beta * squared / (squared + 12), withinPercentage(0.1));
            }
        }
    }

    /** Two fluids, each ending in its own wall: their stiffnesses at the interface add up to zero. */
    @ParameterizedTest
    @CsvSource({"pressure, false", "pressure, true", "displacement, false", "displacement, true"})
    void twoFluidsBetweenTwoWalls(String formulation, boolean certify) {
        Model model = model("""
                regions:
                  - {name: left, material: gas, rectangle: [[0, 0], [1, 0.05]]}
                  - {name: right, material: heavy, rectangle: [[1, 0], [2.4, 0.05]]}
                boundaries:
                  - {name: a, type: absorbing, alpha: 3, beta: 0.2, segment: [[0, 0], [0, 0.05]]}
                  - {name: b, type: absorbing, alpha: 40, beta: 1.5, segment: [[2.4, 0], [2.4, 0.05]]}
                mesh: {size: 0.015}
                modes: {count: 4}
                """, "formulation=" + formulation, "solver.certify=" + certify);
        List<Complex> exact = Decaying.roots(
                4,
                12,
                (s, share) -> Column.of(s, s, s.times(0.2 * share).plus(3))
                        .against(Column.of(
                                s.times(6), s.times(0.7), s.times(1.5 * share).plus(40))));
        Decaying.assertClose(Decaying.checked(model), exact, 3e-4);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aBarAgainstALinedColumn(boolean certify) {
        Result result = Decaying.checked(model("""
                regions:
                  - {name: bar, material: solid, rectangle: [[0, 0], [1.3, 0.1]]}
                  - {name: column, material: gas, rectangle: [[1.3, 0], [2.3, 0.1]]}
                boundaries:
                  - {name: top, type: roller, segment: [[0, 0.1], [1.3, 0.1]]}
                  - {name: bottom, type: roller, segment: [[0, 0], [1.3, 0]]}
                  - {name: foot, type: clamped, segment: [[0, 0], [0, 0.1]]}
                  - {name: end, type: absorbing, alpha: 3, beta: 0.4, segment: [[2.3, 0], [2.3, 0.1]]}
                mesh: {size: 0.025}
                modes: {count: 4}
                """, "solver.certify=" + certify));
        List<Complex> exact = Decaying.roots(
                4,
                12,
                (s, share) -> Column.clamped(s.times(2), s.times(0.65))
                        .against(Column.of(s, s, s.times(0.4 * share).plus(3))));
        Decaying.assertClose(result, exact, 1e-5);
        assertThat(result.modes().get(0).kind()).isEqualTo(ModeKind.COUPLED);
    }

    /** The water is as good as incompressible: p = (Ar + 1/r) cos θ, with ∂p/∂r = −κp at the lining. */
    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aTubeInALinedDuct(boolean certify) {
        Result result = Decaying.checked(model("""
                regions: [{name: duct, material: water, circle: {center: [0, 0], radius: 0.1}}]
                tubes: [{circle: {center: [0, 0], radius: 0.04}, mass: 3, stiffness: 1e4}]
                boundaries: [{name: lining, type: absorbing, alpha: 1e6, beta: 3e3, outline: duct}]
                mesh: {size: 0.005}
                modes: {count: 2}
                """, "solver.certify=" + certify));
        Complex root = Decaying.newton(
                s -> {
                    Complex kappa = s.times(s).times(1000).over(s.times(3e3).plus(1e6));
                    Complex a = kappa.times(-10).plus(100).over(kappa.times(0.1).plus(1));
                    Complex added = a.times(0.04).plus(25).over(a.plus(-625)).times(-1000 * PI * 0.04);
                    return s.times(s).times(added.plus(3)).plus(1e4);
                },
                new Complex(0, 31));
        Decaying.assertClose(result, List.of(root, root), 2e-5);
    }
}
