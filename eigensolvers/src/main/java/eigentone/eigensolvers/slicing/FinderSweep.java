package eigentone.eigensolvers.slicing;

import eigentone.eigensolvers.pencil.Eigenpair;
import java.util.List;
import java.util.Optional;

/**
 * Cuts the spectrum into slices that a {@link Finder} can solve whole. A slice that is searched again is found again in
 * full, so that the vectors of a multiple eigenvalue always come from one projected problem.
 */
final class FinderSweep extends Sweep {
    private static final int MOST_IDLE_ROUNDS = 3;

    /** Enough cuts in a row to cross the range of the floating-point numbers that a model can have, and to bisect. */
    private static final int MOST_CUTS = 120;

    /** A slice this narrow, relative to its place, holds a cluster that no cut will divide. */
    private static final double NARROW = 1e-5;

    private final Finder finder;
    private final Monitor monitor;
    private final Ledger ledger = ledger();
    private int mostFound;
    private int idleRounds;
    private int cuts;

    FinderSweep(Finder finder, Monitor monitor) {
        super(finder.size(), finder.zeroPairs(), finder.typicalEigenvalue());
        this.finder = finder;
        this.monitor = monitor;
        mostFound = zeros();
    }

    @Override
    int countBelow(double shift) {
        return finder.countBelow(shift);
    }

    @Override
    boolean hasGivenUp() {
        return idleRounds >= MOST_IDLE_ROUNDS || cuts >= MOST_CUTS;
    }

    @Override
    int runSize() {
        return finder.sliceSize();
    }

    @Override
    int steps() {
        return 0;
    }

    @Override
    boolean probe(double value, int count) {
        if (value < lowestCut() || !record(value, countBelow(value)) || ledger.countAt(value) == zeros()) {
            return false;
        }
        int top = Math.min(ledger.countAt(value) + count, finder.size()) - zeros();
        if (top <= finder.reach()) {
            run(new Finder.Bottom(top), 0, 0, count);
        } else {
            run(new Finder.Around(value, Math.min(count, finder.sliceSize())), value, value, count);
        }
        idleRounds = 0;
        return true;
    }

    @Override
    void search(Ledger.Slice slice, int needed, int owed) {
        int below = Math.max(zeros(), ledger.countAt(slice.low()));
        int inside = ledger.countAt(slice.high()) - below;
        // Known pairs above the slice must not pass for the missing ones.
        int top = Math.min(
                        finder.size(),
                        Math.max(
                                        below + inside - slice.missing(),
                                        ledger.pairs().size())
                                + needed)
                - zeros();
        Optional<Double> pole = finder.poles().stream()
                .filter(place -> place > slice.low() && place < slice.high())
                .findFirst();
        if (top <= finder.reach()) {
            run(new Finder.Bottom(top), 0, 0, owed);
        } else if (pole.isPresent()) {
            cut(pole.get());
        } else if (Double.isInfinite(slice.high())
                || (inside > finder.sliceSize() && slice.high() - slice.low() > NARROW * slice.high())) {
            cut(guess(slice, Math.min(needed + 2, 0.8 * finder.sliceSize()), inside));
        } else {
            run(new Finder.Slice(slice.low(), slice.high(), inside), slice.low(), slice.high(), owed);
        }
    }

    /** A shift with about so many of the slice's eigenvalues below it; every other one bisects, for safety. */
    private double guess(Ledger.Slice slice, double share, int inside) {
        double typical = finder.typicalEigenvalue();
        if (cuts % 2 == 1) {
            return ShiftChoice.halfway(slice, typical);
        }
        return Double.isFinite(slice.high())
                ? slice.low() + (slice.high() - slice.low()) * Math.min(0.5, share / inside)
                : ShiftChoice.inside(slice, ledger, new double[0], share, typical);
    }

    private void cut(double place) {
        double shift = ledger.clearAbove(Math.max(place, lowestCut()));
        record(shift, countBelow(shift));
        cuts++;
    }

    private void run(Finder.Task task, double low, double high, int owed) {
        int known = ledger.pairs().size();
        int again = task instanceof Finder.Bottom
                ? known - zeros()
                : ledger.foundBelow(high) - Math.max(zeros(), ledger.foundBelow(low));
        int unwanted = Math.max(again, task.count() - owed);
        monitor.progress(known, known + owed);
        List<Eigenpair> found =
                finder.find(task, locked -> monitor.progress(known + Math.max(0, locked - unwanted), known + owed));
        if (found.size() >= again) {
            ledger.replace(low, high, found);
        }
        idleRounds = ledger.pairs().size() > mostFound ? 0 : idleRounds + 1;
        mostFound = Math.max(mostFound, ledger.pairs().size());
        cuts = 0;
    }
}
