package eigentone.eigensolvers.superelement;

import static eigentone.eigensolvers.kernel.Kernels.WIDTH;

import eigentone.eigensolvers.dense.ComplexEigen;
import eigentone.eigensolvers.dense.GeneralEigen;
import eigentone.eigensolvers.kernel.Block;
import eigentone.eigensolvers.kernel.Complex;
import eigentone.eigensolvers.kernel.OrthonormalBlocks;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;

/**
 * The lowest eigenvalues of a pencil that has lost its structure to a Petrov–Galerkin projection, by block Arnoldi on
 * (K − σM)⁻¹M with σ < 0. It does not restart: the pencil is small, and a later request goes on from the same space.
 */
final class BlockArnoldi {
    private static final double TOLERANCE = 1e-9;

    /**
     * A Ritz pair that has converged.
     *
     * @param value λ, which is real if the basis is any good
     * @param weights its vector in the basis; two conjugates have the real and the imaginary part
     */
    record Root(Complex value, double[] weights) {}

    private final UnaryOperator<Block> operator;
    private final double shift;
    private final int rows;
    private final Runnable checkpoint;
    private final OrthonormalBlocks basis;

    /** For each vector that the operator has been applied to, its image in the basis as it stood afterwards. */
    private final List<double[]> images = new ArrayList<>();

    private List<Root> roots = List.of();
    private int steps;

    /** The weights of the inner product should make the operator nearly self-adjoint. */
    BlockArnoldi(UnaryOperator<Block> operator, double shift, double[] weights, Runnable checkpoint) {
        this.operator = operator;
        this.shift = shift;
        this.checkpoint = checkpoint;
        rows = weights.length;
        basis = new OrthonormalBlocks(weights);
        Block noise = new Block(rows);
        SplittableRandom random = new SplittableRandom(rows);
        Arrays.setAll(noise.data(), k -> (random.nextDouble() - 0.5) / Math.sqrt(weights[k / WIDTH]));
        if (rows > 0) {
            basis.absorb(operator.apply(noise));
        }
    }

    /** The block solves so far. */
    int steps() {
        return steps;
    }

    /** Ascending: at least {@code count} roots and all up to {@code bound}, or all that there are. */
    List<Root> lowest(int count, double bound) {
        while (images.size() < basis.size() && (roots.size() < count || reach() <= bound)) {
            int look = Math.max(2 * count, images.size() * 5 / 4) + 2 * WIDTH;
            while (images.size() < Math.min(look, basis.size())) {
                step();
            }
            roots = converged();
        }
        return roots;
    }

    private double reach() {
        return roots.isEmpty()
                ? Double.NEGATIVE_INFINITY
                : roots.get(roots.size() - 1).value().re();
    }

    private void step() {
        checkpoint.run();
        steps++;
        int first = images.size();
        int count = Math.min(WIDTH, basis.size() - first);
        Block x = new Block(rows);
        Arrays.setAll(x.data(), k -> k % WIDTH < count ? basis.entry(k / WIDTH, first + k % WIDTH) : 0);
        double[] products = basis.absorb(operator.apply(x));
        for (int r = 0; r < count; r++) {
            int column = r;
            images.add(IntStream.range(0, basis.size())
                    .mapToDouble(i -> products[i * WIDTH + column])
                    .toArray());
        }
    }

    /** The Ritz pairs nearest to the shift, up to the first that has not converged, by ascending Re λ. */
    private List<Root> converged() {
        int size = images.size();
        DMatrixRMaj projected = new DMatrixRMaj(size, size);
        for (int j = 0; j < size; j++) {
            for (int i = 0; i < Math.min(size, images.get(j).length); i++) {
                projected.set(i, j, images.get(j)[i]);
            }
        }
        ComplexEigen eigen = GeneralEigen.of(projected);
        List<Integer> order = IntStream.range(0, size)
                .boxed()
                .sorted(Comparator.comparingDouble(k -> -eigen.values()[k].abs()))
                .toList();
        double largest = eigen.values()[order.get(0)].abs();
        List<Root> found = new ArrayList<>();
        for (int k : order) {
            Complex theta = eigen.values()[k];
            double[] weights = new double[size];
            Arrays.setAll(
                    weights,
                    i -> theta.im() < 0
                            ? eigen.vectors().getImag(i, k)
                            : eigen.vectors().getReal(i, k));
            if (theta.abs() <= Math.ulp(largest) || residual(weights) > TOLERANCE * theta.abs()) {
                break;
            }
            found.add(new Root(theta.reciprocal().plus(shift), weights));
        }
        found.sort(Comparator.comparingDouble(root -> root.value().re()));
        return found;
    }

    /** The length of what the image of a combination has in the vectors that are not yet multiplied. */
    private double residual(double[] weights) {
        double squares = 0;
        for (int i = weights.length; i < basis.size(); i++) {
            double sum = 0;
            for (int j = weights.length - 1; j >= 0 && images.get(j).length > i; j--) {
                sum += images.get(j)[i] * weights[j];
            }
            squares += sum * sum;
        }
        return Math.sqrt(squares);
    }

    /** The Ritz vectors. */
    List<double[]> vectors(List<Root> chosen) {
        List<double[]> weights = chosen.stream()
                .map(root -> Arrays.copyOf(root.weights(), basis.size()))
                .toList();
        return Panels.map(weights, c -> {
            Block x = new Block(rows);
            Panels.addProduct(basis.blocks(), basis.size(), c, 0, x);
            return x;
        });
    }
}
