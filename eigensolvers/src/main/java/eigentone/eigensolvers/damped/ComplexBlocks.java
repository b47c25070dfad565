package eigentone.eigensolvers.damped;

import static eigentone.eigensolvers.kernel.Kernels.TILE;
import static eigentone.eigensolvers.kernel.Kernels.WIDTH;

import eigentone.eigensolvers.kernel.Block;
import eigentone.eigensolvers.kernel.Complex;
import java.util.List;
import org.ejml.data.ZMatrixRMaj;
import org.ejml.dense.row.CommonOps_ZDRM;

/**
 * Blocks read as four complex vectors, a row holding their real parts and then their imaginary parts. Complex products
 * are then the real ones, at the same cost, with the small factor C laid out as [Re C, Im C; −Im C, Re C].
 */
final class ComplexBlocks {
    static final int VECTORS = WIDTH / 2;

    private ComplexBlocks() {}

    /** VᴴX. */
    static ZMatrixRMaj dot(List<Block> v, Block x) {
        return products(x.dot(v));
    }

    /** X ← X − VC, and then VᴴX. */
    static ZMatrixRMaj subtractAndDot(List<Block> v, ZMatrixRMaj c, Block x) {
        return products(x.subtractAndDot(v, tiles(c), v));
    }

    private static ZMatrixRMaj products(double[] tiles) {
        ZMatrixRMaj products = new ZMatrixRMaj(tiles.length / TILE * VECTORS, VECTORS);
        for (int i = 0; i < products.numRows; i++) {
            int re = realRow(i);
            int im = re + TILE / 2;
            for (int r = 0; r < VECTORS; r++) {
                products.set(i, r, tiles[re + r] + tiles[im + VECTORS + r], tiles[re + VECTORS + r] - tiles[im + r]);
            }
        }
        return products;
    }

    /** The tiles of a small factor with up to four columns. */
    static double[] tiles(ZMatrixRMaj c) {
        double[] tiles = new double[c.numRows / VECTORS * TILE];
        for (int i = 0; i < c.numRows; i++) {
            int re = realRow(i);
            int im = re + TILE / 2;
            for (int r = 0; r < c.numCols; r++) {
                tiles[re + r] = c.getReal(i, r);
                tiles[re + VECTORS + r] = c.getImag(i, r);
                tiles[im + r] = -c.getImag(i, r);
                tiles[im + VECTORS + r] = c.getReal(i, r);
            }
        }
        return tiles;
    }

    private static int realRow(int i) {
        return i / VECTORS * TILE + i % VECTORS * WIDTH;
    }

    /** Some rows of a block, as a matrix. */
    static ZMatrixRMaj rows(Block x, int first, int count) {
        ZMatrixRMaj rows = new ZMatrixRMaj(count, VECTORS);
        for (int i = 0; i < count; i++) {
            for (int r = 0; r < VECTORS; r++) {
                rows.set(i, r, x.data()[(first + i) * WIDTH + r], x.data()[(first + i) * WIDTH + VECTORS + r]);
            }
        }
        return rows;
    }

    /** Adds a multiple of a matrix to a block's rows from {@code first} on. */
    static void addRows(Complex factor, ZMatrixRMaj rows, Block x, int first) {
        for (int i = 0; i < rows.numRows; i++) {
            for (int r = 0; r < VECTORS; r++) {
                Complex entry = factor.times(entry(rows, i, r));
                x.data()[(first + i) * WIDTH + r] += entry.re();
                x.data()[(first + i) * WIDTH + VECTORS + r] += entry.im();
            }
        }
    }

    static Complex entry(ZMatrixRMaj matrix, int i, int j) {
        return new Complex(matrix.getReal(i, j), matrix.getImag(i, j));
    }

    /** That of column j. */
    static double length(ZMatrixRMaj c, int j) {
        double squares = 0;
        for (int i = 0; i < c.numRows; i++) {
            squares += c.getReal(i, j) * c.getReal(i, j) + c.getImag(i, j) * c.getImag(i, j);
        }
        return Math.sqrt(squares);
    }

    /** AB. */
    static ZMatrixRMaj product(ZMatrixRMaj a, ZMatrixRMaj b) {
        ZMatrixRMaj product = new ZMatrixRMaj(a.numRows, b.numCols);
        CommonOps_ZDRM.mult(a, b, product);
        return product;
    }
}
