package eigentone.eigensolvers.twofield;

import eigentone.eigensolvers.kernel.Block;
import eigentone.eigensolvers.kernel.Complex;
import eigentone.eigensolvers.ldl.IncompleteLdl;
import eigentone.eigensolvers.pencil.Pencil;
import eigentone.eigensolvers.pencil.ShiftedPencil;
import eigentone.eigensolvers.projection.Factors;
import java.util.function.Consumer;

/** Approximate inverses of K − σM. */
record PencilFactors(Pencil pencil, ShiftedPencil shifted, Runnable checkpoint) implements Factors {
    /** The incomplete factorization's pole lies below 0 by this share of the eigenvalues' size. */
    private static final double BELOW = 0.01;

    @Override
    public Consumer<Block> exact(Complex pole) {
        shifted.moveTo(Math.max(0, pole.re()));
        return shifted::solve;
    }

    @Override
    public Consumer<Block> blockCholesky(double scale) {
        return shifted.blockCholesky();
    }

    /** Below the spectrum, S(σ) is quasi-definite even if both blocks are singular. */
    @Override
    public Consumer<Block> incomplete(double scale, double dropTolerance) {
        double sigma = -BELOW * scale;
        IncompleteLdl factor = new IncompleteLdl(
                SymmetricForm.matrices(pencil),
                SymmetricForm.weights(sigma),
                shifted.tree().position(),
                dropTolerance,
                checkpoint);
        return x -> {
            x.setScaled(1 / sigma, x, pencil.split(), pencil.size());
            factor.solve(x);
        };
    }
}
