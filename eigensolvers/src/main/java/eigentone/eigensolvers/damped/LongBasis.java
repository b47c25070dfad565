package eigentone.eigensolvers.damped;

import static eigentone.eigensolvers.damped.ComplexBlocks.VECTORS;
import static eigentone.eigensolvers.damped.ComplexBlocks.entry;
import static eigentone.eigensolvers.kernel.Block.CACHED;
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
import org.ejml.dense.row.CommonOps_ZDRM;
import org.jspecify.annotations.Nullable;

/**
 * The vectors Q of full length, in which every part of every Arnoldi vector is expressed.
 *
 * <p>Their {@link Sketch sketches}, weighted by the mass, are orthonormal (Balabanov and Grigori, "Randomized
 * Gram–Schmidt process with application to GMRES"). The Arnoldi relation is exact all the same, and Q nearly
 * orthonormal. A new block's coefficients thus need no sweep over Q, and their subtraction can wait for the sweep that
 * forms the next load: one sweep a step, where Gram–Schmidt would take four.
 */
final class LongBasis {
    /** A vector that keeps less of its length than this has its sketch taken again, since rounding then shows. */
    private static final double CANCELLATION = 1e-8;

    private static final int MOST_PASSES = 6;
    private static final Kernels KERNELS = Kernels.fastest();

    private final List<Term> terms;
    private final int n;
    private final Sketch sketch;
    /** Rows are handled in stretches, and a term only in the stretches where it has entries: a wall costs little. */
    private final List<int[]> support = new ArrayList<>();

    private final int[] everywhere;
    private final BlockPool pool;
    private final Block combination;
    private final List<Block> blocks = new ArrayList<>();
    /** Of each block that is finished. */
    private final List<Block> sketches = new ArrayList<>();
    /** If the last block still holds Y, the tiles of the C that finishes it as −[Q Y]·C. */
    private double @Nullable [] pending;

    private int rank;

    LongBasis(SplitMatrix matrix) {
        terms = matrix.form().terms();
        n = matrix.form().size();
        double[] weight = new double[n];
        Arrays.setAll(weight, i -> Math.sqrt(matrix.mass()[i]));
        sketch = new Sketch(weight);
        everywhere = IntStream.range(0, (n + CACHED - 1) / CACHED).map(k -> k * CACHED).toArray();
        for (Term term : terms) {
            int[] start = term.matrix().col_idx;
            support.add(IntStream.of(everywhere)
                    .filter(row -> start[row] < start[end(row)])
                    .toArray());
        }
        pool = new BlockPool(n);
        combination = pool.take();
    }

    private int end(int row) {
        return Math.min(n, row + CACHED);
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
        sketches.clear();
        pending = null;
        rank = 0;
        Block noise = pool.take();
        inStretches(everywhere, row -> {
            SplittableRandom random = new SplittableRandom(seed << 32 | row).split();
            for (int k = row * WIDTH; k < end(row) * WIDTH; k++) {
                noise.data()[k] = random.nextDouble() - 0.5;
            }
        });
        sketch.unweigh(noise, noise);
        append(noise);
    }

    /** Extends Q to hold Y = −T(σ)⁻¹ Σⱼ AⱼQCⱼ, and returns Y's coefficients; {@code c} maps j to Cⱼ. */
    ZMatrixRMaj extend(LdlFactor factor, Map<Integer, ZMatrixRMaj> c) {
        Block y = pool.take();
        inStretches(everywhere, row -> Kernels.clear(y.data(), row * WIDTH, end(row) * WIDTH));
        List<Integer> widestFirst = new ArrayList<>(c.keySet());
        widestFirst.sort((i, j) -> support.get(j).length - support.get(i).length);
        for (int j : widestFirst) {
            DMatrixSparseCSC a = terms.get(j).matrix();
            ZMatrixRMaj coefficients = c.get(j).copy();
            // The kernel reads columns as rows.
            CommonOps_ZDRM.scale(terms.get(j).skew() ? -1 : 1, 0, coefficients);
            negatedCombination(coefficients, support.get(j));
            inStretches(support.get(j), row -> KERNELS.addSparseProduct(
                    a.col_idx, a.nz_rows, a.nz_values, row, end(row), combination.data(), y.data(), row * WIDTH));
        }
        factor.solve(y);
        return append(y);
    }

    /** The vectors −QC: for each column of C its real part, and four places on its imaginary. */
    List<double[]> vectors(ZMatrixRMaj c) {
        negatedCombination(c, everywhere);
        return Block.vectors(List.of(combination), WIDTH);
    }

    private ZMatrixRMaj append(Block y) {
        blocks.add(y);
        if (sketch.exact()) {
            Block image = sketch.of(y);
            ComplexQr qr = ComplexQr.of(sketches, image, n - rank);
            sketches.add(image);
            sketch.unweigh(image, y);
            rank += qr.rank();
            return qr.coefficients();
        }
        rank += VECTORS;
        // The first Y is [Q Y]·coefficients throughout.
        ZMatrixRMaj coefficients = new ZMatrixRMaj(columns(), VECTORS);
        int last = columns() - VECTORS;
        for (int r = 0; r < VECTORS; r++) {
            coefficients.set(last + r, r, 1, 0);
        }
        for (int pass = 1; ; pass++) {
            ZMatrixRMaj step = ComplexQr.of(sketches, sketch.of(y), n).coefficients();
            boolean lost = raiseDiagonal(step);
            pending = ComplexBlocks.tiles(negatedInverse(step));
            coefficients = after(coefficients, step);
            if (!lost || pass == MOST_PASSES) {
                return coefficients;
            }
            sweep(everywhere, new double[0]);
        }
    }

    /** Y = QH + Q′R defines Q′ for any regular R. Raises the lengths on R's diagonal that cancelled, and tells if any did. */
    private static boolean raiseDiagonal(ZMatrixRMaj c) {
        boolean raised = false;
        for (int j = 0; j < VECTORS; j++) {
            double squares = 0;
            for (int i = 0; i < c.numRows; i++) {
                squares += Math.pow(entry(c, i, j).abs(), 2);
            }
            double least = squares > 0 ? CANCELLATION * Math.sqrt(squares) : 1;
            if (c.getReal(c.numRows - VECTORS + j, j) < least) {
                c.set(c.numRows - VECTORS + j, j, least, 0);
                raised = true;
            }
        }
        return raised;
    }

    /** From [H; R], the C = [H; −I]·R⁻¹ for which Q′ = −[Q Y]·C. */
    private static ZMatrixRMaj negatedInverse(ZMatrixRMaj c) {
        int last = c.numRows - VECTORS;
        ZMatrixRMaj inverse = ComplexQr.inverse(CommonOps_ZDRM.extract(c, last, c.numRows, 0, VECTORS));
        ZMatrixRMaj result = ComplexBlocks.product(c, inverse);
        CommonOps_ZDRM.scale(-1, 0, inverse);
        CommonOps_ZDRM.extract(inverse, 0, VECTORS, 0, VECTORS, result, last, 0);
        return result;
    }

    /** The coefficients [H₀ + H·R₀; R·R₀] in [Q Q′] of what has [H₀; R₀] in [Q Y]. */
    private static ZMatrixRMaj after(ZMatrixRMaj before, ZMatrixRMaj step) {
        int last = step.numRows - VECTORS;
        ZMatrixRMaj result = ComplexBlocks.product(step, CommonOps_ZDRM.extract(before, last, step.numRows, 0, VECTORS));
        for (int k = 0; k < 2 * last * VECTORS; k++) {
            result.data[k] += before.data[k];
        }
        return result;
    }

    private void negatedCombination(ZMatrixRMaj c, int[] stretches) {
        boolean unfinished = pending != null;
        sweep(unfinished ? everywhere : stretches, ComplexBlocks.tiles(c));
        if (unfinished) {
            sketches.add(sketch.of(blocks.get(blocks.size() - 1)));
        }
    }

    /** Finishes the last block if it is pending, and forms −QC while those rows of Q are in the cache. */
    private void sweep(int[] stretches, double[] c) {
        double[] finish = pending;
        pending = null;
        double[] last = blocks.get(blocks.size() - 1).data();
        double[] x = combination.data();
        inStretches(stretches, row -> {
            int at = row * WIDTH;
            int rows = end(row) - row;
            if (finish != null) {
                Kernels.clear(x, at, at + rows * WIDTH);
                Block.subtractProducts(blocks, row, rows, finish, x, at);
                System.arraycopy(x, at, last, at, rows * WIDTH);
            }
            if (c.length > 0) {
                Kernels.clear(x, at, at + rows * WIDTH);
                Block.subtractProducts(blocks, row, rows, c, x, at);
            }
        });
    }

    private static void inStretches(int[] firstRows, IntConsumer work) {
        Parallel.ranges(firstRows.length, Block.GRAIN / CACHED, (from, to) -> {
            for (int k = from; k < to; k++) {
                work.accept(firstRows[k]);
            }
        });
    }
}
