package eigentone.fem.reader;

import eigentone.fem.model.LengthUnit;
import eigentone.mesh.geometry.Point;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.DoublePredicate;

/**
 * Reads numeric fields: evaluates them, checks their range and converts lengths to metres. A field that is absent or
 * at fault gives NaN, with which every comparison is false, so that one fault does not breed others.
 */
final class Numbers {
    /** Products of a few quantities within these bounds neither overflow nor vanish. */
    private static final double HUGE = 1e30;

    private static final double TINY = 1e-30;

    private final Parameters parameters;
    private final LengthUnit units;

    Numbers(Parameters parameters, LengthUnit units) {
        this.parameters = parameters;
        this.units = units;
    }

    LengthUnit units() {
        return units;
    }

    /** A number that passes a test; {@code demand} completes "must be ...". */
    double number(Field field, DoublePredicate test, String demand, String fix) {
        double value = parameters.evaluate(field);
        if (Double.isNaN(value)) {
            return value;
        } else if (!test.test(value)) {
            field.fault("must be " + demand + ", not " + show(field, value), fix);
        } else if (Math.abs(value) > HUGE) {
            field.fault(show(field, value) + " is too large to compute with", "check the exponent");
        } else {
            return value;
        }
        return Double.NaN;
    }

    /** A number of either sign. */
    double any(Field field) {
        return number(field, x -> true, "", "");
    }

    /** A physical quantity above zero; {@code unit} is named in the fix. */
    double positive(Field field, String unit) {
        return computable(field, number(field, x -> x > 0, "greater than 0", "give it in " + unit));
    }

    private static double computable(Field field, double value) {
        if (value < TINY) {
            field.fault(show(field, value) + " is too small to compute with", "check the exponent");
            return Double.NaN;
        }
        return value;
    }

    /** A physical quantity that may be zero. */
    double nonNegative(Field field, String unit) {
        double value = number(field, x -> x >= 0, "0 or more", "give it in " + unit);
        return value == 0 ? 0 : computable(field, value);
    }

    double frequency(Field field) {
        return number(field, f -> f >= 0, "0 or more", "give it in Hz");
    }

    /** A whole number from 1 to {@code max}; 0 if it is absent or at fault. */
    int count(Field field, int max) {
        DoublePredicate whole = n -> Math.abs(n - Math.rint(n)) <= 1e-12 * n && n > 0 && Math.rint(n) <= max;
        return (int) Math.round(number(field, whole, "a whole number from 1 to " + max, ""));
    }

    double length(Field field) {
        return units.toMetres(positive(field, units.symbol()));
    }

    OptionalDouble optionalLength(Field field) {
        return field.isPresent() ? OptionalDouble.of(length(field)) : OptionalDouble.empty();
    }

    Point point(Field field) {
        List<Field> xy = field.pair("a point [x, y]");
        return new Point(coordinate(xy.get(0)), coordinate(xy.get(1)));
    }

    /** Adding zero turns −0 into 0, so that equal points are equal records. */
    private double coordinate(Field field) {
        return units.toMetres(any(field)) + 0.0;
    }

    private static String show(Field field, double value) {
        String written = field.peek();
        return written.matches("[-+]?[\\d.]+([eE][-+]?\\d+)?") ? written : Words.quote(written) + " = " + value;
    }
}
