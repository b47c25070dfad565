package eigentone.gui.form;

/** One of the choices in a list: the word for the file, and the words for the user. */
public record Option(String value, String label) {
    /** The option whose label is its value in sentence case: {@code plane-strain} reads "Plane strain". */
    public static Option of(String value) {
        String words = value.replace('-', ' ');
        return new Option(value, words.isEmpty() ? "" : Character.toUpperCase(words.charAt(0)) + words.substring(1));
    }

    /** The option that reads as it is written, as a name must. */
    public static Option verbatim(String value) {
        return new Option(value, value);
    }

    @Override
    public String toString() {
        return label;
    }
}
