package eigentone.eigensolvers.damped;

import static eigentone.eigensolvers.damped.ComplexBlocks.VECTORS;
import static eigentone.eigensolvers.kernel.Kernels.TILE;
import static eigentone.eigensolvers.kernel.Kernels.WIDTH;

import eigentone.eigensolvers.kernel.Block;
import eigentone.eigensolvers.kernel.BlockPool;
import eigentone.eigensolvers.kernel.Kernels;
import eigentone.eigensolvers.kernel.Parallel;
import eigentone.eigensolvers.ldl.LdlFactor;
import eigentone.eigensolvers.split.Term;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixSparseCSC;
import org.ejml.data.ZMatrixRMaj;

/**
 * The orthonormal vectors Q of full length, in which every part of every Arnoldi vector is expressed. They are stored
 * times the square root of the mass's diagonal, so that the plain inner product weighs them by energy.
 */
final class LongBasis {
    /** Rows are handled in stretches, and a term only in the stretches where it has entries: a wall costs little. */
    private static final int STRETCH = 256;

    private static final Kernels KERNELS = Kernels.fastest();

    private final List<Term> terms;
    private final int n;
    private final double[] weight;
    private final List<int[]> support = new ArrayList<>();
    private final int[] everywhere;
    private final BlockPool pool;
    private final Block combination;
    private final Block product;
    private final List<Block> blocks = new ArrayList<>();
    private int rank;

    LongBasis(SplitMatrix matrix) {
        terms = matrix.form().terms();
        n = matrix.form().size();
        weight = Arrays.stream(matrix.mass()).map(Math::sqrt).toArray();
        everywhere = IntStream.range(0, (n + STRETCH - 1) / STRETCH)
                .map(k -> k * STRETCH)
                .toArray();
        for (Term term : terms) {
            int[] start = term.matrix().col_idx;
            support.add(IntStream.of(everywhere)
                    .filter(row -> start[row] < start[end(row)])
                    .toArray());
        }
        pool = new BlockPool(n);
        combination = pool.take();
        product = pool.take();
    }

    private int end(int row) {
        return Math.min(n, row + STRETCH);
    }

    /** The columns of Q, zero ones included. */
    int columns() {
        return blocks.size() * VECTORS;
    }

    int rank() {
        return rank;
    }

    /** Empties Q, and gives it four vectors of white noise. */
    void restart(long seed) {
        blocks.forEach(pool::release);
        blocks.clear();
        rank = 0;
        Block noise = pool.take();
        inStretches(everywhere, row -> {
            SplittableRandom random = new SplittableRandom(seed << 32 | row).split();
            for (int k = row * WIDTH; k < end(row) * WIDTH; k++) {
                noise.data()[k] = random.nextDouble() - 0.5;
            }
        });
        append(noise);
    }

    /** Extends Q to hold Y = −T(σ)⁻¹ Σⱼ AⱼQCⱼ, and returns Y's coefficients; {@code c} maps j to Cⱼ. */
    ZMatrixRMaj extend(LdlFactor factor, Map<Integer, ZMatrixRMaj> c) {
        Block y = pool.take();
        inStretches(everywhere, row -> Arrays.fill(y.data(), row * WIDTH, end(row) * WIDTH, 0));
        c.forEach((j, coefficients) -> {
            negatedCombination(coefficients, support.get(j));
            addProduct(terms.get(j), support.get(j), y.data());
        });
        factor.solve(y);
        inStretches(everywhere, row -> scale(y.data(), row, false));
        return append(y);
    }

    private ZMatrixRMaj append(Block y) {
        ComplexQr qr = ComplexQr.of(blocks, y, n - rank);
        blocks.add(y);
        rank += qr.rank();
        return qr.coefficients();
    }

    /** The vectors −QC without their weights: for each column of C its real part, and four places on its imaginary. */
    List<double[]> vectors(ZMatrixRMaj c) {
        negatedCombination(c, everywhere);
        return Block.vectors(List.of(combination), WIDTH);
    }

    private void negatedCombination(ZMatrixRMaj c, int[] stretches) {
        double[] tiles = ComplexBlocks.tiles(c);
        double[] x = combination.data();
        inStretches(stretches, row -> {
            Arrays.fill(x, row * WIDTH, end(row) * WIDTH, 0);
            for (int b = 0; b < blocks.size(); b++) {
                KERNELS.subtractProduct(
                        blocks.get(b).data(), row * WIDTH, end(row) - row, tiles, b * TILE, x, row * WIDTH);
            }
            scale(x, row, true);
        });
    }

    private void addProduct(Term term, int[] stretches, double[] y) {
        DMatrixSparseCSC a = term.matrix();
        // The kernel reads columns as rows.
        double sign = term.skew() ? -1 : 1;
        double[] ax = product.data();
        inStretches(stretches, row -> {
            Block.product(a, combination, row, end(row), ax, row * WIDTH);
            for (int k = row * WIDTH, end = end(row) * WIDTH; k < end; k++) {
                y[k] += sign * ax[k];
            }
        });
    }

    private void scale(double[] x, int row, boolean divide) {
        for (int i = row, end = end(row); i < end; i++) {
            double factor = divide ? 1 / weight[i] : weight[i];
            for (int r = 0; r < WIDTH; r++) {
                x[i * WIDTH + r] *= factor;
            }
        }
    }

    private static void inStretches(int[] firstRows, IntConsumer work) {
        Parallel.ranges(firstRows.length, Block.GRAIN / STRETCH, (from, to) -> {
            for (int k = from; k < to; k++) {
                work.accept(firstRows[k]);
            }
        });
    }
}
