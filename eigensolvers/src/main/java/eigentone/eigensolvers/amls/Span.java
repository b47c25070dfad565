package eigentone.eigensolvers.amls;

import static eigentone.eigensolvers.kernel.Kernels.TILE;
import static eigentone.eigensolvers.kernel.Kernels.WIDTH;

import eigentone.eigensolvers.kernel.Block;
import eigentone.eigensolvers.kernel.OrthonormalBlocks;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;
import org.ejml.data.DMatrixRMaj;
import org.ejml.data.DMatrixSparseCSC;

/**
 * Long vectors V, in blocks.
 *
 * @param length that of a vector
 * @param size their number
 */
record Span(List<Block> blocks, int length, int size) {
    /** A vector that its neighbours shrink by more than this is orthogonalized again; after the last round, dropped. */
    private static final double SHRINKAGE = 1e-4;

    private static final int ROUNDS = 3;

    static Span of(List<double[]> vectors, int length) {
        return new Span(Block.of(vectors), length, vectors.size());
    }

    /** A basis of the span of some vectors, orthonormal in diagonal weights. Entries without a weight become 0. */
    static List<double[]> orthonormal(List<double[]> vectors, double[] weights) {
        OrthonormalBlocks basis = new OrthonormalBlocks(weights);
        List<double[]> taken = new ArrayList<>();
        for (Block x : Block.of(vectors)) {
            Arrays.setAll(x.data(), k -> weights[k / WIDTH] > 0 ? x.data()[k] : 0);
            double[] least = basis.lengths(x);
            for (int round = 0; round < ROUNDS; round++) {
                Arrays.setAll(least, r -> SHRINKAGE * least[r]);
                basis.orthogonalize(x);
                taken.addAll(basis.append(x, least));
            }
        }
        return taken;
    }

    List<double[]> vectors() {
        return Block.vectors(blocks, size);
    }

    /** AV, where the operator writes A times its first block into its second. */
    Span map(BiConsumer<Block, Block> operator) {
        List<Block> images = new ArrayList<>();
        for (Block block : blocks) {
            Block image = new Block(length);
            operator.accept(block, image);
            images.add(image);
        }
        return new Span(images, length, size);
    }

    /** VᵀW, made exactly symmetric (sign 1) or skew (−1), as it is but for rounding. */
    DMatrixRMaj gram(Span w, int sign) {
        DMatrixRMaj gram = new DMatrixRMaj(size, size);
        for (int b = 0; b < blocks.size(); b++) {
            double[] tiles = w.blocks.get(b).dot(blocks.subList(0, b + 1));
            for (int j = b * WIDTH; j < Math.min(size, (b + 1) * WIDTH); j++) {
                for (int i = 0; i < (sign < 0 ? j : j + 1); i++) {
                    gram.set(i, j, tiles[i * WIDTH + j % WIDTH]);
                    gram.set(j, i, sign * tiles[i * WIDTH + j % WIDTH]);
                }
            }
        }
        return gram;
    }

    /** VᵀAV, where Aᵀ = sign·A. */
    DMatrixRMaj project(DMatrixSparseCSC a, int sign) {
        // The product is with Aᵀ.
        return Slices.scaleRows(gram(map((x, y) -> y.setProduct(a, x)), sign), i -> sign);
    }

    /** Vc for each c. */
    Span combine(List<double[]> weights) {
        List<Block> combined = new ArrayList<>();
        for (int k = 0; k < weights.size(); k += WIDTH) {
            double[] tiles = new double[blocks.size() * TILE];
            for (int r = 0; r < Math.min(WIDTH, weights.size() - k); r++) {
                for (int i = 0; i < size; i++) {
                    tiles[i * WIDTH + r] = -weights.get(k + r)[i];
                }
            }
            Block block = new Block(length);
            block.subtract(blocks, tiles);
            combined.add(block);
        }
        return new Span(combined, length, weights.size());
    }
}
