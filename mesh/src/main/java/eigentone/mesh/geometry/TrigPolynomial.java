package eigentone.mesh.geometry;

import java.util.Arrays;

/** c0 + c1 cos θ + s1 sin θ + c2 cos 2θ + s2 sin 2θ: any quadratic function of the plane, taken along an ellipse. */
record TrigPolynomial(double c0, double c1, double s1, double c2, double s2) {
    /** Half-angle tangents up to this cover a little more than a half turn, so no root falls between the halves. */
    private static final double REACH = 1.001;

    private static final int BISECTIONS = 60;

    TrigPolynomial derivative() {
        return new TrigPolynomial(0, s1, -c1, 2 * s2, -2 * c2);
    }

    /** The angles in about [−π/2, 3π/2] at which the sign changes; one near ±π/2 may be listed twice. */
    double[] roots() {
        double[] roots = new double[8];
        int count = 0;
        for (int half = 0; half < 2; half++) {
            // With u = tan(θ/2), (1 + u²)² times the function is a quartic. Adding π to θ negates c1 and s1.
            double c = half == 0 ? c1 : -c1;
            double s = half == 0 ? s1 : -s1;
            double[] quartic = {c0 + c + c2, 2 * s + 4 * s2, 2 * c0 - 6 * c2, 2 * s - 4 * s2, c0 - c + c2};
            for (double u : signChanges(quartic)) {
                roots[count++] = 2 * Math.atan(u) + half * Math.PI;
            }
        }
        return Arrays.copyOf(roots, count);
    }

    /** A polynomial is monotonic between the roots of its derivative, so each such interval holds one root at most. */
    private static double[] signChanges(double[] polynomial) {
        int degree = polynomial.length - 1;
        if (degree == 0) {
            return new double[0];
        }
        double[] derivative = new double[degree];
        for (int k = 1; k <= degree; k++) {
            derivative[k - 1] = k * polynomial[k];
        }
        double[] extrema = signChanges(derivative);
        double[] roots = new double[degree];
        int count = 0;
        for (int i = 0; i <= extrema.length; i++) {
            double low = i == 0 ? -REACH : extrema[i - 1];
            double high = i == extrema.length ? REACH : extrema[i];
            if (isNegative(polynomial, low) != isNegative(polynomial, high)) {
                roots[count++] = bisect(polynomial, low, high);
            }
        }
        return Arrays.copyOf(roots, count);
    }

    private static double bisect(double[] polynomial, double low, double high) {
        boolean negativeAtLow = isNegative(polynomial, low);
        for (int i = 0; i < BISECTIONS; i++) {
            double middle = (low + high) / 2;
            if (isNegative(polynomial, middle) == negativeAtLow) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return (low + high) / 2;
    }

    private static boolean isNegative(double[] polynomial, double u) {
        double value = 0;
        for (int k = polynomial.length - 1; k >= 0; k--) {
            value = value * u + polynomial[k];
        }
        return value < 0;
    }
}
