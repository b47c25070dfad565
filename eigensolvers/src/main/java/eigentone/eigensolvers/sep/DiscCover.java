package eigentone.eigensolvers.sep;

import eigentone.eigensolvers.kernel.Complex;
import eigentone.eigensolvers.sep.SchurArnoldi.Ritz;
import eigentone.eigensolvers.split.ComplexPair;
import eigentone.eigensolvers.split.ComplexSpectrum.Work;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Queue;

/**
 * Covers a sector with the discs of as many shifts as it takes. The first is the paper's. Each further one goes into
 * the largest patch whose shift no disc holds. An eigenvalue belongs to the first disc that holds it, so none is listed
 * twice.
 */
final class DiscCover {
    /** Arnoldi goes this much beyond the tolerance, because its norms are not those of the final residual. */
    private static final double RITZ_MARGIN = 0.01;

    private static final double LOOSEST_TOLERANCE = 1e-8;

    /** An eigenvalue within this many times the distance that rounding can move a zero one is zero. */
    private static final double ZERO_NOISES = 10;

    /** Eigenvalues of a larger −Re s/Im s than this, and than was asked for, count as real. */
    private static final double REAL_SLOPE = 100;

    /** Values closer than this share may be one multiple eigenvalue. */
    private static final double EQUAL = 1e-9;

    /** The search gives up after so many runs in vain, with none between them that found something. */
    private static final int MOST_FAILURES = 6;

    /** A run is in vain if it finds nothing and clears less than this share of its patch's radius. */
    private static final double LEAST_GAIN = 0.01;

    private static final Comparator<Patch> AXIS_THEN_LARGEST =
            Comparator.comparing((Patch patch) -> !patch.touchesAxis()).thenComparingDouble(patch -> -patch.radius());

    private final Problem problem;
    private final double slope;
    private final double tolerance;
    private final List<Disc> discs = new ArrayList<>();
    private final List<ComplexPair> found = new ArrayList<>();
    /** Below this Im s an eigenvalue cannot be told from zero. */
    private double floor;

    private int failures;
    private int steps;
    private int cycles;

    /** @param slope the largest −Re s/Im s of the sector */
    DiscCover(Problem problem, double slope, double tolerance) {
        this.problem = problem;
        this.slope = slope;
        this.tolerance = tolerance;
        floor = ZERO_NOISES * problem.leastNoise();
    }

    /** The oscillating pairs found so far, in the sector or not, by ascending Im s. */
    List<ComplexPair> found() {
        return List.copyOf(found);
    }

    Work work() {
        return new Work(steps, cycles, steps, discs.size());
    }

    /** Covers the sector from one Im s to another, and tells whether it got there. */
    boolean cover(double low, double high, Runnable afterRun) {
        Queue<Patch> open = new PriorityQueue<>(AXIS_THEN_LARGEST);
        open.add(new Patch(low, high, 0, slope));
        while (!open.isEmpty() && failures < MOST_FAILURES) {
            Patch patch = open.remove();
            if (patch.high() <= 2 * floor || discs.stream().anyMatch(disc -> disc.holds(patch))) {
                continue;
            }
            if (!isCovered(patch.shift())) {
                run(patch);
                afterRun.run();
            }
            open.addAll(patch.halves());
        }
        return failures < MOST_FAILURES;
    }

    private boolean isCovered(Complex s) {
        return discs.stream().anyMatch(disc -> disc.holds(s));
    }

    private void run(Patch patch) {
        SchurArnoldi arnoldi = problem.startAt(patch.shift());
        var run = new ShiftRun(arnoldi, patch.shift(), RITZ_MARGIN * Math.min(tolerance, LOOSEST_TOLERANCE));
        run.converge(ShiftRun.MARGIN * patch.radius());
        news(run).stream()
                .mapToDouble(Ritz::distance)
                .max()
                .ifPresent(farthest -> run.findCopies(Math.sqrt(ShiftRun.MARGIN) * farthest));
        Disc disc = run.disc();
        List<ComplexPair> accepted = new ArrayList<>();
        boolean refused = false;
        for (Ritz ritz : news(run)) {
            ComplexVector x = arnoldi.vector(ritz);
            double zero = ZERO_NOISES * problem.noise(x);
            if (ritz.value().abs() < zero) {
                floor = Math.max(floor, zero);
                continue;
            }
            ComplexPair pair = problem.measure(ritz.value(), x);
            if (!(pair.residual() <= tolerance)) {
                // Left to a nearer shift.
                disc = disc.within(ritz.distance() / ShiftRun.MARGIN);
                refused = true;
                break;
            }
            accepted.add(independent(pair, accepted));
        }
        int known = found.size();
        for (ComplexPair pair : accepted) {
            if (disc.holds(pair.value())) {
                found.add(pair);
            }
        }
        found.sort(Comparator.comparingDouble(pair -> pair.value().im()));
        if (found.size() > known) {
            failures = 0;
        } else if (refused || disc.radius() < LEAST_GAIN * patch.radius()) {
            failures++;
        }
        discs.add(disc);
        steps += arnoldi.steps();
        cycles += arnoldi.cycles();
    }

    /** What a run found that oscillates and belongs to no earlier disc. */
    private List<Ritz> news(ShiftRun run) {
        return run.found().stream()
                .filter(ritz -> ritz.value().im() > floor && !isCovered(ritz.value()))
                .filter(ritz -> -ritz.value().re()
                        <= Math.max(REAL_SLOPE, slope) * ritz.value().im())
                .toList();
    }

    /** The copies of a multiple eigenvalue come at any angle to each other. This makes them orthogonal if it can. */
    private ComplexPair independent(ComplexPair pair, List<ComplexPair> earlier) {
        var x = new ComplexVector(pair.re().clone(), pair.im().clone());
        boolean multiple = false;
        for (ComplexPair other : earlier) {
            if (other.value().minus(pair.value()).abs() <= EQUAL * pair.value().abs()) {
                var y = new ComplexVector(other.re(), other.im());
                x.add(problem.dot(y, x).times(-1 / problem.dot(y, y).re()), y);
                multiple = true;
            }
        }
        ComplexPair orthogonal = multiple ? problem.measure(pair.value(), x) : pair;
        return orthogonal.residual() <= tolerance ? orthogonal : pair;
    }
}
