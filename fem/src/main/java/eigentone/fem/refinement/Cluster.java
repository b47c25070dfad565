package eigentone.fem.refinement;

import eigentone.fem.result.Mode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Modes whose frequencies the mesh cannot yet tell apart. Their shapes mix anew on each mesh, and only the sum of their
 * errors by triangle does not depend on how.
 */
public final class Cluster {
    /** Modes are close if they differ by less than this many times their errors. */
    private static final double REACH = 2;

    private static final double LEAST_GAP = 1e-6;
    private static final double GREATEST_GAP = 1e-2;

    private final double error;
    private final float[] parts;
    private final double scale;

    private Cluster(double error, List<float[]> members) {
        this.error = error;
        parts = members.size() == 1 ? members.get(0) : new float[members.get(0).length];
        double total = 0;
        for (float[] member : members) {
            for (int triangle = 0; triangle < parts.length; triangle++) {
                total += member[triangle];
                parts[triangle] += members.size() == 1 ? 0 : member[triangle];
            }
        }
        scale = total > 0 ? error / total : 0;
    }

    /** The largest of its modes' estimates. */
    public double error() {
        return error;
    }

    /** A triangle's part in that. */
    public double share(int triangle) {
        return scale * parts[triangle];
    }

    /** The triangle with the largest part. */
    public int worstTriangle() {
        return IntStream.range(0, parts.length)
                .reduce((a, b) -> parts[b] > parts[a] ? b : a)
                .orElseThrow();
    }

    /**
     * Groups modes, which come by rising frequency.
     *
     * @param shares for each mode, each triangle's part in its error
     */
    public static List<Cluster> of(List<Mode> modes, List<float[]> shares) {
        List<Integer> order = IntStream.range(0, modes.size())
                .boxed()
                .sorted(Comparator.comparingInt(k -> modes.get(k).harmonic()))
                .toList();
        List<Cluster> clusters = new ArrayList<>();
        int start = 0;
        for (int i = 1; i <= order.size(); i++) {
            if (i == order.size() || !areClose(modes.get(order.get(i - 1)), modes.get(order.get(i)))) {
                List<Integer> members = order.subList(start, i);
                clusters.add(new Cluster(
                        members.stream()
                                .mapToDouble(k -> errorOf(modes.get(k)))
                                .max()
                                .orElseThrow(),
                        members.stream().map(shares::get).toList()));
                start = i;
            }
        }
        return clusters;
    }

    private static boolean areClose(Mode one, Mode next) {
        double gap = Math.hypot(
                next.frequencyHz() - one.frequencyHz(), (next.decayRate() - one.decayRate()) / (2 * Math.PI));
        double reach = Math.min(GREATEST_GAP, Math.max(LEAST_GAP, REACH * (errorOf(one) + errorOf(next))));
        return one.harmonic() == next.harmonic() && gap <= reach * next.frequencyHz();
    }

    private static double errorOf(Mode mode) {
        return mode.errorEstimate().orElse(0);
    }
}
