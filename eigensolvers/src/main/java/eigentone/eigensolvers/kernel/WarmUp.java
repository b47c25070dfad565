package eigentone.eigensolvers.kernel;

import static eigentone.eigensolvers.kernel.Kernels.WIDTH;

/**
 * Gets the kernels compiled before they are needed. Until the optimizing compiler has seen it, Vector API code
 * allocates an object for every operation and runs a hundred times slower; on a real matrix, all cores would do that
 * while they wait for the compiler.
 */
public final class WarmUp {
    /** Enough calls to pass the compiler's threshold. */
    private static final int ROUNDS = 7000;

    private static final int MOST_ROWS = 4;

    static {
        Thread thread = new Thread(WarmUp::exercise, "eigentone-warm-up");
        thread.setDaemon(true);
        thread.start();
    }

    private WarmUp() {}

    /** Starts the warm-up in the background, once in a JVM's life. It takes a few hundredths of a second. */
    public static void begin() {
        // Initializing the class has done it.
    }

    static void exercise() {
        Kernels kernels = Kernels.fastest();
        double[] a = new double[Kernels.TILE];
        double[] y = new double[Kernels.TILE];
        int[] index = new int[WIDTH];
        int[] start = {0, 0, 2, 5, 6};
        for (int round = 0; round < ROUNDS; round++) {
            int rows = round % MOST_ROWS;
            kernels.subtractRows(a, 0, a, 0, rows, a, 0, y, 0);
            kernels.subtractGram(a, 0, a, 0, rows, y, 0);
            kernels.subtractProduct(a, 0, rows, a, 0, y, 0);
            kernels.scaleRows(a, 0, rows, a, 0, y, 0);
            kernels.addTurned(a, 0, rows, 1, y, 0);
            kernels.gather(a, index, 0, rows, y, 0);
            kernels.scatterAdd(a, 0, index, 0, rows, y);
            kernels.addSparseProduct(start, index, a, 0, rows, a, y, 0);
        }
    }
}
