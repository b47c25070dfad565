package eigentone.eigensolvers.amls;

import org.ejml.data.DMatrixRMaj;
import org.jspecify.annotations.Nullable;

/**
 * A subtree after its reduction. Among the matrices, null stands for zero.
 *
 * @param stiffness what it adds to K on its border
 * @param coupling the same for G
 * @param terms the same for the mass and each carried matrix
 * @param rows for each of those terms, the entries between the subtree's modes and its border
 * @param large whether it has too many modes to be merged into one substructure
 */
record Condensed(
        Substructure basis,
        Arrowhead reduced,
        Truncation truncation,
        DMatrixRMaj stiffness,
        @Nullable DMatrixRMaj coupling,
        @Nullable DMatrixRMaj[] terms,
        @Nullable DMatrixRMaj[] rows,
        boolean large) {}
