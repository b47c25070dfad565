package eigentone.eigensolvers.recognition;

import static eigentone.eigensolvers.recognition.UnsuitableMatrixException.Role.MASS;

import eigentone.eigensolvers.kernel.Columns;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixSparseCSC;
import org.ejml.sparse.csc.CommonOps_DSCC;

/**
 * A mass matrix made definite. Where it is singular it gets a mass so slight that the finite eigenvalues move by about
 * 10⁻¹³ of themselves, while the infinite ones come down to far above all others, where no selection reaches.
 *
 * @param rank that of the given matrix: the number of finite eigenvalues
 * @param ceiling a λ between the finite ones and the others
 */
record Mass(DMatrixSparseCSC matrix, int rank, double ceiling) {
    /** A semi-definite matrix that was written with few digits may have scaled eigenvalues this far below 0. */
    static final double ROUGHEST = 1e-6;

    private static final double SLIGHT = 1e-13;

    /** The ceiling over the largest ratio of the diagonals. */
    private static final double HEADROOM = 1e6;

    static Mass of(DMatrixSparseCSC given, DMatrixSparseCSC stiffness, Runnable checkpoint) {
        int n = given.numCols;
        if (given.nz_length == 0) {
            throw new UnsuitableMatrixException(MASS, "the mass is zero, so nothing vibrates", "");
        }
        Definiteness definiteness = new Definiteness(given, checkpoint);
        int nullity = definiteness.below(SLIGHT);
        if (nullity == 0) {
            return new Mass(given, n, Double.POSITIVE_INFINITY);
        }
        double lift = SLIGHT;
        while (definiteness.below(-lift / 2) > 0) {
            lift *= 100;
            if (lift > ROUGHEST) {
                throw new UnsuitableMatrixException(
                        MASS, "the mass is indefinite", "check the signs against K + s(D + G) + s²M");
            }
        }
        double[] m = Columns.diagonal(given);
        double[] k = Sparse.units(stiffness);
        double highest = IntStream.range(0, n)
                .filter(i -> m[i] > 0)
                .mapToDouble(i -> k[i] / m[i])
                .max()
                .orElse(1);
        boolean diagonalOnly = Arrays.stream(m).filter(entry -> entry <= 0).count() == nullity;
        double share = diagonalOnly ? 0 : lift;
        double[] added = new double[n];
        Arrays.setAll(added, i -> m[i] > 0 ? share * m[i] : SLIGHT * k[i] / highest - m[i]);
        return new Mass(Sparse.sum(1, given, 1, CommonOps_DSCC.diag(added)), n - nullity, HEADROOM * highest);
    }
}
