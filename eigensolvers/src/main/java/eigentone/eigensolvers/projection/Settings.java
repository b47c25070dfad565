package eigentone.eigensolvers.projection;

import eigentone.eigensolvers.kernel.Kernels;
import java.util.List;

/**
 * The choices of a projection method.
 *
 * @param tolerance the largest residual
 * @param dropTolerance the share of the diagonal below which the incomplete factorization drops an entry
 * @param width the most Ritz pairs by which one iteration expands the space; 1 gives the textbook method, while a whole
 *     block takes hardly longer for each iteration
 * @param start what joins the random vectors with which each search begins
 */
public record Settings(
        double tolerance, Preconditioning preconditioning, double dropTolerance, int width, List<Guess> start) {
    public static final Settings DEFAULT = new Settings(1e-8, Preconditioning.EXACT, 1e-4, Kernels.WIDTH, List.of());

    /** What stands in for the inverse of the shifted matrix. */
    public enum Preconditioning {
        /** Its factorization at a pole, which follows the eigenvalues. */
        EXACT,
        /** The Cholesky factors of the two fields' definite blocks. */
        BLOCK_CHOLESKY,
        /** An incomplete factorization at a pole below the spectrum. */
        INCOMPLETE
    }

    public Settings {
        if (!(tolerance > 0) || !(dropTolerance >= 0) || width < 1 || width > Kernels.WIDTH) {
            throw new IllegalArgumentException(
                    "the tolerance must be positive, the drop tolerance not negative, and the width from 1 to 8");
        }
    }

    public Settings withTolerance(double residual) {
        return new Settings(residual, preconditioning, dropTolerance, width, start);
    }

    public Settings withPreconditioning(Preconditioning kind) {
        return new Settings(tolerance, kind, dropTolerance, width, start);
    }

    public Settings withDropTolerance(double share) {
        return new Settings(tolerance, preconditioning, share, width, start);
    }

    public Settings withWidth(int pairs) {
        return new Settings(tolerance, preconditioning, dropTolerance, pairs, start);
    }

    public Settings withStart(List<Guess> guesses) {
        return new Settings(tolerance, preconditioning, dropTolerance, width, guesses);
    }
}
