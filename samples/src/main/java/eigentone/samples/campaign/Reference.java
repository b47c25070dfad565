package eigentone.samples.campaign;

import eigentone.fem.matrix.Export;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.ejml.data.Complex_F64;

/**
 * An eigenvalue of the dense solver.
 *
 * @param radius how far another solver's s² may lie from its own
 */
record Reference(int harmonic, Complex_F64 s, double radius) {
    /** The share of s² that any two solvers may differ by: twice a residual of 1e-8, which bounds the error of s. */
    static final double AGREED = 2e-8;

    /** The rounding of a factorization, as a change of the stiffness's diagonal. */
    static final double ROUNDING = 16 * Math.ulp(1.0);

    /** The error of the QR algorithm, beside the operator's eigenvalues of the order of 1. */
    private static final double DENSE_ERROR = 1e-12;

    /** One shift serves the moduli within this ratio, at whose ends the last error is a twentieth of the first. */
    private static final double RUNG = 1e3;

    /**
     * All eigenvalues, each from the shift that resolves it best.
     *
     * @param moduli the |s| that matter, ascending and positive
     * @param withRounding whether each radius also holds the distance that {@link #ROUNDING} moves the eigenvalue
     */
    static List<Reference> of(Export export, double[] moduli, boolean withRounding) {
        List<Reference> all = new ArrayList<>();
        for (int first = 0, last = 0; first < moduli.length; first = ++last) {
            while (last + 1 < moduli.length && moduli[last + 1] < RUNG * moduli[first]) {
                last++;
            }
            double shift = Math.sqrt(moduli[first] * moduli[last]);
            double end =
                    last + 1 < moduli.length ? Math.sqrt(moduli[last] * moduli[last + 1]) : Double.POSITIVE_INFINITY;
            List<Complex_F64> values = sorted(export, shift, 0);
            List<Complex_F64> moved = withRounding ? sorted(export, shift, ROUNDING) : values;
            for (int k = all.size();
                    k < Math.min(values.size(), moved.size()) && values.get(k).getMagnitude() < end;
                    k++) {
                Complex_F64 s = values.get(k);
                double square = s.getMagnitude2();
                double nearest = moved.stream()
                        .mapToDouble(other -> distance(s, other))
                        .min()
                        .orElseThrow();
                double rounding = Math.max(nearest, Math.abs(moved.get(k).getMagnitude2() - square));
                // Zero, as either solve has it, has no size of its own to be a share of.
                double size = Math.min(square, moved.get(k).getMagnitude2()) < AGREED * shift * shift
                        ? shift * shift
                        : square;
                all.add(new Reference(
                        export.harmonic(),
                        s,
                        AGREED * size + DENSE_ERROR * Math.pow(square / shift + shift, 2) + rounding));
            }
        }
        return all;
    }

    private static List<Complex_F64> sorted(Export export, double shift, double stiffening) {
        return DenseSolver.eigenvalues(export, shift, stiffening).stream()
                .sorted(Comparator.comparingDouble(Complex_F64::getMagnitude2))
                .toList();
    }

    /** |s² − t²|. */
    static double distance(Complex_F64 s, Complex_F64 t) {
        return s.minus(t).getMagnitude() * s.plus(t).getMagnitude();
    }

    boolean mayBeZero() {
        return s.getMagnitude2() <= radius;
    }

    /** How far s itself may be off. */
    double doubt() {
        return mayBeZero() ? 2 * Math.sqrt(radius) : radius / s.getMagnitude();
    }
}
