package eigentone.eigensolvers.damped;

import eigentone.eigensolvers.slicing.Selection;
import eigentone.eigensolvers.split.Band;
import eigentone.eigensolvers.split.ComplexPair;
import eigentone.eigensolvers.split.ComplexSpectrum;
import eigentone.eigensolvers.split.Eligible;
import java.util.List;

/** Turns a selection into the band that a search has to cover, and the search's findings into a result. */
final class Inquiry {
    /** The search covers more than the band, so that it knows every eigenvalue inside a count's contour. */
    private static final double SURPLUS = 1.0137;

    private static final double REPEATED_MARGIN = 0.2;

    private final SectorSearch search;
    private final Selection selection;
    private final Eligible eligible;
    private final double ceiling;
    private int answers;

    /** Only eigenvalues up to a slope are selected; none lies above the ceiling. */
    Inquiry(SectorSearch search, Selection selection, double slope, double ceiling) {
        this.search = search;
        this.selection = selection;
        eligible = new Eligible(search::found, slope);
        this.ceiling = ceiling;
    }

    /** Whether the band is given. Otherwise it follows from the search, and a failed search leaves none to count. */
    boolean hasFixedBand() {
        return selection instanceof Selection.Between;
    }

    /** Searches, and reports with the evidence of the search itself. */
    ComplexSpectrum answer() {
        answers++;
        if (selection instanceof Selection.Between between) {
            Band band = Band.of(between, ceiling);
            boolean covered = search.cover(() -> widened(band), 0);
            return result(eligible.in(band), band, covered);
        }
        if (selection instanceof Selection.Nearest nearest) {
            return nearest(Math.min(Math.sqrt(nearest.value()), ceiling), nearest.count());
        }
        int count = ((Selection.Lowest) selection).count();
        boolean covered = search.cover(() -> widened(eligible.reach(0, count, ceiling)), count);
        return result(eligible.nearest(0, count), eligible.reach(0, count, ceiling), covered);
    }

    private ComplexSpectrum nearest(double omega, int count) {
        for (double tried = search.weylHeight(omega, count + 2) / 2; ; tried *= 3) {
            double radius = Math.min(tried, ceiling);
            boolean covered = search.cover(() -> widened(eligible.reach(omega, count, radius)), count);
            Band band = eligible.reach(omega, count, radius);
            if (!covered || radius == ceiling || eligible.in(band).size() >= count) {
                return result(eligible.nearest(omega, count), band, covered);
            }
        }
    }

    private Band widened(Band band) {
        return new Band(band.low() * (1 - surplus(band.low())), band.high() * (1 + surplus(band.high())));
    }

    /** A count that disagreed may have met a mode that rounding carries across the edge, so a repeat looks farther. */
    private double surplus(double edge) {
        return SURPLUS * Math.max(Certificate.margin(edge, search.roundoff()), answers > 1 ? REPEATED_MARGIN : 0);
    }

    private ComplexSpectrum result(List<ComplexPair> pairs, Band band, boolean covered) {
        int found = eligible.in(band).size();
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
