package eigentone.eigensolvers.forced;

import java.util.Arrays;

/**
 * The solution at one frequency, or some of its rows.
 *
 * @param residual ‖f − Tx‖/‖f‖ in the scaling that gives T a unit diagonal. Where x is so large that rounding alone
 *     would break the tolerance, ‖f‖ is raised by as much.
 */
public record Amplitudes(double[] re, double[] im, double residual) {
    Amplitudes at(int[] rows) {
        return new Amplitudes(
                Arrays.stream(rows).mapToDouble(i -> re[i]).toArray(),
                Arrays.stream(rows).mapToDouble(i -> im[i]).toArray(),
                residual);
    }
}
