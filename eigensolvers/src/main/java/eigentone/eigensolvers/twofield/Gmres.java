package eigentone.eigensolvers.twofield;

import static eigentone.eigensolvers.kernel.Kernels.TILE;
import static eigentone.eigensolvers.kernel.Kernels.WIDTH;

import eigentone.eigensolvers.kernel.Block;
import eigentone.eigensolvers.kernel.BlockPool;
import eigentone.eigensolvers.kernel.Parallel;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;

/** GMRES without restarts for eight separate systems in step, one on each vector of a block, in a weighted norm. */
final class Gmres {
    private final double[] weight;
    private final BlockPool pool;

    Gmres(double[] weight, BlockPool pool) {
        this.weight = weight;
        this.pool = pool;
    }

    /**
     * Overwrites the right sides of the chosen systems with their approximate solutions.
     *
     * @param operator writes the product with its first argument to its second
     * @param reduction the share of its right side at which a system's residual is small enough
     */
    void solve(BiConsumer<Block, Block> operator, Block b, boolean[] chosen, double reduction, int mostSteps) {
        Block weighted = pool.take();
        List<Block> basis = new ArrayList<>(List.of(pool.take()));
        basis.get(0).setScaled(1, b, 0, b.rows());
        double[] start = normalize(basis.get(0), weighted);
        Hessenberg[] systems = new Hessenberg[WIDTH];
        Arrays.setAll(systems, k -> new Hessenberg(chosen[k] ? start[k] : 0, reduction));
        while (basis.size() <= mostSteps && Arrays.stream(systems).anyMatch(Hessenberg::isOpen)) {
            Block next = pool.take();
            operator.accept(basis.get(basis.size() - 1), next);
            weigh(next, weighted);
            double[] h = weighted.dot(basis);
            Arrays.setAll(h, at -> at / WIDTH % WIDTH == at % WIDTH ? h[at] : 0);
            next.subtract(basis, h);
            double[] lengths = normalize(next, weighted);
            for (int k = 0; k < WIDTH; k++) {
                double[] column = new double[basis.size() + 1];
                for (int j = 0; j < basis.size(); j++) {
                    column[j] = h[j * TILE + k * WIDTH + k];
                }
                column[basis.size()] = lengths[k];
                systems[k].append(column);
            }
            basis.add(next);
        }
        // The right side is the first basis vector times its length, so this leaves the solution in its place.
        double[] tiles = new double[basis.size() * TILE];
        for (int k = 0; k < WIDTH; k++) {
            double[] y = systems[k].solution();
            for (int j = 0; j < y.length; j++) {
                tiles[j * TILE + k * WIDTH + k] = (j == 0 ? start[k] : 0) - y[j];
            }
        }
        b.subtract(basis, tiles);
        basis.forEach(pool::release);
        pool.release(weighted);
    }

    /** One system's least-squares problem, kept triangular by Givens rotations. */
    private static final class Hessenberg {
        private final List<double[]> columns = new ArrayList<>();
        private final List<double[]> rotations = new ArrayList<>();
        private final double goal;
        private double[] load;
        private boolean broken;

        Hessenberg(double length, double reduction) {
            goal = reduction * length;
            load = new double[] {length};
        }

        boolean isOpen() {
            return !broken && Math.abs(load[columns.size()]) > goal;
        }

        void append(double[] column) {
            int m = columns.size();
            if (!isOpen()) {
                return;
            }
            for (int j = 0; j < m; j++) {
                rotate(rotations.get(j), column, j);
            }
            double length = Math.hypot(column[m], column[m + 1]);
            broken = !(length > 0);
            if (!broken) {
                double[] rotation = {column[m] / length, column[m + 1] / length};
                load = Arrays.copyOf(load, m + 2);
                rotate(rotation, column, m);
                rotate(rotation, load, m);
                rotations.add(rotation);
                columns.add(column);
            }
        }

        private static void rotate(double[] rotation, double[] x, int j) {
            double upper = rotation[0] * x[j] + rotation[1] * x[j + 1];
            x[j + 1] = rotation[0] * x[j + 1] - rotation[1] * x[j];
            x[j] = upper;
        }

        double[] solution() {
            double[] y = Arrays.copyOf(load, columns.size());
            for (int j = y.length - 1; j >= 0; j--) {
                y[j] /= columns.get(j)[j];
                for (int i = 0; i < j; i++) {
                    y[i] -= columns.get(j)[i] * y[j];
                }
            }
            return y;
        }
    }

    private double[] normalize(Block x, Block weighted) {
        weigh(x, weighted);
        double[] lengths = Arrays.stream(dots(x, weighted)).map(Math::sqrt).toArray();
        double[] factors = Arrays.stream(lengths)
                .map(length -> length > 0 ? 1 / length : 0)
                .toArray();
        Block.combine(List.of(x), new double[][] {diagonalTile(factors)});
        return lengths;
    }

    private void weigh(Block x, Block weighted) {
        Parallel.ranges(x.rows(), Block.GRAIN, (from, to) -> {
            for (int i = from; i < to; i++) {
                for (int at = i * WIDTH; at < (i + 1) * WIDTH; at++) {
                    weighted.data()[at] = weight[i] * x.data()[at];
                }
            }
        });
    }

    /** The product of each vector with its own partner. */
    static double[] dots(Block x, Block y) {
        double[] tile = y.dot(List.of(x));
        return IntStream.range(0, WIDTH).mapToDouble(k -> tile[k * WIDTH + k]).toArray();
    }

    static double[] diagonalTile(double[] entries) {
        double[] tile = new double[TILE];
        for (int k = 0; k < WIDTH; k++) {
            tile[k * WIDTH + k] = entries[k];
        }
        return tile;
    }
}
