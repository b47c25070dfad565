package eigentone.fem.reader;

import java.util.ArrayList;
import java.util.List;

/**
 * Inside brackets and braces YAML ends a value at every comma, also in {@code max(a, b)} and in {@code 0,125}. This
 * joins the pieces again, so that the first works and the second is reported as the decimal comma that it is.
 */
final class SplitValues {
    private SplitValues() {}

    static List<Node> rejoinItems(List<Node> items) {
        List<Node> joined = new ArrayList<>();
        for (Node item : items) {
            int last = joined.size() - 1;
            if (last >= 0
                    && joined.get(last) instanceof Node.Scalar head
                    && item instanceof Node.Scalar tail
                    && isOpen(head.text())) {
                joined.set(last, join(head, tail.text()));
            } else {
                joined.add(item);
            }
        }
        return joined;
    }

    /** In braces, the piece after the comma has become a key without a value. */
    static List<Node.Entry> rejoinEntries(List<Node.Entry> entries) {
        List<Node.Entry> joined = new ArrayList<>();
        for (Node.Entry entry : entries) {
            int last = joined.size() - 1;
            if (last >= 0
                    && joined.get(last).value() instanceof Node.Scalar head
                    && entry.value() instanceof Node.Empty
                    && (isOpen(head.text()) || digitsMeet(head.text(), entry.key()))) {
                Node.Entry previous = joined.get(last);
                joined.set(last, new Node.Entry(previous.key(), previous.location(), join(head, entry.key())));
            } else {
                joined.add(entry);
            }
        }
        return joined;
    }

    private static Node join(Node.Scalar head, String tail) {
        return new Node.Scalar(head.location(), head.text() + "," + tail);
    }

    private static boolean isOpen(String text) {
        if (text.length() > Expression.MAX_LENGTH) {
            return false;
        }
        int depth = 0;
        for (int i = 0; i < text.length(); i++) {
            depth += text.charAt(i) == '(' ? 1 : text.charAt(i) == ')' ? -1 : 0;
        }
        return depth > 0;
    }

    private static boolean digitsMeet(String head, String tail) {
        return !head.isEmpty()
                && head.length() <= Expression.MAX_LENGTH
                && !tail.isEmpty()
                && Character.isDigit(head.charAt(head.length() - 1))
                && Character.isDigit(tail.charAt(0));
    }
}
