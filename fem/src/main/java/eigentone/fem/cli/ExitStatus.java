package eigentone.fem.cli;

/** What the process tells its caller. */
final class ExitStatus {
    static final int SUCCESS = 0;
    /** A defect of the program itself, or of its installation. */
    static final int INTERNAL_ERROR = 1;

    static final int BAD_INPUT = 2;
    /** The computation did not reach what was asked. */
    static final int FELL_SHORT = 3;

    private ExitStatus() {}
}
