package eigentone.eigensolvers.damped;

import static eigentone.eigensolvers.damped.ComplexBlocks.VECTORS;
import static eigentone.eigensolvers.damped.ComplexBlocks.entry;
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
import org.ejml.dense.row.CommonOps_ZDRM;
import org.jspecify.annotations.Nullable;

/**
 * The vectors Q of full length, in which every part of every Arnoldi vector is expressed.
 *
 * <p>Their {@link Sketch sketches}, weighted by the mass, are orthonormal (Balabanov and Grigori, "Randomized
 * Gram–Schmidt process with application to GMRES"). The Arnoldi relation is exact all the same, and Q nearly
 * orthonormal, but a new block's coefficients need no sweep over Q.
 *
 * <p>Nor need they be subtracted at once: Q = BX, where B is stored and X is a small triangle. A block of B stays as it
 * came from the solve unless its columns of X would magnify rounding errors too much. Then it is replaced by its block
 * of Q, in the sweep that forms the next load. That makes one sweep a step, where Gram–Schmidt would take four.
 */
final class LongBasis {
    /** A vector that keeps less of its length than this has its sketch taken again, since rounding then shows. */
    private static final double CANCELLATION = 1e-8;

    /** The share of a run's tolerance that rounding errors may take, and the most by which X may magnify them. */
    private static final double ROUNDING_SHARE = 1e-4;

    private static final double MOST_GROWTH = 1000;
    private static final int MOST_PASSES = 6;
    /** Rows that two products share in the first-level cache. */
    private static final int SHARED = 32;

    private static final int STRETCH = 1024;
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
    /** Of Q's blocks, but for a pending one. */
    private final List<Block> sketches = new ArrayList<>();

    private ZMatrixRMaj x = new ZMatrixRMaj(0, 0);
    /** Of B's columns. */
    private double[] lengths = {};

    private double mostGrowth;
    /** If the last block of B awaits its replacement by −BC, the tiles of C. X is already that of the result. */
    private double @Nullable [] pending;

    private int rank;

    LongBasis(SplitMatrix matrix) {
        terms = matrix.form().terms();
        n = matrix.form().size();
        double[] weight = new double[n];
        Arrays.setAll(weight, i -> Math.sqrt(matrix.mass()[i]));
        sketch = new Sketch(weight);
        everywhere = IntStream.range(0, (n + STRETCH - 1) / STRETCH).map(k -> k * STRETCH).toArray();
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
    void restart(long seed, int mostSteps, double tolerance) {
        mostGrowth = sketch.exact() ? 0 : Math.min(MOST_GROWTH, ROUNDING_SHARE * tolerance / Math.ulp(1.0));
        x = new ZMatrixRMaj((mostSteps + 1) * VECTORS, (mostSteps + 1) * VECTORS);
        lengths = new double[x.numRows];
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

    /**
     * Extends Q to hold Y = −T(σ)⁻¹ Σⱼ AⱼQCⱼ, and returns Y's coefficients.
     *
     * @param c maps j to Cⱼ
     * @param more whether another block is sure to follow
     */
    ZMatrixRMaj extend(LdlFactor factor, Map<Integer, ZMatrixRMaj> c, boolean more) {
        Block y = pool.takeZeros();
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
        if (more) {
            pool.stockDuring(() -> factor.solve(y, combination));
        } else {
            factor.solve(y, combination);
        }
        return append(y);
    }

    /** The vectors −QC for several C, all but the last of four columns: the real and the imaginary part of each in turn. */
    List<double[]> vectors(List<ZMatrixRMaj> factors) {
        if (pending != null) {
            negatedCombination(unit(), everywhere);
        }
        double[][] tiles = factors.stream().map(c -> ComplexBlocks.tiles(timesX(c))).toArray(double[][]::new);
        double[][] vectors = new double[2 * factors.stream().mapToInt(c -> c.numCols).sum()][];
        Parallel.each(vectors.length, k -> vectors[k] = new double[n]);
        inStretches(everywhere, row -> {
            int rows = end(row) - row;
            double[][] sums = new double[tiles.length][rows * WIDTH];
            for (int b = 0; b < blocks.size(); b++) {
                for (int k = 0; k < tiles.length; k++) {
                    KERNELS.subtractProduct(blocks.get(b).data(), row * WIDTH, rows, tiles[k], b * TILE, sums[k], 0);
                }
            }
            for (int k = 0; k < vectors.length; k++) {
                copyColumn(sums[k / WIDTH], k % WIDTH / 2 + k % 2 * VECTORS, vectors[k], row);
            }
        });
        return List.of(vectors);
    }

    private static void copyColumn(double[] panel, int column, double[] vector, int row) {
        for (int i = 0; i < panel.length / WIDTH; i++) {
            vector[row + i] = panel[i * WIDTH + column];
        }
    }

    private ZMatrixRMaj append(Block y) {
        blocks.add(y);
        int last = columns() - VECTORS;
        if (sketch.exact()) {
            Block image = sketch.of(y);
            ComplexQr qr = ComplexQr.of(sketches, image, n - rank);
            sketches.add(image);
            sketch.unweigh(image, y);
            setLastColumns(unit());
            rank += qr.rank();
            return qr.coefficients();
        }
        rank += VECTORS;
        // The first Y is [Q Y]·coefficients throughout.
        ZMatrixRMaj coefficients = unit();
        for (int pass = 1; ; pass++) {
            Block image = sketch.of(y);
            ZMatrixRMaj step = ComplexQr.of(sketches, image, n).coefficients();
            Arrays.setAll(lengths, j -> j < last || j >= columns() ? lengths[j] : length(step, j - last));
            boolean lost = raiseDiagonal(step);
            coefficients = after(coefficients, step);
            setLastColumns(unit());
            ZMatrixRMaj inB = timesX(inverse(step));
            if (!lost && growth(inB) <= mostGrowth) {
                setLastColumns(inB);
                sketches.add(image);
                return coefficients;
            }
            Arrays.fill(lengths, last, columns(), 1);
            CommonOps_ZDRM.scale(-1, 0, inB);
            pending = ComplexBlocks.tiles(inB);
            if (!lost || pass == MOST_PASSES) {
                return coefficients;
            }
            sweep(everywhere, new double[blocks.size() * TILE]);
        }
    }

    /** The last block's columns of the identity. */
    private ZMatrixRMaj unit() {
        ZMatrixRMaj unit = new ZMatrixRMaj(columns(), VECTORS);
        for (int r = 0; r < VECTORS; r++) {
            unit.set(columns() - VECTORS + r, r, 1, 0);
        }
        return unit;
    }

    private void setLastColumns(ZMatrixRMaj c) {
        CommonOps_ZDRM.extract(c, 0, columns(), 0, VECTORS, x, 0, columns() - VECTORS);
    }

    private ZMatrixRMaj timesX(ZMatrixRMaj c) {
        return ComplexBlocks.product(CommonOps_ZDRM.extract(x, 0, columns(), 0, columns()), c);
    }

    /** The longest of the terms in BC. */
    private double growth(ZMatrixRMaj c) {
        double growth = 0;
        for (int i = 0; i < c.numRows; i++) {
            for (int j = 0; j < VECTORS; j++) {
                growth = Math.max(growth, lengths[i] * entry(c, i, j).abs());
            }
        }
        return growth;
    }

    private static double length(ZMatrixRMaj c, int j) {
        double squares = 0;
        for (int i = 0; i < c.numRows; i++) {
            squares += c.getReal(i, j) * c.getReal(i, j) + c.getImag(i, j) * c.getImag(i, j);
        }
        return Math.sqrt(squares);
    }

    /** Y = QH + Q′R defines Q′ for any regular R. Raises the lengths on R's diagonal that cancelled, and tells if any did. */
    private static boolean raiseDiagonal(ZMatrixRMaj c) {
        boolean raised = false;
        for (int j = 0; j < VECTORS; j++) {
            double least = length(c, j) > 0 ? CANCELLATION * length(c, j) : 1;
            if (c.getReal(c.numRows - VECTORS + j, j) < least) {
                c.set(c.numRows - VECTORS + j, j, least, 0);
                raised = true;
            }
        }
        return raised;
    }

    /** From [H; R], the C = [−H; I]·R⁻¹ for which Q′ = [Q Y]·C. */
    private static ZMatrixRMaj inverse(ZMatrixRMaj c) {
        int last = c.numRows - VECTORS;
        ZMatrixRMaj inverse = ComplexQr.inverse(CommonOps_ZDRM.extract(c, last, c.numRows, 0, VECTORS));
        ZMatrixRMaj result = ComplexBlocks.product(c, inverse);
        CommonOps_ZDRM.scale(-1, 0, result);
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
        sweep(unfinished ? everywhere : stretches, ComplexBlocks.tiles(timesX(c)));
        if (unfinished) {
            sketches.add(sketch.of(blocks.get(blocks.size() - 1)));
        }
    }

    /** Forms −BC, and replaces a pending block while the rows of B are in the cache. */
    private void sweep(int[] stretches, double[] c) {
        double[] replacement = pending;
        pending = null;
        double[] sum = combination.data();
        inStretches(stretches, row -> {
            int rows = end(row) - row;
            Kernels.clear(sum, row * WIDTH, end(row) * WIDTH);
            if (replacement == null) {
                Block.subtractProducts(blocks, row, rows, c, sum, row * WIDTH);
            } else {
                replaceAndSubtract(row * WIDTH, rows, replacement, c, sum);
            }
        });
    }

    private void replaceAndSubtract(int at, int rows, double[] replacement, double[] c, double[] sum) {
        int last = blocks.size() - 1;
        double[] fresh = new double[rows * WIDTH];
        for (int b = 0; b < last; b++) {
            double[] data = blocks.get(b).data();
            for (int end = rows; end > 0; end -= SHARED) {
                int count = Math.min(SHARED, end);
                int from = (end - count) * WIDTH;
                KERNELS.subtractProduct(data, at + from, count, replacement, b * TILE, fresh, from);
                KERNELS.subtractProduct(data, at + from, count, c, b * TILE, sum, at + from);
            }
        }
        double[] data = blocks.get(last).data();
        KERNELS.subtractProduct(data, at, rows, replacement, last * TILE, fresh, 0);
        System.arraycopy(fresh, 0, data, at, fresh.length);
        KERNELS.subtractProduct(data, at, rows, c, last * TILE, sum, at);
    }

    private static void inStretches(int[] firstRows, IntConsumer work) {
        Parallel.ranges(firstRows.length, Block.GRAIN / STRETCH, (from, to) -> {
            for (int k = from; k < to; k++) {
                work.accept(firstRows[k]);
            }
        });
    }
}
