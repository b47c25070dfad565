package eigentone.eigensolvers.dense;

import eigentone.eigensolvers.kernel.Complex;
import org.bytedeco.openblas.global.openblas;
import org.ejml.data.DMatrixRMaj;
import org.ejml.data.ZMatrixRMaj;
import org.jspecify.annotations.Nullable;

/** The library and its conventions. EJML's complex matrices are in LAPACKE's row-major layout as they stand. */
final class Lapack {
    static final byte NONE = 'N';
    static final byte VECTORS = 'V';

    /** Read by columns, the upper triangle is the lower one of a matrix stored by rows. */
    static final byte UPPER = 'U';

    private static volatile boolean loaded;

    /** Only the first attempt learns the cause. */
    private static @Nullable String refusal;

    private Lapack() {}

    /** @throws UnsatisfiedLinkError if the native library cannot be loaded */
    static void require() {
        if (!loaded) {
            load();
        }
    }

    private static synchronized void load() {
        if (refusal != null) {
            throw new UnsatisfiedLinkError(refusal);
        }
        try {
            // The matrices are small, and the cores belong to the caller.
            openblas.blas_set_num_threads(1);
            loaded = true;
        } catch (LinkageError | RuntimeException failure) {
            UnsatisfiedLinkError explained = new UnsatisfiedLinkError("cannot load LAPACK (OpenBLAS) on "
                    + System.getProperty("os.name") + " " + System.getProperty("os.arch") + " (" + root(failure)
                    + "); use a build for this platform, and let it unpack and run its libraries in ~/.javacpp, or"
                    + " in the folder that the JVM option -Dorg.bytedeco.javacpp.cachedir names");
            explained.initCause(failure);
            refusal = explained.getMessage();
            throw explained;
        }
    }

    private static String root(Throwable failure) {
        Throwable cause = failure.getCause();
        return cause == null ? String.valueOf(failure.getMessage()) : root(cause);
    }

    /** The order of a square matrix. The library answers a bad argument on standard output, so none may reach it. */
    static int order(ZMatrixRMaj matrix) {
        return order(matrix.numRows, matrix.numCols, matrix.data, matrix.getDataLength());
    }

    static int order(DMatrixRMaj matrix) {
        return order(matrix.numRows, matrix.numCols, matrix.data, matrix.getNumElements());
    }

    private static int order(int rows, int columns, double[] data, int length) {
        if (rows != columns) {
            throw new IllegalArgumentException("not square: " + rows + " × " + columns);
        }
        for (int k = 0; k < length; k++) {
            if (!Double.isFinite(data[k])) {
                throw new ArithmeticException("a dense matrix has the entry " + data[k]);
            }
        }
        return rows;
    }

    static void check(String routine, int info) {
        if (info != 0) {
            throw new ArithmeticException("LAPACK's " + routine + " failed with status " + info);
        }
    }

    static Complex[] unpack(double[] interleaved) {
        Complex[] numbers = new Complex[interleaved.length / 2];
        for (int k = 0; k < numbers.length; k++) {
            numbers[k] = new Complex(interleaved[2 * k], interleaved[2 * k + 1]);
        }
        return numbers;
    }
}
