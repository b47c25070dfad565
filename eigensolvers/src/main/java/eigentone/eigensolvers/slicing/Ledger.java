package eigentone.eigensolvers.slicing;

import eigentone.eigensolvers.pencil.Eigenpair;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;

/**
 * The account of a solve: the eigenpairs found, and the cuts, which are shifts with the count of eigenvalues below
 * them. The slice between two cuts is complete when it holds as many pairs as their counts differ by.
 *
 * <p>A count is exact for a matrix within rounding of S(σ), so it may put an eigenvalue that close to σ on either side.
 * Each pair therefore has a guard around it, and a cut inside a guard is struck out.
 */
final class Ledger {
    private static final double NARROWEST_GUARD = 1e-12;
    static final double WIDEST_GUARD = 0.05;

    /** The eigenvalues between two neighbouring cuts; {@code missing} is negative if more were found than counted. */
    record Slice(double low, double high, int missing) {}

    private final List<Eigenpair> pairs = new ArrayList<>();
    private final NavigableMap<Double, Integer> cuts = new TreeMap<>();
    private double caution = 1;

    /** The spectrum is known to have {@code size} values, none of them negative. */
    Ledger(int size) {
        cuts.put(0.0, 0);
        cuts.put(Double.POSITIVE_INFINITY, size);
    }

    /** Ascending. */
    List<Eigenpair> pairs() {
        return Collections.unmodifiableList(pairs);
    }

    List<Eigenpair> pairsIn(Window window) {
        return pairs.stream().filter(pair -> window.holds(pair.value())).toList();
    }

    void add(List<Eigenpair> found) {
        pairs.addAll(found);
        pairs.sort(Comparator.comparingDouble(Eigenpair::value));
        for (Eigenpair pair : found) {
            if (pair.value() > 0) {
                cuts.subMap(Math.max(Double.MIN_VALUE, pair.value() - guard(pair)), pair.value() + guard(pair))
                        .clear();
            }
        }
    }

    /** Enters pairs in place of all that were known from one shift to another, or among the new ones. */
    void replace(double low, double high, List<Eigenpair> found) {
        double from =
                found.stream().mapToDouble(pair -> pair.value() - guard(pair)).reduce(low, Math::min);
        double to =
                found.stream().mapToDouble(pair -> pair.value() + guard(pair)).reduce(high, Math::max);
        pairs.removeIf(pair -> pair.value() != 0 && pair.value() >= from && pair.value() <= to);
        add(found);
    }

    /** The count at a cut. */
    int countAt(double cut) {
        return cuts.floorEntry(cut).getValue();
    }

    void cut(double shift, int count) {
        cuts.put(shift, count);
    }

    /** Strikes out the cuts of a slice with more pairs than its count, and widens every guard. */
    void distrust(Slice slice) {
        cuts.keySet()
                .removeIf(shift ->
                        shift > 0 && Double.isFinite(shift) && (shift == slice.low() || shift == slice.high()));
        caution *= 30;
    }

    double guard(Eigenpair pair) {
        double size = Math.abs(pair.value());
        double cautious = caution * Math.max(pair.roundoff(), NARROWEST_GUARD * size);
        return Math.max(pair.roundoff(), Math.min(WIDEST_GUARD * size, cautious));
    }

    /** The first shift from {@code shift} upwards that is well outside every guard. */
    double clearAbove(double shift) {
        double clear = shift;
        for (Eigenpair pair : pairs) {
            if (Math.abs(clear - pair.value()) < 2 * guard(pair)) {
                clear = pair.value() + 3 * guard(pair);
            }
        }
        return clear;
    }

    /** The same downwards. */
    double clearBelow(double shift) {
        double clear = shift;
        for (int k = pairs.size() - 1; k >= 0; k--) {
            Eigenpair pair = pairs.get(k);
            if (Math.abs(clear - pair.value()) < 2 * guard(pair)) {
                clear = pair.value() - 3 * guard(pair);
            }
        }
        return clear;
    }

    /** The slice that starts at or holds a shift. */
    Slice sliceFrom(double shift) {
        return between(cuts.floorEntry(shift), cuts.higherEntry(shift));
    }

    /** The slice that ends at or holds a positive shift. */
    Slice sliceTo(double shift) {
        return between(cuts.lowerEntry(shift), cuts.ceilingEntry(shift));
    }

    /** All the slices that a window reaches into, as one. */
    Slice around(Window window) {
        return between(cuts.floorEntry(window.low()), cuts.ceilingEntry(Math.max(window.high(), Double.MIN_VALUE)));
    }

    /** The lowest slice that the window reaches into and whose count disagrees. */
    Optional<Slice> firstOpen(Window window) {
        Slice slice = sliceFrom(window.low());
        while (slice.missing() == 0 && slice.high() < window.high()) {
            slice = sliceFrom(slice.high());
        }
        return slice.missing() == 0 ? Optional.empty() : Optional.of(slice);
    }

    private Slice between(Map.Entry<Double, Integer> low, Map.Entry<Double, Integer> high) {
        int found = foundBelow(high.getKey()) - foundBelow(low.getKey());
        return new Slice(low.getKey(), high.getKey(), high.getValue() - low.getValue() - found);
    }

    int foundBelow(double shift) {
        int low = 0;
        int high = shift == 0 ? 0 : pairs.size();
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (pairs.get(middle).value() < shift) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }
}
