package eigentone.eigensolvers.split;

import java.util.Comparator;
import java.util.List;
import java.util.function.Supplier;

/**
 * Those pairs of a search that a result may list.
 *
 * @param found all that the search has so far, by ascending Im s
 * @param slope the largest −Re s/Im s
 */
public record Eligible(Supplier<List<ComplexPair>> found, double slope) {
    /** Frequencies closer than this share are equal: the band of a count does not end between them. */
    public static final double EQUAL = 1e-6;

    public List<ComplexPair> in(Band band) {
        return found.get().stream()
                .filter(pair -> band.holds(pair.value().im())
                        && -pair.value().re() <= slope * pair.value().im())
                .toList();
    }

    /** Up to {@code count} with Im s nearest to ω, ascending. */
    public List<ComplexPair> nearest(double omega, int count) {
        return in(new Band(0, Double.POSITIVE_INFINITY)).stream()
                .sorted(Comparator.comparingDouble(pair -> Math.abs(pair.value().im() - omega)))
                .limit(count)
                .sorted(Comparator.comparingDouble(pair -> pair.value().im()))
                .toList();
    }

    /** How far from ω the nearest {@code count} reach; infinity if there are fewer. */
    public double radius(double omega, int count) {
        List<ComplexPair> nearest = nearest(omega, count);
        return nearest.size() < count
                ? Double.POSITIVE_INFINITY
                : Math.max(
                        omega - nearest.get(0).value().im(),
                        nearest.get(count - 1).value().im() - omega);
    }

    /** The band that must be complete for the nearest pairs found to be the nearest of all, up to a radius. */
    public Band reach(double omega, int count, double limit) {
        Band band = Band.around(omega, Math.min(limit, radius(omega, count)));
        for (ComplexPair pair : in(band.widened(EQUAL))) {
            band = new Band(
                    Math.min(band.low(), pair.value().im()),
                    Math.max(band.high(), pair.value().im()));
        }
        return band;
    }
}
