package eigentone.samples.campaign;

/** The equations that a random model leads to. */
enum Kind {
    PLANE,
    REVOLVED,
    /** Undamped fluids in the displacement. */
    FLUX,
    /** Absorbing walls, in the pressure. */
    LINED,
    /** Absorbing walls, in the displacement. */
    LINED_FLUX,
    /** Materials with relaxation or a loss factor. */
    LOSSY,
    ROTATING;

    boolean inDisplacement() {
        return this == FLUX || this == LINED_FLUX;
    }

    boolean isLined() {
        return this == LINED || this == LINED_FLUX;
    }

    /** Whether the eigenproblem is quadratic or worse in s, and so twice as large when it is dense. */
    boolean isQuadratic() {
        return isLined() || this == LOSSY || this == ROTATING;
    }
}
