package eigentone.eigensolvers.sep;

import eigentone.eigensolvers.slicing.Monitor;
import eigentone.eigensolvers.slicing.Selection;
import eigentone.eigensolvers.split.Band;
import eigentone.eigensolvers.split.ComplexPair;
import eigentone.eigensolvers.split.ComplexSpectrum;
import eigentone.eigensolvers.split.Eligible;
import eigentone.eigensolvers.split.Request;
import java.util.List;

/** Turns a request into bands of Im s to be covered, and what is found there into a result. */
final class BandSearch {
    private static final double GROWTH = 1.5;

    private final Problem problem;
    private final Selection selection;
    private final Monitor monitor;
    private final Eligible eligible;
    private final DiscCover cover;

    BandSearch(Problem problem, Request request, Monitor monitor) {
        this.problem = problem;
        this.monitor = monitor;
        selection = request.selection();
        double slope = Math.tan(Math.asin(request.maxDampingRatio()));
        cover = new DiscCover(problem, slope, request.tolerance());
        eligible = new Eligible(cover::found, slope);
    }

    /** All that was found, selected or not. */
    List<ComplexPair> found() {
        return cover.found();
    }

    ComplexSpectrum answer() {
        double ceiling = problem.ceiling();
        if (selection instanceof Selection.Between between) {
            Band band = Band.of(between, ceiling);
            boolean covered = cover(band, 0);
            return result(eligible.in(band), band, covered);
        }
        return selection instanceof Selection.Nearest near
                ? nearest(Math.min(Math.sqrt(near.value()), ceiling), near.count(), ceiling)
                : nearest(0, ((Selection.Lowest) selection).count(), ceiling);
    }

    /** Widens a band about ω, from Weyl's estimate on, until it holds enough. */
    private ComplexSpectrum nearest(double omega, int count, double ceiling) {
        double weyl = Math.sqrt(omega * omega + count * problem.spacing()) - omega;
        double radius = Math.min(ceiling, Math.max(weyl / GROWTH, Eligible.EQUAL * omega));
        boolean covered = cover(Band.around(omega, radius), count);
        while (covered
                && radius < ceiling
                && eligible.in(Band.around(omega, radius)).size() < count) {
            radius = Math.min(GROWTH * radius, Math.min(ceiling, eligible.radius(omega, count)));
            covered = cover(Band.around(omega, radius), count);
        }
        return result(eligible.nearest(omega, count), eligible.reach(omega, count, radius), covered);
    }

    private boolean cover(Band band, int count) {
        Band wider = band.widened(Eligible.EQUAL);
        return cover.cover(wider.low(), wider.high(), () -> {
            int found = eligible.in(band).size();
            monitor.progress(found, Math.max(count, found + 1));
        });
    }

    private ComplexSpectrum result(List<ComplexPair> pairs, Band band, boolean covered) {
        int found = eligible.in(band).size();
        List<String> remarks = covered
                ? List.of()
                : List.of("Arnoldi did not reach the tolerance everywhere in the band; the scaling, the second variant"
                        + " or a larger tolerance may help");
        return new ComplexSpectrum(
                pairs,
                ComplexSpectrum.Evidence.RITZ_VALUES,
                covered,
                band.low(),
                band.high(),
                found,
                found,
                cover.work(),
                remarks);
    }
}
