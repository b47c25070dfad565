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

    /** The numbers in a tile. */
    int TILE = WIDTH * WIDTH;

    /** The Vector API kernels if this JVM offers them, and plain loops if not. */
    static Kernels fastest() {
        return KernelLoader.FASTEST;
    }

    /** Whether these kernels run on the Vector API. */
    boolean vectorized();

    /** C ← C − AᵀB for a tile C and panels A and B. */
    void subtractGram(double[] a, int aAt, double[] b, int bAt, int rows, double[] c, int cAt);

    /** Y ← Y − AC for panels Y and A and a tile C. Y may be one row of C on which A has no weight. */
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

    /** Y ← L⁻¹Y for a tile Y and a unit lower triangle L, whose column k is row k of a tile. */
    void solveLower(double[] l, int lAt, double[] y, int yAt);

    /** Y ← L⁻ᵀY, likewise. */
    void solveUpper(double[] l, int lAt, double[] y, int yAt);

    /** Row k of Y ← row index[k] of X, for k below {@code rows}. */
    void gather(double[] x, int[] index, int rows, double[] y);

    /** Row index[k] of Y += row k of X, for every k. */
    void scatterAdd(double[] x, int xAt, int[] index, double[] y);

    /** Rows {@code from} to {@code to} of Y ← AX, for A in compressed rows. */
    void sparseProduct(int[] start, int[] index, double[] value, int from, int to, double[] x, double[] y);
}
