package eigentone.eigensolvers.slicing;

import eigentone.eigensolvers.kernel.BlockPool;
import eigentone.eigensolvers.lanczos.BlockLanczos;
import eigentone.eigensolvers.lanczos.Goal;
import eigentone.eigensolvers.pencil.Eigenpair;
import eigentone.eigensolvers.pencil.Sliceable;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;

/**
 * Searches slices in the manner of Grimes, Lewis and Simon, "A shifted block Lanczos
 * algorithm for solving sparse symmetric generalized eigenproblems". Every shift's factorization is also a cut, so each
 * run knows how many eigenvalues it owes on either side. A run is orthogonalized against its own slices only, which
 * keeps the cost linear in the number of eigenpairs.
 */
final class LanczosSweep extends Sweep {
    /** The most eigenpairs sought at one shift: beyond that, orthogonalization costs more than a new factorization. */
    private static final int RUN_SIZE = 72;

    /** So few of the lowest eigenpairs are not worth a factorization besides that at zero. */
    private static final int FEW = 32;

    /** From a shift that was chosen for speed alone, eigenvalues below this share of it would lack digits. */
    private static final double FAR_BELOW = 1e-3;

    /** Rounds in a row that find nothing before the sweep gives up. */
    private static final int MOST_IDLE_ROUNDS = 24;

    /** After so many of those, a run waits at its shift however badly that lies. */
    private static final int MOST_MOVES = 8;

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
    private final Ledger ledger = ledger();
    private final Predicate<Eigenpair> acceptable;
    private final Monitor monitor;
    private final double tolerance;
    private double ritzMargin = FIRST_RITZ_MARGIN;
    private double[] estimates = {};
    private boolean triedZero;
    private boolean triedMiddle;
    private boolean misplaced;
    private int idleRounds;
    private int runs;
    private int steps;

    LanczosSweep(Sliceable pencil, BlockPool pool, double tolerance, Predicate<Eigenpair> acceptable, Monitor monitor) {
        super(pencil.size(), pencil.zeroPairs(pool), pencil.typicalEigenvalue());
        this.pencil = pencil;
        this.pool = pool;
        this.tolerance = Math.min(tolerance, LOOSEST_TOLERANCE);
        this.acceptable = acceptable;
        this.monitor = monitor;
    }

    @Override
    int countBelow(double shift) {
        return pencil.countBelow(shift);
    }

    @Override
    boolean hasGivenUp() {
        return idleRounds >= MOST_IDLE_ROUNDS;
    }

    @Override
    int runSize() {
        return RUN_SIZE;
    }

    @Override
    int steps() {
        return steps;
    }

    @Override
    boolean probe(double value, int count) {
        if (value < lowestCut()
                || !moveTo(value)
                || ledger.sliceTo(pencil.shift()).missing() == 0) {
            return false;
        }
        int size = Math.min(count, RUN_SIZE);
        run(size, size, size, count);
        return true;
    }

    private boolean moveTo(double shift) {
        int count = pencil.moveTo(ledger.clearAbove(shift));
        return record(pencil.shift(), count);
    }

    @Override
    void search(Ledger.Slice slice, int needed, int owed) {
        int size = (int) Math.ceil(needed / Math.ceil((double) needed / RUN_SIZE));
        boolean atBottom = ledger.foundBelow(slice.low()) <= zeros()
                && ledger.around(new Window(0, slice.low())).missing() <= 0;
        if (!triedZero && slice.low() == 0 && !triedMiddle && needed > FEW && needed <= RUN_SIZE) {
            triedMiddle = true;
            searchFromMiddle(slice, owed);
            return;
        }
        if (!triedZero && (slice.low() == 0 || atBottom)) {
            triedZero = true;
            pencil.moveTo(0);
            // All eigenvalues lie on one side of this shift, which doubles the distance to the last of them.
            int oneSided = needed > RUN_SIZE ? RUN_SIZE / 2 : needed;
            run(0, oneSided, oneSided, owed);
            return;
        }
        double typical = pencil.typicalEigenvalue();
        boolean guessing = misplaced ? ShiftChoice.hasHints(slice, estimates) : idleRounds % 2 == 0;
        misplaced = false;
        double shift = guessing
                ? ShiftChoice.inside(slice, ledger, estimates, size / 2.0, typical)
                : ShiftChoice.halfway(slice, typical);
        if (!moveTo(Math.max(shift, lowestCut()))) {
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

    /**
     * A shift amid the lowest eigenvalues needs far fewer steps than zero does, provided that they are spread evenly.
     * Its count tells whether they are; if not, they may crowd near zero, where only that shift resolves them.
     */
    private void searchFromMiddle(Ledger.Slice slice, int owed) {
        if (Double.isFinite(slice.high()) && slice.high() / 2 > lowestCut() && moveTo(slice.high() / 2)) {
            int below = ledger.sliceTo(pencil.shift()).missing();
            int above = ledger.sliceFrom(pencil.shift()).missing();
            if (below + above <= RUN_SIZE && Math.min(below, above) > (below + above) / 3) {
                run(below, above, below + above, owed);
            }
        }
    }

    private void run(int below, int above, int total, int owed) {
        double shift = pencil.shift();
        double low = shift == 0 ? 0 : ledger.sliceTo(shift).low();
        double high = shift == 0
                ? ledger.firstOpen(new Window(0, Double.POSITIVE_INFINITY))
                        .orElseThrow()
                        .high()
                : ledger.sliceFrom(shift).high();
        double floor = low > 0 ? low : triedMiddle && !triedZero ? FAR_BELOW * shift : Double.NEGATIVE_INFINITY;

        // Whatever converges in these slices or on their cuts is new, because all that is known there is locked.
        List<double[]> locked = ledger.pairs().stream()
                .filter(pair -> pair.value() != 0 && reaches(pair, LOCKING_REACH, floor, high))
                .map(pencil::leftVector)
                .toList();
        int known = ledger.pairs().size();
        monitor.progress(known, known + owed);
        BlockLanczos.Harvest harvest = new BlockLanczos(pencil, ritzMargin * tolerance, pool)
                .run(
                        new Goal(floor, high, below, above, total, idleRounds < MOST_MOVES),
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
        misplaced = harvest.misplaced();

        List<Eigenpair> measured = pencil.measure(harvest.values(), harvest.vectors(), pool);
        List<Eigenpair> inside = Purifier.apply(pencil, measured, acceptable, pool).stream()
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
