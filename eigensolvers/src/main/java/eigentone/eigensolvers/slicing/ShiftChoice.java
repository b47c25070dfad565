package eigentone.eigensolvers.slicing;

import eigentone.eigensolvers.pencil.Eigenpair;
import java.util.Arrays;
import java.util.List;

/** Guesses a shift that has a given number of a slice's missing eigenvalues below it. */
final class ShiftChoice {
    /** The spacing of the eigenvalues is averaged over so many. */
    private static final int HISTORY = 24;

    private ShiftChoice() {}

    /**
     * The shift, strictly inside the slice.
     *
     * @param estimates the last run's unconverged Ritz values, ascending
     * @param below how many missing eigenvalues should lie below the shift
     * @param typical the size of an eigenvalue, for want of any other
     */
    static double inside(Ledger.Slice slice, Ledger ledger, double[] estimates, double below, double typical) {
        double[] hints = Arrays.stream(estimates)
                .filter(value -> value > slice.low() && value < slice.high())
                .toArray();
        Window hole = hints.length > 0 ? holeAt(hints[0], slice, ledger) : widestHole(slice, ledger);
        double shift = Double.isFinite(hole.high())
                ? hole.low() + (hole.high() - hole.low()) * below / slice.missing()
                : hole.low() + below * spacing(ledger.pairs(), Math.max(hole.low(), typical));
        if (hints.length > 1) {
            // Ritz values leap over gaps in the spectrum, and the k-th lies beyond the k-th eigenvalue.
            int k = Math.max(1, Math.min(hints.length - 1, (int) below));
            shift = Math.max(middle(hints[0], hints[1]), Math.min(shift, middle(hints[k - 1], hints[k])));
        }
        return shift;
    }

    /** The middle of a slice, for when guesses have led nowhere. */
    static double halfway(Ledger.Slice slice, double typical) {
        return Double.isFinite(slice.high()) ? middle(slice.low(), slice.high()) : 16 * Math.max(slice.low(), typical);
    }

    private static double middle(double low, double high) {
        return low > 0 ? Math.sqrt(low) * Math.sqrt(high) : high / 2;
    }

    /** The stretch around a value that is free of found eigenvalues. */
    private static Window holeAt(double value, Ledger.Slice slice, Ledger ledger) {
        List<Eigenpair> pairs = ledger.pairs();
        int k = ledger.foundBelow(value);
        return new Window(
                k > 0 ? Math.max(slice.low(), pairs.get(k - 1).value()) : slice.low(),
                k < pairs.size() ? Math.min(slice.high(), pairs.get(k).value()) : slice.high());
    }

    private static Window widestHole(Ledger.Slice slice, Ledger ledger) {
        Window widest = holeAt(slice.high(), slice, ledger);
        for (int k = ledger.foundBelow(slice.low()); k < ledger.foundBelow(slice.high()); k++) {
            double value = ledger.pairs().get(k).value();
            Window hole = holeAt(value, slice, ledger);
            if (value > 0 && hole.high() - hole.low() > widest.high() - widest.low()) {
                widest = hole;
            }
        }
        return widest;
    }

    private static double spacing(List<Eigenpair> pairs, double otherwise) {
        int last = pairs.size() - 1;
        int steps = Math.min(HISTORY, last);
        double spread =
                steps > 0 ? pairs.get(last).value() - pairs.get(last - steps).value() : 0;
        return spread > 0 ? spread / steps : otherwise;
    }
}
