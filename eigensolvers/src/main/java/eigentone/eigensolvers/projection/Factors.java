package eigentone.eigensolvers.projection;

import eigentone.eigensolvers.kernel.Block;
import eigentone.eigensolvers.kernel.Complex;
import java.util.function.Consumer;

/** The three approximate inverses that a problem offers. Each solves in place, and may end the life of the last one. */
public interface Factors {
    /** The inverse of the shifted matrix at a pole. */
    Consumer<Block> exact(Complex pole);

    /** The inverses of the two fields' definite blocks, for eigenvalues of about the size {@code scale}. */
    Consumer<Block> blockCholesky(double scale);

    /** An incomplete factorization, likewise. */
    Consumer<Block> incomplete(double scale, double dropTolerance);
}
