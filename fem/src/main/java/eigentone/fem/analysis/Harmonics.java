package eigentone.fem.analysis;

import eigentone.fem.model.ModeRequest;
import eigentone.fem.result.Completeness;
import eigentone.fem.result.Mode;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;

/**
 * Shares out a request among the harmonics of a body of revolution, which are solved one by one.
 *
 * <p>A band is asked of each. Of the N modes nearest to a frequency, which is 0 for the lowest, each is first asked for
 * a little more than its even share. The N-th nearest so far bounds the distance that matters, and only a harmonic
 * whose list ends short of that is solved again.
 */
final class Harmonics {
    /** Lists end between frequencies that differ by more than this share. */
    private static final double EQUAL = 1e-6;

    /** A block of vectors finds this many modes for little more than the price of one. */
    private static final int FEWEST = 6;

    private static final double SPARE = 1.5;

    /** Solves one harmonic. */
    @FunctionalInterface
    interface Solver {
        Problem.Solution solve(int harmonic, ModeRequest request);
    }

    /** A harmonic's modes, which are all that it has within {@code reach} of the centre. */
    private record Part(Problem.Solution solution, double reach) {}

    private final Solver solver;
    private final MergedSolution merged = new MergedSolution();
    private final NavigableMap<Integer, Part> parts = new TreeMap<>();
    private final boolean lowest;
    private final double center;
    private final int count;

    private Harmonics(Solver solver, boolean lowest, double center, int count) {
        this.solver = solver;
        this.lowest = lowest;
        this.center = center;
        this.count = count;
    }

    static Problem.Solution solve(List<Integer> harmonics, ModeRequest request, Solver solver) {
        if (harmonics.size() == 1) {
            return solver.solve(harmonics.get(0), request);
        } else if (request instanceof ModeRequest.Lowest lowest) {
            return new Harmonics(solver, true, 0, lowest.count()).nearest(harmonics);
        } else if (request instanceof ModeRequest.Near near) {
            return new Harmonics(solver, false, near.frequencyHz(), near.count()).nearest(harmonics);
        }
        MergedSolution merged = new MergedSolution();
        harmonics.forEach(harmonic -> merged.put(harmonic, solver.solve(harmonic, request)));
        return merged.whole();
    }

    private Problem.Solution nearest(List<Integer> harmonics) {
        int share = (int) Math.min(count, Math.max(FEWEST, Math.ceil(SPARE * count / harmonics.size())));
        for (int harmonic : harmonics) {
            if (lowest && hasRisenClear()) {
                askWithin(harmonic, bound());
            } else {
                askFor(harmonic, share);
            }
        }
        for (Optional<Integer> next = shortest(); next.isPresent(); next = shortest()) {
            extend(next.get());
        }
        List<Mode> chosen = nearestFound();
        double low = lowest
                ? 0
                : chosen.stream().mapToDouble(Mode::frequencyHz).min().orElse(center);
        double high = chosen.stream().mapToDouble(Mode::frequencyHz).max().orElse(center);
        return merged.selection(chosen, low * (1 - EQUAL), high * (1 + EQUAL));
    }

    /** Whether the last harmonic had nothing to add. The next will hardly have more, and a count settles that. */
    private boolean hasRisenClear() {
        double bound = bound();
        return bound > 0
                && Double.isFinite(bound)
                && parts.lastEntry().getValue().solution().modes().stream().allMatch(mode -> distance(mode) > bound);
    }

    /** The harmonic whose list ends soonest, if that is short of the bound. */
    private Optional<Integer> shortest() {
        double bound = bound();
        return parts.entrySet().stream()
                .filter(entry -> entry.getValue().reach() < bound)
                .min(Comparator.comparingDouble(entry -> entry.getValue().reach()))
                .map(Map.Entry::getKey);
    }

    /** Asks for all within the bound, or for as many as the others leave room for, whichever should be fewer. */
    private void extend(int harmonic) {
        Part part = Objects.requireNonNull(parts.get(harmonic));
        long nearer = found().stream()
                .filter(mode -> mode.harmonic() != harmonic && distance(mode) <= part.reach())
                .count();
        int room = count - (int) nearer;
        double bound = bound();
        // In a plane, the number of modes grows with the square of the frequency.
        double expected = part.solution().modes().size() * Math.pow(bound / part.reach(), 2);
        if (lowest && expected < room) {
            askWithin(harmonic, bound);
        } else {
            keep(harmonic, solver.solve(harmonic, request(room)), Double.POSITIVE_INFINITY);
        }
    }

    private void askFor(int harmonic, int wanted) {
        Problem.Solution solution = solver.solve(harmonic, request(wanted));
        boolean exhausted =
                solution.modes().size() < wanted || solution.completeness().status() == Completeness.Status.FAILED;
        keep(
                harmonic,
                solution,
                exhausted
                        ? Double.POSITIVE_INFINITY
                        : solution.modes().stream()
                                .mapToDouble(this::distance)
                                .max()
                                .orElseThrow());
    }

    private void askWithin(int harmonic, double bound) {
        keep(harmonic, solver.solve(harmonic, new ModeRequest.Range(0, bound * (1 + EQUAL))), Double.POSITIVE_INFINITY);
    }

    private ModeRequest request(int wanted) {
        return lowest ? new ModeRequest.Lowest(wanted) : new ModeRequest.Near(center, wanted);
    }

    private void keep(int harmonic, Problem.Solution solution, double reach) {
        parts.put(harmonic, new Part(solution, reach));
        merged.put(harmonic, solution);
    }

    /** The distance of the last wanted mode among those found; the true one can only be less. */
    private double bound() {
        List<Mode> nearest = nearestFound();
        return nearest.size() < count ? Double.POSITIVE_INFINITY : distance(nearest.get(count - 1));
    }

    private List<Mode> nearestFound() {
        return found().stream()
                .sorted(Comparator.comparingDouble(this::distance))
                .limit(count)
                .toList();
    }

    private List<Mode> found() {
        return parts.values().stream()
                .flatMap(part -> part.solution().modes().stream())
                .toList();
    }

    private double distance(Mode mode) {
        return Math.abs(mode.frequencyHz() - center);
    }
}
