package eigentone.fem.model;

import java.util.Locale;

/**
 * How the eigenproblem is solved.
 *
 * @param method the algorithm
 * @param tolerance the largest residual that a mode may have
 * @param certify whether to prove the count of damped modes; that of undamped ones is always proved
 * @param scaling whether the two {@code arnoldi-sep} methods balance the norms of the matrices
 */
public record SolverSettings(Method method, double tolerance, boolean certify, boolean scaling) {
    public static final SolverSettings DEFAULT = new SolverSettings(Method.AUTO, 1e-8, false, true);

    /** An eigensolver. */
    public enum Method {
        /** Whichever suits the model. */
        AUTO,
        /** Block Lanczos with shift and invert. */
        LANCZOS,
        /** Block Arnoldi with shift and invert on a compact basis, for the models that Lanczos cannot solve. */
        COMPACT_ARNOLDI,
        /** For absorbing walls: Chou, Huang, Huang and Lin's Q1 in displacement, or their R1 in pressure. */
        ARNOLDI_SEP1,
        /** Likewise their Q2 or R2. */
        ARNOLDI_SEP2;

        public boolean isArnoldiSep() {
            return this == ARNOLDI_SEP1 || this == ARNOLDI_SEP2;
        }

        /** The name in model files and results. */
        public String label() {
            return name().toLowerCase(Locale.ROOT).replace('_', '-');
        }
    }
}
