package eigentone.eigensolvers.pencil;

import eigentone.eigensolvers.kernel.Columns;

/**
 * The Rayleigh functional of a {@link Pencil} (Voss, "On a non-symmetric eigenvalue problem governing interior
 * structural–acoustic vibrations"). Testing Kx = λMx with the left vector (λx₁, x₂) gives
 *
 * <pre>
 *   b₁λ² − (a₁ + 2c − b₂)λ − a₂ = 0,      aᵢ = xᵢᵀAᵢxᵢ,  bᵢ = xᵢᵀBᵢxᵢ,  c = x₁ᵀCx₂,
 * </pre>
 *
 * and the functional is the larger root. It is stationary at every eigenvector, and the eigenvalues are its minmax
 * values.
 */
public final class RayleighFunctional {
    private RayleighFunctional() {}

    /** The value at a right vector that is not zero. */
    public static double at(Pencil pencil, double[] x) {
        double[] forms = forms(pencil, x);
        return of(forms[0], forms[1], forms[2], forms[3], forms[4]);
    }

    /** The λ that is the value at (y₁, λy₂), for a left vector y. The fields then exchange their roles. */
    public static double atLeft(Pencil pencil, double[] y) {
        double[] forms = forms(pencil, y);
        return of(forms[2], forms[3], forms[0], forms[1], forms[4]);
    }

    private static double[] forms(Pencil pencil, double[] x) {
        int split = pencil.split();
        int n = pencil.size();
        return new double[] {
            Columns.quadraticForm(Columns.only(pencil.a(), 0, split), x),
            Columns.quadraticForm(Columns.only(pencil.b(), 0, split), x),
            Columns.quadraticForm(Columns.only(pencil.a(), split, n), x),
            Columns.quadraticForm(Columns.only(pencil.b(), split, n), x),
            Columns.quadraticForm(Columns.only(pencil.coupling(), 0, split), x)
        };
    }

    /**
     * The value for given quadratic forms. The root is taken in the form that adds terms of one sign: the usual one
     * cancels completely as x₁ vanishes, while this one passes into a₂/b₂.
     */
    public static double of(double a1, double b1, double a2, double b2, double c) {
        double linear = a1 + 2 * c - b2;
        double root = Math.hypot(linear, 2 * Math.sqrt(b1) * Math.sqrt(Math.max(0, a2)));
        return linear >= 0 ? (linear + root) / (2 * b1) : 2 * Math.max(0, a2) / (root - linear);
    }
}
