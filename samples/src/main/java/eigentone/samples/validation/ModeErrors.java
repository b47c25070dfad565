package eigentone.samples.validation;

import eigentone.fem.result.Mode;
import eigentone.fem.result.Result;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Compares two solves of one model, mode by mode. */
public final class ModeErrors {
    private ModeErrors() {}

    /** The s = −decay + 2πi·frequency of each mode, as two numbers; it lets the shapes go. */
    public static List<double[]> eigenvalues(Result result) {
        return result.modes().stream()
                .map((Mode mode) -> new double[] {-mode.decayRate(), 2 * Math.PI * mode.frequencyHz()})
                .toList();
    }

    /**
     * Each relative error of s; for a zero mode, the absolute one.
     *
     * @throws IllegalArgumentException if the numbers of modes differ
     */
    public static double[] of(List<double[]> found, List<double[]> exact) {
        if (found.size() != exact.size()) {
            throw new IllegalArgumentException(found.size() + " modes where there are " + exact.size());
        }
        return IntStream.range(0, exact.size())
                .mapToDouble(k -> {
                    double[] s = exact.get(k);
                    double size = Math.hypot(s[0], s[1]);
                    return Math.hypot(found.get(k)[0] - s[0], found.get(k)[1] - s[1]) / (size == 0 ? 1 : size);
                })
                .toArray();
    }

    public static double worst(List<double[]> found, List<double[]> exact) {
        return Arrays.stream(of(found, exact)).max().orElse(0);
    }

    public static double worst(Result found, Result exact) {
        return worst(eigenvalues(found), eigenvalues(exact));
    }
}
