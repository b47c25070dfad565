package eigentone.eigensolvers.kernel;

import static eigentone.eigensolvers.kernel.Kernels.WIDTH;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Vectors V that are orthonormal in diagonal weights, packed into blocks however few come at a time. */
public final class OrthonormalBlocks {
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

    /** The inner products of V with a block, as tiles. */
    public double[] products(Block x) {
        return weigh(x).dot(blocks);
    }

    /** The inner products of a block with itself, as one tile. */
    public double[] gram(Block x) {
        return weigh(x).dot(List.of(x));
    }

    /** The length of each vector of a block. */
    public double[] lengths(Block x) {
        double[] gram = gram(x);
        double[] lengths = new double[WIDTH];
        Arrays.setAll(lengths, r -> Math.sqrt(gram[r * WIDTH + r]));
        return lengths;
    }

    /** Removes from a block what lies in the span of V. Twice is enough. */
    public void orthogonalize(Block x) {
        for (int pass = 0; pass < 2 && size > 0; pass++) {
            x.subtract(blocks, products(x));
        }
    }

    /**
     * Takes the vectors of a block that is orthogonal to V, one by one, unless those before leave no more of one than
     * its least length. The block keeps the remains of those that were not taken.
     *
     * @return the new vectors of V
     */
    public List<double[]> append(Block x, double[] least) {
        List<double[]> vectors = new ArrayList<>(Block.vectors(List.of(x), WIDTH));
        List<double[]> taken = new ArrayList<>();
        for (int r = 0; r < WIDTH; r++) {
            double[] vector = vectors.get(r);
            if (least[r] > 0) {
                taken.forEach(earlier -> Columns.add(-dot(earlier, vector), earlier, vector));
                double length = Math.sqrt(dot(vector, vector));
                if (length > least[r] && size < weights.length) {
                    store(vector, 1 / length);
                    taken.add(vector);
                    vectors.set(r, new double[vector.length]);
                }
            }
        }
        x.setColumns(vectors);
        return taken;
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
