package eigentone.eigensolvers.lanczos;

import static eigentone.eigensolvers.kernel.Kernels.TILE;
import static eigentone.eigensolvers.kernel.Kernels.WIDTH;

import eigentone.eigensolvers.kernel.Block;
import eigentone.eigensolvers.kernel.BlockPool;
import eigentone.eigensolvers.pencil.ShiftedInverse;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.decomposition.eig.SymmetricQRAlgorithmDecomposition_DDRM;

/**
 * The decomposition Op·V = V·T + N·B, with [V N] orthonormal in W and orthogonal to the locked eigenvectors. T is
 * symmetric: block tridiagonal, with an arrow at its head after a thick restart (Wu and Simon, "Thick-restart Lanczos
 * method for large symmetric eigenvalue problems").
 */
final class LanczosBasis implements AutoCloseable {
    private final ShiftedInverse operator;
    private final Orthonormalizer orthonormalizer;
    private final BlockPool pool;
    /** The locked vectors, then V, then N. */
    private final List<Block> blocks = new ArrayList<>();

    private final int lockedBlocks;
    private final int freeDimension;
    /** W·N. */
    private final Block weighted;
    /** [T Bᵀ; B 0], of which the lower triangle is kept. */
    private final DMatrixRMaj t;

    /** The first block of V whose tile of B is not zero. */
    private int firstCoupled;

    private int rank;
    private int nextRank;

    LanczosBasis(ShiftedInverse operator, List<double[]> locked, int mostBlocks, long seed, BlockPool pool) {
        this.operator = operator;
        this.pool = pool;
        orthonormalizer = new Orthonormalizer(operator);
        for (int k = 0; k < locked.size(); k += WIDTH) {
            Block block = pool.take();
            block.setColumns(locked.subList(k, Math.min(k + WIDTH, locked.size())));
            blocks.add(block);
        }
        lockedBlocks = blocks.size();
        freeDimension = operator.dimension() - locked.size();
        t = new DMatrixRMaj((mostBlocks + 1) * WIDTH, (mostBlocks + 1) * WIDTH);

        // One application damps the noise's rough part, which would otherwise take up a block of the basis.
        weighted = pool.take();
        Block noise = pool.take();
        Block start = pool.take();
        operator.randomize(noise, seed);
        operator.confine(noise);
        operator.weigh(noise, weighted);
        operator.apply(noise, weighted, start);
        pool.release(noise);
        nextRank =
                orthonormalizer.factor(blocks, start, weighted, freeDimension).rank();
        blocks.add(start);
    }

    /** The blocks in V. */
    int size() {
        return blocks.size() - lockedBlocks - 1;
    }

    /** Whether V spans an invariant subspace, so that no step can add to it. */
    boolean exhausted() {
        return nextRank == 0;
    }

    /** Moves N into V, and makes the next N from Op·N. */
    void step() {
        int j = size();
        Block y = pool.take();
        operator.apply(blocks.get(lockedBlocks + j), weighted, y);

        // The recurrence takes out the large known parts, so that one pass against all vectors usually suffices.
        double[] known = new double[(j + 1 - firstCoupled) * TILE];
        for (int i = firstCoupled * WIDTH; i < j * WIDTH; i++) {
            for (int r = 0; r < WIDTH; r++) {
                known[(i - firstCoupled * WIDTH) * WIDTH + r] = t.get(j * WIDTH + r, i);
            }
        }
        DMatrixRMaj diagonal = DMatrixRMaj.wrap(WIDTH, WIDTH, y.dot(List.of(weighted)));
        System.arraycopy(diagonal.data, 0, known, known.length - TILE, TILE);
        y.subtract(blocks.subList(lockedBlocks + firstCoupled, blocks.size()), known);

        rank += nextRank;
        Orthonormalizer.Factors factors = orthonormalizer.factor(blocks, y, weighted, freeDimension - rank);
        CommonOps_DDRM.addEquals(diagonal, factors.last());
        CommonOps_DDRM.insert(diagonal, t, j * WIDTH, j * WIDTH);
        CommonOps_DDRM.insert(factors.r(), t, (j + 1) * WIDTH, j * WIDTH);
        blocks.add(y);
        nextRank = factors.rank();
        firstCoupled = j;
    }

    /** The Ritz values, nearest to the shift first. */
    List<RitzValue> ritzValues() {
        int m = size() * WIDTH;
        DMatrixRMaj symmetric = new DMatrixRMaj(m, m);
        double largest = Math.max(CommonOps_DDRM.elementMaxAbs(t), Double.MIN_NORMAL);
        for (int i = 0; i < m; i++) {
            for (int k = 0; k <= i; k++) {
                symmetric.set(i, k, t.get(i, k) / largest);
                symmetric.set(k, i, t.get(i, k) / largest);
            }
        }
        SymmetricQRAlgorithmDecomposition_DDRM eigen = new SymmetricQRAlgorithmDecomposition_DDRM(true);
        eigen.setComputeVectorsWithValues(true);
        List<RitzValue> values = new ArrayList<>();
        if (m == 0 || !eigen.decompose(symmetric)) {
            return values;
        }
        for (int k = 0; k < m; k++) {
            values.add(ritzValue(largest * eigen.getEigenvalue(k).real, eigen.getEigenVector(k).data, m));
        }
        values.sort(Comparator.comparingDouble(value -> -Math.abs(value.theta())));
        // Zero vectors in V give the rest, with θ = 0.
        return values.subList(0, rank);
    }

    private RitzValue ritzValue(double theta, double[] s, int m) {
        double[] weights = Arrays.copyOf(s, m + WIDTH);
        double squares = 0;
        for (int r = m; r < m + WIDTH; r++) {
            for (int i = firstCoupled * WIDTH; i < m; i++) {
                weights[r] += t.get(r, i) * s[i];
            }
            squares += (weights[r] / theta) * (weights[r] / theta);
        }
        return new RitzValue(theta, weights, Math.sqrt(squares));
    }

    /** Shrinks V to the given Ritz vectors, and keeps N. */
    void restart(List<RitzValue> kept) {
        int m = size() * WIDTH;
        List<Block> v = blocks.subList(lockedBlocks, blocks.size() - 1);
        double[][] tiles = tiles(kept, m, false);
        Block.combine(v, tiles);
        while (v.size() > tiles.length) {
            pool.release(v.remove(v.size() - 1));
        }
        t.zero();
        for (int k = 0; k < kept.size(); k++) {
            t.set(k, k, kept.get(k).theta());
            for (int r = 0; r < WIDTH; r++) {
                t.set(tiles.length * WIDTH + r, k, kept.get(k).weights()[m + r]);
            }
        }
        rank = kept.size();
        firstCoupled = 0;
    }

    /**
     * The vectors Op·V·s/θ = V·s + N·B·s/θ: the Ritz vectors after one step of inverse iteration, which costs nothing
     * and damps their rough errors. This uses up the basis.
     */
    List<double[]> extract(List<RitzValue> values) {
        List<Block> v = blocks.subList(lockedBlocks, blocks.size());
        Block.combine(v, tiles(values, v.size() * WIDTH, true));
        return Block.vectors(v, values.size());
    }

    private static double[][] tiles(List<RitzValue> values, int rows, boolean withResidual) {
        double[][] tiles = new double[(values.size() + WIDTH - 1) / WIDTH][rows * WIDTH];
        for (int k = 0; k < values.size(); k++) {
            RitzValue value = values.get(k);
            for (int i = 0; i < rows; i++) {
                double divisor = withResidual && i >= rows - WIDTH ? value.theta() : 1;
                tiles[k / WIDTH][i * WIDTH + k % WIDTH] = value.weights()[i] / divisor;
            }
        }
        return tiles;
    }

    @Override
    public void close() {
        blocks.forEach(pool::release);
        pool.release(weighted);
    }
}
