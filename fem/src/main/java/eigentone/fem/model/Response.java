package eigentone.fem.model;

import eigentone.mesh.geometry.Point;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/**
 * A forced harmonic response, with the time factor exp(iωt).
 *
 * @param lowHz the first frequency
 * @param highHz the last
 * @param points how many there are, evenly spaced
 * @param loads all act together, in phase
 * @param probes where the response is read
 */
public record Response(double lowHz, double highHz, int points, List<Load> loads, List<Probe> probes) {

    public static final int DEFAULT_POINTS = 201;

    public Response {
        loads = List.copyOf(loads);
        probes = List.copyOf(probes);
    }

    /** The frequencies, ascending. */
    public double[] frequenciesHz() {
        double[] frequencies = new double[points];
        Arrays.setAll(
                frequencies,
                k -> k > 0 && k == points - 1 ? highHz : lowHz + (highHz - lowHz) * k / Math.max(1, points - 1));
        return frequencies;
    }

    /** What drives the model. */
    public sealed interface Load {}

    /** A fluid's wall accelerates into the fluid, in m/s². */
    public record WallAcceleration(double acceleration, Place place) implements Load {}

    /** A force on a solid or a tube: in N on a body of revolution, and in N/m on a plane section. */
    public record Force(double fx, double fy, Point at) implements Load {}

    /** All supports and walls accelerate together, in m/s². Displacements are then relative to them. */
    public record GroundAcceleration(double ax, double ay) implements Load {}

    /** One field at one point. */
    public record Probe(String name, Point at, Quantity field) {}

    /** What a probe reads. */
    public enum Quantity {
        PRESSURE,
        UX,
        UY;

        /** The name in model files. */
        public String label() {
            return name().toLowerCase(Locale.ROOT);
        }

        /** The symbol of its SI unit. */
        public String unit() {
            return this == PRESSURE ? "Pa" : "m";
        }
    }
}
