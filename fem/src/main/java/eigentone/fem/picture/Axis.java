package eigentone.fem.picture;

/**
 * An axis of a {@link Plot}.
 *
 * @param label the quantity and its unit, such as {@code Frequency (Hz)}
 * @param spacing how values are spread along it
 * @param from its lower end, or NaN to take it from the data
 * @param to its upper end, or NaN to take it from the data
 */
public record Axis(String label, Spacing spacing, double from, double to) {
    /** How values are spread along an axis. */
    public enum Spacing {
        LINEAR,
        /** Linear, with ticks at whole numbers only. */
        WHOLE,
        /** Values that are not positive are left out. */
        LOGARITHMIC
    }

    public static Axis linear(String label) {
        return new Axis(label, Spacing.LINEAR, Double.NaN, Double.NaN);
    }

    /** For iterations, harmonics and other counts. */
    public static Axis whole(String label) {
        return new Axis(label, Spacing.WHOLE, Double.NaN, Double.NaN);
    }

    public static Axis log(String label) {
        return new Axis(label, Spacing.LOGARITHMIC, Double.NaN, Double.NaN);
    }

    /** With fixed ends; NaN leaves an end to the data. */
    public Axis between(double lower, double upper) {
        return new Axis(label, spacing, lower, upper);
    }

    boolean isLog() {
        return spacing == Spacing.LOGARITHMIC;
    }

    boolean canShow(double value) {
        return Double.isFinite(value) && (!isLog() || value > 0);
    }
}
