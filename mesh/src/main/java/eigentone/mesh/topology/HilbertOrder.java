package eigentone.mesh.topology;

import java.util.Arrays;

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
        double[] xy = new double[2 * x.length];
        Arrays.setAll(xy, k -> k % 2 == 0 ? x[k / 2] : y[k / 2]);
        return of(xy);
    }

    /** The same for x and y of one point after the other. */
    static int[] of(double[] xy) {
        long[] keys = keys(xy);
        int[] order = new int[keys.length];
        for (int i = 0; i < order.length; i++) {
            order[i] = i;
        }
        int[] spare = new int[order.length];
        for (int shift = 0; shift < 2 * LEVELS; shift += 2 * DIGIT_BITS) {
            sortByDigit(order, keys, shift, spare);
            sortByDigit(spare, keys, shift + DIGIT_BITS, order);
        }
        return order;
    }

    private static long[] keys(double[] xy) {
        double minX = Double.POSITIVE_INFINITY;
        double minY = Double.POSITIVE_INFINITY;
        double maxX = Double.NEGATIVE_INFINITY;
        double maxY = Double.NEGATIVE_INFINITY;
        for (int i = 0; i < xy.length; i += 2) {
            minX = xy[i] < minX ? xy[i] : minX;
            maxX = xy[i] > maxX ? xy[i] : maxX;
            minY = xy[i + 1] < minY ? xy[i + 1] : minY;
            maxY = xy[i + 1] > maxY ? xy[i + 1] : maxY;
        }
        double scale = ((1 << LEVELS) - 1) / Math.max(maxX - minX, maxY - minY);
        long[] keys = new long[xy.length / 2];
        for (int i = 0; i < keys.length; i++) {
            keys[i] = position((int) (scale * (xy[2 * i] - minX)), (int) (scale * (xy[2 * i + 1] - minY)));
        }
        return keys;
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
    private static void sortByDigit(int[] order, long[] keys, int shift, int[] sorted) {
        int mask = (1 << DIGIT_BITS) - 1;
        int[] starts = new int[mask + 2];
        for (long key : keys) {
            starts[((int) (key >> shift) & mask) + 1]++;
        }
        for (int digit = 0; digit <= mask; digit++) {
            starts[digit + 1] += starts[digit];
        }
        for (int index : order) {
            sorted[starts[(int) (keys[index] >> shift) & mask]++] = index;
        }
    }
}
