package eigentone.eigensolvers.forced;

import eigentone.eigensolvers.kernel.Complex;

/**
 * One summand of a right side: a real vector b, or b/s.
 *
 * @param integrated whether it is divided by s
 */
public record Forcing(double[] vector, boolean integrated) {
    /** Its factor at s = iω. */
    Complex weight(double omega) {
        return integrated ? new Complex(0, -1 / omega) : Complex.ONE;
    }
}
