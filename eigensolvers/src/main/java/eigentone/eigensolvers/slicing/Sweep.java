package eigentone.eigensolvers.slicing;

import eigentone.eigensolvers.kernel.BlockPool;
import eigentone.eigensolvers.lanczos.BlockLanczos;
import eigentone.eigensolvers.lanczos.Goal;
import eigentone.eigensolvers.pencil.Eigenpair;
import eigentone.eigensolvers.pencil.Sliceable;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;

/**
 * Fills a window of the spectrum slice by slice, in the manner of Grimes, Lewis and Simon, "A shifted block Lanczos
 * algorithm for solving sparse symmetric generalized eigenproblems". Every shift's factorization is also a cut, so each
 * run knows how many eigenvalues it owes on either side. A run is orthogonalized against its own slices only, which
 * keeps the cost linear in the number of eigenpairs.
 */
final class Sweep {
    /** The most eigenpairs sought at one shift: beyond that, orthogonalization costs more than a new factorization. */
    static final int RUN_SIZE = 72;

    /** A window's cuts lie outside it by this share, so that a value on its edge is counted in. */
    private static final double MARGIN = 1e-6;

    /** Rounds in a row that find nothing, and contradictions in all, before the sweep gives up. */
    private static final int MOST_IDLE_ROUNDS = 24;

    private static final int MOST_CONTRADICTIONS = 6;

    /** Guards of locked pairs that reach this far, as multiples, may overlap those of their own copies. */
    private static final int LOCKING_REACH = 32;

    /**
     * The Ritz pairs converge this much further than the residual asked for. Mostly their residuals end far below
     * that; once one does not, as a field with little energy may cause, the margin becomes strict.
     */
    private static final double FIRST_RITZ_MARGIN = 0.1;

    private static final double STRICT_RITZ_MARGIN = 0.001;

    /** Looser Ritz values would be too rough to set against a count. */
    private static final double LOOSEST_TOLERANCE = 1e-6;

    private final Sliceable pencil;
    private final BlockPool pool;
    private final Ledger ledger;
    private final Predicate<Eigenpair> acceptable;
    private final Monitor monitor;
    private final int zeros;
    private final double tolerance;
    private double ritzMargin = FIRST_RITZ_MARGIN;
    private double[] estimates = {};
    /** Below this shift a count is lost in rounding; it rises whenever a count misses a zero eigenvalue. */
    private double lowestCut;

    private boolean triedZero;
    private int idleRounds;
    private int contradictions;
    private int runs;
    private int steps;
    private int factorizations;

    Sweep(Sliceable pencil, double tolerance, Predicate<Eigenpair> acceptable, Monitor monitor) {
        this.pencil = pencil;
        this.tolerance = Math.min(tolerance, LOOSEST_TOLERANCE);
        this.acceptable = acceptable;
        this.monitor = monitor;
        pool = new BlockPool(pencil.size());
        ledger = new Ledger(pencil.size());
        ledger.add(pencil.zeroPairs(pool));
        zeros = ledger.pairs().size();
        lowestCut = Math.ulp(1.0) * pencil.typicalEigenvalue();
    }

    Ledger ledger() {
        return ledger;
    }

    int zeros() {
        return zeros;
    }

    int steps() {
        return steps;
    }

    int factorizations() {
        return factorizations;
    }

    /**
     * Searches until the counts agree throughout the window, and tells whether they do.
     *
     * @param target the window, asked for anew as pairs are found; it has no upper end while too few are known
     * @param wanted how many pairs to find while the window has no upper end
     */
    boolean fill(Supplier<Window> target, int wanted) {
        while (idleRounds < MOST_IDLE_ROUNDS && contradictions < MOST_CONTRADICTIONS) {
            Window window = padded(target.get());
            Optional<Ledger.Slice> open = ledger.firstOpen(window);
            if (open.isEmpty()) {
                return true;
            }
            Ledger.Slice slice = open.get();
            if (slice.missing() < 0) {
                ledger.distrust(slice);
                contradictions++;
            } else if (!enclose(window, slice)) {
                boolean bounded = Double.isFinite(window.high());
                int owed = bounded
                        ? ledger.around(window).missing()
                        : wanted - ledger.pairs().size();
                search(slice, Math.max(1, Math.min(owed, slice.missing())), owed);
            }
        }
        return false;
    }

    /** The number of eigenvalues in a window, by counts alone. */
    int count(Window window) {
        boolean open = true;
        while (open) {
            Window padded = padded(window);
            open = enclose(padded, ledger.around(padded));
        }
        Ledger.Slice around = ledger.around(padded(window));
        return around.missing() + ledger.pairsIn(window).size();
    }

    /** One run for the pairs nearest to a value. Returns false, having run nothing, if only zeros lie below it. */
    boolean probe(double value, int count) {
        if (value < lowestCut
                || !moveTo(value)
                || ledger.sliceTo(pencil.shift()).missing() == 0) {
            return false;
        }
        int size = Math.min(count, RUN_SIZE);
        run(size, size, size, count);
        return true;
    }

    private Window padded(Window window) {
        double low = ledger.clearBelow(window.low() * (1 - MARGIN));
        return new Window(
                low < lowestCut ? 0 : low, ledger.clearAbove(Math.max(window.high() * (1 + MARGIN), lowestCut)));
    }

    /** Cuts a slice at an end of the window that it reaches past, if there is one. */
    private boolean enclose(Window window, Ledger.Slice slice) {
        if (slice.high() <= window.high() && slice.low() >= window.low()) {
            return false;
        }
        double shift = slice.high() > window.high() ? window.high() : window.low();
        record(shift, pencil.countBelow(shift));
        return true;
    }

    private boolean record(double shift, int count) {
        factorizations++;
        if (count < zeros) {
            lowestCut = 1000 * shift;
            return false;
        }
        ledger.cut(shift, count);
        return true;
    }

    private boolean moveTo(double shift) {
        int count = pencil.moveTo(ledger.clearAbove(shift));
        return record(pencil.shift(), count);
    }

    /** One run for the lowest of the {@code needed} pairs of a slice; {@code owed} is what the whole window lacks. */
    private void search(Ledger.Slice slice, int needed, int owed) {
        int size = (int) Math.ceil(needed / Math.ceil((double) needed / RUN_SIZE));
        boolean atBottom = ledger.foundBelow(slice.low()) <= zeros
                && ledger.around(new Window(0, slice.low())).missing() <= 0;
        if (!triedZero && (slice.low() == 0 || atBottom)) {
            triedZero = true;
            pencil.moveTo(0);
            // All eigenvalues lie on one side of this shift, which doubles the distance to the last of them.
            int oneSided = needed > RUN_SIZE ? RUN_SIZE / 2 : needed;
            run(0, oneSided, oneSided, owed);
            return;
        }
        double typical = pencil.typicalEigenvalue();
        double shift = idleRounds % 2 == 0
                ? ShiftChoice.inside(slice, ledger, estimates, size / 2.0, typical)
                : ShiftChoice.halfway(slice, typical);
        if (!moveTo(Math.max(shift, lowestCut))) {
            idleRounds++;
            return;
        }
        int below =
                Math.max(0, Math.min(RUN_SIZE, ledger.sliceTo(pencil.shift()).missing()));
        int above = Math.max(
                0,
                Math.min(
                        Math.min(
                                needed - below, ledger.sliceFrom(pencil.shift()).missing()),
                        Math.max(size - below, below)));
        run(below, above, Math.max(1, below + above), owed);
    }

    private void run(int below, int above, int total, int owed) {
        double shift = pencil.shift();
        double low = shift == 0 ? 0 : ledger.sliceTo(shift).low();
        double high = shift == 0
                ? ledger.firstOpen(new Window(0, Double.POSITIVE_INFINITY))
                        .orElseThrow()
                        .high()
                : ledger.sliceFrom(shift).high();
        double floor = low == 0 ? Double.NEGATIVE_INFINITY : low;

        // Whatever converges in these slices or on their cuts is new, because all that is known there is locked.
        List<double[]> locked = ledger.pairs().stream()
                .filter(pair -> pair.value() != 0 && reaches(pair, LOCKING_REACH, floor, high))
                .map(pencil::leftVector)
                .toList();
        int known = ledger.pairs().size();
        monitor.progress(known, known + owed);
        BlockLanczos.Harvest harvest = new BlockLanczos(pencil, ritzMargin * tolerance, pool)
                .run(
                        new Goal(floor, high, below, above, total),
                        locked,
                        value -> value > floor * (1 - 2 * Ledger.WIDEST_GUARD)
                                && value < high * (1 + 2 * Ledger.WIDEST_GUARD),
                        ++runs,
                        (converged, residual) -> {
                            monitor.checkpoint();
                            monitor.progress(known + Math.min(converged, owed), known + owed);
                            monitor.residual(residual);
                        });
        steps += harvest.steps();

        List<Eigenpair> inside = pencil.measure(harvest.values(), harvest.vectors(), pool).stream()
                .filter(pair -> reaches(pair, 1, floor, high))
                .toList();
        List<Eigenpair> accepted = inside.stream().filter(acceptable).toList();
        DoubleStream refused = inside.stream().filter(acceptable.negate()).mapToDouble(Eigenpair::value);
        estimates = DoubleStream.concat(Arrays.stream(harvest.estimates()), refused)
                .sorted()
                .toArray();
        ledger.add(accepted);
        ritzMargin = accepted.size() < inside.size() ? STRICT_RITZ_MARGIN : ritzMargin;
        idleRounds = accepted.isEmpty() ? idleRounds + 1 : 0;
    }

    private boolean reaches(Eigenpair pair, int guards, double low, double high) {
        double reach = guards * ledger.guard(pair);
        return pair.value() + reach > low && pair.value() - reach < high;
    }
}
