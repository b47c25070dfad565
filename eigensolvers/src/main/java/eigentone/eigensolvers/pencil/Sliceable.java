package eigentone.eigensolvers.pencil;

import eigentone.eigensolvers.kernel.BlockPool;
import java.util.List;

/** An eigenproblem with real eigenvalues, none negative, that can be shifted and counted: all that slicing needs. */
public interface Sliceable extends ShiftedInverse {
    /** The length of a vector, which is the number of the eigenvalues. */
    int size();

    /** The order of magnitude of the lowest eigenvalues. */
    double typicalEigenvalue();

    /** The number of eigenvalues below σ > 0, zero ones included. The current shift stays. */
    int countBelow(double sigma);

    /** Makes σ ≥ 0 the current shift, or a number just above it if σ is an eigenvalue, and returns the count below. */
    int moveTo(double sigma);

    /** The eigenpairs with λ = 0. */
    List<Eigenpair> zeroPairs(BlockPool pool);

    /** Makes eigenpairs of approximate values and the operator's vectors, which it takes over. */
    List<Eigenpair> measure(double[] values, List<double[]> leftVectors, BlockPool pool);

    /** The operator's eigenvector for a pair with λ ≠ 0. It must not be changed. */
    double[] leftVector(Eigenpair pair);
}
