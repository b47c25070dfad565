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

    /** XᵀY for two lists of vectors. */
    static DMatrixRMaj products(List<double[]> x, List<double[]> y) {
        DMatrixRMaj products = new DMatrixRMaj(x.size(), y.size());
        List<Block> left = Block.of(x);
        List<Block> right = Block.of(y);
        for (int b = 0; b < right.size(); b++) {
            double[] tiles = right.get(b).dot(left);
            for (int i = 0; i < x.size(); i++) {
                for (int j = b * WIDTH; j < Math.min(y.size(), (b + 1) * WIDTH); j++) {
                    products.set(i, j, tiles[i * WIDTH + j % WIDTH]);
                }
            }
        }
        return products;
    }
}
