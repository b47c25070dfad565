package eigentone.eigensolvers.damped;

import eigentone.eigensolvers.kernel.Complex;
import eigentone.eigensolvers.split.Coefficient;
import eigentone.eigensolvers.split.ComplexPair;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Looks beneath a contour that has to keep off the blur of the zero eigenvalues. The problem without its damping is
 * real and symmetric, and its inertia tells of modes down there, such as surface waves on a stiff fluid.
 */
final class HiddenModes {
    private HiddenModes() {}

    /** The undamped eigenvalues below ω that neither the null space nor the found pairs account for. */
    static int below(SplitMatrix matrix, double omega, List<ComplexPair> found) {
        List<Complex> weights = new ArrayList<>();
        for (int j = 0; j < matrix.form().terms().size(); j++) {
            boolean coupling = Arrays.stream(matrix.residuals().diagonal(j)).allMatch(entry -> entry == 0);
            weights.add(Complex.real(weight(matrix.form().terms().get(j).coefficient(), coupling, omega)));
        }
        long known = matrix.form().nullity()
                + found.stream().filter(pair -> pair.value().im() < omega).count();
        return (int) Math.max(0, matrix.ldl().inertia(weights).negative() - known);
    }

    /** A second field's equation is negated, which makes the coupling real. Terms that damp or relax are left out. */
    private static double weight(Coefficient f, boolean coupling, double omega) {
        if (f.degree() == 1) {
            return coupling ? omega * f.factor().re() / f.a() : 0;
        }
        return f.hasPole() ? 0 : Math.abs(f.factor().re() / f.a()) * (f.degree() == 0 ? 1 : -omega * omega);
    }
}
