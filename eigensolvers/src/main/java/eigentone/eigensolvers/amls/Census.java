package eigentone.eigensolvers.amls;

import eigentone.eigensolvers.slicing.Selection;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.DoubleToIntFunction;

/** Counts of eigenvalues on the full matrices, each made once, and what they say about a selection. */
final class Census {
    /** An eigenvalue that misses the end of a band by less than this share is on it. */
    static final double EDGE = 1e-9;

    /** Eigenvalues closer than this share are equal. */
    static final double EQUAL = 1e-6;

    private static final int MOST_PROBES = 40;
    private static final double HIGHEST = 1e80;

    /**
     * The eigenvalues numbered from {@code first} up to {@code end}, zero ones included, hold those selected.
     *
     * @param top lies above them, and above the lowest that is not zero
     */
    record Range(int first, int end, double top) {}

    private final DoubleToIntFunction counter;
    private final int zeros;
    private final int size;
    private final double typical;
    private final NavigableMap<Double, Integer> counts = new TreeMap<>();

    /** {@code typical} is about the spacing of the eigenvalues, if they follow Weyl's law for the plane. */
    Census(DoubleToIntFunction counter, int zeros, int size, double typical) {
        this.counter = counter;
        this.zeros = zeros;
        this.size = size;
        this.typical = typical;
    }

    int zeros() {
        return zeros;
    }

    int factorizations() {
        return counts.size();
    }

    /** The eigenvalues below a value. Close to 0 rounding hides the zero ones from a count, but they are known. */
    int below(double value) {
        return value <= 0 ? 0 : counts.computeIfAbsent(value, v -> Math.max(zeros, counter.applyAsInt(v)));
    }

    /** {@code skipped} of the lowest eigenvalues do not count towards a number that is asked for. */
    Range range(Selection selection, int skipped) {
        if (selection instanceof Selection.Between band) {
            int end = Math.max(zeros, below(band.high() * (1 + EDGE)));
            return new Range(
                    Math.min(end, below(band.low() * (1 - EDGE))), end, end > zeros ? band.high() : above(zeros + 1));
        }
        int centre = 0;
        int count;
        if (selection instanceof Selection.Nearest nearest) {
            centre = below(nearest.value());
            count = nearest.count();
        } else {
            count = ((Selection.Lowest) selection).count();
        }
        int end = (int) Math.min(size, (long) Math.max(centre, skipped) + count);
        return new Range(Math.max(0, centre - count), end, above(Math.max(end, zeros + 1)));
    }

    /** A value with at least so many eigenvalues below it, and not many more; by the secant through the origin. */
    private double above(int wanted) {
        int count = Math.min(wanted, size);
        double low = 0;
        double high = HIGHEST;
        double value = 1.6 * (count + 2) * typical;
        double stride = 4;
        int before = -1;
        for (int probe = 0; probe < MOST_PROBES && high > 1.2 * low; probe++) {
            int found = below(value);
            if (found >= count && found <= 1.25 * count + 8) {
                return value;
            }
            low = found < count ? value : low;
            high = found < count ? high : value;
            stride = found == before ? stride * stride : 4;
            double secant = Math.max(1.15, (1.1 * count + 2) / Math.max(1, found));
            double next = found < count
                    ? value * (found == before ? stride : Math.min(16, secant))
                    : value * (found == before ? 1 / stride : (1.1 * count + 2) / found);
            boolean bracketed = low > 0 && high < HIGHEST;
            value = next > low && next < high && (!bracketed || probe < 3) ? next : Math.sqrt(low) * Math.sqrt(high);
            before = found;
            if (value == 0) {
                break;
            }
        }
        return high;
    }
}
