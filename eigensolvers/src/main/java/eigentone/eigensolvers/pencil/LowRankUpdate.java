package eigentone.eigensolvers.pencil;

import static eigentone.eigensolvers.kernel.Kernels.TILE;
import static eigentone.eigensolvers.kernel.Kernels.WIDTH;

import eigentone.eigensolvers.kernel.Block;
import eigentone.eigensolvers.kernel.Columns;
import eigentone.eigensolvers.kernel.Kernels;
import eigentone.eigensolvers.kernel.Parallel;
import java.util.Arrays;
import java.util.List;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/** The map X ← X − U·core·VᵀX. */
final class LowRankUpdate {
    static final LowRankUpdate NONE = new LowRankUpdate(List.of(), new DMatrixRMaj(0, 0), List.of());

    /** So few vectors are kept as they are, since a block of them would be mostly zeros. */
    private static final int FEW = 4;

    private static final Kernels KERNELS = Kernels.fastest();

    private final DMatrixRMaj core;
    // Either the vectors or the blocks are empty.
    private final List<double[]> u;
    private final List<double[]> v;
    private final List<Block> uBlocks;
    private final List<Block> vBlocks;

    LowRankUpdate(List<double[]> u, DMatrixRMaj core, List<double[]> v) {
        this.core = core;
        boolean few = Math.max(u.size(), v.size()) <= FEW;
        this.u = few ? u : List.of();
        this.v = few ? v : List.of();
        uBlocks = few ? List.of() : Block.of(u);
        vBlocks = few ? List.of() : Block.of(v);
    }

    /** Copies of the columns of U. */
    List<double[]> u() {
        return uBlocks.isEmpty() ? u.stream().map(double[]::clone).toList() : Block.vectors(uBlocks, core.numRows);
    }

    void apply(Block x) {
        if (!uBlocks.isEmpty()) {
            DMatrixRMaj coefficients = timesCore(x.dot(vBlocks));
            coefficients.reshape(uBlocks.size() * WIDTH, WIDTH, true);
            x.subtract(uBlocks, coefficients.data);
        } else if (!u.isEmpty()) {
            double[][] parts = new double[(x.rows() + Block.GRAIN - 1) / Block.GRAIN][TILE];
            inStretches(
                    v,
                    x.rows(),
                    (panel, row, rows) ->
                            KERNELS.subtractGram(panel, 0, x.data(), row * WIDTH, rows, parts[row / Block.GRAIN], 0));
            double[] products = new double[TILE];
            for (double[] part : parts) {
                Columns.add(-1, part, products);
            }
            double[] c = Arrays.copyOf(timesCore(products).data, TILE);
            inStretches(
                    u,
                    x.rows(),
                    (panel, row, rows) -> KERNELS.subtractProduct(panel, 0, rows, c, 0, x.data(), row * WIDTH));
        }
    }

    private DMatrixRMaj timesCore(double[] rows) {
        return CommonOps_DDRM.mult(core, DMatrixRMaj.wrap(core.numCols, WIDTH, rows), null);
    }

    private interface Stretch {
        void use(double[] panel, int row, int rows);
    }

    /** Shows the vectors as a panel, a few rows at a time. */
    private static void inStretches(List<double[]> vectors, int length, Stretch work) {
        Parallel.ranges(length, Block.GRAIN, (from, to) -> {
            double[] panel = new double[Block.CACHED * WIDTH];
            for (int row = from; row < to; row += Block.CACHED) {
                int rows = Math.min(Block.CACHED, to - row);
                for (int k = 0; k < vectors.size(); k++) {
                    spread(vectors.get(k), row, rows, panel, k);
                }
                work.use(panel, row, rows);
            }
        });
    }

    private static void spread(double[] vector, int row, int rows, double[] panel, int column) {
        for (int i = 0; i < rows; i++) {
            panel[i * WIDTH + column] = vector[row + i];
        }
    }
}
