package eigentone.eigensolvers.split;

import eigentone.eigensolvers.kernel.Complex;

/** The function f(s) = factor · s^degree / (a + bs), with a degree up to 2, a > 0 and b ≥ 0. */
public record Coefficient(Complex factor, int degree, double a, double b) {
    public Coefficient {
        if (degree < 0 || degree > 2 || !(a > 0) || !(b >= 0)) {
            throw new IllegalArgumentException("no coefficient s^" + degree + "/(" + a + " + " + b + "s)");
        }
    }

    /** factor · s^degree. */
    public static Coefficient power(Complex factor, int degree) {
        return new Coefficient(factor, degree, 1, 0);
    }

    /** factor · s^degree / (a + bs); here a may be 0 if the degree is not. */
    public static Coefficient fraction(Complex factor, int degree, double a, double b) {
        return a == 0 ? power(factor.times(1 / b), degree - 1) : new Coefficient(factor, degree, a, b);
    }

    public boolean hasPole() {
        return b > 0;
    }

    /** f′(s), for s ≠ 0. */
    public Complex derivativeAt(Complex s) {
        return at(s).times(s.reciprocal()
                .times(degree)
                .minus(s.times(b).plus(a).reciprocal().times(b)));
    }

    public Complex at(Complex s) {
        Complex value = factor.over(s.times(b).plus(a));
        for (int k = 0; k < degree; k++) {
            value = value.times(s);
        }
        return value;
    }
}
