package eigentone.eigensolvers.pencil;

import static eigentone.eigensolvers.kernel.Kernels.WIDTH;

import eigentone.eigensolvers.kernel.Block;
import eigentone.eigensolvers.kernel.BlockPool;
import java.util.List;

/**
 * A problem whose first run starts from guesses in place of noise. Later runs start from noise as ever, so whatever the
 * guesses lack is still found once a count shows that it is missing.
 */
public final class GuessedStart implements Sliceable {
    private final Sliceable problem;
    private List<double[]> guesses;

    /** Each guess is a mixture of the operator's eigenvectors; a block holds {@code Kernels.WIDTH} of them. */
    public GuessedStart(Sliceable problem, List<double[]> guesses) {
        this.problem = problem;
        this.guesses = List.copyOf(guesses.subList(0, Math.min(WIDTH, guesses.size())));
    }

    @Override
    public void randomize(Block x, long seed) {
        problem.randomize(x, seed);
        double[] data = x.data();
        for (int r = 0; r < guesses.size(); r++) {
            double[] guess = guesses.get(r);
            for (int i = 0; i < guess.length; i++) {
                data[i * WIDTH + r] = guess[i];
            }
        }
        guesses = List.of();
    }

    @Override
    public double shift() {
        return problem.shift();
    }

    @Override
    public int dimension() {
        return problem.dimension();
    }

    @Override
    public void apply(Block x, Block wx, Block y) {
        problem.apply(x, wx, y);
    }

    @Override
    public void weigh(Block x, Block wx) {
        problem.weigh(x, wx);
    }

    @Override
    public void confine(Block x) {
        problem.confine(x);
    }

    @Override
    public int size() {
        return problem.size();
    }

    @Override
    public double typicalEigenvalue() {
        return problem.typicalEigenvalue();
    }

    @Override
    public int countBelow(double sigma) {
        return problem.countBelow(sigma);
    }

    @Override
    public int moveTo(double sigma) {
        return problem.moveTo(sigma);
    }

    @Override
    public List<Eigenpair> zeroPairs(BlockPool pool) {
        return problem.zeroPairs(pool);
    }

    @Override
    public List<Eigenpair> measure(double[] values, List<double[]> leftVectors, BlockPool pool) {
        return problem.measure(values, leftVectors, pool);
    }

    @Override
    public double[] leftVector(Eigenpair pair) {
        return problem.leftVector(pair);
    }
}
