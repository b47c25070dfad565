package eigentone.fem.result;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * One solved case of a sweep.
 *
 * @param index its place among all the cases, from 0
 * @param parameters the values that set it apart, in the order of the variations
 * @param rpm the speed of the model there
 * @param unknowns the size of its eigenproblem
 * @param status the verdict of its count
 * @param error why the point failed or fell short; empty if it did neither
 * @param warnings from its solve
 * @param modes by rising frequency; none if it could not be solved
 */
public record SweepPoint(
        int index,
        List<Value> parameters,
        double rpm,
        int unknowns,
        Completeness.Status status,
        Optional<String> error,
        List<String> warnings,
        List<Entry> modes) {

    public SweepPoint {
        parameters = List.copyOf(parameters);
        warnings = List.copyOf(warnings);
        modes = List.copyOf(modes);
    }

    /**
     * What a name stands at.
     *
     * @param name a parameter, or a dotted path such as {@code rotation.rpm}
     * @param text as a model file would have it
     * @param number its value, if the text is a number with or without a unit
     * @param unit the unit after that number, or an empty string
     */
    public record Value(String name, String text, OptionalDouble number, String unit) {}

    /**
     * A {@link Mode} without its shape.
     *
     * @param branch from 1, the same wherever the mode has a like shape; 0 in a shard, which cannot tell
     */
    public record Entry(
            int number,
            int branch,
            double frequencyHz,
            double decayRate,
            int harmonic,
            Direction direction,
            ModeKind kind,
            double residual,
            OptionalDouble errorEstimate) {

        public Entry withBranch(int other) {
            return new Entry(number, other, frequencyHz, decayRate, harmonic, direction, kind, residual, errorEstimate);
        }
    }
}
