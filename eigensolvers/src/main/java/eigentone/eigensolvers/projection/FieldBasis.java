package eigentone.eigensolvers.projection;

import static eigentone.eigensolvers.kernel.Kernels.TILE;
import static eigentone.eigensolvers.kernel.Kernels.WIDTH;

import eigentone.eigensolvers.kernel.Block;
import eigentone.eigensolvers.kernel.BlockPool;
import eigentone.eigensolvers.kernel.Kernels;
import eigentone.eigensolvers.kernel.Parallel;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * A basis V for the rows of one field, orthonormal in a diagonal weight D. It is stored as D^½V, in blocks without
 * gaps. The blocks that it takes and gives have the rows of all fields.
 */
final class FieldBasis {
    /**
     * A vector that keeps less than this share of its squared length against the others of its block depends on them.
     */
    private static final double DEPENDENT = 1e-12;

    /** Orthogonalization is repeated if a vector keeps less than this share. */
    private static final double CANCELLED = 1e-4;

    private static final Kernels KERNELS = Kernels.fastest();

    private final int first;
    private final int rows;
    private final double[] root;
    private final double[] inverseRoot;
    private final BlockPool pool;
    private final Block loaded;
    private final Block work;
    private final List<Block> blocks = new ArrayList<>();
    private int size;

    FieldBasis(double[] weight, int first, int end) {
        this.first = first;
        rows = end - first;
        root = Arrays.stream(weight, first, end).map(Math::sqrt).toArray();
        inverseRoot = Arrays.stream(root).map(entry -> 1 / entry).toArray();
        pool = new BlockPool(rows);
        loaded = pool.take();
        work = pool.take();
    }

    int first() {
        return first;
    }

    int end() {
        return first + rows;
    }

    int size() {
        return size;
    }

    /** Takes this field's part of a block for {@link #absorb}, and returns the squared lengths of its vectors. */
    double[] load(Block x) {
        scale(root, x, first, loaded, 0);
        double[] gram = loaded.dot(List.of(loaded));
        double[] lengths = new double[WIDTH];
        Arrays.setAll(lengths, r -> gram[r * WIDTH + r]);
        return lengths;
    }

    /**
     * Appends what is new in the loaded vectors, and writes it to the leading vectors of {@code out}.
     *
     * @param negligible for each vector, the squared length up to which its new part is left out
     * @return how many vectors were appended
     */
    int absorb(double[] negligible, Block out) {
        double[] floor = negligible;
        int count = 0;
        for (int pass = 0; pass < 3; pass++) {
            if (size > 0) {
                loaded.subtract(blocks, loaded.subtractAndDot(blocks, loaded.dot(blocks), blocks));
            }
            Triangle triangle = new Triangle(loaded.dot(List.of(loaded)), floor, rows - size);
            Block.combine(List.of(loaded), new double[][] {triangle.inverse});
            count = triangle.count;
            if (triangle.clean) {
                break;
            }
            floor = new double[WIDTH];
            Arrays.fill(floor, 0.25);
        }
        append(count);
        scale(inverseRoot, loaded, 0, out, first);
        return count;
    }

    /** Gram–Schmidt on the coefficients of a block, from its Gram matrix. The vectors kept move to the front. */
    private static final class Triangle {
        private final double[] inverse = new double[TILE];
        private boolean clean = true;
        private int count;

        Triangle(double[] gram, double[] floor, int room) {
            for (int j = 0; j < WIDTH && count < room; j++) {
                double length = gram[j * WIDTH + j];
                double left = length;
                double[] column = new double[WIDTH];
                column[j] = 1;
                for (int k = 0; k < count; k++) {
                    double overlap = 0;
                    for (int i = 0; i < j; i++) {
                        overlap += inverse[i * WIDTH + k] * gram[i * WIDTH + j];
                    }
                    for (int i = 0; i < j; i++) {
                        column[i] -= overlap * inverse[i * WIDTH + k];
                    }
                    left -= overlap * overlap;
                }
                if (left > floor[j] && left > DEPENDENT * length) {
                    for (int i = 0; i <= j; i++) {
                        inverse[i * WIDTH + count] = column[i] / Math.sqrt(left);
                    }
                    clean &= left > CANCELLED * length;
                    count++;
                }
            }
        }
    }

    private void append(int count) {
        for (int done = 0; done < count; ) {
            if (size % WIDTH == 0) {
                Block fresh = pool.take();
                Arrays.fill(fresh.data(), 0);
                blocks.add(fresh);
            }
            double[] target = blocks.get(size / WIDTH).data();
            int lane = size % WIDTH;
            int source = done;
            int length = Math.min(count - done, WIDTH - lane);
            Parallel.ranges(rows, Block.GRAIN, (from, to) -> {
                for (int i = from; i < to; i++) {
                    for (int r = 0; r < length; r++) {
                        target[i * WIDTH + lane + r] = loaded.data()[i * WIDTH + source + r];
                    }
                }
            });
            done += length;
            size += length;
        }
    }

    /** The tiles of VᵀY, where Y is 0 outside the given rows, and is read only in them if they are few. */
    double[] dot(Block y, int[] support) {
        if (support.length > rows / 8) {
            scale(inverseRoot, y, first, work, 0);
            return work.dot(blocks);
        }
        double[] tiles = new double[blocks.size() * TILE];
        double[] row = new double[WIDTH];
        for (int i : support) {
            Arrays.setAll(row, r -> -inverseRoot[i - first] * y.data()[i * WIDTH + r]);
            for (int b = 0; b < blocks.size(); b++) {
                KERNELS.subtractGram(blocks.get(b).data(), (i - first) * WIDTH, row, 0, 1, tiles, b * TILE);
            }
        }
        return tiles;
    }

    /** This field's part of X ← VC, for the columns of C. */
    void combine(List<double[]> columns, Block x) {
        Arrays.fill(work.data(), 0);
        work.subtract(blocks, tiles(columns, -1));
        scale(inverseRoot, work, 0, x, first);
    }

    /** V ← VQ, for the orthonormal columns of Q. */
    void shrink(List<double[]> columns) {
        double[][] tiles = new double[(columns.size() + WIDTH - 1) / WIDTH][];
        Arrays.setAll(tiles, b -> tiles(columns.subList(b * WIDTH, Math.min(columns.size(), (b + 1) * WIDTH)), 1));
        if (tiles.length > 0) {
            Block.combine(blocks, tiles);
        }
        while (blocks.size() > tiles.length) {
            pool.release(blocks.remove(blocks.size() - 1));
        }
        size = columns.size();
    }

    private double[] tiles(List<double[]> columns, double sign) {
        double[] tiles = new double[blocks.size() * TILE];
        for (int r = 0; r < columns.size(); r++) {
            for (int i = 0; i < size; i++) {
                tiles[i * WIDTH + r] = sign * columns.get(r)[i];
            }
        }
        return tiles;
    }

    private void scale(double[] factors, Block source, int sourceRow, Block target, int targetRow) {
        double[] x = source.data();
        double[] y = target.data();
        Parallel.ranges(rows, Block.GRAIN, (from, to) -> {
            for (int i = from; i < to; i++) {
                double factor = factors[i];
                int in = (sourceRow + i) * WIDTH;
                int out = (targetRow + i) * WIDTH;
                for (int r = 0; r < WIDTH; r++) {
                    y[out + r] = factor * x[in + r];
                }
            }
        });
    }
}
