package eigentone.assembly.estimate;

import org.ejml.data.Complex_F64;
import org.jspecify.annotations.Nullable;

/**
 * A solution of T(s)x = 0 with s ≠ 0. If T changes by δT, then δs/s = −yᵀδTx/(s yᵀT′x), where the left eigenvector y is
 * x, or its conjugate if the section rotates.
 *
 * @param s the eigenvalue
 * @param re the real part of x, in displacements and pressures
 * @param im its imaginary part; null if x and T(s) are real
 * @param slope s yᵀT′(s)x
 * @param size what the slope's modulus would be if no phases cancelled in it
 */
public record Vibration(Complex_F64 s, double[] re, double @Nullable [] im, Complex_F64 slope, double size) {}
