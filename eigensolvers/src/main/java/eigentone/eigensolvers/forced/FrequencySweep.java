package eigentone.eigensolvers.forced;

import eigentone.eigensolvers.forced.ProjectedSystem.Estimate;
import eigentone.eigensolvers.kernel.Parallel;
import eigentone.eigensolvers.slicing.Monitor;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Solves at many frequencies. One factorization in the middle of them starts a basis, which grows until it serves them
 * all or is full; those that it leaves on either side are treated in the same way, and the last few directly. The cost
 * therefore follows the number of resonances in the band, not that of the frequencies.
 */
public final class FrequencySweep {
    /** A basis costs about as much as this many factorizations. */
    private static final int FEW = 4;

    /** The frequencies that steer the growth of a basis. */
    private static final int SAMPLES = 24;

    /** A residual from the random sums must stay below this share of the tolerance. */
    private static final double MARGIN = 0.5;

    /** The frequencies whose coordinates are held at once, and of which the worst four are checked. */
    private static final int BATCH = 256;

    /**
     * What a sweep found.
     *
     * @param points the watched rows at each frequency
     * @param bases how many were built; 0 if every frequency was solved directly
     * @param vectors in all of them
     */
    public record Outcome(List<Amplitudes> points, int bases, int vectors) {}

    private final ForcedSystem system;
    private final double[] omegas;
    private final int[] rows;
    private final Monitor monitor;
    private final @Nullable Amplitudes[] points;
    private int solved;
    private int bases;
    private int vectors;

    private FrequencySweep(ForcedSystem system, double[] omegas, int[] rows, Monitor monitor) {
        this.system = system;
        this.omegas = omegas;
        this.rows = rows;
        this.monitor = monitor;
        points = new Amplitudes[omegas.length];
    }

    /**
     * Runs on the caller's fork-join pool. Only a frequency that was solved directly can miss the system's tolerance.
     *
     * @param omegas positive and ascending
     * @param rows the unknowns to watch
     */
    public static Outcome run(ForcedSystem system, double[] omegas, int[] rows, Monitor monitor) {
        FrequencySweep sweep = new FrequencySweep(system, omegas, rows, monitor);
        Deque<int[]> open = new ArrayDeque<>();
        open.push(IntStream.range(0, omegas.length).toArray());
        while (!open.isEmpty()) {
            int[] group = open.pop();
            if (group.length <= FEW) {
                Arrays.stream(group).forEach(sweep::solveDirectly);
            } else {
                int middle = group[group.length / 2];
                sweep.project(group, omegas[middle]);
                int[] rest = sweep.unsolved(group);
                open.push(Arrays.stream(rest).filter(k -> k >= middle).toArray());
                open.push(Arrays.stream(rest).filter(k -> k < middle).toArray());
            }
        }
        return new Outcome(List.of(sweep.points), sweep.bases, sweep.vectors);
    }

    private void solveDirectly(int point) {
        monitor.checkpoint();
        points[point] = system.solve(omegas[point]).at(rows);
        monitor.progress(++solved, omegas.length);
    }

    private int[] unsolved(int[] group) {
        return Arrays.stream(group).filter(k -> points[k] == null).toArray();
    }

    private void project(int[] group, double shift) {
        ProjectedSystem projected = new ProjectedSystem(system, shift);
        for (int[] pending = group; pending.length > 0; pending = unsolved(pending)) {
            double[] failing = grow(projected, samples(pending));
            double low =
                    Arrays.stream(failing).filter(omega -> omega < shift).max().orElse(0);
            double high =
                    Arrays.stream(failing).filter(omega -> omega >= shift).min().orElse(Double.POSITIVE_INFINITY);
            int[] within = Arrays.stream(pending)
                    .filter(k -> omegas[k] > low && omegas[k] < high)
                    .toArray();
            if (!accept(projected, within) || failing.length > 0) {
                break;
            }
        }
        bases++;
        vectors += projected.size();
    }

    private double[] samples(int[] pending) {
        int count = Math.min(SAMPLES, pending.length);
        return IntStream.range(0, count)
                .mapToDouble(k -> omegas[pending[(int) ((pending.length - 1L) * k / Math.max(1, count - 1))]])
                .toArray();
    }

    /** Grows the basis until it serves the samples or can grow no more, and returns those that it fails. */
    private double[] grow(ProjectedSystem projected, double[] samples) {
        double[] failing = samples;
        while (failing.length > 0 && projected.grow()) {
            failing = estimates(projected, failing).stream()
                    .filter(estimate -> !passes(estimate))
                    .mapToDouble(Estimate::omega)
                    .toArray();
        }
        return failing;
    }

    /**
     * Keeps the solutions that pass, provided that the full matrices confirm the worst of them, and tells whether there
     * were any.
     */
    private boolean accept(ProjectedSystem projected, int[] candidates) {
        int before = solved;
        for (int from = 0; from < candidates.length; from += BATCH) {
            int[] batch = Arrays.copyOfRange(candidates, from, Math.min(candidates.length, from + BATCH));
            List<Estimate> estimates = estimates(
                    projected, Arrays.stream(batch).mapToDouble(k -> omegas[k]).toArray());
            List<Estimate> worst = estimates.stream()
                    .filter(this::passes)
                    .sorted(Comparator.comparingDouble(estimate -> -estimate.residual()))
                    .limit(ForcedSystem.LANES)
                    .toList();
            if (Arrays.stream(projected.exactResiduals(worst)).anyMatch(residual -> residual > system.tolerance())) {
                return false;
            }
            for (int k = 0; k < batch.length; k++) {
                if (passes(estimates.get(k))) {
                    points[batch[k]] = projected.rows(estimates.get(k), rows);
                    solved++;
                }
            }
            monitor.progress(solved, omegas.length);
        }
        return solved > before;
    }

    private List<Estimate> estimates(ProjectedSystem projected, double[] at) {
        Estimate[] estimates = new Estimate[at.length];
        Parallel.each(at.length, k -> {
            monitor.checkpoint();
            estimates[k] = projected.at(at[k]);
        });
        return List.of(estimates);
    }

    private boolean passes(Estimate estimate) {
        return estimate.residual() <= MARGIN * system.tolerance();
    }
}
