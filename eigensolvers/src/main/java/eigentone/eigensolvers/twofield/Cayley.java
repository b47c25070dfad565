package eigentone.eigensolvers.twofield;

import static eigentone.eigensolvers.kernel.Kernels.WIDTH;

import eigentone.eigensolvers.kernel.Block;
import eigentone.eigensolvers.kernel.Complex;
import eigentone.eigensolvers.projection.Expansion;
import eigentone.eigensolvers.projection.Preconditioner;
import java.util.List;

/**
 * The expansion of nonlinear Arnoldi, t = L⁻¹(K − θM)x. For L = K − σM this is the Cayley transform of x, which adds to
 * the space what a step of inverse iteration at σ would, and is far less harmed by an inexact L.
 */
record Cayley(Preconditioner preconditioner, int split) implements Expansion {
    @Override
    public void precondition(Block residuals, List<Complex> values) {
        scaleSecondRow(residuals, values, split);
        preconditioner.solve(residuals, values.size());
    }

    /** Makes (K − θM)x of S(θ)x. */
    static void scaleSecondRow(Block residuals, List<Complex> values, int split) {
        double[] theta = values.stream().mapToDouble(Complex::re).toArray();
        double[] r = residuals.data();
        for (int at = split * WIDTH; at < r.length; at += WIDTH) {
            for (int k = 0; k < theta.length; k++) {
                r[at + k] *= theta[k];
            }
        }
    }
}
