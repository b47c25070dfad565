package eigentone.fem.reader;

import eigentone.fem.model.LengthUnit;
import eigentone.fem.text.Text;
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

    Numbers(Parameters parameters) {
        this.parameters = parameters;
        this.units = parameters.units();
    }

    LengthUnit units() {
        return units;
    }

    /** A pure number that passes a test; {@code demand} completes "must be ...". */
    double number(Field field, DoublePredicate test, String demand, String fix) {
        return quantity(field, "", test, demand, fix);
    }

    /** Whether a field's value has no unit of its own. It must have been read without a fault. */
    boolean isBare(Field field) {
        return parameters.evaluate(field).isBare();
    }

    /** The value in {@code unit}, which a bare number has already. */
    private double valueIn(Field field, String unit) {
        Quantity value = parameters.evaluate(field);
        if (value.isBare()) {
            return value.value();
        }
        Quantity wanted = Units.of(unit);
        // A section stands for a unit of length, so that kg and kg/m name the same thing there.
        boolean perLength = unit.contains("per metre") && value.hasDimensionOf(wanted.over(Units.of("m")));
        if (!value.hasDimensionOf(wanted) && !perLength) {
            field.fault(
                    Words.quote(field.peek()) + " is " + value.dimension() + ", but " + wanted.dimension()
                            + " belongs here",
                    unit.isEmpty() ? "leave out the unit" : "give it in " + unit);
            return Double.NaN;
        }
        return value.value() / wanted.value();
    }

    private double quantity(Field field, String unit, DoublePredicate test, String demand, String fix) {
        double value = valueIn(field, unit);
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

    /** A quantity of either sign. */
    double any(Field field, String unit) {
        return quantity(field, unit, x -> true, "", "");
    }

    /** A physical quantity above zero; {@code unit} starts with the symbol of the unit in which it is returned. */
    double positive(Field field, String unit) {
        return computable(field, quantity(field, unit, x -> x > 0, "greater than 0", "give it in " + unit));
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
        double value = quantity(field, unit, x -> x >= 0, "0 or more", "give it in " + unit);
        return value == 0 ? 0 : computable(field, value);
    }

    double frequency(Field field) {
        return quantity(field, "Hz", f -> f >= 0, "0 or more", "give it in Hz");
    }

    /** A whole number from 1 to {@code max}; 0 if it is absent or at fault. */
    int count(Field field, int max) {
        DoublePredicate whole = n -> Math.abs(n - Math.rint(n)) <= 1e-12 * n && n > 0 && Math.rint(n) <= max;
        return (int) Math.round(number(field, whole, "a whole number from 1 to " + Text.grouped(max), ""));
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
        return units.toMetres(any(field, units.symbol())) + 0.0;
    }

    private static String show(Field field, double value) {
        String written = field.peek();
        return written.matches("[-+]?[\\d.]+([eE][-+]?\\d+)?") ? written : Words.quote(written) + " = " + value;
    }
}
