package eigentone.eigensolvers.nonlinear;

import eigentone.eigensolvers.dense.Blas;
import eigentone.eigensolvers.dense.Cholesky;
import eigentone.eigensolvers.dense.HermitianEigen;
import eigentone.eigensolvers.kernel.Complex;
import eigentone.eigensolvers.projection.Family;
import eigentone.eigensolvers.projection.Ritz;
import eigentone.eigensolvers.projection.Subspace;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/**
 * Solves a projected Hermitian problem T(λ)y = 0 on an interval where yᴴT(λ)y has at most one root p(y), and falls
 * there. The eigenvalues then obey a minmax principle: λ is the k-th if 0 is the k-th smallest eigenvalue of the matrix
 * T(λ). Safeguarded iteration takes that matrix's k-th eigenvector y at σ, and p(y) as the next σ. The sign of the
 * matrix's k-th eigenvalue tells on which side of σ the solution lies, so a step that leaves the bracket is a
 * bisection.
 */
final class SafeguardedIteration {
    private static final int MOST_STEPS = 60;
    private static final double SETTLED = 1e-11;

    /** The family is evaluated no nearer to a pole than this share. */
    private static final double OFF_POLE = 1e-10;

    private final Family family;
    private final Runnable checkpoint;
    private final Cholesky metric;
    /** The projected matrices, in coordinates that are orthonormal in the metric. */
    private final List<DMatrixRMaj> members;

    private final int zeros;
    private final double floor;
    private final double ceiling;
    private double sigma;
    private HermitianEigen eigen;

    /**
     * Prepares a projection for an interval. The space's anchors are the null vectors of its first matrix.
     *
     * @param floor the pole below the interval, or 0
     * @param ceiling the pole above it, or infinity
     * @param start a value inside it; T(−start) must be definite, and serves as the metric
     */
    SafeguardedIteration(Subspace space, double floor, double ceiling, double start, Runnable checkpoint) {
        family = space.family();
        this.checkpoint = checkpoint;
        zeros = floor == 0 ? space.anchors() : 0;
        List<DMatrixRMaj> members = IntStream.range(0, family.members().size())
                .mapToObj(j -> j == 0 ? space.singularProjection(j) : space.projection(j))
                .toList();
        this.floor = floor * (1 + OFF_POLE);
        this.ceiling = ceiling * (1 - OFF_POLE);
        DMatrixRMaj definite = sum(members, -start, false);
        double[] scale = new double[space.size()];
        Arrays.fill(scale, space.size() == 0 ? 1 : CommonOps_DDRM.elementMaxAbs(definite));
        metric = Cholesky.despiteRounding(definite, scale);
        this.members = members.stream().map(metric::congruence).toList();
        sigma = Math.max(this.floor, Math.min(this.ceiling, start));
        eigen = decompose();
    }

    /** The number of the first eigenvalue above a value of the interval, or above its lower end. */
    int numberAbove(double value) {
        if (value <= 0) {
            return zeros;
        } else if (Double.isInfinite(Math.min(value, ceiling))) {
            return eigen.values().length;
        }
        moveTo(value);
        return Math.max(
                zeros, (int) Arrays.stream(eigen.values()).filter(mu -> mu < 0).count());
    }

    /**
     * The pairs with the numbers from {@code first} up to {@code end}, which the interval must hold.
     *
     * @param guesses values that they may have, as those of the last projection do
     */
    List<Ritz> pairs(int first, int end, List<Ritz> guesses) {
        List<Ritz> pairs = new ArrayList<>();
        for (int k = first; k < end; k++) {
            pairs.add(solve(k, guesses));
        }
        return pairs;
    }

    /** The k-th pair. Equal eigenvalues get their vectors from one matrix. */
    private Ritz solve(int k, List<Ritz> guesses) {
        double below = floor;
        double above = ceiling;
        for (int step = 0; step < MOST_STEPS; step++) {
            double value = functional(k);
            double[] mu = eigen.values();
            double noise = 4 * Math.ulp(Math.max(1, Math.max(-mu[0], mu[mu.length - 1])));
            if (Math.abs(value - sigma) <= SETTLED * sigma || (Math.abs(mu[k]) <= noise && !Double.isNaN(value))) {
                return ritz(k, value);
            }
            below = mu[k] > 0 ? Math.max(below, sigma) : below;
            above = mu[k] > 0 ? above : Math.min(above, sigma);
            if (above - below <= SETTLED * sigma) {
                break;
            }
            double next = step == 0 ? nearest(value, guesses) : value;
            moveTo(next > below && next < above ? next : Double.isFinite(above) ? (below + above) / 2 : 4 * below);
        }
        return ritz(k, sigma);
    }

    /** The guess nearest to a value, if that is much nearer than the present σ. */
    private double nearest(double value, List<Ritz> guesses) {
        return guesses.stream()
                .map(guess -> guess.value().re())
                .filter(guess -> Math.abs(guess - value) < Math.abs(sigma - value) / 2)
                .min(Comparator.comparingDouble(guess -> Math.abs(guess - value)))
                .orElse(value);
    }

    private void moveTo(double value) {
        double inside = Math.max(floor, Math.min(ceiling, value));
        if (inside != sigma) {
            sigma = inside;
            eigen = decompose();
        }
    }

    private HermitianEigen decompose() {
        checkpoint.run();
        return HermitianEigen.of(sum(members, sigma, false), sum(members, sigma, true));
    }

    /** The real part of T(λ), which is symmetric, or its imaginary part, which is skew. */
    private DMatrixRMaj sum(List<DMatrixRMaj> matrices, double lambda, boolean skew) {
        List<Complex> weights = family.weights().apply(Complex.real(lambda));
        DMatrixRMaj sum = matrices.get(0).createLike();
        for (int j = 0; j < matrices.size(); j++) {
            if (family.members().get(j).skew() == skew) {
                CommonOps_DDRM.addEquals(
                        sum, skew ? weights.get(j).im() : weights.get(j).re(), matrices.get(j));
            }
        }
        return sum;
    }

    /** p(y) for the present k-th eigenvector, or NaN if it has no value in the interval. */
    private double functional(int k) {
        DMatrixRMaj y = parts(k);
        double[] forms = new double[members.size()];
        for (int j = 0; j < forms.length; j++) {
            DMatrixRMaj products = Blas.timesTranspose(Blas.times(y, members.get(j)), y);
            forms[j] = family.members().get(j).skew()
                    ? products.get(0, 1) - products.get(1, 0)
                    : products.get(0, 0) + products.get(1, 1);
        }
        return root(lambda -> {
            List<Complex> weights = family.weights().apply(Complex.real(lambda));
            double sum = 0;
            for (int j = 0; j < forms.length; j++) {
                sum += forms[j]
                        * (family.members().get(j).skew()
                                ? -weights.get(j).im()
                                : weights.get(j).re());
            }
            return sum;
        });
    }

    /** The place where a function turns negative, by steps outwards from σ and then by bisection. */
    private double root(DoubleUnaryOperator function) {
        double low = sigma;
        double high = sigma;
        while (function.applyAsDouble(high) > 0) {
            if (high >= Math.min(ceiling, Double.MAX_VALUE / 16)) {
                return Double.NaN;
            }
            low = high;
            high = Math.min(ceiling, 4 * high);
        }
        while (!(function.applyAsDouble(low) > 0)) {
            if (low <= Math.max(floor, Double.MIN_NORMAL)) {
                return Double.NaN;
            }
            high = low;
            low = Math.max(floor, low / 4);
        }
        while (high - low > 2 * Math.ulp(high)) {
            double middle = (low + high) / 2;
            if (function.applyAsDouble(middle) > 0) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return high;
    }

    /** The real and the imaginary part of an eigenvector, as two rows. */
    private DMatrixRMaj parts(int k) {
        return CommonOps_DDRM.concatRowsMulti(
                CommonOps_DDRM.extractRow(eigen.re(), k, null), CommonOps_DDRM.extractRow(eigen.im(), k, null));
    }

    private Ritz ritz(int k, double value) {
        double[] y = metric.backwardRows(parts(k)).data;
        int size = eigen.values().length;
        return new Ritz(
                Complex.real(value),
                Arrays.copyOf(y, size),
                family.complex() ? Arrays.copyOfRange(y, size, 2 * size) : new double[0]);
    }
}
