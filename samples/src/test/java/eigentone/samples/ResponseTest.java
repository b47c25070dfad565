package eigentone.samples;

import static eigentone.samples.Solving.bessel;
import static eigentone.samples.Solving.model;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import eigentone.eigensolvers.kernel.Complex;
import eigentone.fem.analysis.ResponseAnalysis;
import eigentone.fem.model.ModelException;
import eigentone.fem.result.FrequencyResponse;
import eigentone.fem.result.ModeShape;
import eigentone.fem.run.Execution;
import java.util.Arrays;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Forced responses against closed forms. */
class ResponseTest {
    private static final Complex I = new Complex(0, 1);

    /** Along y, so that it serves as a round duct too. */
    private static final String DUCT = """
            regions: [{name: duct, material: gas, rectangle: [[0, 0], [0.1, 1]]}]
            mesh: {size: 0.04}
            response:
              range_hz: [0.1, 1.2]
              points: 100
              loads: [{acceleration: 2, segment: [[0, 0], [0.1, 0]]}]
              probes:
                - {name: p, at: [0.03, 0.9], field: pressure}
                - {name: u, at: [0.1, 0], field: uy}
            """;

    @ParameterizedTest
    @CsvSource({"plane-strain, 100, projection", "plane-strain, 3, direct", "axisymmetric, 100, projection"})
    void aLossyDuctWithALinedEnd(String section, int points, String method) {
        FrequencyResponse response = ResponseAnalysis.solve(model(
                DUCT,
                "section=" + section,
                "response.points=" + points,
                "materials.gas.loss_factor=0.05",
                "boundaries=[{type: absorbing, alpha: 2, beta: 3, segment: [[0, 1], [0.1, 1]]}]"));

        assertThat(response.method()).isEqualTo(method);
        assertThat(response.warnings()).isEmpty();
        assertFollows(response, "p", 1e-3, omega -> {
            // p = A(cos kd + b sin kd) at a distance d from the lining, where p = (α + βs)p′/ρω².
            Complex k = root(new Complex(1, 0.05)).reciprocal().times(omega);
            Complex b = new Complex(2, 3 * omega).times(k).reciprocal().times(-omega * omega);
            Complex a = sin(k).minus(b.times(cos(k))).times(k).reciprocal().times(-2);
            return a.times(cos(k.times(0.1)).plus(b.times(sin(k.times(0.1)))));
        });
        assertFollows(response, "u", 2e-2, omega -> Complex.real(-2 / (omega * omega)));
    }

    @Test
    void aRelaxingRodOnShakingGround() {
        FrequencyResponse response = ResponseAnalysis.solve(model(
                """
                regions: [{name: rod, material: solid, rectangle: [[0, 0], [1, 0.1]]}]
                boundaries:
                  - {type: roller, outline: rod}
                  - {type: clamped, segment: [[0, 0], [0, 0.1]]}
                  - {type: free, segment: [[1, 0], [1, 0.1]]}
                mesh: {size: 0.035}
                response:
                  range_hz: [0, 2]
                  points: 60
                  loads: [{ground_acceleration: [3, 0]}]
                  probes: [{name: tip, at: [1, 0.05], field: ux}]
                """,
                "materials.solid.loss_factor=0.02",
                "materials.solid.relaxation={young: 2/3, poisson: 1/3, time: 0.2}"));

        assertFollows(response, "tip", 1e-4, at -> {
            double omega = Math.max(at, 1e-5);
            Complex modulus = new Complex(1, 0.2 * omega).reciprocal().times(-1).plus(4);
            Complex k = root(modulus.times(new Complex(1, 0.02))).reciprocal().times(omega);
            return cos(k).reciprocal().times(-1).plus(1).times(3 / (omega * omega));
        });
    }

    @Test
    void aFluidPushesAnUnsupportedSolidThroughManyResonances() {
        FrequencyResponse response = ResponseAnalysis.solve(model("""
                regions:
                  - {name: gas, material: gas, rectangle: [[0, 0], [1, 0.02]]}
                  - {name: rod, material: solid, rectangle: [[1, 0], [2, 0.02]]}
                boundaries:
                  - {type: roller, outline: rod}
                  - {type: free, segment: [[2, 0], [2, 0.02]]}
                mesh: {size: 0.012}
                response:
                  range_hz: [0.1, 4]
                  points: 150
                  loads: [{acceleration: 1, segment: [[0, 0], [0, 0.02]]}]
                  probes: [{name: tip, at: [2, 0.01], field: ux}]
                """, "materials.solid.loss_factor=0.03"));

        assertFollows(response, "tip", 1e-3, omega -> {
            // The rod moves as C cos κ(2 − x), which fixes the pressure and its slope where the two meet.
            Complex speed = root(new Complex(4, 0.12));
            Complex kappa = speed.reciprocal().times(omega);
            Complex pressure = speed.times(sin(kappa)).times(-omega);
            Complex slope = cos(kappa).times(omega * omega);
            return slope.times(Math.cos(omega))
                    .plus(pressure.times(omega * Math.sin(omega)))
                    .reciprocal()
                    .times(-1);
        });
    }

    @Test
    void aRoundBasinSloshesOnShakingGround() {
        FrequencyResponse response = ResponseAnalysis.solve(model("""
                section: axisymmetric
                regions: [{name: water, material: water, rectangle: [[0, 0], [1, 1]]}]
                boundaries: [{type: free-surface, segment: [[0, 1], [1, 1]]}]
                mesh: {size: 0.1}
                response:
                  range_hz: [0.05, 0.95]
                  points: 7
                  loads: [{ground_acceleration: [2, 0.5]}]
                  probes: [{name: wall, at: [1, 0.6], field: pressure}, {name: rest, at: [1, 0.5], field: ux}]
                """));
        double[] zeros = Solving.roots(x -> bessel(0, x) - bessel(2, x), 25).toArray();

        assertFollows(response, "wall", 1e-3, omega -> {
            double waves = Arrays.stream(zeros)
                    .map(xi -> 2
                            / (xi * xi - 1)
                            * Math.cosh(0.6 * xi)
                            / Math.cosh(xi)
                            / (9.81 * xi * Math.tanh(xi) / (omega * omega) - 1))
                    .sum();
            return Complex.real(1000 * (-2 * (1 + waves) + 0.5 * 0.4));
        });
        // Seen from the ground, which moves by 2/ω², the water at a wall stays there.
        assertThat(response.trace("rest").magnitude(0)).isLessThan(1e-4 * 2 / Math.pow(0.1 * Math.PI, 2));
        assertThat(response.warnings()).singleElement().asString().contains("1 resonance in the band");
    }

    @Test
    void aTubeCarriesItsAddedMass() {
        FrequencyResponse response = ResponseAnalysis.solve(model("""
                regions: [{name: duct, material: water, circle: {center: [0, 0], radius: 0.1}}]
                tubes: [{circle: {center: [0, 0], radius: 0.04}, mass: 3, stiffness: 2e4}]
                mesh: {size: 0.015}
                response:
                  range_hz: [2, 20]
                  points: 4
                  loads: [{force: [0, 5], at: [0.01, 0]}]
                  probes: [{name: tube, at: [0, 0], field: uy}]
                """));
        double added = 1000 * Math.PI * 0.0016 * (0.01 + 0.0016) / (0.01 - 0.0016);

        assertFollows(response, "tube", 2e-3, omega -> Complex.real(5 / (2e4 - omega * omega * (3 + added))));
    }

    @Test
    void theCoriolisForceTurnsAStiffDiscAside() {
        FrequencyResponse response = ResponseAnalysis.solve(model("""
                regions: [{name: disc, material: steel, circle: {center: [0, 0], radius: 0.1}}]
                boundaries: [{type: spring, stiffness: 1e6, outline: disc}]
                rotation: {rpm: 90, prestress: false}
                mesh: {size: 0.03}
                response:
                  range_hz: [1, 15]
                  points: 15
                  loads: [{force: [1, 0], at: [0, 0]}]
                  probes: [{name: aside, at: [0, 0], field: uy}]
                """));
        double mass = 7850 * Math.PI * 0.01;
        double rate = 3 * Math.PI;

        assertThat(response.warnings()).singleElement().asString().contains("3 resonances");
        assertFollows(response, "aside", 2e-3, omega -> {
            double direct = 2e5 * Math.PI - mass * (rate * rate + omega * omega);
            double coriolis = 2 * mass * rate * omega;
            return new Complex(0, -coriolis / (direct * direct - coriolis * coriolis));
        });
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 41})
    void anUndampedResonanceGivesAWarningAndNumbers(int points) {
        double natural = Solving.hertz(model(DUCT, "modes={count: 2}"))[1];
        double spread = points == 1 ? 0 : 0.25;
        FrequencyResponse response = ResponseAnalysis.solve(model(
                DUCT,
                "response.range_hz=[" + (natural - spread) + ", " + (natural + spread) + "]",
                "response.points=" + points));

        assertThat(response.warnings()).singleElement().asString().contains("undamped", "1 resonance");
        assertThat(response.trace("p").magnitude(points / 2)).isFinite().isGreaterThan(1e6);
        assertThat(response.succeeded()).isTrue();
    }

    @Test
    void theFieldAtOneFrequencyIsInTrueUnits() {
        FrequencyResponse response = ResponseAnalysis.solve(model(DUCT, "response.points=2"));
        ModeShape field = ResponseAnalysis.field(response, 0.25, Execution.DEFAULT);

        double largest = IntStream.range(0, 3 * response.meshed().mesh().triangleCount())
                .mapToDouble(k -> Math.abs(field.pressure(k / 3, k % 3)))
                .max()
                .orElseThrow();
        assertThat(largest).isCloseTo(2 / (Math.PI / 2), withinPercentage(0.01));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            response.probes.0.at=[5, 5]                        | lies outside the model
            response.loads=[{force: [1, 0], at: [0.05, 0.5]}]  | acts on no solid
            response.loads.0.segment=[[0, 0.5], [0.1, 0.5]]    | lies on no wall
            response.loads=[]                                  | nothing drives
            response.probes=[]                                 | nothing reads
            response.probes.1.name=p                           | two probes are named
            response.range_hz=[2, 1]                           | ends below its start
            response.loads.0.at=[0, 0]                         | only a force
            """)
    void faultsNameTheirCause(String change, String cause) {
        assertThatThrownBy(() -> ResponseAnalysis.solve(model(DUCT, change)))
                .isInstanceOf(ModelException.class)
                .hasMessageContaining(cause);
    }

    private static void assertFollows(
            FrequencyResponse response, String probe, double tolerance, DoubleFunction<Complex> ofOmega) {
        assertThat(response.succeeded()).isTrue();
        FrequencyResponse.Trace trace = response.trace(probe);
        for (int k = 0; k < response.frequenciesHz().length; k++) {
            Complex exact = ofOmega.apply(2 * Math.PI * response.frequenciesHz()[k]);
            Complex found = new Complex(trace.real()[k], trace.imaginary()[k]);
            assertThat(found.minus(exact).abs())
                    .as("%s for %s at %s Hz", found, exact, response.frequenciesHz()[k])
                    .isLessThan(tolerance * exact.abs());
        }
    }

    private static Complex root(Complex z) {
        return z.log().times(0.5).exp();
    }

    private static Complex cos(Complex z) {
        return z.times(I).exp().plus(z.times(I).times(-1).exp()).times(0.5);
    }

    private static Complex sin(Complex z) {
        return cos(z.plus(-Math.PI / 2));
    }
}
