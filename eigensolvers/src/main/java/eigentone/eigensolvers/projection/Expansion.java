package eigentone.eigensolvers.projection;

import eigentone.eigensolvers.kernel.Block;
import eigentone.eigensolvers.kernel.Complex;
import java.util.List;

/** How a method turns residuals into new directions. */
public interface Expansion {
    /** Overwrites the residuals T(θ)x for some values θ with their preconditioned form. */
    void precondition(Block residuals, List<Complex> values);

    /** Improves those directions, for the pairs that are marked as open. Nonlinear Arnoldi takes them as they are. */
    default void refine(Batch batch, boolean[] open, Block t) {}
}
