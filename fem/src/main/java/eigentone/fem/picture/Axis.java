package eigentone.fem.picture;

import java.util.List;

/**
 * An axis of a {@link Plot}.
 *
 * @param label the quantity and its unit, such as {@code Frequency (Hz)}
 * @param spacing how values are spread along it
 * @param from its lower end, or NaN to take it from the data
 * @param to its upper end, or NaN to take it from the data
 * @param names what stands at 0, 1, 2, ... in place of the numbers; usually none
 */
public record Axis(String label, Spacing spacing, double from, double to, List<String> names) {
    /** How values are spread along an axis. */
    public enum Spacing {
        LINEAR,
        /** Linear, with ticks at whole numbers only. */
        WHOLE,
        /** Values that are not positive are left out. */
        LOGARITHMIC
    }

    public static Axis linear(String label) {
        return new Axis(label, Spacing.LINEAR, Double.NaN, Double.NaN, List.of());
    }

    /** For iterations, harmonics and other counts. */
    public static Axis whole(String label) {
        return new Axis(label, Spacing.WHOLE, Double.NaN, Double.NaN, List.of());
    }

    public static Axis log(String label) {
        return new Axis(label, Spacing.LOGARITHMIC, Double.NaN, Double.NaN, List.of());
    }

    /** For rows or columns that have names. */
    static Axis named(String... names) {
        return new Axis("", Spacing.WHOLE, -0.5, names.length - 0.5, List.of(names));
    }

    /** With fixed ends; NaN leaves an end to the data. */
    public Axis between(double lower, double upper) {
        return new Axis(label, spacing, lower, upper, names);
    }

    boolean isLog() {
        return spacing == Spacing.LOGARITHMIC;
    }

    boolean canShow(double value) {
        return Double.isFinite(value) && (!isLog() || value > 0);
    }
}
