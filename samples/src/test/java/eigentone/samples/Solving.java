package eigentone.samples;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import eigentone.fem.analysis.ModalAnalysis;
import eigentone.fem.model.Model;
import eigentone.fem.reader.ModelReader;
import eigentone.fem.result.Completeness;
import eigentone.fem.result.Mode;
import eigentone.fem.result.Result;
import java.nio.file.Path;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Solves models for the tests, insisting on the proof, and helps to write down exact answers. */
final class Solving {
    static final Path SAMPLES = Path.of("models");

    /** In the solid, pressure waves travel at 2 m/s and shear waves at 1 m/s, in plane strain. */
    private static final String MATERIALS = """
            format: 1
            materials:
              gas: {density: 1, sound_speed: 1}
              heavy: {density: 3, sound_speed: 2}
              solid: {young: 8/3, poisson: 1/3, density: 1}
              air: {density: 1.2, sound_speed: 340}
              water: {density: 1000, sound_speed: 1480}
              steel: {young: 210e9, poisson: 0.3, density: 7850}
            """;

    private Solving() {}

    static Model sample(String name, String... settings) {
        return ModelReader.read(SAMPLES.resolve(name + ".yaml"), settings);
    }

    /** A model from its text, which may use the materials above. */
    static Model model(String text, String... settings) {
        return ModelReader.parse(MATERIALS + text, "test.yaml", settings);
    }

    static Result proved(Model model) {
        Result result = ModalAnalysis.solve(model);
        assertThat(result.completeness().status()).isEqualTo(Completeness.Status.PROVED);
        assertThat(result.completeness().found())
                .isEqualTo(result.completeness().expected());
        assertThat(result.modes()).allMatch(mode -> mode.residual() < 1e-8, "has a residual below 1e-8");
        return result;
    }

    static double[] hertz(Model model) {
        return hertz(proved(model));
    }

    static double[] hertz(Result result) {
        return result.modes().stream().mapToDouble(Mode::frequencyHz).toArray();
    }

    /** A frequency of zero has to be exactly zero. */
    static void assertClose(double[] found, double[] expected, double tolerance) {
        assertThat(found).hasSameSizeAs(expected);
        for (int k = 0; k < found.length; k++) {
            assertThat(found[k]).as("mode %d", k + 1).isCloseTo(expected[k], within(tolerance * expected[k]));
        }
    }

    /** The lowest of some angular frequencies, in Hz. */
    static double[] lowest(int count, DoubleStream omegas) {
        return omegas.sorted().limit(count).map(omega -> omega / (2 * Math.PI)).toArray();
    }

    /** A function's values at the pairs of whole numbers from {@code first} to 20. */
    static DoubleStream overPairs(int first, DoubleBinaryOperator function) {
        return IntStream.rangeClosed(first, 20)
                .boxed()
                .flatMapToDouble(m -> IntStream.rangeClosed(first, 20).mapToDouble(n -> function.applyAsDouble(m, n)));
    }

    /** The simple positive zeros of a smooth function up to a limit, by scanning and bisection. */
    static DoubleStream roots(DoubleUnaryOperator f, double limit) {
        double step = limit / 4001;
        return IntStream.range(1, 4001)
                .filter(k -> f.applyAsDouble(k * step) * f.applyAsDouble((k + 1) * step) < 0)
                .mapToDouble(k -> {
                    double low = k * step;
                    for (double width = step / 2; low + width > low; width /= 2) {
                        low += f.applyAsDouble(low) * f.applyAsDouble(low + width) > 0 ? width : 0;
                    }
                    return low;
                });
    }

    /** Jₙ(x) = (1/π) ∫ cos(nt − x sin t) dt from 0 to π; the midpoint rule converges exponentially on it. */
    static double bessel(int n, double x) {
        return IntStream.range(0, 64)
                .mapToDouble(k -> (k + 0.5) * Math.PI / 64)
                .map(t -> Math.cos(n * t - x * Math.sin(t)))
                .average()
                .orElseThrow();
    }

    /** The wave numbers of the unit disc with a rigid wall: 0, and the zeros of Jₙ′, twice each unless n is 0. */
    static DoubleStream discWaveNumbers() {
        DoubleStream waves = IntStream.rangeClosed(-5, 5)
                .boxed()
                .flatMapToDouble(n ->
                        roots(x -> bessel(n - 1, x) - bessel(n + 1, x), 7).filter(x -> x > 1));
        return DoubleStream.concat(DoubleStream.of(0), waves);
    }
}
