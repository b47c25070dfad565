package eigentone.eigensolvers.twofield;

import static eigentone.eigensolvers.kernel.Kernels.WIDTH;

import eigentone.eigensolvers.kernel.Block;
import eigentone.eigensolvers.kernel.BlockPool;
import eigentone.eigensolvers.kernel.Complex;
import eigentone.eigensolvers.kernel.Parallel;
import eigentone.eigensolvers.pencil.Pencil;
import eigentone.eigensolvers.projection.Batch;
import eigentone.eigensolvers.projection.Expansion;
import eigentone.eigensolvers.projection.Family;
import eigentone.eigensolvers.projection.Preconditioner;
import java.util.Arrays;
import java.util.List;

/**
 * The expansion of Jacobi–Davidson: a few steps of GMRES on
 *
 * <pre>
 *   (I − Mxxᵀ/xᵀMx) (K − θM) (I − xwᵀ/wᵀx) t = (K − θM)x,      wᵀt = 0,      w = diag(A₁, B₂)x,
 * </pre>
 *
 * preconditioned by L between the same projectors. The inverse of that is y ↦ L⁻¹y − z wᵀL⁻¹y/wᵀz with z = L⁻¹Mx, so
 * the projectors cost one more solve for each equation.
 */
final class CorrectionEquation implements Expansion {
    private static final int MOST_STEPS = 16;
    private static final double REDUCTION = 0.03;

    /**
     * While a Ritz value's estimated error is above this, solving at it would lead to whatever eigenvalue lies near, so
     * the preconditioner alone gives the correction.
     */
    private static final double ROUGH = 0.05;

    private final Pencil pencil;
    private final Family family;
    private final Cayley cayley;
    private final Runnable checkpoint;
    private final BlockPool pool;
    private final Block w;
    private final Block z;
    private final Block masses;
    private final Block couplings;

    CorrectionEquation(Pencil pencil, Family family, Preconditioner preconditioner, Runnable checkpoint) {
        this.pencil = pencil;
        this.family = family;
        this.checkpoint = checkpoint;
        cayley = new Cayley(preconditioner, pencil.split());
        pool = new BlockPool(pencil.size());
        w = pool.take();
        z = pool.take();
        masses = pool.take();
        couplings = pool.take();
    }

    @Override
    public void precondition(Block residuals, List<Complex> values) {
        cayley.precondition(residuals, values);
    }

    @Override
    public void refine(Batch batch, boolean[] open, Block t) {
        int count = batch.pairs().size();
        double[] estimates = batch.estimates(t);
        double[] theta = new double[WIDTH];
        boolean[] solved = new boolean[WIDTH];
        for (int k = 0; k < count; k++) {
            theta[k] = batch.pairs().get(k).value().re();
            solved[k] = open[k] && estimates[k] < ROUGH;
        }
        Block x = batch.vectors();
        w.setProduct(pencil.a(), x, 0, pencil.split());
        w.setProduct(pencil.b(), x, pencil.split(), pencil.size());
        // With θ = 1 and no K, this is −Mx; the sign of z does not matter.
        double[] ones = new double[WIDTH];
        Arrays.fill(ones, 1);
        shiftedProduct(0, ones, x, z);
        cayley.preconditioner().solve(z, count);
        double[] wz = Gmres.dots(w, z);
        project(t, wz);
        new Gmres(family.units(batch.pairs().get(0).value()), pool)
                .solve(
                        (v, y) -> {
                            checkpoint.run();
                            shiftedProduct(1, theta, v, y);
                            cayley.preconditioner().solve(y, count);
                            project(y, wz);
                        },
                        t,
                        solved,
                        REDUCTION,
                        MOST_STEPS);
    }

    private void project(Block y, double[] wz) {
        double[] wy = Gmres.dots(w, y);
        Arrays.setAll(wy, k -> wz[k] == 0 ? 0 : wy[k] / wz[k]);
        y.subtract(List.of(z), Gmres.diagonalTile(wy));
    }

    /** Y ← (κK − θM)X, with a θ for each vector. */
    private void shiftedProduct(double kappa, double[] theta, Block x, Block y) {
        y.setProduct(pencil.a(), x);
        masses.setProduct(pencil.b(), x);
        couplings.setProduct(pencil.coupling(), x);
        double[] out = y.data();
        double[] bx = masses.data();
        double[] cx = couplings.data();
        Parallel.ranges(pencil.size(), Block.GRAIN, (from, to) -> {
            for (int i = from; i < to; i++) {
                boolean first = i < pencil.split();
                for (int k = 0; k < WIDTH; k++) {
                    int at = i * WIDTH + k;
                    out[at] = kappa * out[at] - theta[k] * bx[at] + (first ? kappa : theta[k]) * cx[at];
                }
            }
        });
    }
}
