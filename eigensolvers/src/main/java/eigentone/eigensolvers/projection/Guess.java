package eigentone.eigensolvers.projection;

import java.util.List;
import java.util.function.Supplier;

/**
 * A rough eigenpair, such as one of a coarser mesh, from which a search may start.
 *
 * @param value λ, or (Im s)²
 * @param parts makes the right eigenvector when it is needed: one vector if that is real, and otherwise its two parts
 */
public record Guess(double value, Supplier<List<double[]>> parts) {
    /** How far the value lies outside a range. */
    public double distance(double low, double high) {
        return Math.max(0, Math.max(low - value, value - high));
    }
}
