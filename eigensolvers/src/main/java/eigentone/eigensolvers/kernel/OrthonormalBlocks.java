package eigentone.eigensolvers.kernel;

import static eigentone.eigensolvers.kernel.Kernels.TILE;
import static eigentone.eigensolvers.kernel.Kernels.WIDTH;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Vectors V that are orthonormal in diagonal weights, packed into blocks however few come at a time. */
public final class OrthonormalBlocks {
    /** What remains of a vector is rounding if it is below this share. */
    private static final double CANCELLED = 1e-14;

    /** A vector of which the others of its block leave less than this share is orthogonalized again. */
    private static final double SAFE = 0.3;

    private final double[] weights;
    private final List<Block> blocks = new ArrayList<>();
    private final Block weighted;
    private int size;

    /** The inner product is Σ wᵢxᵢyᵢ. */
    public OrthonormalBlocks(double[] weights) {
        this.weights = weights;
        weighted = new Block(weights.length);
    }

    public int size() {
        return size;
    }

    /** V, with zeros after the last vector. */
    public List<Block> blocks() {
        return blocks;
    }

    public double entry(int row, int vector) {
        return blocks.get(vector / WIDTH).data()[row * WIDTH + vector % WIDTH];
    }

    /**
     * Extends V until it spans a block, which this uses up, and returns the block's coordinates as tiles. What is
     * rounding beside the block's longest vector is left out.
     */
    public double[] absorb(Block x) {
        double[] tiles = new double[(blocks.size() + 1) * TILE];
        double least = CANCELLED * Arrays.stream(lengths(x)).max().orElseThrow();
        while (true) {
            orthogonalize(x, tiles);
            double[] safe = Arrays.stream(lengths(x))
                    .map(length -> length > least ? SAFE * length : 0)
                    .toArray();
            long wanted = Arrays.stream(safe).filter(length -> length > 0).count();
            int taken = wanted == 0 ? 0 : append(x, safe, tiles).size();
            if (taken == 0 || taken == wanted) {
                return tiles;
            }
        }
    }

    /** Removes from a block what lies in the span of V. */
    public void orthogonalize(Block x) {
        orthogonalize(x, new double[blocks.size() * TILE]);
    }

    /** Adds what it removes to the coordinates. Twice is enough. */
    private void orthogonalize(Block x, double[] tiles) {
        for (int pass = 0; pass < 2 && size > 0; pass++) {
            double[] products = weigh(x).dot(blocks);
            x.subtract(blocks, products);
            for (int k = 0; k < products.length; k++) {
                tiles[k] += products[k];
            }
        }
    }

    /**
     * Takes the vectors of a block that is orthogonal to V, one by one, unless those before leave no more of one than
     * its least length, or that is 0. The block keeps the remains of those that were not taken.
     *
     * @return the new vectors of V
     */
    public List<double[]> append(Block x, double[] least) {
        return append(x, least, new double[(blocks.size() + 1) * TILE]);
    }

    private List<double[]> append(Block x, double[] least, double[] tiles) {
        List<double[]> taken = new ArrayList<>();
        int first = size;
        for (int r = 0; r < WIDTH; r++) {
            if (least[r] > 0) {
                double[] vector = column(x, r);
                for (int k = 0; k < taken.size(); k++) {
                    double dot = dot(taken.get(k), vector);
                    Columns.add(-dot, taken.get(k), vector);
                    tiles[(first + k) * WIDTH + r] += dot;
                }
                double length = Math.sqrt(dot(vector, vector));
                boolean isNew = length > least[r] && size < weights.length;
                if (isNew) {
                    tiles[size * WIDTH + r] = length;
                    store(vector, 1 / length);
                    taken.add(vector);
                }
                for (int i = 0; i < vector.length; i++) {
                    x.data()[i * WIDTH + r] = isNew ? 0 : vector[i];
                }
            }
        }
        return taken;
    }

    /** The length of each vector of a block. */
    public double[] lengths(Block x) {
        double[] gram = weigh(x).dot(List.of(x));
        double[] lengths = new double[WIDTH];
        Arrays.setAll(lengths, r -> Math.sqrt(gram[r * WIDTH + r]));
        return lengths;
    }

    private static double[] column(Block x, int r) {
        double[] column = new double[x.rows()];
        Arrays.setAll(column, i -> x.data()[i * WIDTH + r]);
        return column;
    }

    private Block weigh(Block x) {
        double[] from = x.data();
        double[] to = weighted.data();
        Parallel.ranges(weights.length, Block.GRAIN, (first, end) -> {
            for (int i = first; i < end; i++) {
                for (int r = 0; r < WIDTH; r++) {
                    to[i * WIDTH + r] = weights[i] * from[i * WIDTH + r];
                }
            }
        });
        return weighted;
    }

    private double dot(double[] x, double[] y) {
        double sum = 0;
        for (int i = 0; i < x.length; i++) {
            sum += weights[i] * x[i] * y[i];
        }
        return sum;
    }

    private void store(double[] vector, double factor) {
        if (size % WIDTH == 0) {
            blocks.add(new Block(weights.length));
        }
        double[] data = blocks.get(size / WIDTH).data();
        for (int i = 0; i < vector.length; i++) {
            vector[i] *= factor;
            data[i * WIDTH + size % WIDTH] = vector[i];
        }
        size++;
    }
}
