package eigentone.eigensolvers.lanczos;

import static eigentone.eigensolvers.kernel.Kernels.WIDTH;

import eigentone.eigensolvers.kernel.BlockPool;
import eigentone.eigensolvers.pencil.ShiftedInverse;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.function.DoublePredicate;
import java.util.stream.Stream;

/** Shift-and-invert block Lanczos with full reorthogonalization and thick restarts. */
public final class BlockLanczos {
    /** Ritz values this much smaller than the largest carry its rounding errors, and are left to another shift. */
    private static final double DYNAMIC_RANGE = 1e-6;

    /** Values this close to the last wanted one are converged with it, since a count could hardly part them. */
    private static final double NEIGHBORS = 1e-5;

    /** Ritz values with a larger relative residual say too little about where an eigenvalue is. */
    private static final double ROUGH = 0.5;

    /** A value with a larger relative residual has most of its way still to go. */
    private static final double UNSETTLED = 1e-3;

    /** Values whose θ is above this share of the nearest one's look alike from the shift. */
    private static final double ALIKE = 0.5;

    /** Values whose θ is below this share of a crowd's are hidden by it. */
    private static final double HIDDEN = 0.1;

    private static final int SPARE_BLOCKS = 12;
    private static final int FEWEST_SPARE_BLOCKS = 3;

    /** The share of the heap beyond which a basis restarts more often rather than grow. */
    private static final double HEAP_SHARE = 0.2;

    /**
     * What a run leaves.
     *
     * @param values the converged eigenvalues
     * @param vectors their eigenvectors
     * @param estimates the Ritz values that did not converge, ascending
     * @param steps the block solves
     * @param misplaced whether the run ended because its shift is too far from what it was to find
     */
    public record Harvest(double[] values, List<double[]> vectors, double[] estimates, int steps, boolean misplaced) {}

    /** Hears of each step, and may throw to cancel. */
    @FunctionalInterface
    public interface Listener {
        /** With the wanted pairs that have converged, and the residual of the next; NaN if it was not measured. */
        void stepped(int converged, double residual);
    }

    private final ShiftedInverse operator;
    private final double tolerance;
    private final BlockPool pool;

    /** A Ritz pair has converged when ‖Op·x − θx‖ ≤ tolerance·|θ|, in the norm of W. */
    public BlockLanczos(ShiftedInverse operator, double tolerance, BlockPool pool) {
        this.operator = operator;
        this.tolerance = tolerance;
        this.pool = pool;
    }

    /**
     * Iterates at the operator's current shift until the goal is met, or until it is plain that another shift would
     * serve better.
     *
     * @param locked eigenvectors to stay orthogonal to
     * @param keep which converged eigenvalues are worth their vectors
     */
    public Harvest run(Goal goal, List<double[]> locked, DoublePredicate keep, long seed, Listener listener) {
        int wantedBlocks = (goal.total() + WIDTH - 1) / WIDTH;
        int ample = Math.max(SPARE_BLOCKS, 5 * wantedBlocks / 3);
        int spare = Math.max(FEWEST_SPARE_BLOCKS, Math.min(ample, pool.blocksIn(HEAP_SHARE) - wantedBlocks - 1));
        int mostBlocks = wantedBlocks + spare;
        int patience = 2 * (wantedBlocks + ample);
        try (LanczosBasis basis = new LanczosBasis(operator, locked, mostBlocks, seed, pool)) {
            List<RitzValue> ritz = List.of();
            int steps = 0;
            int converged = 0;
            int lastGain = 0;
            boolean misplaced = false;
            int nextLook = wantedBlocks + 3;
            listener.stepped(0, Double.NaN);
            while (!basis.exhausted()) {
                basis.step();
                steps++;
                if (steps < nextLook && basis.size() < mostBlocks && !basis.exhausted()) {
                    listener.stepped(converged, Double.NaN);
                    continue;
                }
                ritz = basis.ritzValues();
                List<RitzValue> wanted = wanted(ritz, goal);
                int now = (int) wanted.stream().filter(this::hasConverged).count();
                lastGain = now > converged ? steps : lastGain;
                converged = Math.max(now, converged);
                listener.stepped(converged, residual(wanted));
                misplaced = goal.movable() && isMisplaced(ritz, wanted);
                if (misplaced || now == wanted.size() || steps - lastGain > patience || basis.exhausted()) {
                    break;
                }
                if (basis.size() == mostBlocks) {
                    basis.restart(
                            retained(ritz, wanted, (wantedBlocks + spare / (spare < SPARE_BLOCKS ? 4 : 3)) * WIDTH));
                }
                // A step converges about one block at best, so an earlier look could not end the run.
                nextLook = steps + Math.max(1, (wanted.size() - now) / (2 * WIDTH));
            }
            return harvest(basis, ritz, keep, steps + 1, misplaced);
        }
    }

    /**
     * Whether the wanted values lie across a gap in the spectrum, as at both ends of a tube bundle's cluster. They then
     * either look alike, or are hidden by those on the near side, and a factorization beside them costs far less than
     * the steps from here would.
     */
    private boolean isMisplaced(List<RitzValue> ritz, List<RitzValue> wanted) {
        List<RitzValue> open =
                wanted.stream().filter(value -> !hasConverged(value)).toList();
        if (open.isEmpty() || open.size() < Math.min(wanted.size(), WIDTH)) {
            // A few stragglers are worth the wait; with nothing wanted in sight, there is nothing to wait for.
            return wanted.isEmpty();
        }
        RitzValue nearest = open.get(0);
        RitzValue middle = open.get(open.size() / 2);
        double farthest = Math.abs(open.get(open.size() - 1).theta());
        long alike = ritz.stream()
                .map(value -> Math.abs(value.theta()))
                .filter(theta -> theta < farthest && theta > ALIKE * Math.abs(nearest.theta()))
                .count();
        long hiding = ritz.stream()
                .filter(value -> value.theta() * middle.theta() < 0 && !hasConverged(value))
                .filter(value -> HIDDEN * Math.abs(value.theta()) > Math.abs(middle.theta()))
                .count();
        return (alike >= WIDTH && nearest.error() > UNSETTLED) || (hiding >= 2 * WIDTH && middle.error() > UNSETTLED);
    }

    /** That of the first value that has not converged, or else the largest. */
    private double residual(List<RitzValue> wanted) {
        double[] errors = wanted.stream().mapToDouble(RitzValue::error).toArray();
        return Arrays.stream(errors)
                .filter(error -> error > tolerance)
                .findFirst()
                .orElse(Arrays.stream(errors).max().orElse(Double.NaN));
    }

    private double eigenvalue(RitzValue value) {
        return operator.shift() + 1 / value.theta();
    }

    private boolean hasConverged(RitzValue value) {
        return value.error() <= tolerance;
    }

    private static boolean isResolved(RitzValue value, List<RitzValue> ritz) {
        return Math.abs(value.theta()) > DYNAMIC_RANGE * Math.abs(ritz.get(0).theta());
    }

    /**
     * The Ritz values that have to converge. If a side has too few within the goal, its first one beyond is wanted:
     * once that has converged, the missing ones are copies that only a new start can find.
     */
    private List<RitzValue> wanted(List<RitzValue> ritz, Goal goal) {
        List<RitzValue> wanted = new ArrayList<>();
        int[] quota = {goal.below(), goal.above()};
        double[] last = {Double.NaN, Double.NaN};
        for (RitzValue value : ritz) {
            int side = value.theta() < 0 && operator.shift() > 0 ? 0 : 1;
            double lambda = eigenvalue(value);
            boolean inside = lambda > goal.low() && lambda < goal.high();
            if (!isResolved(value, ritz)) {
                break;
            } else if (quota[side] > 0 && wanted.size() < goal.total()) {
                wanted.add(value);
                quota[side] = inside ? quota[side] - 1 : 0;
                last[side] = lambda;
            } else if (inside
                    && Math.abs(lambda - last[side]) < NEIGHBORS * lambda
                    && wanted.size() < goal.total() + WIDTH) {
                wanted.add(value);
            }
        }
        return wanted;
    }

    private static List<RitzValue> retained(List<RitzValue> ritz, List<RitzValue> wanted, int count) {
        // By identity, which spares every start the generating of a record's hash code.
        Set<RitzValue> seen = Collections.newSetFromMap(new IdentityHashMap<>());
        return Stream.concat(wanted.stream(), ritz.stream())
                .filter(seen::add)
                .limit(count)
                .toList();
    }

    private Harvest harvest(
            LanczosBasis basis, List<RitzValue> ritz, DoublePredicate keep, int steps, boolean misplaced) {
        List<RitzValue> kept = new ArrayList<>();
        List<RitzValue> open = new ArrayList<>();
        for (RitzValue value : ritz) {
            if (!hasConverged(value) || !isResolved(value, ritz)) {
                open.add(value);
            } else if (keep.test(eigenvalue(value))) {
                kept.add(value);
            }
        }
        double[] estimates = open.stream()
                .filter(value -> value.error() < ROUGH)
                .mapToDouble(this::eigenvalue)
                .filter(lambda -> lambda > 0 && Double.isFinite(lambda))
                .sorted()
                .toArray();
        return new Harvest(
                kept.stream().mapToDouble(this::eigenvalue).toArray(),
                basis.extract(kept),
                estimates,
                steps,
                misplaced);
    }
}
