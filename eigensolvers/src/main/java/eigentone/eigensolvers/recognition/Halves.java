package eigentone.eigensolvers.recognition;

import eigentone.eigensolvers.recognition.UnsuitableMatrixException.Role;
import java.util.Locale;
import java.util.Optional;
import org.ejml.data.DMatrixSparseCSC;

/**
 * A complex matrix as the symmetric and skew halves of its real and imaginary parts. A half that is round-off is empty.
 *
 * @param doubt says so if a half that was round-off against the whole matrix is not against its own rows
 */
record Halves(
        DMatrixSparseCSC symmetric,
        DMatrixSparseCSC skew,
        DMatrixSparseCSC imaginarySymmetric,
        DMatrixSparseCSC imaginarySkew,
        Optional<String> doubt) {
    /** A half below this share of the matrix's Frobenius norm is round-off. */
    static final double ROUND_OFF = 1e-12;

    private static final double DOUBTFUL = 1e-4;

    /** Each field is set against its own norm, so that the larger cannot hide the other's asymmetry. */
    static Halves of(ComplexMatrix matrix, int split, Role role) {
        double[] re = norms(matrix.re(), split);
        double[] im = norms(matrix.im(), split);
        double[] whole = {Math.hypot(re[0], im[0]), Math.hypot(re[1], im[1])};
        DMatrixSparseCSC skew = Sparse.skewPart(matrix.re());
        DMatrixSparseCSC keptSkew = unlessRoundOff(skew, whole, split);
        Optional<String> doubt = Optional.empty();
        if (keptSkew.nz_length == 0 && skew.nz_length > 0) {
            double[] units = Sparse.units(matrix.re());
            int[] at = largest(Sparse.map(skew, (i, j, value) -> value / Math.sqrt(units[i] * units[j])));
            if (Math.abs(skew.get(at[0], at[1])) > DOUBTFUL * Math.sqrt(units[at[0]] * units[at[1]])) {
                doubt = Optional.of("the asymmetry of the " + role.name().toLowerCase(Locale.ROOT) + " matrix is below"
                        + " 1e-12 of its norm, and was taken for round-off, but in places it is not small against the"
                        + " diagonal");
            }
        }
        return new Halves(
                unlessRoundOff(Sparse.symmetricPart(matrix.re()), whole, split),
                keptSkew,
                // A small loss is no round-off, however large the real part is.
                unlessRoundOff(Sparse.symmetricPart(matrix.im()), im, split),
                unlessRoundOff(Sparse.skewPart(matrix.im()), whole, split),
                doubt);
    }

    private static DMatrixSparseCSC unlessRoundOff(DMatrixSparseCSC half, double[] whole, int split) {
        double[] norms = norms(half, split);
        return norms[0] <= ROUND_OFF * whole[0] && norms[1] <= ROUND_OFF * whole[1] ? Sparse.empty(half.numCols) : half;
    }

    /** The Frobenius norms of the two fields' rows. */
    private static double[] norms(DMatrixSparseCSC a, int split) {
        double[] squares = new double[2];
        Sparse.forEach(a, (i, j, value) -> squares[i < split ? 0 : 1] += value * value);
        return new double[] {Math.sqrt(squares[0]), Math.sqrt(squares[1])};
    }

    /** The row and column of the largest entry. */
    static int[] largest(DMatrixSparseCSC a) {
        int[] at = new int[2];
        double[] most = {0};
        Sparse.forEach(a, (i, j, value) -> {
            if (Math.abs(value) > most[0]) {
                most[0] = Math.abs(value);
                at[0] = i;
                at[1] = j;
            }
        });
        return at;
    }
}
