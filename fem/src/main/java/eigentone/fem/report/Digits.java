package eigentone.fem.report;

import eigentone.fem.result.Mode;
import eigentone.fem.text.Text;
import java.util.Locale;
import java.util.OptionalDouble;

/** Prints no more digits of a result than its error supports. */
public final class Digits {

    private static final int FEWEST = 2;
    private static final int MOST = 9;
    private static final int WITHOUT_ESTIMATE = 6;

    /** An a-priori bound is often a hundred times the error, so it takes away no digit above this share. */
    private static final double LOOSE_BOUND = 5e-3;

    private Digits() {}

    /** A mode's frequency in Hz, rounded so that only its last digit is in doubt. */
    public static String frequency(Mode mode) {
        return part(mode.frequencyHz(), mode, 2 * Math.PI);
    }

    /** Its decay rate in 1/s. The error is that of s as a whole, but two digits are always kept. */
    public static String decayRate(Mode mode) {
        return part(mode.decayRate(), mode, 1);
    }

    /** Its damping ratio, to as many digits as the decay rate but no more than four. */
    public static String dampingRatio(Mode mode) {
        return Text.significant(mode.dampingRatio(), Math.min(4, digits(mode.decayRate(), mode, 1)));
    }

    /** Any value with a relative error, which may not be known. */
    public static String value(double value, OptionalDouble error) {
        return Text.significant(
                value, error.isEmpty() ? WITHOUT_ESTIMATE : digits(value, Math.abs(value) * error.getAsDouble()));
    }

    /** A relative error, such as {@code 4e-05}; a dash if there is none. */
    public static String error(OptionalDouble error) {
        if (error.isEmpty()) {
            return "-";
        }
        return error.getAsDouble() == 0 ? "0" : String.format(Locale.US, "%.0e", error.getAsDouble());
    }

    /** A part of s, which is {@code scale} times the value. */
    private static String part(double value, Mode mode, double scale) {
        return Text.significant(value, digits(value, mode, scale));
    }

    private static int digits(double value, Mode mode, double scale) {
        if (mode.errorEstimate().isEmpty() && mode.reductionBound().isEmpty()) {
            return WITHOUT_ESTIMATE;
        }
        double relative = Math.max(
                mode.errorEstimate().orElse(0),
                Math.min(LOOSE_BOUND, mode.reductionBound().orElse(0)));
        return digits(value, relative * Math.hypot(mode.decayRate(), 2 * Math.PI * mode.frequencyHz()) / scale);
    }

    private static int digits(double value, double absolute) {
        // The last digit printed is the one in which the error starts.
        double digits = Math.floor(Math.log10(Math.abs(value))) - Math.floor(Math.log10(absolute)) + 1;
        return Double.isNaN(digits) ? FEWEST : (int) Math.max(FEWEST, Math.min(MOST, digits));
    }
}
