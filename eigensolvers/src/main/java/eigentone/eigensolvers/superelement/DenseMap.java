package eigentone.eigensolvers.superelement;

import eigentone.eigensolvers.dense.ScaledSolve;
import eigentone.eigensolvers.kernel.Block;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;

/** The full matrix A⁻¹B, formed once and held in blocks, so that a product with it needs no call to LAPACK. */
final class DenseMap {
    /** The columns that are solved for between two checkpoints; a multiple of a block's width. */
    private static final int CHUNK = 512;

    private final List<Block> blocks = new ArrayList<>();
    private final int rows;
    private final int columns;

    /** From A, factored, and the columns of B. */
    DenseMap(ScaledSolve a, int rows, int columns, IntFunction<double[]> column, Runnable checkpoint) {
        this.rows = rows;
        this.columns = columns;
        for (int from = 0; from < columns; from += CHUNK) {
            checkpoint.run();
            DMatrixRMaj chunk = new DMatrixRMaj(IntStream.range(from, Math.min(columns, from + CHUNK))
                    .mapToObj(column)
                    .toArray(double[][]::new));
            a.solveRows(chunk);
            blocks.addAll(Block.of(IntStream.range(0, chunk.numRows)
                    .mapToObj(k -> Arrays.copyOfRange(chunk.data, k * rows, (k + 1) * rows))
                    .toList()));
        }
    }

    Block times(Block x) {
        Block product = new Block(rows);
        Panels.addProduct(blocks, columns, x, 0, product);
        return product;
    }
}
