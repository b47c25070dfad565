package eigentone.samples;

import static eigentone.samples.Solving.assertClose;
import static eigentone.samples.Solving.hertz;
import static eigentone.samples.Solving.lowest;
import static eigentone.samples.Solving.model;
import static eigentone.samples.Solving.overPairs;
import static eigentone.samples.Solving.roots;
import static java.lang.Math.PI;
import static java.lang.Math.cos;
import static java.lang.Math.hypot;
import static java.lang.Math.sin;
import static java.lang.Math.sqrt;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import eigentone.fem.result.Mode;
import eigentone.fem.result.ModeKind;
import eigentone.fem.result.Result;
import eigentone.mesh.topology.Mesh;
import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each medium, wall and coupling on a problem whose answer is known exactly. */
class ClosedFormsTest {
    @Test
    void aCavityWithAnOpenEndHasQuarterWaves() {
        Result result = Solving.proved(model("""
                regions: [{name: duct, material: gas, rectangle: [[0, 0], [2, 1]]}]
                boundaries: [{name: end, type: open, segment: [[2, 0], [2, 1]]}]
                mesh: {size: 0.05}
                modes: {count: 8}
                """));
        assertClose(hertz(result), lowest(8, overPairs(0, (m, n) -> PI * hypot((m + 0.5) / 2, n))), 1e-5);

        Mesh mesh = result.meshed().mesh();
        Mode first = result.modes().get(0);
        double amplitude = first.shape().pressure(0, 0) / cos(PI * mesh.x(mesh.vertex(0, 0)) / 4);
        for (int t = 0; t < mesh.triangleCount(); t++) {
            assertThat(first.shape().pressure(t, 4) / amplitude)
                    .isCloseTo(cos(PI * mesh.middle(mesh.edge(t, 1)).x() / 4), within(1e-5));
        }
    }

    /** Pressure and normal velocity are continuous: tan(k₁L₁)/Z₁ + tan(k₂L₂)/Z₂ = 0. */
    @Test
    void twoFluidsMeetByTheirImpedances() {
        double[] found = hertz(model("""
                regions:
                  - {name: left, material: gas, rectangle: [[0, 0], [1, 0.1]]}
                  - {name: right, material: heavy, rectangle: [[1, 0], [2.4, 0.1]]}
                mesh: {size: 0.03}
                modes: {range_hz: [0.01, 1.3]}
                """));
        DoubleStream exact = roots(w -> 6 * sin(w) * cos(0.7 * w) + cos(w) * sin(0.7 * w), 2.6 * PI);
        assertClose(found, lowest(99, exact), 1e-5);
    }

    /** ω² = gk tanh(kh); the water's compressibility changes that by about gh/c². */
    @Test
    void sloshingFollowsTheDispersionRelation() {
        Result result = Solving.proved(Solving.sample("sloshing-basin", "gravity=1.62"));
        DoubleStream exact =
                IntStream.range(0, 7).mapToDouble(m -> m * PI / 4).map(k -> sqrt(1.62 * k * Math.tanh(1.5 * k)));
        assertClose(hertz(result), lowest(7, exact), 1e-5);
        assertThat(result.modes().subList(1, 7)).allMatch(mode -> mode.kind() == ModeKind.SLOSHING);
    }

    /** Between rollers, pressure and shear waves reflect without turning into each other. */
    @ParameterizedTest
    @CsvSource({"plane-strain, 4, 0", "plane-strain, 4, 0.6", "plane-stress, 3, 2"})
    void aBlockBetweenRollersHasPureWaves(String section, double speedSquared, double angle) {
        double[] found = hertz(model("""
                parameters: {a: 0, c: cos(a), s: sin(a)}
                regions: [{name: block, material: solid, polygon: [[0, 0], [2*c, 2*s], [2*c - s, 2*s + c], [-s, c]]}]
                boundaries: [{name: walls, type: roller, outline: block}]
                mesh: {size: 0.05}
                """, "section=" + section, "parameters.a=" + angle));
        DoubleStream pressure = overPairs(0, (m, n) -> sqrt(speedSquared) * PI * hypot(m / 2, n))
                .filter(w -> w > 0);
        DoubleStream shear = overPairs(1, (m, n) -> PI * hypot(m / 2, n));
        assertClose(found, lowest(10, DoubleStream.concat(pressure, shear)), 3e-5);
    }

    /** It turns freely, twists where J₂(ωR/cₛ) = 0, and breathes where J₁(ωR/cₚ) = 0. */
    @Test
    void aDiscInARoundSleeve() {
        Result result = Solving.proved(model("""
                regions: [{name: disc, material: solid, circle: {center: [3, -2], radius: 1}}]
                boundaries: [{name: sleeve, type: roller, outline: disc}]
                mesh: {size: 0.06}
                modes: {range_hz: [0, 1.25]}
                """));
        assertThat(result.modes().get(0).kind()).isEqualTo(ModeKind.RIGID_BODY);
        assertThat(result.modes().get(1).frequencyHz()).isGreaterThan(0.1);
        DoubleStream exact =
                DoubleStream.concat(roots(w -> Solving.bessel(2, w), 7.8), roots(w -> Solving.bessel(1, w / 2), 7.8));
        assertThat(lowest(9, exact)).hasSize(2).satisfies(all -> {
            for (double f : all) {
                assertThat(Arrays.stream(hertz(result))).anyMatch(g -> Math.abs(g / f - 1) < 2e-5);
            }
        });
    }

    /** A bar on a spring K: ρcω tan(ωL/c) = K. */
    @Test
    void aGuidedBarOnASpring() {
        double[] found = hertz(model("""
                regions: [{name: bar, material: solid, rectangle: [[0, 0], [1, 0.1]]}]
                boundaries:
                  - {name: top, type: roller, segment: [[0, 0.1], [1, 0.1]]}
                  - {name: bottom, type: roller, segment: [[0, 0], [1, 0]]}
                  - {name: foot, type: spring, stiffness: 5, segment: [[0, 0], [0, 0.1]]}
                mesh: {size: 0.025}
                modes: {count: 3}
                """));
        assertClose(found, lowest(3, roots(w -> 2 * w * sin(w / 2) - 5 * cos(w / 2), 20)), 1e-5);
    }

    /** A clamped bar against a closed column: Zₛ cot(kₛLₛ) + Z_f cot(k_f L_f) = 0. */
    @Test
    void aBarCoupledToAColumnOfFluid() {
        Result result = Solving.proved(model("""
                regions:
                  - {name: bar, material: solid, rectangle: [[0, 0], [1.3, 0.1]]}
                  - {name: column, material: gas, rectangle: [[1.3, 0], [2.3, 0.1]]}
                boundaries:
                  - {name: top, type: roller, segment: [[0, 0.1], [1.3, 0.1]]}
                  - {name: bottom, type: roller, segment: [[0, 0], [1.3, 0]]}
                  - {name: foot, type: clamped, segment: [[0, 0], [0, 0.1]]}
                mesh: {size: 0.025}
                modes: {range_hz: [0.01, 1.4]}
                """));
        double[] exact = lowest(99, roots(w -> 2 * cos(0.65 * w) * sin(w) + cos(w) * sin(0.65 * w), 2.8 * PI));
        assertClose(hertz(result), exact, 1e-5);

        // Each field's energy is uniform along it: ρω²A²/2 a unit length for a displacement of amplitude A.
        double w = 2 * PI * exact[0];
        double solid = 1.3 / Math.pow(sin(0.65 * w), 2);
        double fluid = 1 / Math.pow(sin(w), 2);
        assertThat(result.modes().get(0).fluidShare()).isCloseTo(fluid / (solid + fluid), within(1e-6));
    }

    /** Far below the duct's resonances, the fluid adds the mass ρπa²(b² + a²)/(b² − a²). */
    @Test
    void aTubeCarriesItsAddedMass() {
        double[] found = hertz(Solving.sample("tube-in-duct", "tubes.0.stiffness=100", "modes.count=3"));
        double f = sqrt(100 / (3 + 1000 * PI * 0.0016 * 0.0116 / 0.0084)) / (2 * PI);
        assertClose(found, new double[] {0, f, f}, 1e-5);
    }

    /** Euler and Bernoulli: ω = (βL)² √(EI/ρA)/L², for a strip a thousandth as thick as it is long. */
    @Test
    void aThinCantileverDoesNotLock() {
        double[] found = hertz(model("""
                section: plane-stress
                regions: [{name: strip, material: steel, rectangle: [[0, 0], [1, 0.001]]}]
                boundaries: [{name: root, type: clamped, segment: [[0, 0], [0, 0.001]]}]
                modes: {count: 3}
                """));
        double[] exact =
                lowest(3, roots(b -> cos(b) * Math.cosh(b) + 1, 9).map(b -> b * b * 0.001 * sqrt(210e9 / 7850 / 12)));
        for (int k = 0; k < 3; k++) {
            assertThat(found[k]).isCloseTo(exact[k], withinPercentage(0.1));
        }
    }
}
