package eigentone.eigensolvers.damped;

import eigentone.eigensolvers.kernel.Complex;
import eigentone.eigensolvers.split.Coefficient;
import eigentone.eigensolvers.split.SplitForm;
import eigentone.eigensolvers.split.Term;
import java.util.Arrays;
import java.util.List;

/**
 * The scalar part of a linear operator with the eigenvalues θ = 1/(s − σ). Its eigenvectors have the parts zₖ = gₖ(s)x,
 * where g is 1, s, and φ = s/(a + bs) for each pole, each scaled to about 1 at σ. The divided differences of g and of
 * the coefficients f are again combinations of g, so the operator is
 *
 * <pre>
 *   y₀ = −T(σ)⁻¹ Σⱼ Aⱼ·fⱼ[s, σ]x,      yₖ = gₖ(σ)y₀ + gₖ[s, σ]x,
 * </pre>
 *
 * with the parts z in place of g(s)x. Partial fractions would cancel for a distant pole; φ does not.
 */
final class Linearization {
    private final Complex shift;
    /** a/b for each pole. */
    private final List<Double> poles;

    /** g = scale · (1, s, s/(a/b + s), …). */
    private final double[] scale;

    Linearization(SplitForm form, Complex shift) {
        this.shift = shift;
        poles = form.terms().stream()
                .map(Term::coefficient)
                .filter(Coefficient::hasPole)
                .map(f -> f.a() / f.b())
                .distinct()
                .toList();
        scale = new double[2 + poles.size()];
        Arrays.setAll(
                scale,
                k -> (k < 2 ? 1 : 1 / Math.sqrt(poles.size()))
                        / unscaledAtShift(k).abs());
    }

    int parts() {
        return scale.length;
    }

    private Complex unscaledAtShift(int part) {
        return part == 0 ? Complex.ONE : part == 1 ? shift : shift.over(shift.plus(poles.get(part - 2)));
    }

    /** gₖ(σ). */
    Complex atShift(int part) {
        return unscaledAtShift(part).times(scale[part]);
    }

    /** gₖ[s, σ], as weights on the parts. */
    Complex[] difference(int part) {
        return onParts(unscaledDifference(part), Complex.real(scale[part]));
    }

    /** f[s, σ], as weights on the parts. */
    Complex[] difference(Coefficient f) {
        // f is a constant times h or sh, where h is one of the g; and 1/(a + bs) = (1 − φ)/a for the unscaled φ.
        int part = f.hasPole() ? 2 + poles.indexOf(f.a() / f.b()) : Math.min(f.degree(), 1);
        Complex constant = f.factor().times(!f.hasPole() ? 1 / f.a() : f.degree() == 0 ? -1 / f.a() : 1 / f.b());
        Complex[] weights = unscaledDifference(part);
        if (f.degree() == 2) {
            // (sh)[s, σ] = h(s) + σ·h[s, σ].
            Arrays.setAll(weights, k -> weights[k].times(shift).plus(k == part ? 1 : 0));
        }
        return onParts(weights, constant);
    }

    /** For φ = s/(c + s) it is (1 − φ)/(c + σ). */
    private Complex[] unscaledDifference(int part) {
        Complex[] weights = new Complex[parts()];
        Arrays.fill(weights, Complex.ZERO);
        if (part == 1) {
            weights[0] = Complex.ONE;
        } else if (part > 1) {
            weights[0] = shift.plus(poles.get(part - 2)).reciprocal();
            weights[part] = weights[0].times(-1);
        }
        return weights;
    }

    private Complex[] onParts(Complex[] weights, Complex factor) {
        Complex[] scaled = new Complex[parts()];
        Arrays.setAll(scaled, k -> weights[k].times(factor).times(1 / scale[k]));
        return scaled;
    }
}
