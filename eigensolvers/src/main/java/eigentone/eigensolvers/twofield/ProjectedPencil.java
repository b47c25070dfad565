package eigentone.eigensolvers.twofield;

import static eigentone.eigensolvers.twofield.SymmetricForm.A1;
import static eigentone.eigensolvers.twofield.SymmetricForm.A2;
import static eigentone.eigensolvers.twofield.SymmetricForm.B1;
import static eigentone.eigensolvers.twofield.SymmetricForm.B2;
import static eigentone.eigensolvers.twofield.SymmetricForm.COUPLING;

import eigentone.eigensolvers.dense.Blas;
import eigentone.eigensolvers.dense.Cholesky;
import eigentone.eigensolvers.dense.RealSolve;
import eigentone.eigensolvers.dense.SymmetricEigen;
import eigentone.eigensolvers.projection.Ritz;
import eigentone.eigensolvers.projection.Subspace;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.NormOps_DDRM;

/**
 * The projection of a pencil on separate bases, solved as a symmetric problem. With B₁ = F₁F₁ᵀ, A₂ = F₂F₂ᵀ, a shift
 * σ = −τ and E = diag(F₁, F₂/σ), the vector z = (F₁ᵀx₁, F₂ᵀx₂/λ) satisfies
 *
 * <pre>
 *   (EᵀS(σ)⁻¹E − diag(0, I/σ)) z = z/(λ − σ),      x ∝ S(σ)⁻¹Ez.
 * </pre>
 *
 * Neither F is inverted, and the values near τ are the ones that come out to full precision. The space's anchors must
 * be the pencil's null space; the projection then has exactly the pencil's zero eigenvalues, which are left out.
 */
final class ProjectedPencil {
    /** Values below this share of τ have lost too many digits, and are solved for again with a smaller τ. */
    private static final double RESOLVED = 1e-4;

    private static final int MOST_SCALES = 6;

    private final Subspace space;
    private final List<DMatrixRMaj> members;
    /** diag(F₁, F₂) without the zero columns of A₂'s null vectors. */
    private final DMatrixRMaj factor;

    private final int[] columns;
    private final int zeros;

    /** {@code zeros} is the number of the pencil's zero eigenvalues. */
    ProjectedPencil(Subspace space, int zeros) {
        this.space = space;
        members = List.of(
                space.singularProjection(A1),
                space.singularProjection(A2),
                space.projection(B1),
                space.projection(B2),
                space.projection(COUPLING));
        int m = space.size();
        columns = IntStream.range(0, m)
                .filter(i -> i >= space.anchors() || !space.isSecond(i))
                .toArray();
        this.zeros = zeros - (m - columns.length);
        DMatrixRMaj product = new DMatrixRMaj(columns.length, columns.length);
        double[] scale = new double[columns.length];
        for (int i = 0; i < columns.length; i++) {
            DMatrixRMaj source = members.get(space.isSecond(columns[i]) ? A2 : B1);
            for (int k = 0; k < columns.length; k++) {
                product.set(i, k, source.get(columns[i], columns[k]));
            }
            scale[i] = Math.max(product.get(i, i), space.isSecond(columns[i]) ? CommonOps_DDRM.trace(source) : 0);
        }
        DMatrixRMaj lower = Cholesky.despiteRounding(product, scale).lower();
        factor = new DMatrixRMaj(m, columns.length);
        for (int i = 0; i < columns.length; i++) {
            System.arraycopy(lower.data, i * columns.length, factor.data, columns[i] * columns.length, columns.length);
        }
    }

    /** The pairs above 0, ascending. Those from {@code bottom} to somewhat beyond {@code top} are accurate. */
    List<Ritz> pairs(double bottom, double top) {
        List<Ritz> pairs = at(top);
        double tau = top;
        for (int scales = 1; scales < MOST_SCALES && bottom < RESOLVED * tau; scales++) {
            int cut = cut(pairs, tau);
            if (cut == 0) {
                break;
            }
            tau = Math.max(value(pairs, cut - 1), RESOLVED * RESOLVED * tau);
            List<Ritz> finer = at(tau);
            IntStream.range(0, cut).forEach(k -> pairs.set(k, finer.get(k)));
        }
        return pairs;
    }

    /** How many pairs to take from a finer scale: the unresolved ones, and on to the widest gap near their end. */
    private static int cut(List<Ritz> pairs, double tau) {
        int first = (int) pairs.stream()
                .filter(pair -> pair.value().re() < RESOLVED * tau)
                .count();
        int best = first;
        for (int k = first + 1; first > 0 && k < pairs.size() && value(pairs, k - 1) < 30 * RESOLVED * tau; k++) {
            if (value(pairs, k) / value(pairs, k - 1) > value(pairs, best) / value(pairs, best - 1)) {
                best = k;
            }
        }
        return best;
    }

    private static double value(List<Ritz> pairs, int k) {
        return pairs.get(k).value().re();
    }

    private List<Ritz> at(double tau) {
        int m = space.size();
        double[] weights = SymmetricForm.weights(-tau);
        DMatrixRMaj s = new DMatrixRMaj(m, m);
        for (int j = 0; j < weights.length; j++) {
            CommonOps_DDRM.addEquals(s, weights[j], members.get(j));
        }
        double[] divisors = IntStream.of(columns)
                .mapToDouble(i -> space.isSecond(i) ? -tau : 1)
                .toArray();
        DMatrixRMaj e = factor.copy();
        CommonOps_DDRM.divideCols(e, divisors);
        DMatrixRMaj solved = RealSolve.solve(s, e);
        DMatrixRMaj half = Blas.transposeTimes(e, solved);
        DMatrixRMaj inverse = CommonOps_DDRM.transpose(half, null);
        CommonOps_DDRM.add(tau / 2, half, tau / 2, inverse, inverse);
        for (int i = 0; i < columns.length; i++) {
            inverse.add(i, i, space.isSecond(columns[i]) ? 1 : 0);
        }
        // The eigenvalues are now τ/(λ + τ), from 0 to 1.
        SymmetricEigen eigen = SymmetricEigen.of(inverse);
        DMatrixRMaj vectors = Blas.timesTranspose(eigen.rows(), solved);
        List<Ritz> pairs = new ArrayList<>();
        for (int k = columns.length - 1 - zeros; k >= 0; k--) {
            double mu = Math.max(eigen.values()[k], Math.ulp(1.0));
            DMatrixRMaj vector = CommonOps_DDRM.extractRow(vectors, k, null);
            NormOps_DDRM.normalizeF(vector);
            pairs.add(Ritz.real(tau * Math.max(Math.ulp(1.0), (1 - mu) / mu), vector.data));
        }
        return pairs;
    }
}
