package eigentone.assembly.system;

import java.util.Arrays;
import org.ejml.data.Complex_F64;

/** The function (re + i·im) · s^degree / (a + bs) that multiplies a matrix, for motion as exp(st) with Im s > 0. */
public record Factor(double re, double im, int degree, double a, double b) {
    static final Factor ONE = power(1, 0);
    static final Factor S = power(1, 1);
    static final Factor S_SQUARED = power(1, 2);

    /** Adding 0 turns −0 into 0, so that equal functions are equal keys. */
    public Factor {
        re += 0.0;
        im += 0.0;
    }

    static Factor power(double constant, int degree) {
        return new Factor(constant, 0, degree, 1, 0);
    }

    /** 1 + iη. */
    static Factor modulus(double lossFactor) {
        return new Factor(1, lossFactor, 0, 1, 0);
    }

    /** s²/(1 + iη). */
    static Factor compliance(double lossFactor) {
        double scale = 1 / (1 + lossFactor * lossFactor);
        return new Factor(scale, -lossFactor * scale, 2, 1, 0);
    }

    /** −(1 + iη)/(1 + bs). */
    static Factor relaxation(double lossFactor, double time) {
        return new Factor(-1, -lossFactor, 0, 1, time);
    }

    /** s²/(α + βs). */
    static Factor lining(double alpha, double beta) {
        return new Factor(1, 0, 2, alpha, beta);
    }

    /** Written out, because the JVM takes some hundredths of a second to generate a record's own. */
    @Override
    public boolean equals(Object other) {
        return other instanceof Factor f
                && degree == f.degree
                && Arrays.equals(new double[] {re, im, a, b}, new double[] {f.re, f.im, f.a, f.b});
    }

    @Override
    public int hashCode() {
        return 31 * degree + Arrays.hashCode(new double[] {re, im, a, b});
    }

    /** Its value. */
    public Complex_F64 at(Complex_F64 s) {
        Complex_F64 value = new Complex_F64(re, im).divide(new Complex_F64(a + b * s.real, b * s.imaginary));
        for (int k = 0; k < Math.abs(degree); k++) {
            value = degree > 0 ? value.times(s) : value.divide(s);
        }
        return value;
    }

    Factor times(double constant) {
        return new Factor(constant * re, constant * im, degree, a, b);
    }
}
