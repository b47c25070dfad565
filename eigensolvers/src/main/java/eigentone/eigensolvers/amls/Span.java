package eigentone.eigensolvers.amls;

import static eigentone.eigensolvers.kernel.Kernels.TILE;
import static eigentone.eigensolvers.kernel.Kernels.WIDTH;

import eigentone.eigensolvers.kernel.Block;
import eigentone.eigensolvers.kernel.Columns;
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
    /** A vector that orthogonalization shrinks to less than this share was in the span already. */
    private static final double DEPENDENT = 1e-12;

    static Span of(List<double[]> vectors, int length) {
        return new Span(Block.of(vectors), length, vectors.size());
    }

    /**
     * A basis of the span of some vectors that is orthonormal once their entries are scaled, by Gram and Schmidt with a
     * second pass. Entries with the scale 0 become 0.
     */
    static List<double[]> orthonormal(List<double[]> vectors, double[] scale) {
        List<double[]> basis = new ArrayList<>();
        List<Block> full = new ArrayList<>();
        for (int k = 0; k < vectors.size(); k += WIDTH) {
            List<double[]> fresh = new ArrayList<>();
            for (double[] vector : vectors.subList(k, Math.min(k + WIDTH, vectors.size()))) {
                double[] x = new double[scale.length];
                Arrays.setAll(x, i -> vector[i] * scale[i]);
                if (normalize(x) > 0) {
                    fresh.add(x);
                }
            }
            List<double[]> tail = basis.subList(full.size() * WIDTH, basis.size());
            basis.addAll(against(full, tail, against(full, tail, fresh, DEPENDENT), 0.1));
            if (basis.size() >= (full.size() + 1) * WIDTH) {
                full.addAll(Block.of(basis.subList(full.size() * WIDTH, (full.size() + 1) * WIDTH)));
            }
        }
        basis.forEach(x -> Arrays.setAll(x, i -> scale[i] == 0 ? 0 : x[i] / scale[i]));
        return basis;
    }

    private static List<double[]> against(List<Block> full, List<double[]> tail, List<double[]> fresh, double least) {
        List<Block> block = Block.of(fresh);
        block.forEach(x -> x.subtract(full, x.dot(full)));
        List<double[]> kept = new ArrayList<>(tail);
        for (double[] x : Block.vectors(block, fresh.size())) {
            kept.forEach(other -> Columns.add(-dot(other, x), other, x));
            if (normalize(x) > least) {
                kept.add(x);
            }
        }
        return kept.subList(tail.size(), kept.size());
    }

    private static double normalize(double[] x) {
        double norm = Math.sqrt(dot(x, x));
        Arrays.setAll(x, i -> x[i] / norm);
        return norm;
    }

    private static double dot(double[] x, double[] y) {
        double sum = 0;
        for (int i = 0; i < x.length; i++) {
            sum += x[i] * y[i];
        }
        return sum;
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
