package eigentone.fem.analysis;

import eigentone.assembly.estimate.MeshError;
import eigentone.assembly.estimate.Vibration;
import eigentone.assembly.space.Space;
import eigentone.assembly.system.Equations;
import eigentone.assembly.system.SplitSystem;
import eigentone.fem.model.SolverSettings;
import eigentone.fem.result.ErrorMap;
import eigentone.fem.result.Mode;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** Gives the modes of a result the estimates of the mesh's error, and maps where it arises. */
final class ErrorEstimates {
    /**
     * Neighbours closer than this share form a cluster. Their shapes may be mixed at random, but the mean of their maps
     * is the same for any mixture.
     */
    private static final double CLUSTER = 1e-3;

    /** The solvers' default tolerance. A mode with a larger residual needs {@link Polishing}. */
    private static final double EXACT = SolverSettings.DEFAULT.tolerance();

    private final List<Mode> modes;
    private final float[] map;
    private final List<float[]> shares = new ArrayList<>();

    /** With {@code byMode}, each mode's own map is kept too. */
    ErrorEstimates(List<Mode> modes, int triangles, boolean byMode) {
        this.modes = new ArrayList<>(modes);
        this.modes.replaceAll(mode -> mode.frequencyHz() == 0 ? mode.withErrorEstimate(0) : mode);
        map = new float[triangles];
        for (int k = 0; k < modes.size() && byMode; k++) {
            shares.add(new float[triangles]);
        }
    }

    /**
     * Estimates for the modes of one harmonic.
     *
     * @param equations what they solve
     * @param matrices of those, asked for only if the modes solve them inexactly
     */
    void add(Equations equations, Supplier<SplitSystem> matrices, Runnable checkpoint) {
        int harmonic = equations.section().symmetry().harmonic();
        int[] places = IntStream.range(0, modes.size())
                .filter(k -> modes.get(k).harmonic() == harmonic && modes.get(k).frequencyHz() > 0)
                .toArray();
        if (places.length == 0) {
            return;
        }
        List<Vibration> vibrations = IntStream.of(places)
                .mapToObj(k -> Fields.vibration(modes.get(k).shape()).orElseThrow())
                .toList();
        int[] clusterEnds = IntStream.rangeClosed(1, places.length)
                .filter(k -> k == places.length || !areClose(vibrations.get(k - 1), vibrations.get(k)))
                .toArray();
        boolean inexact = equations.unknowns() instanceof Space
                && IntStream.of(places).anyMatch(k -> modes.get(k).residual() > EXACT);
        double[] errors = MeshError.estimate(
                equations,
                inexact ? Polishing.of(matrices.get(), vibrations, checkpoint) : vibrations,
                (triangle, parts) -> enter(triangle, parts, places, clusterEnds),
                checkpoint);
        for (int k = 0; k < places.length; k++) {
            modes.set(places[k], modes.get(places[k]).withErrorEstimate(errors[k]));
        }
    }

    private static boolean areClose(Vibration one, Vibration next) {
        return next.s().minus(one.s()).getMagnitude() <= CLUSTER * next.s().getMagnitude();
    }

    private void enter(int triangle, double[] parts, int[] places, int[] clusterEnds) {
        double largest = map[triangle];
        int first = 0;
        for (int end : clusterEnds) {
            double sum = 0;
            for (int k = first; k < end; k++) {
                sum += parts[k];
            }
            if (sum > largest * (end - first)) {
                largest = sum / (end - first);
            }
            first = end;
        }
        map[triangle] = (float) largest;
        for (int k = 0; k < places.length && !shares.isEmpty(); k++) {
            shares.get(places[k])[triangle] = (float) parts[k];
        }
    }

    List<Mode> modes() {
        return modes;
    }

    ErrorMap map() {
        float[] values = map;
        return triangle -> values[triangle];
    }

    /** For each mode, each triangle's part in its relative error. */
    List<float[]> shares() {
        return shares;
    }
}
