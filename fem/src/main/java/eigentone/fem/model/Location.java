package eigentone.fem.model;

/**
 * Where something was written.
 *
 * @param file the file as the user named it, or the command-line option; empty for a model built in code
 * @param line from 1, or 0 if there is none
 * @param column from 1, or 0 if there is none
 */
public record Location(String file, int line, int column) {
    /** A whole file or option. */
    public static Location of(String file) {
        return new Location(file, 0, 0);
    }

    /** In the form that editors and terminals link: {@code box.yaml:7:12}. */
    @Override
    public String toString() {
        return line == 0 ? file : file + ":" + line + ":" + column;
    }
}
