package eigentone.eigensolvers.projection;

import static eigentone.eigensolvers.kernel.Kernels.WIDTH;

import eigentone.eigensolvers.kernel.Block;
import eigentone.eigensolvers.kernel.Complex;
import eigentone.eigensolvers.slicing.Monitor;
import eigentone.eigensolvers.split.ComplexPair;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * An iterative projection method: Algorithm 2 of Voss, "On a non-symmetric eigenvalue problem governing interior
 * structural–acoustic vibrations", on a block of Ritz pairs at a time. The problem brings the solver of its projection,
 * and the method its {@link Expansion}. The space and the locks last from one run to the next.
 */
public final class ProjectionLoop {
    /**
     * A low eigenvalue of a fine mesh may be far off although its backward error is small. So its estimated relative
     * error must be below this share of the tolerance too, or below that share of its rounding error.
     */
    private static final double VALUE_MARGIN = 1e-3;

    /** Looser Ritz values would be too rough to set against a count. */
    private static final double LOOSEST_TOLERANCE = 1e-6;

    /** No expansion improves on a backward error this small. */
    private static final double ROUNDING = 1e-15;

    /** While no wanted pair is open, new random vectors come in after so many iterations, and so many times. */
    private static final int BARREN_ITERATIONS = 4;

    private static final int MOST_SEEDINGS = 4;

    /** Beyond the vectors of its pairs, a field's basis has room for so many expansions between restarts. */
    private static final int EXPANSIONS = 6;

    /** The projection of a complex problem costs so much more that a smaller space pays. */
    private static final int COMPLEX_EXPANSIONS = 2;

    /**
     * How a run ended.
     *
     * @param pairs the wanted ones that converged, in their order
     * @param satisfied whether they are as many as were needed
     * @param stalled if not, whether it gave up on a wanted pair, as opposed to seeing no more
     */
    public record Outcome(List<ComplexPair> pairs, boolean satisfied, boolean stalled) {}

    private final Family family;
    private final Subspace space;
    private final Preconditioner preconditioner;
    private final Expansion expansion;
    private final Effort effort;
    private final Monitor monitor;
    private final double tolerance;
    private final int width;
    private final Batch batch;
    private final Block directions;
    private final List<Guess> guesses;
    private final Locks locks = new Locks();
    private final SplittableRandom random = new SplittableRandom(1);

    private Ranking ranking = new Ranking(List.of(), 0, List.of(), List.of());
    private List<Ritz> previous = List.of();
    private Pace pace = new Pace();

    public ProjectionLoop(
            Subspace space,
            Preconditioner preconditioner,
            Expansion expansion,
            Settings settings,
            Effort effort,
            Monitor monitor) {
        family = space.family();
        this.space = space;
        this.preconditioner = preconditioner;
        this.expansion = expansion;
        this.effort = effort;
        this.monitor = monitor;
        tolerance = Math.min(settings.tolerance(), LOOSEST_TOLERANCE);
        width = Math.min(settings.width(), family.width());
        guesses = new ArrayList<>(settings.start());
        batch = new Batch(family);
        directions = new Block(family.size());
    }

    /**
     * Iterates until the wanted pairs have converged.
     *
     * @param near a value of the parameter among them, for the scaling of random vectors
     * @param extraction solves the projected problem and ranks its pairs
     * @param progress hears how many of the wanted pairs have converged
     */
    public Outcome run(Complex near, Function<Subspace, Ranking> extraction, IntConsumer progress) {
        pace = new Pace();
        rank(extraction);
        int barren = 0;
        while (true) {
            monitor.checkpoint();
            List<ComplexPair> done = lockedWanted().size() >= ranking.needed() ? verified() : List.of();
            if (done.size() >= ranking.needed()) {
                return new Outcome(done, true, false);
            }
            List<Ritz> open = nextOpen();
            int locked = lockedWanted().size();
            progress.accept(locked);
            pace.locked(locked);
            if (locked >= ranking.needed()) {
                continue;
            }
            barren = locked == ranking.wanted().size() ? barren + 1 : 0;
            if (pace.isHopeless() || barren > MOST_SEEDINGS * BARREN_ITERATIONS) {
                return new Outcome(verified(), false, barren == 0);
            }
            if (open.isEmpty() || (barren % BARREN_ITERATIONS == BARREN_ITERATIONS - 1 && locked > 0)) {
                reseed(near);
            } else {
                expand(open);
            }
            rank(extraction);
        }
    }

    /**
     * Drops the spare pairs, and adds preconditioned random vectors. What the space has missed, such as a further copy
     * of a multiple eigenvalue, then has no rivals for the places in a block.
     */
    public void reseed(Complex near) {
        if (!ranking.spare().isEmpty()) {
            restart(Stream.concat(ranking.kept().stream(), ranking.wanted().stream())
                    .toList());
        }
        seed(near);
    }

    /** Adds up to so many of the guesses that are not yet used: those in or nearest to a range, the lowest first. */
    public void guess(double low, double high, int count) {
        guesses.sort(Comparator.comparingDouble((Guess guess) -> guess.distance(low, high))
                .thenComparingDouble(Guess::value));
        List<Guess> taken = guesses.subList(0, Math.min(count, guesses.size()));
        Block.of(taken.stream().flatMap(guess -> guess.parts().get().stream()).toList())
                .forEach(space::expand);
        taken.clear();
    }

    /** Adds preconditioned random vectors. */
    public void seed(Complex near) {
        double[] units = family.units(near);
        double[] noise = directions.data();
        Arrays.setAll(
                noise, k -> k % family.width() < width ? Math.sqrt(units[k / WIDTH]) * (random.nextDouble() - 0.5) : 0);
        expansion.precondition(directions, Collections.nCopies(width, near));
        space.expand(directions);
    }

    private void rank(Function<Subspace, Ranking> extraction) {
        ranking = extraction.apply(space);
        locks.transfer(candidates().toList());
    }

    private Stream<Ritz> candidates() {
        return Stream.concat(ranking.wanted().stream(), ranking.spare().stream());
    }

    private List<Ritz> lockedWanted() {
        return ranking.wanted().stream().filter(locks::holds).toList();
    }

    /**
     * Goes through the pairs in their order and locks those that have converged, until a batch has open ones. Returns
     * those, and leaves their preconditioned residuals in the directions.
     */
    private List<Ritz> nextOpen() {
        while (true) {
            List<Ritz> next =
                    candidates().filter(pair -> !locks.holds(pair)).limit(width).toList();
            if (next.isEmpty() || lockedWanted().size() >= ranking.needed()) {
                return List.of();
            }
            monitor.checkpoint();
            batch.load(space, next);
            pace.after(batch.error(0));
            directions.setScaled(1, batch.residuals(), 0, family.size());
            expansion.precondition(directions, next.stream().map(Ritz::value).toList());
            double[] estimates = batch.estimates(directions);
            for (int k = 0; k < next.size(); k++) {
                double estimate = preconditioner.optimism() * estimates[k];
                if (hasConverged(batch.error(k), estimate, batch.roundoff(k))) {
                    locks.lock(next.get(k), 10 * VALUE_MARGIN * tolerance + batch.roundoff(k));
                }
            }
            List<Ritz> open = next.stream().filter(pair -> !locks.holds(pair)).toList();
            if (!open.isEmpty()) {
                return open;
            }
        }
    }

    private boolean hasConverged(double error, double estimate, double roundoff) {
        if (error <= tolerance && (error <= ROUNDING || pace.isStuck())) {
            return true;
        }
        return error <= tolerance / 2 && estimate <= VALUE_MARGIN * Math.max(tolerance, roundoff);
    }

    private void expand(List<Ritz> open) {
        List<Ritz> pairs = batch.pairs();
        boolean[] isOpen = new boolean[WIDTH];
        IntStream.range(0, pairs.size()).forEach(k -> isOpen[k] = !locks.holds(pairs.get(k)));
        double lead = batch.error(pairs.indexOf(open.get(0)));
        effort.iterated();
        monitor.residual(lead);
        pace.before(lead);

        expansion.refine(batch, isOpen, directions);
        for (int lane = 0; lane < WIDTH; lane++) {
            for (int k = lane; !isOpen[lane % family.width()] && k < directions.data().length; k += WIDTH) {
                directions.data()[k] = 0;
            }
        }
        previous = restartIfFull() ? List.of() : pairs;
        space.expand(directions);

        List<Complex> values = open.stream()
                .filter(ranking.wanted()::contains)
                .map(Ritz::value)
                .toList();
        if (pace.slowed(preconditioner) && !values.isEmpty() && preconditioner.renew(values)) {
            pace.forgive();
        }
    }

    /**
     * A restart keeps the converged pairs, the next ones, and the batch of the iteration before. Together with the
     * present batch that spans the last step, without which a weak preconditioner falls back to steepest descent.
     */
    private boolean restartIfFull() {
        List<Ritz> kept = new ArrayList<>(ranking.kept());
        kept.addAll(lockedWanted());
        candidates()
                .filter(pair -> !locks.holds(pair) || !ranking.wanted().contains(pair))
                .limit(family.complex() ? Ranking.LOOKAHEAD / 3 : Ranking.LOOKAHEAD)
                .forEach(kept::add);
        kept.addAll(previous);
        int room = family.complex() ? 2 * kept.size() + COMPLEX_EXPANSIONS * WIDTH : kept.size() + EXPANSIONS * WIDTH;
        if (space.largestField() <= space.anchors() + room) {
            return false;
        }
        restart(kept);
        return true;
    }

    private void restart(List<Ritz> kept) {
        space.restart(
                kept.stream().flatMap(pair -> Stream.of(pair.re(), pair.im())).toList());
        effort.restarted();
        previous = List.of();
        ranking = new Ranking(ranking.wanted(), ranking.needed(), List.of(), List.of());
    }

    /** The locked pairs as the present projected problem has them. Any that is no longer good enough is released. */
    private List<ComplexPair> verified() {
        List<Ritz> locked = lockedWanted();
        List<ComplexPair> pairs = new ArrayList<>();
        for (int k = 0; k < locked.size(); k += family.width()) {
            monitor.checkpoint();
            batch.load(space, locked.subList(k, Math.min(locked.size(), k + family.width())));
            List<ComplexPair> measured = batch.extract();
            for (int i = 0; i < measured.size(); i++) {
                if (batch.error(i) <= tolerance) {
                    pairs.add(measured.get(i));
                } else {
                    locks.release(locked.get(k + i));
                }
            }
        }
        return pairs;
    }
}
