package eigentone.eigensolvers.sep;

import eigentone.eigensolvers.slicing.Monitor;
import eigentone.eigensolvers.slicing.Selection;
import eigentone.eigensolvers.split.ComplexPair;
import eigentone.eigensolvers.split.ComplexSpectrum;
import eigentone.eigensolvers.split.Request;
import java.util.Comparator;
import java.util.List;

/** Turns a request into bands of Im s to be covered, and what is found there into a result. */
final class BandSearch {
    /** Frequencies closer than this share are equal: the band of a count does not end between them. */
    private static final double EQUAL = 1e-6;

    /** A value that misses an end of a band by less than this share is on it. */
    private static final double EDGE = 1e-9;

    private static final double GROWTH = 1.5;

    private final Problem problem;
    private final Selection selection;
    private final Monitor monitor;
    private final double slope;
    private final DiscCover cover;

    BandSearch(Problem problem, Request request, Monitor monitor) {
        this.problem = problem;
        this.monitor = monitor;
        selection = request.selection();
        slope = Math.tan(Math.asin(request.maxDampingRatio()));
        cover = new DiscCover(problem, slope, request.tolerance());
    }

    /** All that was found, selected or not. */
    List<ComplexPair> found() {
        return cover.found();
    }

    ComplexSpectrum answer() {
        double ceiling = problem.ceiling();
        if (selection instanceof Selection.Between between) {
            double low = Math.min(Math.sqrt(between.low()), ceiling);
            double high = Math.min(Math.sqrt(between.high()), ceiling);
            boolean covered = cover(low, high, 0);
            return result(within(low, high), low, high, covered);
        }
        return selection instanceof Selection.Nearest near
                ? nearest(Math.min(Math.sqrt(near.value()), ceiling), near.count(), ceiling)
                : nearest(0, ((Selection.Lowest) selection).count(), ceiling);
    }

    /** Widens a band about ω, from Weyl's estimate on, until it holds enough. */
    private ComplexSpectrum nearest(double omega, int count, double ceiling) {
        double weyl = Math.sqrt(omega * omega + count * problem.spacing()) - omega;
        double radius = Math.min(ceiling, Math.max(weyl / GROWTH, EQUAL * omega));
        boolean covered = cover(omega - radius, omega + radius, count);
        while (covered
                && radius < ceiling
                && within(omega - radius, omega + radius).size() < count) {
            List<ComplexPair> known = nearestFound(omega, count);
            radius = Math.min(GROWTH * radius, known.size() < count ? ceiling : farthest(known, omega));
            covered = cover(omega - radius, omega + radius, count);
        }
        List<ComplexPair> pairs = nearestFound(omega, count);
        double reach = pairs.size() < count ? radius : farthest(pairs, omega);
        double low = Math.max(0, omega - reach);
        double high = omega + reach;
        for (ComplexPair pair : within(low * (1 - EQUAL), high * (1 + EQUAL))) {
            low = Math.min(low, pair.value().im());
            high = Math.max(high, pair.value().im());
        }
        return result(pairs, low, high, covered);
    }

    private boolean cover(double low, double high, int count) {
        return cover.cover(Math.max(0, low) * (1 - EQUAL), high * (1 + EQUAL), () -> {
            int found = within(low, high).size();
            monitor.progress(found, Math.max(count, found + 1));
        });
    }

    private static double farthest(List<ComplexPair> pairs, double omega) {
        return pairs.stream()
                .mapToDouble(pair -> Math.abs(pair.value().im() - omega))
                .max()
                .orElse(0);
    }

    private List<ComplexPair> nearestFound(double omega, int count) {
        return within(0, Double.POSITIVE_INFINITY).stream()
                .sorted(Comparator.comparingDouble(pair -> Math.abs(pair.value().im() - omega)))
                .limit(count)
                .sorted(Comparator.comparingDouble(pair -> pair.value().im()))
                .toList();
    }

    private List<ComplexPair> within(double low, double high) {
        return found().stream()
                .filter(pair -> {
                    double omega = pair.value().im();
                    return omega >= low * (1 - EDGE)
                            && omega <= high * (1 + EDGE)
                            && -pair.value().re() <= slope * omega;
                })
                .toList();
    }

    private ComplexSpectrum result(List<ComplexPair> pairs, double low, double high, boolean covered) {
        int found = within(low, high).size();
        List<String> remarks = covered
                ? List.of()
                : List.of("Arnoldi did not reach the tolerance everywhere in the band; the scaling, the second variant"
                        + " or a larger tolerance may help");
        return new ComplexSpectrum(
                pairs, ComplexSpectrum.Evidence.RITZ_VALUES, covered, low, high, found, found, cover.work(), remarks);
    }
}
