package eigentone.fem.matrix;

import eigentone.fem.result.Completeness;
import eigentone.fem.result.Result;
import java.util.List;
import java.util.OptionalDouble;

/**
 * The modes of matrices from another program.
 *
 * @param unknowns their order
 * @param structure what they were found to be, such as {@code definite}
 * @param rankTolerance below which an eigenvalue of the stiffness, scaled to a unit diagonal, was taken for 0
 * @param dampingLimit the largest damping ratio that is listed; empty without damping
 * @param modes by ascending frequency
 */
public record MatrixResult(
        int unknowns,
        String structure,
        double rankTolerance,
        String method,
        Result.Work work,
        Completeness completeness,
        OptionalDouble dampingLimit,
        List<Mode> modes,
        List<String> warnings,
        Result.Details details,
        double seconds) {
    /**
     * A motion x·exp(st) with s = −decayRate + 2πi·frequencyHz.
     *
     * @param reductionBound the a-priori bound on the frequency's relative error that is due to a reduced method
     * @param re the real part of x, whose largest entry is 1
     * @param im its imaginary part; empty if it is real
     */
    public record Mode(
            double frequencyHz,
            double decayRate,
            double residual,
            OptionalDouble reductionBound,
            double[] re,
            double[] im) {
        /** −Re s/|s|. */
        public double dampingRatio() {
            return decayRate == 0 ? 0 : decayRate / Math.hypot(decayRate, 2 * Math.PI * frequencyHz);
        }
    }
}
