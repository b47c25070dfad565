package eigentone.assembly.estimate;

import java.util.Arrays;
import java.util.List;

/**
 * The modes' values of single unknowns, as rows. Each mode is a vector of its own, so that a row of many modes touches
 * more memory pages than the processor keeps track of. Neighbouring unknowns are therefore fetched together, and kept.
 * For one thread.
 */
final class RowCache {
    private static final int GROUP = 16;
    private static final int SLOTS = 128;

    private final List<double[]> vectors;
    private final int[] held = new int[SLOTS];
    /** For each slot, the rows of its group, one after the other. */
    private final double[][] rows;

    RowCache(ModeRows modes) {
        vectors = modes.vectors();
        rows = new double[Math.min(SLOTS, vectors.get(0).length / GROUP + 1)][GROUP * vectors.size()];
        Arrays.fill(held, -1);
    }

    void gather(int unknown, double[] row) {
        int group = unknown / GROUP;
        int slot = group % SLOTS;
        if (held[slot] != group) {
            fetch(group * GROUP, rows[slot]);
            held[slot] = group;
        }
        System.arraycopy(rows[slot], unknown % GROUP * row.length, row, 0, row.length);
    }

    private void fetch(int first, double[] into) {
        int width = vectors.size();
        for (int k = 0; k < width; k++) {
            double[] vector = vectors.get(k);
            for (int i = 0; i < Math.min(GROUP, vector.length - first); i++) {
                into[i * width + k] = vector[first + i];
            }
        }
    }
}
