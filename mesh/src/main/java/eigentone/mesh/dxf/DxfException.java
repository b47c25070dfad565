package eigentone.mesh.dxf;

/** A drawing that cannot be used. The message gives the place in the file, where there is one, and the cause. */
public final class DxfException extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final String fix;

    DxfException(String cause, String fix) {
        super(cause);
        this.fix = fix;
    }

    /** What is likely to mend it. */
    public String fix() {
        return fix;
    }
}
