package eigentone.eigensolvers.slicing;

import eigentone.eigensolvers.pencil.Eigenpair;
import java.util.List;

/**
 * The selected eigenpairs, and what the inertia says of them.
 *
 * @param pairs ascending
 * @param proved whether counts on both sides of the window ran and agree with what was found
 * @param low the lower end of the window, which holds the pairs and any values equal to its outermost ones
 * @param high its upper end
 * @param expected the eigenvalues in the window by the counts; the number asked for, if no count was reached
 * @param found those that were found in it
 * @param steps the block solves
 * @param factorizations the factorizations at positive shifts, those for counts included
 */
public record Spectrum(
        List<Eigenpair> pairs,
        boolean proved,
        double low,
        double high,
        int expected,
        int found,
        int steps,
        int factorizations) {}
