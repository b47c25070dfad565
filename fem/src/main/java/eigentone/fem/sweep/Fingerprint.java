package eigentone.fem.sweep;

import java.util.Arrays;
import java.util.List;

/**
 * A mode's shape in a form that does not depend on the mesh: a sparse complex vector of unit length, whose inner
 * product approximates that of the kinetic energy, in which different modes are orthogonal.
 *
 * @param keys ascending; equal keys stand for the same place and component
 * @param values the real and the imaginary part for each key
 */
record Fingerprint(int[] keys, float[] values) {

    /** The vector over its length; a zero vector stays. */
    static Fingerprint normalized(int[] keys, double[] values) {
        double length =
                Math.sqrt(Arrays.stream(values).map(value -> value * value).sum());
        float[] scaled = new float[values.length];
        for (int i = 0; i < scaled.length && length > 0; i++) {
            scaled[i] = (float) (values[i] / length);
        }
        return new Fingerprint(keys, scaled);
    }

    /** The real and imaginary part of thisᴴ·other. */
    double[] dot(Fingerprint other) {
        double re = 0;
        double im = 0;
        for (int i = 0, k = 0; i < keys.length && k < other.keys.length; ) {
            int order = Integer.compare(keys[i], other.keys[k]);
            if (order == 0) {
                re += values[2 * i] * other.values[2 * k] + values[2 * i + 1] * other.values[2 * k + 1];
                im += values[2 * i] * other.values[2 * k + 1] - values[2 * i + 1] * other.values[2 * k];
            }
            i += order <= 0 ? 1 : 0;
            k += order >= 0 ? 1 : 0;
        }
        return new double[] {re, im};
    }

    /** The modal assurance criterion: 1 for the same shape, 0 for orthogonal ones. */
    double likeness(Fingerprint other) {
        double[] product = dot(other);
        return product[0] * product[0] + product[1] * product[1];
    }

    /** The nearest shape in the span of some orthogonal ones, which share their keys. */
    Fingerprint projectedOn(List<Fingerprint> basis) {
        double[] sum = new double[basis.get(0).values.length];
        for (Fingerprint vector : basis) {
            double[] c = vector.dot(this);
            for (int i = 0; i < sum.length; i += 2) {
                sum[i] += c[0] * vector.values[i] - c[1] * vector.values[i + 1];
                sum[i + 1] += c[0] * vector.values[i + 1] + c[1] * vector.values[i];
            }
        }
        return normalized(basis.get(0).keys, sum);
    }
}
