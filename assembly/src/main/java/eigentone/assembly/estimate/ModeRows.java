package eigentone.assembly.estimate;

import eigentone.assembly.system.Factor;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.ejml.data.Complex_F64;

/**
 * Arithmetic on rows, which hold one number for each mode: the real parts and then, if the modes are complex, the
 * imaginary parts. A triangle's matrices are so made once for all modes, and the inner loops are long and plain.
 */
final class ModeRows {
    private final List<Vibration> modes;
    private final int count;
    private final boolean complex;
    private final boolean conjugate;
    private final double[][] vectors;
    private final Map<Factor, double[]> factors = new ConcurrentHashMap<>();

    /** If {@code conjugate}, a left eigenvector is the conjugate of the right one. */
    ModeRows(List<Vibration> modes, boolean conjugate) {
        this.modes = modes;
        this.conjugate = conjugate;
        count = modes.size();
        complex = modes.get(0).im() != null;
        vectors = Stream.concat(
                        modes.stream().map(Vibration::re),
                        complex ? modes.stream().map(mode -> Objects.requireNonNull(mode.im())) : Stream.of())
                .toArray(double[][]::new);
    }

    int count() {
        return count;
    }

    /** The vector behind each entry of a row. */
    List<double[]> vectors() {
        return List.of(vectors);
    }

    double[] row() {
        return new double[vectors.length];
    }

    double[][] rows(int number) {
        return new double[number][vectors.length];
    }

    Complex_F64 entry(double[] row, int mode) {
        return new Complex_F64(row[mode], complex ? row[count + mode] : 0);
    }

    /** A factor at each mode's eigenvalue. The row must not be changed. */
    double[] of(Factor factor) {
        return factors.computeIfAbsent(factor, first -> {
            double[] row = row();
            for (int k = 0; k < count; k++) {
                Complex_F64 value = factor.at(modes.get(k).s());
                row[k] = value.real;
                if (complex) {
                    row[count + k] = value.imaginary;
                }
            }
            return row;
        });
    }

    /** y += c·x. */
    static void add(double c, double[] x, double[] y) {
        for (int k = 0; k < y.length; k++) {
            y[k] += c * x[k];
        }
    }

    /** y = Σ cⱼxⱼ over the first {@code terms}, three at a time to spare loads and stores. */
    static void combine(double[] c, double[][] x, int terms, double[] y) {
        if (terms == 3) {
            setThree(c[0], x[0], c[1], x[1], c[2], x[2], y);
            return;
        }
        Arrays.fill(y, 0);
        int first = -1;
        int second = -1;
        for (int j = 0; j < terms; j++) {
            if (c[j] == 0) {
                continue;
            }
            if (second >= 0) {
                addThree(c[first], x[first], c[second], x[second], c[j], x[j], y);
                first = -1;
                second = -1;
            } else if (first >= 0) {
                second = j;
            } else {
                first = j;
            }
        }
        if (first >= 0) {
            add(c[first], x[first], y);
        }
        if (second >= 0) {
            add(c[second], x[second], y);
        }
    }

    private static void setThree(double a, double[] u, double b, double[] v, double c, double[] w, double[] y) {
        for (int k = 0; k < y.length; k++) {
            y[k] = a * u[k] + b * v[k] + c * w[k];
        }
    }

    private static void addThree(double a, double[] u, double b, double[] v, double c, double[] w, double[] y) {
        for (int k = 0; k < y.length; k++) {
            y[k] += a * u[k] + b * v[k] + c * w[k];
        }
    }

    /** y += ab, mode by mode. */
    void addProduct(double[] a, double[] b, double[] y) {
        addProduct(a, 1, b, y);
    }

    /** The same, where a comes from the left eigenvector. */
    void addPairing(double[] a, double[] b, double[] y) {
        addProduct(a, conjugate ? -1 : 1, b, y);
    }

    private void addProduct(double[] a, double sign, double[] b, double[] y) {
        if (!complex) {
            for (int k = 0; k < y.length; k++) {
                y[k] += a[k] * b[k];
            }
            return;
        }
        for (int k = 0; k < count; k++) {
            double im = sign * a[count + k];
            y[k] += a[k] * b[k] - im * b[count + k];
            y[count + k] += a[k] * b[count + k] + im * b[k];
        }
    }

    /** y += c·w·a², with the first a from the left eigenvector; {@code squares} receives |a|² for each mode. */
    void addSquare(double c, double[] w, double[] a, double[] y, double[] squares) {
        if (!complex) {
            for (int k = 0; k < y.length; k++) {
                squares[k] = a[k] * a[k];
                y[k] += c * w[k] * squares[k];
            }
            return;
        }
        double sign = conjugate ? -1 : 1;
        for (int k = 0; k < count; k++) {
            double re = a[k];
            double im = a[count + k];
            double real = c * (re * re - sign * im * im);
            double imaginary = c * (1 + sign) * re * im;
            squares[k] = re * re + im * im;
            y[k] += w[k] * real - w[count + k] * imaginary;
            y[count + k] += w[k] * imaginary + w[count + k] * real;
        }
    }

    /** |a|, with one real number for each mode. */
    double[] modulus(double[] a) {
        double[] modulus = new double[count];
        Arrays.setAll(modulus, k -> complex ? Math.hypot(a[k], a[count + k]) : Math.abs(a[k]));
        return modulus;
    }

    /** 1/a. */
    double[] reciprocal(double[] a) {
        double[] modulus = modulus(a);
        double[] reciprocal = row();
        Arrays.setAll(reciprocal, k -> (k < count ? a[k] : -a[k]) / modulus[k % count] / modulus[k % count]);
        return reciprocal;
    }
}
