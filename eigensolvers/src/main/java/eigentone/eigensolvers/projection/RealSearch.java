package eigentone.eigensolvers.projection;

import eigentone.eigensolvers.kernel.Complex;
import eigentone.eigensolvers.slicing.Finder;
import eigentone.eigensolvers.split.ComplexPair;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.IntConsumer;

/**
 * Runs the tasks of a {@link Finder} on the projection loop, for a problem with a minmax principle.
 *
 * <p>From the bottom of the spectrum, the k-th Ritz value falls towards the k-th eigenvalue. Inside the spectrum the
 * space lacks the lower eigenvectors and some Ritz values are spurious; those never converge, and the count says how
 * many others must.
 */
public final class RealSearch {
    /** With so many pairs in its space, the projected problem costs less than the long vectors. */
    public static final int SLICE_SIZE = 32;

    /** A preconditioner without a pole can only climb from the bottom, and keeps all that it has passed. */
    private static final int LONGEST_CLIMB = 250;

    /** Values closer than this share are wanted together. */
    private static final double EQUAL = 1e-6;

    /** A slice's first pole is this far into it. The share is odd, so that it meets no eigenvalue of a tidy model. */
    private static final double FIRST_POLE = 0.3137;

    private final ProjectionLoop loop;
    private final Preconditioner preconditioner;
    private final BiFunction<Subspace, Finder.Task, List<Ritz>> projected;
    private final double typical;
    private double lastLow = Double.NaN;

    /**
     * Nothing runs yet.
     *
     * @param projected gives the Ritz pairs above 0, ascending, at least those in and about a task
     * @param typical the order of the lowest eigenvalues
     */
    public RealSearch(
            ProjectionLoop loop,
            Preconditioner preconditioner,
            BiFunction<Subspace, Finder.Task, List<Ritz>> projected,
            double typical) {
        this.loop = loop;
        this.preconditioner = preconditioner;
        this.projected = projected;
        this.typical = typical;
    }

    /** As {@link Finder#reach}. */
    public int reach() {
        return preconditioner.isExact() ? SLICE_SIZE : LONGEST_CLIMB;
    }

    /** As {@link Finder#find}. */
    public List<ComplexPair> find(Finder.Task task, IntConsumer progress) {
        double low = 0;
        Complex near = Complex.real(typical);
        if (task instanceof Finder.Slice slice) {
            low = slice.low();
            near = Complex.real(low + FIRST_POLE * (slice.high() - low));
            preconditioner.moveTo(near);
        } else if (task instanceof Finder.Around around) {
            low = around.value();
            near = Complex.real(around.value() * (1 + EQUAL / FIRST_POLE));
            preconditioner.moveTo(near);
        }
        if (low == lastLow) {
            loop.reseed(near);
        } else {
            loop.guess(low, task instanceof Finder.Slice slice ? slice.high() : low, task.count());
            loop.seed(near);
        }
        lastLow = low;
        return loop.run(near, space -> rank(projected.apply(space, task), task), progress)
                .pairs();
    }

    private static Ranking rank(List<Ritz> ascending, Finder.Task task) {
        if (task instanceof Finder.Slice slice) {
            List<Ritz> sorted = byDistance(ascending, slice.low(), slice.high());
            long inside = sorted.stream()
                    .filter(pair -> distance(pair, slice.low(), slice.high()) == 0)
                    .count();
            return divided(sorted, (int) inside, slice.count());
        }
        if (task instanceof Finder.Around around) {
            return divided(byDistance(ascending, around.value(), around.value()), around.count() + 2, around.count());
        }
        int count = task.count();
        while (count < ascending.size()
                && ascending.get(count).value().re()
                        <= (1 + EQUAL) * ascending.get(task.count() - 1).value().re()) {
            count++;
        }
        return divided(ascending, count, count);
    }

    private static Ranking divided(List<Ritz> pairs, int wanted, int needed) {
        int cut = Math.min(wanted, pairs.size());
        return new Ranking(
                pairs.subList(0, cut),
                needed,
                pairs.subList(cut, Math.min(pairs.size(), cut + Ranking.LOOKAHEAD)),
                List.of());
    }

    private static List<Ritz> byDistance(List<Ritz> pairs, double low, double high) {
        return pairs.stream()
                .sorted(Comparator.comparingDouble(pair -> distance(pair, low, high)))
                .toList();
    }

    private static double distance(Ritz pair, double low, double high) {
        return Math.max(0, Math.max(low - pair.value().re(), pair.value().re() - high));
    }
}
