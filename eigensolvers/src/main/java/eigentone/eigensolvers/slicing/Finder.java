package eigentone.eigensolvers.slicing;

import eigentone.eigensolvers.pencil.Eigenpair;
import java.util.List;
import java.util.function.IntConsumer;

/**
 * A method that finds the eigenpairs of a problem with real eigenvalues, none negative, once counts have told it where
 * and how many they are. Each search returns the pairs that converged, which may be too few, and never one with λ = 0.
 */
public interface Finder {
    /** The number of eigenvalues. */
    int size();

    /** The order of magnitude of the lowest eigenvalues. */
    double typicalEigenvalue();

    /** The eigenpairs with λ = 0. */
    List<Eigenpair> zeroPairs();

    /** The number of eigenvalues below σ > 0, zero ones included. */
    int countBelow(double sigma);

    /** How many eigenvalues a slice should have at most. */
    int sliceSize();

    /** How far up the spectrum a search from its bottom is the best way, in eigenvalues above 0. */
    int reach();

    /** The values that no slice may hold inside it, ascending. */
    default List<Double> poles() {
        return List.of();
    }

    /**
     * Finds pairs.
     *
     * @param progress hears how many have converged
     */
    List<Eigenpair> find(Task task, IntConsumer progress);

    /** What to find. */
    sealed interface Task {
        int count();
    }

    /** The lowest eigenvalues above 0. */
    record Bottom(int count) implements Task {}

    /** All those above 0 that lie between two shifts, where the counts put so many. */
    record Slice(double low, double high, int count) implements Task {}

    /** Up to so many near a value, as a first look. */
    record Around(double value, int count) implements Task {}
}
