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
import eigentone.fem.analysis.ModalAnalysis;
import eigentone.fem.result.Completeness;
import eigentone.fem.result.Mode;
import eigentone.fem.result.ModeKind;
import eigentone.fem.result.ModeShape;
import eigentone.fem.result.Result;
import eigentone.mesh.topology.Mesh;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each formulation gives both of a fluid's fields, in the right ratio and phase. */
class FluidFieldsTest {
    /** From its rigid end, p = cosh(γx) and u = −γ sinh(γx)/ρs², with γ = s/(c√(1 + iη)). */
    private static final String DUCT = """
            parameters: {beta: 0}
            regions: [{name: duct, material: heavy, rectangle: [[0, 0], [1, 0.05]]}]
            boundaries: [{name: end, type: absorbing, alpha: 9, beta: beta, segment: [[1, 0], [1, 0.05]]}]
            mesh: {size: 0.01}
            modes: {near_hz: 0.7, count: 1}
            """;

    private static Complex value(Mode mode, ToDoubleFunction<ModeShape> field) {
        return new Complex(
                field.applyAsDouble(mode.shape()),
                mode.shape().imaginary().map(field::applyAsDouble).orElse(0.0));
    }

    private static double x(Mesh mesh, int triangle, int node) {
        return node < 3
                ? mesh.x(mesh.vertex(triangle, node))
                : mesh.middle(mesh.edge(triangle, node - 3)).x();
    }

    /** The lowest-order elements hold the derived field to first order only: γh is 0.02. */
    @ParameterizedTest
    @CsvSource({
        "pressure, 2, 0, 0, 1e-4",
        "pressure, 1, 0, 0, 2e-2",
        "displacement, 1, 0, 0, 2e-2",
        "pressure, 2, 2, 0.2, 1e-4",
        "pressure, 1, 2, 0.2, 2e-2",
        "displacement, 1, 2, 0.2, 2e-2"
    })
    void inALinedDuct(String formulation, int order, double beta, double eta, double tolerance) {
        Result result = ModalAnalysis.solve(model(
                DUCT,
                "formulation=" + formulation,
                "mesh.order=" + order,
                "parameters.beta=" + beta,
                "materials.heavy.loss_factor=" + eta));
        Mesh mesh = result.meshed().mesh();
        Mode mode = result.modes().get(0);
        assertThat(mode.kind()).isEqualTo(ModeKind.ACOUSTIC);
        assertThat(mode.shape().imaginary().isPresent()).isEqualTo(beta > 0);
        Complex s = Decaying.eigenvalue(mode);
        Complex gamma = s.over(sqrt(new Complex(4, 4 * eta)));
        int start = IntStream.range(0, mesh.triangleCount())
                .boxed()
                .min(Comparator.comparingDouble(t -> x(mesh, t, 0)))
                .orElseThrow();
        Complex p0 = value(mode, shape -> shape.pressure(start, 0)).over(cosh(gamma.times(x(mesh, start, 0))));
        Complex u0 = p0.times(gamma).over(s.times(s).times(-3));
        for (int slot = 0; slot < 6 * mesh.triangleCount(); slot++) {
            int t = slot / 6;
            int node = slot % 6;
            Complex phase = gamma.times(x(mesh, t, node));
            Complex p = value(mode, shape -> shape.pressure(t, node));
            Complex ux = value(mode, shape -> shape.displacement(t, node, 0));
            Complex uy = value(mode, shape -> shape.displacement(t, node, 1));
            assertThat(p.over(p0).minus(cosh(phase)).abs()).isLessThan(tolerance);
            assertThat(ux.over(u0).minus(sinh(phase)).abs()).isLessThan(tolerance);
            assertThat(uy.over(u0).abs()).isLessThan(tolerance);
        }
    }

    /** The real part is largest where it is orthogonal to the imaginary part, and the larger of the two. */
    @Test
    void aComplexShapeIsAsRealAsPossible() {
        Result result = Decaying.checked(model(DUCT, "parameters.beta=2", "mesh={grid: [50, 2]}", "modes={count: 3}"));
        for (Mode mode : result.modes()) {
            Complex sum = Complex.ZERO;
            for (int slot = 0; slot < 3 * result.meshed().mesh().triangleCount(); slot++) {
                int at = slot;
                Complex p = value(mode, shape -> shape.pressure(at / 3, 3 + at % 3));
                sum = sum.plus(p.times(p));
            }
            assertThat(sum.log().im()).isCloseTo(0, within(1e-4));
        }
    }

    /** The disc's lowest pair goes as cos(θ − θ₀), with the two θ₀ at right angles. */
    @Test
    void equalFrequenciesInTheDisplacementHaveRealAndDistinctShapes() {
        Result result = Solving.proved(model("""
                regions: [{name: disc, material: gas, circle: {center: [0, 0], radius: 1}}]
                formulation: displacement
                mesh: {size: 0.1}
                modes: {count: 2}
                """));
        assertThat(result.modes()).allMatch(mode -> mode.shape().imaginary().isEmpty());
        double[] products = new double[3];
        for (int t = 0; t < result.meshed().mesh().triangleCount(); t++) {
            double p = result.modes().get(0).shape().pressure(t, 0);
            double q = result.modes().get(1).shape().pressure(t, 0);
            products[0] += p * p;
            products[1] += p * q;
            products[2] += q * q;
        }
        assertThat(products[1] / Math.sqrt(products[0] * products[2])).isCloseTo(0, within(0.05));
    }

    /** What leaves each triangle through its sides is −p̄/ρc² times its area. */
    @Test
    void aLinearPressureGivesADisplacementWithTheRightDivergence() {
        Result result = Solving.proved(model(DUCT, "mesh={size: 0.05, order: 1}"));
        Mesh mesh = result.meshed().mesh();
        ModeShape shape = result.modes().get(0).shape();
        for (int t = 0; t < mesh.triangleCount(); t++) {
            double outflow = 0;
            double area = 0;
            double mean = 0;
            for (int side = 0; side < 3; side++) {
                int from = mesh.vertex(t, side);
                int to = mesh.vertex(t, (side + 1) % 3);
                outflow += shape.displacement(t, 3 + side, 0) * (mesh.y(to) - mesh.y(from))
                        - shape.displacement(t, 3 + side, 1) * (mesh.x(to) - mesh.x(from));
                area += x(mesh, t, 3 + side) * (mesh.y(to) - mesh.y(from));
                mean += shape.pressure(t, side) / 3;
            }
            assertThat(outflow / area).isCloseTo(-mean / 12, withinPercentage(1e-6));
        }
    }

    /** With next to no damping, a coupled mode is as good as real, and has the undamped one's shares and ratio. */
    @Test
    void aCoupledModeGoesOverIntoTheUndampedOne() {
        String[] settings = {"mesh.size=10", "modes={near_hz: 2200, count: 1}"};
        Result undamped = Solving.proved(Solving.sample("piston", settings));
        Mode real = undamped.modes().get(0);
        Mode damped = Decaying.checked(
                        Solving.sample("piston", settings[0], settings[1], "materials.air.loss_factor=1e-7"))
                .modes()
                .get(0);
        assertThat(damped.kind()).isEqualTo(real.kind());
        assertThat(damped.fluidShare()).isCloseTo(real.fluidShare(), within(1e-8));
        double scale = damped.shape().displacement(0, 3, 0) / real.shape().displacement(0, 3, 0);
        for (int triangle = 0; triangle < undamped.meshed().mesh().triangleCount(); triangle++) {
            int t = triangle;
            for (ToDoubleFunction<ModeShape> field : List.<ToDoubleFunction<ModeShape>>of(
                    shape -> shape.pressure(t, 3), shape -> shape.displacement(t, 3, 0))) {
                Complex expected = value(real, field).times(scale);
                assertThat(value(damped, field).minus(expected).abs()).isLessThanOrEqualTo(1e-3 * expected.abs());
            }
        }
    }

    @ParameterizedTest
    @CsvSource({"pressure, 1e-3", "displacement, 1e-3", "displacement, 0"})
    void gravityWavesAreCalledSloshing(String formulation, double eta) {
        Result result = ModalAnalysis.solve(Solving.sample(
                "sloshing-basin",
                "formulation=" + formulation,
                "mesh={size: 0.1}",
                "materials.water.loss_factor=" + eta,
                "modes={range_hz: [0.01, 0.8]}"));
        DoubleStream exact =
                DoubleStream.of(1, 2, 3).map(m -> m * PI / 4).map(k -> Math.sqrt(9.81 * k * Math.tanh(1.5 * k)));
        Solving.assertClose(Solving.hertz(result), Solving.lowest(3, exact), 3e-3);
        assertThat(result.completeness().status()).isNotEqualTo(Completeness.Status.FAILED);
        assertThat(result.modes()).allMatch(mode -> mode.kind() == ModeKind.SLOSHING);
    }
}
