package eigentone.fem.result;

import eigentone.mesh.geometry.Point;
import eigentone.mesh.topology.Locator;
import eigentone.mesh.topology.Mesh;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;

/** Evaluates the modes of one result at points. It may be shared between threads. */
public final class Sampler {

    /** Curved sides are parabolas, so a point on the true wall may lie this share of the model's size outside. */
    private static final double REACH = 1e-4;

    private final Locator locator;
    private final double reach;

    /** The value Re((re + i·im)·exp(st)); {@code im} is 0 for a real mode. */
    public record Phasor(double re, double im) {
        public double magnitude() {
            return Math.hypot(re, im);
        }
    }

    /** The fields at a point, as {@link ModeShape} scales them; {@code around} is the circumferential displacement. */
    public record Sample(Phasor pressure, Phasor ux, Phasor uy, Phasor around) {}

    public Sampler(Result result) {
        Mesh mesh = result.meshed().mesh();
        locator = new Locator(mesh);
        reach = REACH * Math.sqrt(mesh.area());
    }

    /** At a point given in metres; empty outside the model. On an interface it is the value of either side. */
    public Optional<Sample> at(Mode mode, double x, double y) {
        return locator.nearest(new Point(x, y), reach, layer -> true).map(site -> {
            int triangle = site.triangle();
            double[] weights = ModeShape.weights(site.xi(), site.eta());
            return new Sample(
                    value(mode, weights, (shape, node) -> shape.pressure(triangle, node)),
                    value(mode, weights, (shape, node) -> shape.displacement(triangle, node, 0)),
                    value(mode, weights, (shape, node) -> shape.displacement(triangle, node, 1)),
                    value(mode, weights, (shape, node) -> shape.displacement(triangle, node, 2)));
        });
    }

    private static Phasor value(Mode mode, double[] weights, ToDoubleBiFunction<ModeShape, Integer> field) {
        Function<ModeShape, Double> interpolate = shape -> IntStream.range(0, weights.length)
                .mapToDouble(node -> weights[node] * field.applyAsDouble(shape, node))
                .sum();
        return new Phasor(
                interpolate.apply(mode.shape()),
                mode.shape().imaginary().map(interpolate).orElse(0.0));
    }
}
