package eigentone.fem.model;

/**
 * One thing that is wrong with a model.
 *
 * @param location its file, line and column
 * @param path the culprit as a dotted path such as {@code regions.1.circle.radius}; empty for the file as a whole
 * @param cause what is wrong, in lower case and without a full stop
 * @param fix what is likely to mend it; may be empty
 */
public record Fault(Location location, String path, String cause, String fix) {
    /** On one line: {@code box.yaml:7:12: materials.water.density: cause; fix}. */
    @Override
    public String toString() {
        return prefix(location.toString()) + prefix(path) + cause + (fix.isEmpty() ? "" : "; " + fix);
    }

    private static String prefix(String text) {
        return text.isEmpty() ? "" : text + ": ";
    }
}
