package eigentone.fem.reader;

import eigentone.fem.model.LengthUnit;

/**
 * A value in SI units with the exponents of its dimension. One without a dimension is a bare number, which takes the
 * unit of the place where it is used.
 */
record Quantity(double value, double mass, double length, double time) {

    static Quantity bare(double value) {
        return new Quantity(value, 0, 0, 0);
    }

    boolean isBare() {
        return hasDimensionOf(bare(1));
    }

    /** Roots leave exponents such as 3·(1/3), hence the tolerance. */
    boolean hasDimensionOf(Quantity other) {
        return Math.abs(mass - other.mass) + Math.abs(length - other.length) + Math.abs(time - other.time) < 1e-9;
    }

    Quantity withValue(double other) {
        return new Quantity(other, mass, length, time);
    }

    Quantity times(Quantity other) {
        return new Quantity(value * other.value, mass + other.mass, length + other.length, time + other.time);
    }

    Quantity over(Quantity other) {
        return new Quantity(value / other.value, mass - other.mass, length - other.length, time - other.time);
    }

    Quantity power(double exponent) {
        double result = StrictMath.pow(value, exponent);
        return isBare() || Double.isNaN(exponent)
                ? bare(result)
                : new Quantity(result, mass * exponent, length * exponent, time * exponent);
    }

    /** This as something that can be added to {@code other}: a bare length is in the model's unit, all else in SI. */
    Quantity beside(Quantity other, LengthUnit units) {
        if (isBare() && !other.isBare()) {
            boolean geometric = other.mass == 0 && other.time == 0;
            return other.withValue(geometric ? value * Math.pow(units.toMetres(1), other.length) : value);
        } else if (!other.isBare() && !hasDimensionOf(other)) {
            throw new BadValue(
                    dimension() + " cannot be added to or compared with " + other.dimension(), "check the units");
        }
        return this;
    }

    /** In words, such as "a length". */
    String dimension() {
        return Units.describe(this);
    }
}
