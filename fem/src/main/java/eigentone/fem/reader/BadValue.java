package eigentone.fem.reader;

/** A value cannot be used. Whoever knows its place turns this into a fault. */
final class BadValue extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final String reason;
    private final String fix;

    BadValue(String reason, String fix) {
        super(reason, null, false, false);
        this.reason = reason;
        this.fix = fix;
    }

    String reason() {
        return reason;
    }

    String fix() {
        return fix;
    }
}
