package eigentone.eigensolvers.kernel;

/** An immutable complex number, for scalars outside the inner loops. */
public record Complex(double re, double im) {
    public static final Complex ZERO = new Complex(0, 0);
    public static final Complex ONE = new Complex(1, 0);

    public static Complex real(double value) {
        return new Complex(value, 0);
    }

    public Complex plus(Complex other) {
        return new Complex(re + other.re, im + other.im);
    }

    public Complex plus(double other) {
        return new Complex(re + other, im);
    }

    public Complex minus(Complex other) {
        return new Complex(re - other.re, im - other.im);
    }

    public Complex times(Complex other) {
        return new Complex(re * other.re - im * other.im, re * other.im + im * other.re);
    }

    public Complex times(double factor) {
        return new Complex(re * factor, im * factor);
    }

    public Complex over(Complex divisor) {
        return times(divisor.reciprocal());
    }

    public Complex reciprocal() {
        double scale = 1 / (Math.abs(re) + Math.abs(im));
        double x = re * scale;
        double y = im * scale;
        double factor = scale / (x * x + y * y);
        return new Complex(x * factor, -y * factor);
    }

    public Complex conjugate() {
        return new Complex(re, -im);
    }

    public double abs() {
        double squared = re * re + im * im;
        return squared > 1e-290 && squared < 1e290 ? Math.sqrt(squared) : Math.hypot(re, im);
    }

    /** The principal logarithm. */
    public Complex log() {
        return new Complex(Math.log(abs()), Math.atan2(im, re));
    }

    public Complex exp() {
        return new Complex(Math.cos(im), Math.sin(im)).times(Math.exp(re));
    }
}
