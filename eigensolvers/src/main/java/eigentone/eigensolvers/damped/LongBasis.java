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
import org.ejml.dense.row.CommonOps_ZDRM;

/**
 * The vectors Q of full length, in which every part of every Arnoldi vector is expressed.
 *
 * <p>Their {@link Sketch sketches}, weighted by the mass, are orthonormal (Balabanov and Grigori, "Randomized
 * Gram–Schmidt process with application to GMRES"). The Arnoldi relation is exact all the same, and Q nearly
 * orthonormal, but a new block's coefficients need no sweep over Q.
 *
 * <p>Nor need they be subtracted. The blocks B are stored as they came from the solves, with B = QU for a small
 * triangle U, and QC is formed as B·U⁻¹C. Only when that sum would cancel too much does Q take the place of B. A step
 * thus takes one sweep over the basis, where Gram–Schmidt would take four.
 */
final class LongBasis {
    /** A vector that keeps less of its length than this has its sketch taken again, since rounding then shows. */
    private static final double CANCELLATION = 1e-8;

    /** The share of a run's tolerance that rounding errors may take, and the most by which a sum may magnify them. */
    private static final double ROUNDING_SHARE = 1e-4;

    private static final double MOST_GROWTH = 1e4;

    /** Beyond this condition of U, a Q that is formed from B would be far from orthonormal. */
    private static final double WORST_CONDITION = 1e11;

    private static final int MOST_PASSES = 6;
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
    /** Of Q's blocks. */
    private final List<Block> sketches = new ArrayList<>();

    private Triangle u = new Triangle(0);
    /** So many leading blocks of B are those of Q. */
    private int orthonormal;

    private double mostGrowth;
    private int rank;

    LongBasis(SplitMatrix matrix) {
        terms = matrix.form().terms();
        n = matrix.form().size();
        double[] weight = new double[n];
        Arrays.setAll(weight, i -> Math.sqrt(matrix.mass()[i]));
        sketch = new Sketch(weight);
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
        mostGrowth = Math.min(MOST_GROWTH, ROUNDING_SHARE * tolerance / Math.ulp(1.0));
        u = new Triangle((mostSteps + 1) * VECTORS);
        blocks.forEach(pool::release);
        blocks.clear();
        sketches.clear();
        orthonormal = 0;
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
        for (Map.Entry<Integer, ZMatrixRMaj> load : c.entrySet()) {
            int j = load.getKey();
            DMatrixSparseCSC a = terms.get(j).matrix();
            ZMatrixRMaj coefficients = load.getValue().copy();
            // The kernel reads columns as rows.
            CommonOps_ZDRM.scale(terms.get(j).skew() ? -1 : 1, 0, coefficients);
            negatedCombination(tilesInB(List.of(coefficients))[0], support.get(j));
            inStretches(
                    support.get(j),
                    row -> KERNELS.addSparseProduct(
                            a.col_idx,
                            a.nz_rows,
                            a.nz_values,
                            row,
                            end(row),
                            combination.data(),
                            y.data(),
                            row * WIDTH));
        }
        if (more) {
            pool.stockDuring(() -> factor.solve(y, combination));
        } else {
            factor.solve(y, combination);
        }
        return append(y);
    }

    /**
     * The vectors −QC for several C, all but the last of four columns: the real and the imaginary part of each in turn.
     */
    List<double[]> vectors(List<ZMatrixRMaj> factors) {
        double[][] tiles = tilesInB(factors);
        double[][] vectors =
                new double[2 * factors.stream().mapToInt(c -> c.numCols).sum()][];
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
        if (sketch.exact()) {
            Block image = sketch.of(y);
            ComplexQr qr = ComplexQr.of(sketches, image, n - rank);
            sketches.add(image);
            sketch.unweigh(image, y);
            orthonormal = blocks.size();
            rank += qr.rank();
            return qr.coefficients();
        }
        rank += VECTORS;
        // The first Y is [Q Y]·coefficients throughout.
        ZMatrixRMaj coefficients = unit();
        Block image = sketch.of(y);
        for (int pass = 1; ; pass++) {
            ZMatrixRMaj step = ComplexQr.of(sketches, image, n).coefficients();
            boolean lost = raiseDiagonal(step);
            coefficients = after(coefficients, step);
            u.set(step);
            sketches.add(image);
            if (lost || u.growth(unit()) > WORST_CONDITION) {
                orthonormalize();
            }
            if (!lost || pass == MOST_PASSES) {
                return coefficients;
            }
            orthonormal--;
            image = sketches.remove(orthonormal);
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

    /** The tiles of U⁻¹C for each C. */
    private double[][] tilesInB(List<ZMatrixRMaj> factors) {
        if (orthonormal < blocks.size() && factors.stream().anyMatch(c -> u.growth(c) > mostGrowth)) {
            orthonormalize();
        }
        return factors.stream()
                .map(c -> ComplexBlocks.tiles(orthonormal < blocks.size() ? u.solve(c) : c))
                .toArray(double[][]::new);
    }

    /** B ← Q, block after block, in one sweep. */
    private void orthonormalize() {
        int first = orthonormal;
        double[][] tiles = new double[blocks.size() - first][];
        Arrays.setAll(tiles, k -> ComplexBlocks.tiles(u.negatedInverse(first + k)));
        Parallel.ranges(n, Block.GRAIN, (from, to) -> {
            double[] fresh = new double[Block.CACHED * WIDTH];
            for (int row = from; row < to; row += Block.CACHED) {
                int rows = Math.min(Block.CACHED, to - row);
                for (int b = first; b < blocks.size(); b++) {
                    Kernels.clear(fresh, 0, fresh.length);
                    Block.subtractProducts(blocks.subList(0, b + 1), row, rows, tiles[b - first], fresh, 0);
                    System.arraycopy(fresh, 0, blocks.get(b).data(), row * WIDTH, rows * WIDTH);
                }
            }
        });
        for (; orthonormal < blocks.size(); orthonormal++) {
            sketches.set(orthonormal, sketch.of(blocks.get(orthonormal)));
        }
        u.reset();
    }

    /**
     * Y = QH + Q′R defines Q′ for any regular R. Raises the lengths on R's diagonal that cancelled, and tells if any
     * did.
     */
    private static boolean raiseDiagonal(ZMatrixRMaj c) {
        boolean raised = false;
        for (int j = 0; j < VECTORS; j++) {
            double length = ComplexBlocks.length(c, j);
            double least = length > 0 ? CANCELLATION * length : 1;
            if (c.getReal(c.numRows - VECTORS + j, j) < least) {
                c.set(c.numRows - VECTORS + j, j, least, 0);
                raised = true;
            }
        }
        return raised;
    }

    /** The coefficients [H₀ + H·R₀; R·R₀] in [Q Q′] of what has [H₀; R₀] in [Q Y]. */
    private static ZMatrixRMaj after(ZMatrixRMaj before, ZMatrixRMaj step) {
        int last = step.numRows - VECTORS;
        ZMatrixRMaj result =
                ComplexBlocks.product(step, CommonOps_ZDRM.extract(before, last, step.numRows, 0, VECTORS));
        for (int k = 0; k < 2 * last * VECTORS; k++) {
            result.data[k] += before.data[k];
        }
        return result;
    }

    private void negatedCombination(double[] tiles, int[] stretches) {
        double[] sum = combination.data();
        inStretches(stretches, row -> {
            Kernels.clear(sum, row * WIDTH, end(row) * WIDTH);
            Block.subtractProducts(blocks, row, end(row) - row, tiles, sum, row * WIDTH);
        });
    }

    private static void inStretches(int[] firstRows, IntConsumer work) {
        Parallel.ranges(firstRows.length, Block.GRAIN / STRETCH, (from, to) -> {
            for (int k = from; k < to; k++) {
                work.accept(firstRows[k]);
            }
        });
    }
}
