package eigentone.eigensolvers.slicing;

import eigentone.eigensolvers.pencil.Eigenpair;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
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
        Window hole = likeliestHole(slice, ledger, estimates);
        double[] hints = within(hole, estimates);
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

    /** Whether the estimates tell where in a slice its eigenvalues are. */
    static boolean hasHints(Ledger.Slice slice, double[] estimates) {
        return within(new Window(slice.low(), slice.high()), estimates).length > 1;
    }

    /** The middle of a slice, for when guesses have led nowhere. */
    static double halfway(Ledger.Slice slice, double typical) {
        return Double.isFinite(slice.high()) ? middle(slice.low(), slice.high()) : 16 * Math.max(slice.low(), typical);
    }

    private static double middle(double low, double high) {
        return low > 0 ? Math.sqrt(low) * Math.sqrt(high) : high / 2;
    }

    /** Of the stretches between found eigenvalues, the one with the most estimates, or else the widest. */
    private static Window likeliestHole(Ledger.Slice slice, Ledger ledger, double[] estimates) {
        List<Window> holes = new ArrayList<>();
        double low = slice.low();
        for (Eigenpair pair : ledger.pairs().subList(ledger.foundBelow(slice.low()), ledger.foundBelow(slice.high()))) {
            if (pair.value() > low) {
                holes.add(new Window(low, pair.value()));
                low = pair.value();
            }
        }
        holes.add(new Window(low, slice.high()));
        return Collections.max(
                holes,
                Comparator.comparingInt((Window hole) -> within(hole, estimates).length)
                        .thenComparingDouble(hole -> hole.high() - hole.low()));
    }

    private static double[] within(Window hole, double[] values) {
        return Arrays.stream(values)
                .filter(value -> value > hole.low() && value < hole.high())
                .toArray();
    }

    private static double spacing(List<Eigenpair> pairs, double otherwise) {
        int last = pairs.size() - 1;
        int steps = Math.min(HISTORY, last);
        double spread =
                steps > 0 ? pairs.get(last).value() - pairs.get(last - steps).value() : 0;
        return spread > 0 ? spread / steps : otherwise;
    }
}
