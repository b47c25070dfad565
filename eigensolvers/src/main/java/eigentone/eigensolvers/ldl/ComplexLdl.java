package eigentone.eigensolvers.ldl;

import eigentone.eigensolvers.kernel.Complex;
import java.util.List;
import org.ejml.data.DMatrixSparseCSC;
import org.jspecify.annotations.Nullable;

/**
 * Factors sums Σ wⱼAⱼ of fixed real matrices with complex weights: as L D Lᴴ where the sum is Hermitian, which it is
 * for real weights on the symmetric terms and imaginary ones on the skew terms, and otherwise as L D Lᵀ.
 */
public final class ComplexLdl {
    private final SparseLdl ldl;
    private final boolean[] skew;

    /** As for {@link SparseLdl}, except that the terms marked in {@code skew} have Aᵀ = −A. */
    public ComplexLdl(List<DMatrixSparseCSC> terms, boolean[] skew, double @Nullable [] xy, Runnable checkpoint) {
        ldl = new SparseLdl(terms, xy, 2, checkpoint);
        this.skew = skew.clone();
    }

    /**
     * Factors one sum. The factor solves for four vectors at once: a block's row holds their real parts, then their
     * imaginary parts.
     *
     * @param spent an earlier factor from this object, whose memory is taken over and which must not be used again
     */
    public LdlFactor factor(List<Complex> weights, @Nullable LdlFactor spent) {
        return ldl.factor(sum(weights), spent);
    }

    /** The inertia of a Hermitian sum. */
    public Inertia inertia(List<Complex> weights) {
        WeightedSum sum = sum(weights);
        if (!sum.hermitian()) {
            throw new IllegalArgumentException("only a Hermitian matrix has an inertia");
        }
        return ldl.pivots(sum).inertia();
    }

    /** The logarithm of a sum's determinant, with an imaginary part from −π to π. */
    public Complex logDeterminant(List<Complex> weights) {
        return ldl.pivots(sum(weights)).logDeterminant();
    }

    private WeightedSum sum(List<Complex> weights) {
        double[][] planes = new double[2][skew.length];
        boolean hermitian = true;
        boolean symmetric = true;
        for (int j = 0; j < skew.length; j++) {
            planes[0][j] = weights.get(j).re();
            planes[1][j] = weights.get(j).im();
            hermitian &= planes[skew[j] ? 0 : 1][j] == 0;
            symmetric &= !skew[j];
        }
        if (!hermitian && !symmetric) {
            throw new IllegalArgumentException("the sum is neither symmetric nor Hermitian");
        }
        return new WeightedSum(planes, hermitian);
    }
}
