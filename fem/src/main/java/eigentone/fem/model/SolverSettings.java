package eigentone.fem.model;

import java.util.Locale;
import java.util.OptionalDouble;

/**
 * How the eigenproblem is solved.
 *
 * @param method the algorithm
 * @param tolerance the largest residual that a mode may have
 * @param certify whether to prove the count of damped modes; that of undamped ones is always proved
 * @param scaling whether the two {@code arnoldi-sep} methods balance the norms of the matrices
 * @param estimateError whether each mode gets an estimate of the mesh's error
 * @param preconditioner that of {@code nonlinear-arnoldi} and {@code jacobi-davidson}
 * @param dropTolerance the relative size below which the incomplete preconditioner drops an entry
 * @param cutoffHz where a reduced method truncates its basis; if empty, that follows from the modes asked for
 * @param substructuring the variant of {@code amls}
 */
public record SolverSettings(
        Method method,
        double tolerance,
        boolean certify,
        boolean scaling,
        boolean estimateError,
        Preconditioner preconditioner,
        OptionalDouble dropTolerance,
        OptionalDouble cutoffHz,
        Substructuring substructuring) {

    public static final SolverSettings DEFAULT = new SolverSettings(
            Method.AUTO,
            1e-8,
            false,
            true,
            true,
            Preconditioner.EXACT,
            OptionalDouble.empty(),
            OptionalDouble.empty(),
            Substructuring.DEFAULT);

    /** What stands in for the inverse of the shifted matrix in an iteration. */
    public enum Preconditioner {
        /** Its factorization. */
        EXACT,
        /** Factorizations of the structure's and the fluid's blocks, without their coupling. */
        BLOCK_CHOLESKY,
        /** A factorization without its small entries. */
        INCOMPLETE;

        /** The name in model files. */
        public String label() {
            return name().toLowerCase(Locale.ROOT).replace('_', '-');
        }
    }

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
        ARNOLDI_SEP2,
        /** Projection on a space that grows by residual inverse iteration. */
        NONLINEAR_ARNOLDI,
        /** Projection on a space that grows by the solutions of a correction equation. */
        JACOBI_DAVIDSON,
        /** Inverse iteration, shifted by the Rayleigh functional, for the mode near a frequency. */
        RAYLEIGH_ITERATION,
        /** Projection on the modes of the dry structure and of the rigid cavity. */
        UNCOUPLED_MODES,
        /** Automated multi-level substructuring. */
        AMLS;

        /** Whether it takes a preconditioner. */
        public boolean isPreconditioned() {
            return this == NONLINEAR_ARNOLDI || this == JACOBI_DAVIDSON;
        }

        /** Whether it solves a reduced model, whose basis ends at a cut-off. */
        public boolean isReduced() {
            return this == UNCOUPLED_MODES || this == AMLS;
        }

        public boolean isArnoldiSep() {
            return this == ARNOLDI_SEP1 || this == ARNOLDI_SEP2;
        }

        /** The name in model files and results. */
        public String label() {
            return name().toLowerCase(Locale.ROOT).replace('_', '-');
        }
    }
}
