package eigentone.eigensolvers.amls;

import java.util.List;
import org.ejml.data.DMatrixSparseCSC;
import org.jspecify.annotations.Nullable;

/**
 * What is to be reduced. The stiffness and the mass are semi-definite, and neither links the two fields.
 *
 * @param coupling the G of K + ωG − ω²M, if it is to shape the basis; then nothing else is carried
 * @param carried matrices that are projected along with the pencil
 * @param split the number of unknowns in the first field
 * @param nullRank the rank of the coupling between the null vectors of the stiffness
 */
record Operands(Sum stiffness, Sum mass, @Nullable Sum coupling, List<Sum> carried, int split, int nullRank) {
    /**
     * Σ wⱼAⱼ.
     *
     * @param skew whether the matrices are; otherwise they are symmetric
     * @param elastic whether they share the null space of the stiffness
     */
    record Sum(List<DMatrixSparseCSC> matrices, double[] weights, boolean skew, boolean elastic) {
        static Sum of(DMatrixSparseCSC matrix) {
            return new Sum(List.of(matrix), new double[] {1}, false, false);
        }

        /** The s of Aᵀ = sA. */
        int sign() {
            return skew ? -1 : 1;
        }
    }

    /** The mass, and then the carried matrices. */
    Sum term(int t) {
        return t == 0 ? mass : carried.get(t - 1);
    }

    int terms() {
        return 1 + carried.size();
    }

    /** The reduced matrices beside the stiffness: one for each term, but two for the mass if the fields are coupled. */
    int outputs() {
        return coupling == null ? terms() : 2;
    }
}
