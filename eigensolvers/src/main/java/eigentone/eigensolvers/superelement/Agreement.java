package eigentone.eigensolvers.superelement;

import static eigentone.eigensolvers.kernel.Kernels.WIDTH;

import eigentone.eigensolvers.dense.Blas;
import eigentone.eigensolvers.dense.Cholesky;
import eigentone.eigensolvers.dense.SymmetricEigen;
import eigentone.eigensolvers.kernel.Columns;
import eigentone.eigensolvers.pencil.Pencil;
import eigentone.eigensolvers.pencil.Products;
import java.util.Arrays;
import java.util.List;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/**
 * How well a superelement's vectors agree with the full pencil's eigenvectors, none of them with λ = 0.
 *
 * <p>Angles are taken in the product D = diag(A₁, B₂), which has no units and in which those eigenvectors are
 * orthogonal. The similarity of a span to some of them is what the projector (24) on it, with the left basis D times
 * the right one, leaves of their orthonormality: its least singular value on them, which is the cosine of the largest
 * angle between the two spaces.
 */
public final class Agreement {
    /** The cosines between the reduced pencil's eigenvectors, by rows, and the full one's. */
    private final DMatrixRMaj cosines;

    /** The full pencil's eigenvectors in the reduced one's, after those were orthonormalized in their order. */
    private final DMatrixRMaj coordinates;

    /** The Gram matrix of what the whole right basis misses of the full pencil's eigenvectors. */
    private final DMatrixRMaj missed;

    /** Both lists are in the unknowns of the full pencil, by ascending eigenvalue. */
    public Agreement(SupportedComponent supported, List<double[]> exact, List<double[]> approximate) {
        Pencil full = supported.full();
        List<double[]> reference = unit(full, exact);
        List<double[]> found = unit(full, approximate);
        cosines = products(full, found, reference);
        coordinates = orthonormalized(products(full, found, found), cosines);

        // The constraint modes are orthogonal in D to all that vanishes on the masters.
        ReducedComponent reduced = supported.reduced();
        Pencil own = reduced.component().pencil();
        List<double[]> rest = reduced.withoutConstraintModes(supported.release(reference));
        List<double[]> modes = unit(
                own,
                reduced.modes().stream()
                        .map(BasisMode::right)
                        .filter(x -> !isRigid(own, x))
                        .toList());
        DMatrixRMaj caught = orthonormalized(products(own, modes, modes), products(own, modes, rest));
        missed = products(own, rest, rest);
        if (caught.getNumElements() > 0) {
            CommonOps_DDRM.subtractEquals(missed, Blas.transposeTimes(caught, caught));
        }
    }

    /** The modal assurance criterion, from 0 to 1, between an approximate eigenvector and an exact one. */
    public double assurance(int approximate, int exact) {
        return Math.min(1, Math.pow(cosines.get(approximate, exact), 2));
    }

    /** The similarity of the whole basis to the first exact eigenvectors. */
    public double ofBasis(int exact) {
        double[] sines = SymmetricEigen.of(CommonOps_DDRM.extract(missed, 0, exact, 0, exact))
                .values();
        return root(1 - sines[exact - 1]);
    }

    /** The similarity of the first approximate eigenvectors to the first exact ones; 0 if they are fewer. */
    public double ofModes(int approximate, int exact) {
        if (approximate < exact) {
            return 0;
        }
        DMatrixRMaj y = CommonOps_DDRM.extract(coordinates, 0, approximate, 0, exact);
        return root(SymmetricEigen.of(Blas.transposeTimes(y, y)).values()[0]);
    }

    private static double root(double squaredCosine) {
        return Math.sqrt(Math.max(0, Math.min(1, squaredCosine)));
    }

    /** A null vector of A₁ has no length in D. */
    private static boolean isRigid(Pencil pencil, double[] x) {
        return Columns.largest(x) < pencil.split()
                && pencil.nullSpace().stream().anyMatch(rigid -> Arrays.equals(rigid, x));
    }

    private static DMatrixRMaj products(Pencil pencil, List<double[]> x, List<double[]> y) {
        return Products.of(x, Panels.map(y, block -> Panels.timesPotential(pencil, block)));
    }

    private static List<double[]> unit(Pencil pencil, List<double[]> vectors) {
        return Panels.map(vectors, x -> {
            double[] gram = Panels.timesPotential(pencil, x).dot(List.of(x));
            for (int k = 0; k < x.data().length; k++) {
                x.data()[k] /= Math.sqrt(Math.max(Double.MIN_NORMAL, gram[k % WIDTH * (WIDTH + 1)]));
            }
            return x;
        });
    }

    /** Products with some unit vectors, as products with those that Gram–Schmidt makes of them. */
    private static DMatrixRMaj orthonormalized(DMatrixRMaj gram, DMatrixRMaj products) {
        double[] ones = new double[gram.numRows];
        Arrays.fill(ones, 1);
        return Cholesky.despiteRounding(gram, ones).forward(products);
    }
}
