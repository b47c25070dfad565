package eigentone.samples;

import static eigentone.samples.Decaying.cosh;
import static eigentone.samples.Decaying.sinh;

import eigentone.eigensolvers.kernel.Complex;

/**
 * The force on the near end of a bar or a column of fluid, and that end's displacement, in plane waves exp(±γx) with
 * the dynamic stiffness Z = ρcs. The phase is γ times the length.
 */
record Column(Complex force, Complex motion) {
    /** With a spring of this stiffness at the far end. */
    static Column of(Complex z, Complex phase, Complex spring) {
        return new Column(
                spring.times(cosh(phase)).plus(z.times(sinh(phase))),
                cosh(phase).plus(spring.times(sinh(phase)).over(z)));
    }

    static Column clamped(Complex z, Complex phase) {
        return new Column(cosh(phase), sinh(phase).over(z));
    }

    /** Zero where the two, joined at their near ends, vibrate freely. */
    Complex against(Column other) {
        return force.times(other.motion).plus(other.force.times(motion));
    }
}
