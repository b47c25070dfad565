package eigentone.fem.model;

import java.util.Locale;

/**
 * How the eigenproblem is solved.
 *
 * @param method the algorithm
 * @param tolerance the largest residual that a mode may have
 */
public record SolverSettings(Method method, double tolerance) {
    public static final SolverSettings DEFAULT = new SolverSettings(Method.AUTO, 1e-8);

    /** An eigensolver. */
    public enum Method {
        /** Whichever suits the model. */
        AUTO,
        /** Block Lanczos with shift and invert. */
        LANCZOS;

        /** The name in model files and results. */
        public String label() {
            return name().toLowerCase(Locale.ROOT).replace('_', '-');
        }
    }
}
