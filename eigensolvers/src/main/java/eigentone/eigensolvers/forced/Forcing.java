package eigentone.eigensolvers.forced;

import eigentone.eigensolvers.kernel.Complex;

/**
 * One summand s^power · b of a right side.
 *
 * @param vector b, real
 * @param power of any sign
 */
public record Forcing(double[] vector, int power) {
    /** (iω)^power. */
    Complex weight(double omega) {
        Complex factor = power < 0 ? new Complex(0, -1 / omega) : new Complex(0, omega);
        Complex weight = Complex.ONE;
        for (int k = 0; k < Math.abs(power); k++) {
            weight = weight.times(factor);
        }
        return weight;
    }
}
