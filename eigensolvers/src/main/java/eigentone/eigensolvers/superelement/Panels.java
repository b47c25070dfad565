package eigentone.eigensolvers.superelement;

import static eigentone.eigensolvers.kernel.Kernels.TILE;
import static eigentone.eigensolvers.kernel.Kernels.WIDTH;

import eigentone.eigensolvers.dense.Cholesky;
import eigentone.eigensolvers.kernel.Block;
import eigentone.eigensolvers.kernel.Columns;
import eigentone.eigensolvers.pencil.NullCoupling;
import eigentone.eigensolvers.pencil.Pencil;
import eigentone.eigensolvers.pencil.Products;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.ejml.data.DMatrixRMaj;
import org.ejml.data.DMatrixSparseCSC;
import org.ejml.dense.row.CommonOps_DDRM;

/** Products of blocks, as functions. */
final class Panels {
    private Panels() {}

    /** The given rows of a block, in their order. */
    static Block rows(Block x, int[] rows) {
        Block taken = new Block(rows.length);
        for (int k = 0; k < rows.length; k++) {
            System.arraycopy(x.data(), rows[k] * WIDTH, taken.data(), k * WIDTH, WIDTH);
        }
        return taken;
    }

    /** AᵀX, for a matrix of any shape. */
    static Block times(DMatrixSparseCSC a, Block x) {
        Block product = new Block(a.numCols);
        product.setProduct(a, x);
        return product;
    }

    /** MX = (B₁X₁, B₂X₂ − CᵀX₁). */
    static Block timesMass(Pencil pencil, Block x) {
        Block coupled = new Block(pencil.size());
        coupled.setProduct(pencil.coupling(), x, pencil.split(), pencil.size());
        Block product = times(pencil.b(), x);
        Columns.add(-1, coupled.data(), product.data());
        return product;
    }

    /** diag(A₁, B₂)X, in which a pencil's right eigenvectors are orthogonal. */
    static Block timesPotential(Pencil pencil, Block x) {
        Block product = new Block(pencil.size());
        product.setProduct(pencil.a(), x, 0, pencil.split());
        product.setProduct(pencil.b(), x, pencil.split(), pencil.size());
        return product;
    }

    /** Y ← Y + VC, where C is the rows of a block from {@code first} on, one for each of {@code count} vectors. */
    static void addProduct(List<Block> v, int count, Block c, int first, Block y) {
        double[] tiles = new double[v.size() * TILE];
        for (int k = 0; k < count * WIDTH; k++) {
            tiles[k] = -c.data()[first * WIDTH + k];
        }
        y.subtract(v, tiles);
    }

    /** Applies a map of blocks to any number of vectors. */
    static List<double[]> map(List<double[]> vectors, UnaryOperator<Block> map) {
        List<double[]> images = new ArrayList<>();
        for (int k = 0; k < vectors.size(); k += WIDTH) {
            List<double[]> some = vectors.subList(k, Math.min(k + WIDTH, vectors.size()));
            images.addAll(Block.vectors(List.of(map.apply(Block.of(some).get(0))), some.size()));
        }
        return images;
    }

    /** The same span, orthonormal in the product xᵀWy, where {@code weigh} multiplies by W. */
    static List<double[]> orthonormal(List<double[]> vectors, UnaryOperator<Block> weigh) {
        if (vectors.isEmpty()) {
            return vectors;
        }
        DMatrixRMaj gram = Products.of(vectors, map(vectors, weigh));
        Cholesky factor =
                Cholesky.of(gram).orElseThrow(() -> new IllegalArgumentException("the vectors are not independent"));
        return NullCoupling.combine(vectors, factor.backward(CommonOps_DDRM.identity(vectors.size())));
    }
}
