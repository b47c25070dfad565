package eigentone.eigensolvers.slicing;

import eigentone.eigensolvers.pencil.Eigenpair;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * Fills a window of the spectrum slice by slice. This part keeps the ledger and takes the counts, so that every method
 * ends with the same proof; a subclass searches the slices that lack pairs.
 */
abstract class Sweep {
    /** A window's cuts lie outside it by this share, so that a value on its edge is counted in. */
    private static final double MARGIN = 1e-6;

    /** The contradictions between counts and pairs after which the sweep gives up. */
    private static final int MOST_CONTRADICTIONS = 6;

    private final Ledger ledger;
    private final int zeros;
    /** Below this shift a count is lost in rounding; it rises whenever a count misses a zero eigenvalue. */
    private double lowestCut;

    private int contradictions;
    private int factorizations;

    /** For a problem of {@code size} eigenvalues, the lowest of which that are not 0 are of a typical order. */
    Sweep(int size, List<Eigenpair> zeroPairs, double typical) {
        ledger = new Ledger(size);
        ledger.add(zeroPairs);
        zeros = zeroPairs.size();
        lowestCut = Math.ulp(1.0) * typical;
    }

    /** The number of eigenvalues below a positive shift. */
    abstract int countBelow(double shift);

    /** One round for the lowest of the {@code needed} pairs of a slice; {@code owed} is what the whole window lacks. */
    abstract void search(Ledger.Slice slice, int needed, int owed);

    /** One run for the pairs nearest to a value. Returns false, having run nothing, if only zeros lie below it. */
    abstract boolean probe(double value, int count);

    /** Whether so many rounds have found nothing that the next will not either. */
    abstract boolean hasGivenUp();

    /** So many pairs cost little more than one. */
    abstract int runSize();

    /** The block solves of the search, if it keeps no account of its own. */
    abstract int steps();

    double lowestCut() {
        return lowestCut;
    }

    Ledger ledger() {
        return ledger;
    }

    int zeros() {
        return zeros;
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
        while (!hasGivenUp() && contradictions < MOST_CONTRADICTIONS) {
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
        record(shift, countBelow(shift));
        return true;
    }

    /** Enters a count as a cut, unless it is lost in rounding. */
    boolean record(double shift, int count) {
        factorizations++;
        if (count < zeros) {
            lowestCut = 1000 * shift;
            return false;
        }
        ledger.cut(shift, count);
        return true;
    }
}
