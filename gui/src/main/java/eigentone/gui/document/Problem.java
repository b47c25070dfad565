package eigentone.gui.document;

import eigentone.fem.model.Fault;
import eigentone.fem.model.Location;

/** A line of the problems list: a fault that stops the solve, or a warning. */
public record Problem(boolean isError, Fault fault) {
    public static Problem error(Fault fault) {
        return new Problem(true, fault);
    }

    /** A warning about the part at a path; the path may be empty. */
    public static Problem warning(String path, String message) {
        return new Problem(false, new Fault(Location.of(""), path, message, ""));
    }

    /** Whether the culprit is the part at this path, or lies within it. */
    public boolean concerns(String path) {
        return fault.path().equals(path) || fault.path().startsWith(path + ".");
    }

    /** The cause and its fix as one sentence. */
    public String message() {
        String text = fault.cause() + (fault.fix().isEmpty() ? "" : "; " + fault.fix());
        return text.isEmpty() ? text : Character.toUpperCase(text.charAt(0)) + text.substring(1);
    }
}
