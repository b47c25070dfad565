package eigentone.eigensolvers.pencil;

import static eigentone.eigensolvers.kernel.Kernels.WIDTH;

import eigentone.eigensolvers.kernel.Block;
import java.util.List;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/** The map X ← X − U·core·VᵀX. */
record LowRankUpdate(List<Block> u, DMatrixRMaj core, List<Block> v) {
    static final LowRankUpdate NONE = new LowRankUpdate(List.of(), new DMatrixRMaj(0, 0), List.of());

    void apply(Block x) {
        if (u.isEmpty()) {
            return;
        }
        DMatrixRMaj coefficients = CommonOps_DDRM.mult(core, DMatrixRMaj.wrap(core.numCols, WIDTH, x.dot(v)), null);
        coefficients.reshape(u.size() * WIDTH, WIDTH, true);
        x.subtract(u, coefficients.data);
    }
}
