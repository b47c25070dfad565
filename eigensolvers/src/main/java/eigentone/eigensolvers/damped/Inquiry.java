package eigentone.eigensolvers.damped;

import eigentone.eigensolvers.slicing.Selection;
import eigentone.eigensolvers.split.ComplexPair;
import eigentone.eigensolvers.split.ComplexSpectrum;
import java.util.Comparator;
import java.util.List;

/** Turns a selection into the band that a search has to cover, and the search's findings into a result. */
final class Inquiry {
    /** Frequencies closer than this share are equal: a band does not end between them. */
    private static final double EQUAL = 1e-6;

    /** The search covers more than the band, so that it knows every eigenvalue inside a count's contour. */
    private static final double SURPLUS = 1.0137 * Certificate.MARGIN;

    private final SectorSearch search;
    private final Selection selection;
    private final double slope;
    private final double ceiling;

    /** Only eigenvalues up to a slope are selected; none lies above the ceiling. */
    Inquiry(SectorSearch search, Selection selection, double slope, double ceiling) {
        this.search = search;
        this.selection = selection;
        this.slope = slope;
        this.ceiling = ceiling;
    }

    /** Whether the band is given. Otherwise it follows from the search, and a failed search leaves none to count. */
    boolean hasFixedBand() {
        return selection instanceof Selection.Between;
    }

    /** Searches, and reports with the evidence of the search itself. */
    ComplexSpectrum answer() {
        if (selection instanceof Selection.Between between) {
            Band band =
                    new Band(Math.min(Math.sqrt(between.low()), ceiling), Math.min(Math.sqrt(between.high()), ceiling));
            boolean covered = search.cover(() -> band.widened(SURPLUS), 0);
            return result(eligibleIn(band), band, covered);
        }
        if (selection instanceof Selection.Nearest nearest) {
            return nearest(Math.min(Math.sqrt(nearest.value()), ceiling), nearest.count());
        }
        int count = ((Selection.Lowest) selection).count();
        boolean covered = search.cover(() -> reach(0, count, ceiling).widened(SURPLUS), count);
        return result(nearestFound(0, count), reach(0, count, ceiling), covered);
    }

    private ComplexSpectrum nearest(double omega, int count) {
        for (double tried = search.weylHeight(omega, count + 2) / 2; ; tried *= 3) {
            double radius = Math.min(tried, ceiling);
            boolean covered = search.cover(() -> reach(omega, count, radius).widened(SURPLUS), count);
            Band band = reach(omega, count, radius);
            if (!covered || radius == ceiling || eligibleIn(band).size() >= count) {
                return result(nearestFound(omega, count), band, covered);
            }
        }
    }

    /** The band that must be complete for the nearest pairs found to be the nearest of all, up to a radius. */
    private Band reach(double omega, int count, double radius) {
        List<ComplexPair> nearest = nearestFound(omega, count);
        double farthest = nearest.stream()
                .mapToDouble(pair -> Math.abs(pair.value().im() - omega))
                .max()
                .orElse(0);
        Band band = Band.around(omega, nearest.size() < count ? radius : Math.min(radius, farthest));
        for (ComplexPair pair : eligibleIn(band.widened(EQUAL))) {
            band = new Band(
                    Math.min(band.low(), pair.value().im()),
                    Math.max(band.high(), pair.value().im()));
        }
        return band;
    }

    private List<ComplexPair> nearestFound(double omega, int count) {
        return eligibleIn(new Band(0, Double.POSITIVE_INFINITY)).stream()
                .sorted(Comparator.comparingDouble(pair -> Math.abs(pair.value().im() - omega)))
                .limit(count)
                .sorted(Comparator.comparingDouble(pair -> pair.value().im()))
                .toList();
    }

    private List<ComplexPair> eligibleIn(Band band) {
        return search.found().stream()
                .filter(pair -> band.holds(pair.value().im())
                        && -pair.value().re() <= slope * pair.value().im())
                .toList();
    }

    private ComplexSpectrum result(List<ComplexPair> pairs, Band band, boolean covered) {
        int found = eligibleIn(band).size();
        return new ComplexSpectrum(
                pairs,
                ComplexSpectrum.Evidence.KRYLOV_BOUND,
                covered,
                band.low(),
                band.high(),
                found,
                found,
                search.work(),
                List.of());
    }
}
