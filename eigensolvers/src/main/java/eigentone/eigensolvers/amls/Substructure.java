package eigentone.eigensolvers.amls;

import java.util.List;
import org.ejml.data.DMatrixRMaj;
import org.jspecify.annotations.Nullable;

/**
 * One factor of the basis, which is never multiplied out: the pivots are Ψ times the border, plus the modes.
 *
 * @param psi Ψ = −Kᵢᵢ⁻¹Kᵢᵦ
 * @param xi Ξ = −Kᵢᵢ⁻¹(Gᵢᵦ + GᵢᵢΨ), the static answer of each field to the other, if the coupling reaches the subtree
 * @param size the reduced coordinates of the subtree
 * @param merged if the subtree's modes were replaced by those of their own eigenproblem, the new ones in the old
 */
record Substructure(
        Partition.Part part,
        DMatrixRMaj psi,
        @Nullable DMatrixRMaj xi,
        Modes modes,
        List<Substructure> children,
        int size,
        @Nullable Merged merged) {

    /** The rows of {@code first} act on the coordinates of the first field, those of {@code second} on the others. */
    record Merged(DMatrixRMaj first, DMatrixRMaj second) {}

    Substructure mergedInto(Merged basis) {
        return new Substructure(part, psi, xi, modes, children, basis.first.numRows, basis);
    }
}
