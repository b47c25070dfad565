package eigentone.samples;

import static eigentone.samples.Solving.lowest;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import eigentone.fem.result.Result;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A frequency's error falls as h² with linear elements and as h⁴ with quadratic ones. */
class ConvergenceTest {
    private static final int MODES = 8;

    @ParameterizedTest
    @ValueSource(ints = {1, 2})
    void inARectangularCavity(int order) {
        String text = "regions: [{name: room, material: gas, rectangle: [[0, 0], [1.3, 1]]}]";
        double[] exact = lowest(MODES, Solving.overPairs(0, (m, n) -> Math.PI * Math.hypot(m / 1.3, n)));
        assertThat(rate(text, order, "grid: [20, 16]", "grid: [40, 32]", exact)).isCloseTo(2 * order, within(0.05));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2})
    void inABlockBetweenRollers(int order) {
        String text = """
                regions: [{name: block, material: solid, rectangle: [[0, 0], [1.3, 1]]}]
                boundaries: [{name: walls, type: roller, outline: block}]
                """;
        DoubleStream pressure = Solving.overPairs(0, (m, n) -> 2 * Math.PI * Math.hypot(m / 1.3, n));
        DoubleStream shear = Solving.overPairs(1, (m, n) -> Math.PI * Math.hypot(m / 1.3, n));
        double[] exact = lowest(MODES, DoubleStream.concat(pressure.filter(w -> w > 0), shear));
        assertThat(rate(text, order, "grid: [30, 24]", "grid: [60, 48]", exact)).isCloseTo(2 * order, within(0.1));
    }

    /** Straight sides would hold quadratic elements to second order here. */
    @ParameterizedTest
    @ValueSource(ints = {1, 2})
    void onACurvedBoundary(int order) {
        String text = "regions: [{name: disc, material: gas, circle: {center: [0, 0], radius: 1}}]";
        double[] exact = lowest(MODES, Solving.discWaveNumbers());
        assertThat(rate(text, order, "size: 0.1", "size: 0.025", exact)).isCloseTo(2 * order, within(0.15));
    }

    /** The order of the summed relative errors, with h taken from the number of triangles. */
    private static double rate(String text, int order, String coarse, String fine, double[] exact) {
        double[] error = new double[2];
        double[] triangles = new double[2];
        for (int k = 0; k < 2; k++) {
            String mesh = "mesh={order: " + order + ", " + (k == 0 ? coarse : fine) + "}";
            Result result = Solving.proved(Solving.model(text, mesh, "modes.count=" + MODES));
            double[] found = Solving.hertz(result);
            error[k] = IntStream.range(0, MODES)
                    .filter(m -> exact[m] > 0)
                    .mapToDouble(m -> Math.abs(found[m] / exact[m] - 1))
                    .sum();
            triangles[k] = result.meshed().mesh().triangleCount();
        }
        return 2 * Math.log(error[0] / error[1]) / Math.log(triangles[1] / triangles[0]);
    }
}
