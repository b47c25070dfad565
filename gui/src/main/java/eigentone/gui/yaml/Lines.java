package eigentone.gui.yaml;

/** Lines, indentation and comments around a position in a text. */
final class Lines {
    private Lines() {}

    static int start(String text, int at) {
        return text.lastIndexOf('\n', at - 1) + 1;
    }

    /** The position of the line feed, or the end of the text. */
    static int end(String text, int at) {
        int end = text.indexOf('\n', at);
        return end < 0 ? text.length() : end;
    }

    static boolean isFirst(String text, int at) {
        return text.substring(start(text, at), at).isBlank();
    }

    /** Whether only a comment, if anything, follows on the line. */
    static boolean isLast(String text, int at) {
        String rest = text.substring(at, end(text, at)).strip();
        return rest.isEmpty() || rest.startsWith("#");
    }

    /** The blanks that bring another line to the same column. */
    static String indent(String text, int at) {
        return text.substring(start(text, at), at).replaceAll("[^\t]", " ");
    }

    /** The start of the comment lines directly above, or else of the line itself. */
    static int startWithComments(String text, int at) {
        int start = start(text, at);
        while (start > 0
                && text.substring(start(text, start - 1), start).strip().startsWith("#")) {
            start = start(text, start - 1);
        }
        return start;
    }

    /** The next position that is neither white space nor comment. */
    static int skipBlanks(String text, int from) {
        int at = from;
        while (at < text.length() && (Character.isWhitespace(text.charAt(at)) || text.charAt(at) == '#')) {
            at = text.charAt(at) == '#' ? end(text, at) : at + 1;
        }
        return at;
    }
}
