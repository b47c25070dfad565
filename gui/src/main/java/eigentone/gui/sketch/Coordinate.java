package eigentone.gui.sketch;

import eigentone.gui.yaml.Values;

/**
 * A length as it is written, and its value in the model's unit. Arithmetic works on both, so that a part which is
 * moved, mirrored or turned still follows the parameters that it followed before.
 */
public record Coordinate(String text, double value) {
    public static final Coordinate ZERO = of(0);

    public static Coordinate of(double value) {
        String text = Values.number(value);
        return new Coordinate(text, Double.parseDouble(text));
    }

    /** Whether it is more than a plain number. */
    public boolean isExpression() {
        return !Sum.isNumber(text);
    }

    public Coordinate plus(Coordinate other) {
        if (other.text.equals("0") || text.equals("0")) {
            return text.equals("0") ? other : this;
        }
        return of(Sum.parse(text).plus(Sum.parse(other.text)), value + other.value);
    }

    public Coordinate minus(Coordinate other) {
        return plus(other.times(-1));
    }

    public Coordinate times(double factor) {
        return factor == 1 ? this : of(Sum.parse(text).times(factor), factor * value);
    }

    /** What it becomes when it is dragged to a target: an expression stays, and gains the difference. */
    public Coordinate draggedTo(Coordinate target) {
        double shift = Sum.add(target.value, -value);
        if (shift == 0) {
            return this;
        }
        return isExpression() ? plus(of(shift)) : target;
    }

    private static Coordinate of(Sum sum, double value) {
        String text = sum.toString();
        return new Coordinate(text, Sum.isNumber(text) ? Double.parseDouble(text) : value);
    }
}
