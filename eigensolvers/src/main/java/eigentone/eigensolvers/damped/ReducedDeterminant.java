package eigentone.eigensolvers.damped;

import eigentone.eigensolvers.kernel.Complex;
import eigentone.eigensolvers.split.Coefficient;
import eigentone.eigensolvers.split.ComplexPair;
import eigentone.eigensolvers.split.Term;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;

/**
 * The logarithm of det T(s) / (sᵏ · det D(s) · Π(s − λ)(s − λ̄)), with λ over the eigenvalues found. Its zeros in a
 * sector are the eigenvalues that were not found, and the divisors take out what would spin its phase.
 *
 * <p>D is T without its couplings and with a positive constant in place of s². It shares T's poles and nearly its real
 * eigenvalues, of which there may be one for each unknown. For a passive system xᴴD(s)x has a phase from 0 to arg s
 * plus the largest loss angle, so D is regular wherever that sum is below π.
 */
final class ReducedDeterminant implements UnaryOperator<Complex> {
    /** The step in log s of a probe, and the second difference that passes for flat. */
    private static final double PROBE = 0.2;

    private static final double FLAT = 0.05;
    private static final double CONSTANT_NOISES = 3e4;

    private final SplitMatrix matrix;
    private final List<ComplexPair> found;
    private final Runnable checkpoint;
    /** D's coefficients, or none where it is not needed or not safe. */
    private final List<Coefficient> divisor = new ArrayList<>();

    private double zeros;
    private int factorizations;

    ReducedDeterminant(SplitMatrix matrix, Cell region, List<ComplexPair> found, Runnable checkpoint) {
        this.matrix = matrix;
        this.found = found;
        this.checkpoint = checkpoint;
        // The smaller the constant, the closer D's zeros are to T's real ones; it only has to stand out from rounding.
        double constant = Math.pow(Math.min(region.high(), CONSTANT_NOISES * matrix.noise()), 2);
        boolean needed = false;
        double lossAngle = 0;
        List<Term> terms = matrix.form().terms();
        for (int j = 0; j < terms.size(); j++) {
            Coefficient f = terms.get(j).coefficient();
            boolean coupling = Arrays.stream(matrix.residuals().diagonal(j)).allMatch(entry -> entry == 0);
            if (coupling || (f.degree() == 2 && f.hasPole())) {
                divisor.add(Coefficient.power(Complex.ZERO, 0));
            } else if (f.degree() == 2) {
                divisor.add(Coefficient.power(Complex.real(f.factor().re() / f.a() * constant), 0));
            } else {
                divisor.add(f);
                needed |= f.hasPole() || f.degree() == 1;
                lossAngle = Math.max(
                        lossAngle,
                        Math.atan(Math.abs(f.factor().im() / f.factor().re())));
            }
        }
        if (!needed || !(Math.atan(region.most()) + lossAngle < Math.PI / 2)) {
            divisor.clear();
        }
    }

    /**
     * Takes k from the slope of the modulus at a distance from the origin, and tells whether the function is then flat
     * there. It is not while the rounding errors of the zero eigenvalues add up to much. Any k leaves the count as it
     * is.
     */
    boolean flattenAt(double radius) {
        double[] modulus = new double[3];
        Arrays.setAll(
                modulus,
                k -> withZeros(Complex.real(radius * Math.exp(k * PROBE))).re());
        zeros = Math.rint((modulus[2] - modulus[0]) / (2 * PROBE));
        return Math.abs(modulus[2] - 2 * modulus[1] + modulus[0]) < FLAT;
    }

    int factorizations() {
        return factorizations;
    }

    @Override
    public Complex apply(Complex s) {
        return withZeros(s).minus(s.log().times(zeros));
    }

    private Complex withZeros(Complex s) {
        Complex sum = logDeterminant(matrix.form().weights(s));
        if (!divisor.isEmpty()) {
            sum = sum.minus(logDeterminant(divisor.stream().map(f -> f.at(s)).toList()));
        }
        for (ComplexPair pair : found) {
            sum = sum.minus(s.minus(pair.value()).log())
                    .minus(s.minus(pair.value().conjugate()).log());
        }
        return sum;
    }

    private Complex logDeterminant(List<Complex> weights) {
        checkpoint.run();
        factorizations++;
        return matrix.ldl().logDeterminant(weights);
    }
}
