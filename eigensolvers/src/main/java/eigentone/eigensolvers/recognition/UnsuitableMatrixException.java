package eigentone.eigensolvers.recognition;

/** No solver here can vouch for the eigenvalues of these matrices. */
public final class UnsuitableMatrixException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    /** The matrices of K + s(D + G) + s²M. */
    public enum Role {
        STIFFNESS,
        MASS,
        DAMPING,
        GYROSCOPIC
    }

    private final Role role;
    private final String fix;

    UnsuitableMatrixException(Role role, String cause, String fix) {
        super(cause);
        this.role = role;
        this.fix = fix;
    }

    /** The matrix at fault. */
    public Role role() {
        return role;
    }

    /** What is likely to mend it; may be empty. */
    public String fix() {
        return fix;
    }
}
