package eigentone.eigensolvers.amls;

import static eigentone.eigensolvers.kernel.Kernels.TILE;
import static eigentone.eigensolvers.kernel.Kernels.WIDTH;

import eigentone.eigensolvers.kernel.Block;
import eigentone.eigensolvers.kernel.Kernels;
import eigentone.eigensolvers.kernel.Parallel;
import java.util.ArrayList;
import java.util.List;
import org.ejml.data.DMatrixRMaj;

/**
 * Products with a reduced mass matrix I + U + Uᵀ, where U holds the blocks between each substructure and its
 * descendants. They are cut into panels, each of which is read once for both triangles.
 */
final class ArrowheadMass {
    private static final Kernels KERNELS = Kernels.fastest();

    /** Rows to a task; a panel of so many stays in the first-level cache between its two products. */
    private static final int GRAIN = 256;

    /** −U in some rows and up to eight columns. */
    private record Panel(int row, int rows, int column, int columns, double[] data) {}

    /** For each task, the panels in its rows. */
    private final List<List<Panel>> tasks = new ArrayList<>();

    /** The output −1 stands for the identity. */
    ArrowheadMass(Arrowhead reduced, int output) {
        for (int row = 0; row < reduced.size(); row += GRAIN) {
            tasks.add(new ArrayList<>());
        }
        for (Arrowhead.Placed placed : reduced.nodes()) {
            DMatrixRMaj block = output < 0 ? null : placed.node().blocks()[output];
            for (int row = placed.start(); block != null && row < placed.own(); row += GRAIN - row % GRAIN) {
                int rows = Math.min(placed.own() - row, GRAIN - row % GRAIN);
                for (int j = 0; j < block.numCols; j += WIDTH) {
                    int columns = Math.min(WIDTH, block.numCols - j);
                    double[] data = new double[rows * WIDTH];
                    for (int k = 0; k < rows * columns; k++) {
                        data[k / columns * WIDTH + k % columns] =
                                -block.unsafe_get(row - placed.start() + k / columns, j + k % columns);
                    }
                    tasks.get(row / GRAIN).add(new Panel(row, rows, placed.own() + j, columns, data));
                }
            }
        }
    }

    /** Y ← BX. */
    void times(Block x, Block y) {
        double[] from = x.data();
        double[] to = y.data();
        System.arraycopy(from, 0, to, 0, from.length);
        double[][] transposed = new double[tasks.size()][];
        Parallel.each(tasks.size(), t -> {
            List<Panel> panels = tasks.get(t);
            transposed[t] = new double[panels.size() * TILE];
            double[] tile = new double[TILE];
            for (int p = 0; p < panels.size(); p++) {
                Panel panel = panels.get(p);
                System.arraycopy(from, panel.column * WIDTH, tile, 0, panel.columns * WIDTH);
                KERNELS.subtractProduct(panel.data, 0, panel.rows, tile, 0, to, panel.row * WIDTH);
                KERNELS.subtractGram(panel.data, 0, from, panel.row * WIDTH, panel.rows, transposed[t], p * TILE);
            }
        });
        for (int t = 0; t < transposed.length; t++) {
            for (int p = 0; p < tasks.get(t).size(); p++) {
                Panel panel = tasks.get(t).get(p);
                for (int k = 0; k < panel.columns * WIDTH; k++) {
                    to[panel.column * WIDTH + k] += transposed[t][p * TILE + k];
                }
            }
        }
    }
}
