package eigentone.fem.result;

import java.util.Locale;

/** Which way a mode of a rotating body travels, as seen from the body. */
public enum Direction {
    /** With the rotation. */
    FORWARD,
    /** Against the rotation. */
    BACKWARD,
    /** The mode stands, or the model does not rotate. */
    NONE;

    /** The name in tables and files. */
    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }
}
