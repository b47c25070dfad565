package eigentone.eigensolvers.damped;

import static eigentone.eigensolvers.kernel.Kernels.WIDTH;

import eigentone.eigensolvers.kernel.Block;
import eigentone.eigensolvers.kernel.Kernels;
import eigentone.eigensolvers.kernel.Parallel;
import java.util.SplittableRandom;

/**
 * A short image S·diag(w)·X of long vectors, with nearly their inner products. S adds each row, with random signs, to a
 * few random rows of the image; on a space of dimension m that changes lengths by about √(m/{@value #ROWS}) at worst
 * (Nelson and Nguyen, "OSNAP: faster numerical linear algebra algorithms via sparser subspace embeddings"). For short
 * vectors S is the identity.
 */
final class Sketch {
    private static final int LAYERS = 3;
    private static final int BUCKETS = 1024;
    private static final int ROWS = LAYERS * BUCKETS;
    private static final int LONGEST_EXACT = 2 * ROWS;
    private static final int TASKS = 8;
    private static final Kernels KERNELS = Kernels.fastest();

    private final double[] weight;
    /**
     * For each layer and row, where it is added: to row 2k of the sums for row k of the image, to 2k + 1 for its
     * negative.
     */
    private final int[][] targets;

    private final double[][] sums;

    Sketch(double[] weight) {
        this.weight = weight;
        targets = new int[exact() ? 0 : LAYERS][weight.length];
        sums = new double[exact() ? 0 : TASKS][2 * ROWS * WIDTH];
        Parallel.each(targets.length, layer -> {
            SplittableRandom random = new SplittableRandom(layer);
            for (int i = 0; i < weight.length; i++) {
                targets[layer][i] = 2 * BUCKETS * layer + random.nextInt(2 * BUCKETS);
            }
        });
    }

    /** Whether S is the identity. */
    boolean exact() {
        return weight.length <= LONGEST_EXACT;
    }

    Block of(Block x) {
        int n = weight.length;
        Block image = new Block(exact() ? n : ROWS);
        if (exact()) {
            KERNELS.scaleRows(x.data(), 0, n, weight, 0, image.data(), 0);
            return image;
        }
        int share = (n + TASKS - 1) / TASKS;
        Parallel.ranges(n, share, (from, to) -> sum(x, from, to, sums[from / share]));
        for (double[] sum : sums) {
            fold(sum, image.data());
        }
        return image;
    }

    private void sum(Block x, int from, int to, double[] sum) {
        Kernels.clear(sum, 0, sum.length);
        double[] weighted = new double[Block.CACHED * WIDTH];
        for (int i = from; i < to; i += Block.CACHED) {
            int rows = Math.min(Block.CACHED, to - i);
            KERNELS.scaleRows(x.data(), i * WIDTH, rows, weight, i, weighted, 0);
            for (int[] target : targets) {
                KERNELS.scatterAdd(weighted, 0, target, i, rows, sum);
            }
        }
    }

    private static void fold(double[] sum, double[] image) {
        double scale = 1 / Math.sqrt(LAYERS);
        for (int k = 0; k < image.length; k += WIDTH) {
            for (int r = 0; r < WIDTH; r++) {
                image[k + r] += scale * (sum[2 * k + r] - sum[2 * k + WIDTH + r]);
            }
        }
    }

    /** X ← diag(w)⁻¹·Y, which undoes an exact sketch. */
    void unweigh(Block y, Block x) {
        Parallel.ranges(weight.length, Block.GRAIN, (from, to) -> {
            for (int k = from * WIDTH; k < to * WIDTH; k++) {
                x.data()[k] = y.data()[k] / weight[k / WIDTH];
            }
        });
    }
}
