package eigentone.samples;

import static eigentone.samples.Solving.assertClose;
import static eigentone.samples.Solving.bessel;
import static eigentone.samples.Solving.hertz;
import static eigentone.samples.Solving.lowest;
import static eigentone.samples.Solving.model;
import static eigentone.samples.Solving.proved;
import static eigentone.samples.Solving.roots;
import static java.lang.Math.PI;
import static java.lang.Math.sqrt;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import eigentone.eigensolvers.kernel.Complex;
import eigentone.fem.meshing.Meshing;
import eigentone.fem.model.ModelException;
import eigentone.fem.result.Mode;
import eigentone.fem.result.ModeShape;
import eigentone.fem.result.Result;
import eigentone.mesh.topology.Mesh;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Bodies of revolution against closed forms. */
class RevolutionTest {
    private static final String CYLINDER = """
            section: axisymmetric
            regions: [{name: body, material: gas, rectangle: [[0, 0], [1, 1.3]]}]
            mesh: {size: 0.12}
            """;
    private static final String BALL = """
            section: axisymmetric
            regions: [{name: body, material: solid, polygon: [[0, -1], {via: [1, 0]}, [0, 1]]}]
            mesh: {size: 0.2}
            """;

    private static DoubleStream cylinderWaves(int n) {
        DoubleStream radial = roots(x -> bessel(n - 1, x) - bessel(n + 1, x), 9).filter(x -> x > 1);
        return DoubleStream.concat(n == 0 ? DoubleStream.of(0) : DoubleStream.empty(), radial)
                .flatMap(k -> IntStream.range(0, 4).mapToDouble(m -> Math.hypot(k, m * PI / 1.3)));
    }

    @Test
    void aCountIsOfTheLowestOverAllHarmonics() {
        Result result = proved(model(CYLINDER, "modes={harmonics: [0, 1, 2, 3, 4], count: 14}"));
        DoubleStream all = IntStream.range(0, 5).boxed().flatMapToDouble(RevolutionTest::cylinderWaves);
        assertClose(hertz(result), lowest(14, all), 3e-4);
        assertThat(result.modes().subList(0, 5)).extracting(Mode::harmonic).containsExactly(0, 1, 0, 1, 2);
        assertThat(result.completeness().expected()).isEqualTo(14);
    }

    /** The twisting modes of order l have (l − 1) jₗ(x) = x jₗ₊₁(x), and show in every harmonic up to l. */
    @Test
    void aFreeBallMovesRigidlyAndTwistsAlikeInEachHarmonic() {
        Result result = proved(model(BALL, "modes={harmonics: [0, 1, 2, 3], count: 7}"));
        double twist = roots(x -> (12 - x * x) * x * Math.cos(x) + (5 * x * x - 12) * Math.sin(x), 3)
                        .max()
                        .orElseThrow()
                / (2 * PI);
        assertClose(hertz(result), new double[] {0, 0, 0, 0, twist, twist, twist}, 2e-4);
        assertThat(result.modes()).extracting(Mode::harmonic).containsExactlyInAnyOrder(0, 0, 1, 1, 0, 1, 2);
    }

    @ParameterizedTest
    @CsvSource({"roller, 1, 1", "clamped, 0, 0"})
    void aConditionOnAnOutlineLeavesTheAxisAlone(String type, long spins, long rockings) {
        Result result = proved(model(
                BALL,
                "boundaries=[{name: skin, type: " + type + ", outline: body}]",
                "modes={harmonics: [0, 1, 2], count: 4}"));
        List<Mode> rigid =
                result.modes().stream().filter(mode -> mode.frequencyHz() == 0).toList();
        assertThat(rigid.stream().filter(mode -> mode.harmonic() == 0).count()).isEqualTo(spins);
        assertThat(rigid).hasSize((int) (spins + rockings));
        // The lowest modes of a ball that cannot leave its place sway along and across the axis alike.
        double[] swaying =
                DoubleStream.of(hertz(result)).filter(f -> f > 0).limit(2).toArray();
        assertThat(swaying[0]).isCloseTo(swaying[1], within(1e-3 * swaying[1]));
    }

    /** A ball of radius R that is all but rigid has ω² = 3k/ρR in translation and 5k/ρR in rotation. */
    @Test
    void springsActInEveryDirection() {
        double[] found = hertz(model(
                BALL,
                "boundaries=[{name: bed, type: spring, stiffness: 1e-5, outline: body}]",
                "modes={harmonics: [0, 1], count: 4}"));
        assertClose(found, lowest(4, DoubleStream.of(3e-5, 3e-5, 5e-5, 5e-5).map(Math::sqrt)), 3e-5);
    }

    /** A ring in plane strain bends at ω² = Et²n²(n² − 1)²/12ρ(1 − ν²)R⁴(n² + 1). */
    @Test
    void aWallOfAThousandthOfTheRadiusDoesNotLock() {
        double[] found = hertz(model("""
                section: axisymmetric
                regions: [{name: wall, material: solid, rectangle: [[0.9995, 0], [1.0005, 0.004]]}]
                boundaries:
                  - {name: foot, type: roller, segment: [[0.9995, 0], [1.0005, 0]]}
                  - {name: top, type: roller, segment: [[0.9995, 0.004], [1.0005, 0.004]]}
                mesh: {grid: [1, 1]}
                modes: {harmonics: [2, 3, 4], count: 3}
                """));
        DoubleStream exact = DoubleStream.of(2, 3, 4).map(n -> 1e-3 * n * (n * n - 1) * sqrt(3.0 / 12 / (n * n + 1)));
        assertClose(found, lowest(3, exact), 1e-3);
    }

    /** Between rollers, a slice of a pipe has the plane pipe's modes, each pair of them in one harmonic. */
    @Test
    void aFilledPipeHasTheModesOfItsCrossSection() {
        Result slice = proved(model("""
                section: axisymmetric
                regions:
                  - {name: pipe, material: solid, rectangle: [[1, 0], [1.3, 0.1]]}
                  - {name: filling, material: gas, rectangle: [[0, 0], [1, 0.1]]}
                boundaries: [{name: foot, type: roller, segment: [[1, 0], [1.3, 0]]},
                             {name: top, type: roller, segment: [[1, 0.1], [1.3, 0.1]]}]
                mesh: {size: 0.1}
                modes: {harmonics: [1, 2, 3], range_hz: [0, 0.2]}
                """));
        double[] plane = hertz(model("""
                regions:
                  - {name: pipe, material: solid, circle: {center: [0, 0], radius: 1.3}}
                  - {name: filling, material: gas, circle: {center: [0, 0], radius: 1}}
                mesh: {size: 0.09}
                modes: {count: 8}
                """));
        assertClose(DoubleStream.of(hertz(slice)).limit(3).toArray(), new double[] {0, plane[4], plane[6]}, 1e-3);
    }

    /** Between a rigid end and a lining, a wave with the radial number k has Zγ tanh γL = −ρs², for γ² = k² + s²/c². */
    @Test
    void aLinedEndDampsEachHarmonic() {
        Result result = Decaying.checked(model(
                CYLINDER,
                "boundaries=[{name: end, type: absorbing, alpha: 2, beta: 4, segment: [[0, 0], [1, 0]]}]",
                "modes={harmonics: [1, 2], count: 3}",
                "solver.certify=true"));
        assertThat(result.modes()).extracting(Mode::harmonic).containsExactlyInAnyOrder(1, 1, 2);
        for (Mode mode : result.modes()) {
            double k = cylinderWaves(mode.harmonic()).min().orElseThrow();
            Complex exact = Decaying.newton(s -> ExactModels.linedDuct(s, k, 1.3, 2, 4), Decaying.eigenvalue(mode));
            assertThat(Decaying.eigenvalue(mode).minus(exact).abs()).isLessThan(1e-4 * exact.abs());
        }
    }

    /** A rod twists at ω = πc/L whatever its radius, and a loss factor multiplies that by √(1 + iη). */
    @Test
    void aLossyRodTwists() {
        Result result = Decaying.checked(
                model(CYLINDER, "regions.0.material=solid", "materials.solid.loss_factor=0.1", "modes={count: 1}"));
        Complex exact = Decaying.sqrt(new Complex(1, 0.1)).times(new Complex(0, PI / 1.3));
        Decaying.assertClose(result, List.of(exact), 1e-4);
        ModeShape shape = result.modes().get(0).shape();
        assertThat(Math.hypot(shape.displacement(0, 3, 0), shape.displacement(0, 3, 1)))
                .isLessThan(1e-6 * Math.abs(shape.displacement(0, 4, 2)));
    }

    /** With p = J₁(kr) cos θ, u is ∇p/ρω², whose part round the axis is −(p/r) sin θ/ρω². */
    @Test
    void aFluidMovesRoundTheAxis() {
        Result result = proved(model(CYLINDER, "modes={harmonics: [1], count: 1}"));
        Mesh mesh = result.meshed().mesh();
        ModeShape shape = result.modes().get(0).shape();
        double k = 2 * PI * result.modes().get(0).frequencyHz();
        double amplitude = shape.pressure(0, 4)
                / bessel(1, k * mesh.middle(mesh.edge(0, 1)).x());
        for (int triangle = 0; triangle < mesh.triangleCount(); triangle++) {
            double r = Math.max(1e-6, mesh.x(mesh.vertex(triangle, 0)));
            assertThat(shape.displacement(triangle, 0, 2) * k * k / amplitude)
                    .isCloseTo(-bessel(1, k * r) / r, within(0.01));
        }
    }

    @Test
    void refusesWhatCannotBeRevolved() {
        assertThatThrownBy(() -> Meshing.check(model(CYLINDER, "regions.0.rectangle=[[-0.25, 0], [1, 1]]")))
                .isInstanceOf(ModelException.class)
                .hasMessageContainingAll("'body'", "across the axis", "-0.25");
        assertThatThrownBy(() ->
                        Meshing.check(model(CYLINDER, "boundaries=[{name: b, type: open, segment: [[0, 0], [0, 1]]}]")))
                .isInstanceOf(ModelException.class)
                .hasMessageContaining("lies on the axis");
        assertThatThrownBy(() -> proved(model(CYLINDER, "formulation=displacement")))
                .isInstanceOf(ModelException.class)
                .hasMessageContaining("formulation: pressure");
    }
}
