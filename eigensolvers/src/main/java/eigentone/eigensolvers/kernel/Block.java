package eigentone.eigensolvers.kernel;

import static eigentone.eigensolvers.kernel.Kernels.TILE;
import static eigentone.eigensolvers.kernel.Kernels.WIDTH;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.ejml.data.DMatrixSparseCSC;

/**
 * Eight vectors side by side, stored as one panel. Solves and orthogonalization are bound by memory, so eight vectors
 * cost little more than one. Products with a list of blocks V = [V₀ V₁ …] take their small factor as consecutive tiles,
 * entry (j, r) at index 8j + r.
 */
public final class Block {
    /** Rows to a task. */
    public static final int GRAIN = 4096;

    /** Rows that stay in the first-level cache while the other factor streams past. */
    public static final int CACHED = 256;

    private static final Kernels KERNELS = Kernels.fastest();

    private final double[] data;

    /** A block of zeros. */
    public Block(int rows) {
        data = new double[Math.multiplyExact(rows, WIDTH)];
    }

    /** The vectors in blocks of eight, the last one filled up with zeros. */
    public static List<Block> of(List<double[]> vectors) {
        List<Block> blocks = new ArrayList<>();
        for (int k = 0; k < vectors.size(); k += WIDTH) {
            Block block = new Block(vectors.get(k).length);
            block.setColumns(vectors.subList(k, Math.min(k + WIDTH, vectors.size())));
            blocks.add(block);
        }
        return blocks;
    }

    /** Copies out the first {@code count} vectors of several blocks. */
    public static List<double[]> vectors(List<Block> blocks, int count) {
        List<double[]> vectors = new ArrayList<>();
        for (int k = 0; k < count; k += WIDTH) {
            vectors.addAll(blocks.get(k / WIDTH).columns(Math.min(WIDTH, count - k)));
        }
        return vectors;
    }

    public int rows() {
        return data.length / WIDTH;
    }

    /** The storage itself: entry i of vector r is at 8i + r. */
    public double[] data() {
        return data;
    }

    private List<double[]> columns(int count) {
        double[][] columns = new double[count][];
        Parallel.each(count, k -> columns[k] = new double[rows()]);
        Parallel.ranges(rows(), GRAIN, (from, to) -> {
            for (int k = 0; k < count; k++) {
                copyColumn(k, from, to, columns[k]);
            }
        });
        return List.of(columns);
    }

    private void copyColumn(int r, int from, int to, double[] column) {
        for (int i = from; i < to; i++) {
            column[i] = data[i * WIDTH + r];
        }
    }

    /** Takes up to eight vectors, and zeros for the rest. */
    public void setColumns(List<double[]> columns) {
        Parallel.ranges(rows(), GRAIN, (from, to) -> {
            Kernels.clear(data, from * WIDTH, to * WIDTH);
            for (int r = 0; r < columns.size(); r++) {
                setColumn(r, from, to, columns.get(r));
            }
        });
    }

    private void setColumn(int r, int from, int to, double[] column) {
        for (int i = from; i < to; i++) {
            data[i * WIDTH + r] = column[i];
        }
    }

    /** This ← AᵀX, which is AX for a symmetric matrix. */
    public void setProduct(DMatrixSparseCSC a, Block x) {
        setProduct(a, x, 0, rows());
    }

    /** The same for the rows from {@code first} up to {@code end} only. */
    public void setProduct(DMatrixSparseCSC a, Block x, int first, int end) {
        Parallel.ranges(
                end - first,
                GRAIN,
                (from, to) -> product(a, x, first + from, first + to, data, (first + from) * WIDTH));
    }

    /** A panel ← some rows of AᵀX. */
    public static void product(DMatrixSparseCSC a, Block x, int from, int to, double[] y, int yAt) {
        Kernels.clear(y, yAt, yAt + (to - from) * WIDTH);
        KERNELS.addSparseProduct(a.col_idx, a.nz_rows, a.nz_values, from, to, x.data, y, yAt);
    }

    /** This ← factor · X, in the rows from {@code first} up to {@code end}. */
    public void setScaled(double factor, Block x, int first, int end) {
        double[] weights = new double[Math.min(GRAIN, end - first)];
        Arrays.fill(weights, factor);
        Parallel.ranges(
                end - first,
                GRAIN,
                (from, to) -> KERNELS.scaleRows(
                        x.data, (first + from) * WIDTH, to - from, weights, 0, data, (first + from) * WIDTH));
    }

    /** VᵀX, where X is this block. */
    public double[] dot(List<Block> v) {
        return subtractAndDot(List.of(), new double[0], v);
    }

    /** This ← this − UC, and then VᵀX. Where U is V, the second product finds it in the cache. */
    public double[] subtractAndDot(List<Block> u, double[] c, List<Block> v) {
        double[][] parts = new double[(rows() + GRAIN - 1) / GRAIN][v.size() * TILE];
        Parallel.ranges(rows(), GRAIN, (from, to) -> {
            for (int i = from; i < to; i += CACHED) {
                int count = Math.min(CACHED, to - i);
                subtractProducts(u, i, count, c, data, i * WIDTH);
                for (int b = 0; b < v.size(); b++) {
                    KERNELS.subtractGram(
                            v.get(b).data, i * WIDTH, data, i * WIDTH, count, parts[from / GRAIN], b * TILE);
                }
            }
        });
        double[] sum = new double[v.size() * TILE];
        for (double[] part : parts) {
            for (int k = 0; k < sum.length; k++) {
                sum[k] -= part[k];
            }
        }
        return sum;
    }

    /** This ← this − VC. */
    public void subtract(List<Block> v, double[] c) {
        Parallel.ranges(rows(), GRAIN, (from, to) -> {
            // Downwards, as the kernel goes, so that each block is one stream.
            for (int end = to; end > from; end -= CACHED) {
                int i = Math.max(from, end - CACHED);
                subtractProducts(v, i, end - i, c, data, i * WIDTH);
            }
        });
    }

    /** Overwrites the leading blocks of V with V·c[0], V·c[1], …, in place. */
    public static void combine(List<Block> v, double[][] c) {
        double[][] negated = new double[c.length][v.size() * TILE];
        for (int b = 0; b < c.length; b++) {
            for (int k = 0; k < negated[b].length; k++) {
                negated[b][k] = -c[b][k];
            }
        }
        Parallel.ranges(v.get(0).rows(), GRAIN, (from, to) -> {
            int part = CACHED * WIDTH;
            double[] result = new double[c.length * part];
            for (int end = to; end > from; end -= CACHED) {
                int i = Math.max(from, end - CACHED);
                int count = end - i;
                Kernels.clear(result, 0, result.length);
                for (int b = 0; b < c.length; b++) {
                    subtractProducts(v, i, count, negated[b], result, b * part);
                }
                for (int b = 0; b < c.length; b++) {
                    System.arraycopy(result, b * part, v.get(b).data, i * WIDTH, count * WIDTH);
                }
            }
        });
    }

    /** A panel ← itself − VC, for {@code count} rows of V from {@code row} on. */
    public static void subtractProducts(List<Block> v, int row, int count, double[] c, double[] y, int yAt) {
        for (int b = 0; b < v.size(); b++) {
            KERNELS.subtractProduct(v.get(b).data, row * WIDTH, count, c, b * TILE, y, yAt);
        }
    }
}
