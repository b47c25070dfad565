package eigentone.mesh.topology;

/** Orders points along a Hilbert curve, so that neighbours in the order are neighbours in the plane. */
public final class HilbertOrder {
    private static final int LEVELS = 22;
    private static final int DIGIT_BITS = 11;

    /**
     * The curve as a state machine. The state says whether the cell is transposed (bit 0) and turned by half (bit 1).
     * Entry 16 · state + 4 · (two bits of x) + (two bits of y) is 4 · (four bits of the position) + the next state.
     */
    private static final int[] STEPS = steps();

    private HilbertOrder() {}

    /** The points' indices in order; those that share the finest cell keep theirs. */
    public static int[] of(double[] x, double[] y) {
        double minX = Double.POSITIVE_INFINITY;
        double minY = Double.POSITIVE_INFINITY;
        double maxX = Double.NEGATIVE_INFINITY;
        double maxY = Double.NEGATIVE_INFINITY;
        for (int i = 0; i < x.length; i++) {
            minX = Math.min(minX, x[i]);
            minY = Math.min(minY, y[i]);
            maxX = Math.max(maxX, x[i]);
            maxY = Math.max(maxY, y[i]);
        }
        double scale = ((1 << LEVELS) - 1) / Math.max(maxX - minX, maxY - minY);
        long[] keys = new long[x.length];
        int[] order = new int[x.length];
        for (int i = 0; i < x.length; i++) {
            keys[i] = position((int) (scale * (x[i] - minX)), (int) (scale * (y[i] - minY)));
            order[i] = i;
        }
        for (int shift = 0; shift < 2 * LEVELS; shift += DIGIT_BITS) {
            order = byDigit(order, keys, shift);
        }
        return order;
    }

    private static long position(int x, int y) {
        long position = 0;
        int state = 0;
        for (int shift = LEVELS - 2; shift >= 0; shift -= 2) {
            int step = STEPS[16 * state + 4 * ((x >> shift) & 3) + ((y >> shift) & 3)];
            position = (position << 4) | (step >> 2);
            state = step & 3;
        }
        return position;
    }

    private static int[] steps() {
        int[] steps = new int[64];
        for (int entry = 0; entry < steps.length; entry++) {
            int state = entry >> 4;
            int position = 0;
            for (int bit = 1; bit >= 0; bit--) {
                int x = ((entry >> (2 + bit)) & 1) ^ (state >> 1);
                int y = ((entry >> bit) & 1) ^ (state >> 1);
                int quadrant = (state & 1) == 0 ? (3 * x) ^ y : (3 * y) ^ x;
                position = 4 * position + quadrant;
                state ^= quadrant == 0 ? 1 : quadrant == 3 ? 3 : 0;
            }
            steps[entry] = 4 * position + state;
        }
        return steps;
    }

    /** One stable pass of a radix sort. */
    private static int[] byDigit(int[] order, long[] keys, int shift) {
        int mask = (1 << DIGIT_BITS) - 1;
        int[] starts = new int[mask + 2];
        for (long key : keys) {
            starts[((int) (key >> shift) & mask) + 1]++;
        }
        for (int digit = 0; digit <= mask; digit++) {
            starts[digit + 1] += starts[digit];
        }
        int[] sorted = new int[order.length];
        for (int index : order) {
            sorted[starts[(int) (keys[index] >> shift) & mask]++] = index;
        }
        return sorted;
    }
}
