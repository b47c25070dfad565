package eigentone.eigensolvers.kernel;

/**
 * Arithmetic on panels: runs of rows of {@link #WIDTH} numbers, row k of panel {@code a} starting at
 * {@code a[aAt + 8k]}. A tile is a panel of eight rows.
 *
 * <p>Blocks of vectors, frontal matrices and the factor are all stored as panels, so that the same few loops serve
 * factorization, solves and orthogonalization, and nothing is packed.
 */
public interface Kernels {
    /** The numbers in a row: one 512-bit register, two of 256 bits. */
    int WIDTH = 8;

    /** A row of complex numbers has so many real parts, and then their imaginary parts. */
    int HALF = WIDTH / 2;

    /** The numbers in a tile. */
    int TILE = WIDTH * WIDTH;

    /** The Vector API kernels if this JVM offers them, and plain loops if not. */
    static Kernels fastest() {
        return KernelLoader.FASTEST;
    }

    /** Fills a range with zeros, by copying: the JVM has vector code for that from its start, but none for filling. */
    static void clear(double[] y, int from, int to) {
        for (int at = from; at < to; at += PlainKernels.ZEROS.length) {
            System.arraycopy(PlainKernels.ZEROS, 0, y, at, Math.min(PlainKernels.ZEROS.length, to - at));
        }
    }

    /** Whether these kernels run on the Vector API. */
    boolean vectorized();

    /** C ← C − AᵀB for a tile C and panels A and B, which it does not overlap. */
    void subtractGram(double[] a, int aAt, double[] b, int bAt, int rows, double[] c, int cAt);

    /**
     * Y ← Y − AC for panels Y and A and a tile C. Y overlaps neither. The rows are taken from the last, so that a
     * backward substitution reads the factor in one direction, which the processor foresees.
     */
    void subtractProduct(double[] a, int aAt, int rows, double[] c, int cAt, double[] y, int yAt);

    /**
     * One row out = start − Σₖ weights[weightsAt + 8k] · (row k of A). The start may be the row out itself.
     */
    void subtractRows(
            double[] start,
            int startAt,
            double[] a,
            int aAt,
            int rows,
            double[] weights,
            int weightsAt,
            double[] out,
            int outAt);

    /** Row k of Y ← weights[weightsAt + k] · (row k of X). Y may be X. */
    void scaleRows(double[] x, int xAt, int rows, double[] weights, int weightsAt, double[] y, int yAt);

    /** Y += factor · iX, for rows of complex numbers. */
    void addTurned(double[] x, int xAt, int rows, double factor, double[] y, int yAt);

    /** Row k of Y ← row index[indexAt + k] of X. */
    void gather(double[] x, int[] index, int indexAt, int rows, double[] y, int yAt);

    /** Row index[indexAt + k] of Y += row k of X. */
    void scatterAdd(double[] x, int xAt, int[] index, int indexAt, int rows, double[] y);

    /** Y += the rows {@code from} up to {@code to} of AX, for A in compressed rows. */
    void addSparseProduct(int[] start, int[] index, double[] value, int from, int to, double[] x, double[] y, int yAt);
}
