package eigentone.eigensolvers.ldl;

import eigentone.eigensolvers.kernel.Complex;

/**
 * What the pivots of a factorization, or of a part of it, add up to.
 *
 * @param inertia for a complex symmetric matrix, only its zeros mean anything
 * @param logDeterminant of a complex matrix, with any multiple of 2πi; not formed for a real one
 */
record Pivots(Inertia inertia, Complex logDeterminant) {
    static final Pivots NONE = new Pivots(Inertia.EMPTY, Complex.ZERO);

    /** The phase is kept small, so that a million pivots cost it no digits. */
    Pivots plus(Pivots other) {
        Complex sum = logDeterminant.plus(other.logDeterminant);
        double turns = Math.rint(sum.im() / (2 * Math.PI));
        return new Pivots(inertia.plus(other.inertia), new Complex(sum.re(), sum.im() - 2 * Math.PI * turns));
    }
}
