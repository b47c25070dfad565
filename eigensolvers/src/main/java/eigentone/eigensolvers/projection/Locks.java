package eigentone.eigensolvers.projection;

import eigentone.eigensolvers.kernel.Complex;
import java.util.IdentityHashMap;
import java.util.List;

/**
 * The Ritz pairs that have converged. Their vectors stay in the space, where later expansions can only improve them, so
 * each new projected problem is searched for their values. Of equal values either all are locked or none, since the
 * projected problem may mix their vectors at will.
 */
final class Locks {
    /** A converged value moves by less than this share, apart from rounding. */
    private static final double STILL = 1e-9;

    private record Mark(Complex value, double reach) {
        boolean covers(Complex other) {
            return other.minus(value).abs() <= reach;
        }
    }

    private IdentityHashMap<Ritz, Mark> marks = new IdentityHashMap<>();

    /** Passes the locks on to the pairs of a new projected problem. */
    void transfer(List<Ritz> pairs) {
        IdentityHashMap<Ritz, Mark> passed = new IdentityHashMap<>();
        for (Ritz pair : pairs) {
            List<Mark> near = marks.values().stream()
                    .filter(mark -> mark.covers(pair.value()))
                    .toList();
            double reach = near.stream().mapToDouble(Mark::reach).max().orElse(0);
            Mark mark = new Mark(pair.value(), reach);
            if (!near.isEmpty()
                    && pairs.stream()
                                    .filter(other -> mark.covers(other.value()))
                                    .count()
                            <= near.size()) {
                passed.put(pair, mark);
            }
        }
        marks = passed;
    }

    /** Locks a pair whose value may yet move by a share. */
    void lock(Ritz pair, double share) {
        marks.put(pair, new Mark(pair.value(), (STILL + share) * pair.value().abs()));
    }

    void release(Ritz pair) {
        marks.remove(pair);
    }

    boolean holds(Ritz pair) {
        return marks.containsKey(pair);
    }
}
