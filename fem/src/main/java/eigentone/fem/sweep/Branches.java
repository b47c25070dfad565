package eigentone.fem.sweep;

import eigentone.fem.result.SweepPoint.Entry;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Gives each mode the branch of the likest shape at the neighbouring point. Equal frequencies come in any mixture, so a
 * branch is compared with their whole span and carried on as its projection there; it thus leaves a crossing as it
 * entered. A branch whose mode has left the list waits for it to return.
 */
final class Branches {

    /** Below this likeness a mode is a new one. */
    private static final double LIKE = 0.25;
    /** A branch that was absent has older news, so it must match better. */
    private static final double LIKE_AFTER_ABSENCE = 0.5;
    /** Frequencies this close are equal, as are those within their errors. */
    private static final double EQUAL = 1e-6;

    private static final double WIDEST_EQUAL = 1e-2;
    /** Bounds the work, in a sweep whose modes keep changing. */
    private static final int MOST_ABSENT = 200;

    /**
     * What is known of a branch at some point.
     *
     * @param copies how many equal frequencies shared the span from which its shape was taken at will
     */
    record Trace(int branch, int harmonic, Fingerprint shape, int copies, boolean present) {}

    /** A point whose modes have their branches, and what the next point continues from. */
    record Step(List<Entry> modes, List<Trace> traces) {}

    private record Match(int trace, int mode, double score) {}

    private int count;

    Step follow(List<Trace> before, Solved solved) {
        List<Entry> modes = new ArrayList<>(solved.point().modes());
        if (modes.isEmpty()) {
            return new Step(modes, before);
        }
        List<List<Integer>> clusters = IntStream.range(0, modes.size())
                .mapToObj(m -> cluster(modes, m))
                .toList();
        List<Trace> traces = new ArrayList<>();
        boolean[] used = new boolean[before.size()];
        for (Match match : matches(before, solved, clusters)) {
            if (!used[match.trace()] && modes.get(match.mode()).branch() == 0) {
                used[match.trace()] = true;
                Trace old = before.get(match.trace());
                List<Fingerprint> span = clusters.get(match.mode()).stream()
                        .map(solved.prints()::get)
                        .toList();
                modes.set(match.mode(), modes.get(match.mode()).withBranch(old.branch()));
                traces.add(new Trace(
                        old.branch(),
                        old.harmonic(),
                        old.shape().projectedOn(span),
                        Math.min(old.copies(), span.size()),
                        true));
            }
        }
        for (int m = 0; m < modes.size(); m++) {
            if (modes.get(m).branch() == 0) {
                modes.set(m, modes.get(m).withBranch(++count));
                traces.add(new Trace(
                        count,
                        modes.get(m).harmonic(),
                        solved.prints().get(m),
                        clusters.get(m).size(),
                        true));
            }
        }
        IntStream.range(0, used.length)
                .filter(k -> !used[k])
                .limit(MOST_ABSENT)
                .mapToObj(before::get)
                .forEach(old -> traces.add(new Trace(old.branch(), old.harmonic(), old.shape(), old.copies(), false)));
        return new Step(modes, traces);
    }

    /** The pairs that are like enough, the best first. Within a cluster the mode's own likeness decides. */
    private static List<Match> matches(List<Trace> before, Solved solved, List<List<Integer>> clusters) {
        List<Entry> modes = solved.point().modes();
        return IntStream.range(0, before.size())
                .boxed()
                .flatMap(k -> {
                    Trace trace = before.get(k);
                    double[] likeness = IntStream.range(0, modes.size())
                            .mapToDouble(m -> modes.get(m).harmonic() == trace.harmonic()
                                    ? trace.shape().likeness(solved.prints().get(m))
                                    : 0)
                            .toArray();
                    List<Match> matches = new ArrayList<>();
                    for (int m = 0; m < modes.size(); m++) {
                        double inSpan = clusters.get(m).stream()
                                .mapToDouble(other -> likeness[other])
                                .sum();
                        if (trace.present() ? inSpan * trace.copies() > LIKE : inSpan > LIKE_AFTER_ABSENCE) {
                            matches.add(new Match(k, m, inSpan + likeness[m] / 2));
                        }
                    }
                    return matches.stream();
                })
                .sorted(Comparator.comparingDouble(Match::score).reversed())
                .toList();
    }

    /** The modes whose eigenvalue equals that of one of them, itself included. */
    private static List<Integer> cluster(List<Entry> modes, int index) {
        Entry mode = modes.get(index);
        double modulus = Math.hypot(mode.frequencyHz(), mode.decayRate() / (2 * Math.PI));
        return IntStream.range(0, modes.size())
                .filter(k -> {
                    Entry other = modes.get(k);
                    double distance = Math.hypot(
                            other.frequencyHz() - mode.frequencyHz(),
                            (other.decayRate() - mode.decayRate()) / (2 * Math.PI));
                    double doubt = Math.min(
                            WIDEST_EQUAL,
                            EQUAL
                                    + mode.errorEstimate().orElse(0)
                                    + other.errorEstimate().orElse(0));
                    return other.harmonic() == mode.harmonic() && distance <= doubt * modulus;
                })
                .boxed()
                .toList();
    }
}
