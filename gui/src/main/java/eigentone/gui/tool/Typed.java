package eigentone.gui.tool;

import eigentone.gui.document.Revision;
import eigentone.gui.sketch.Coordinate;
import eigentone.gui.sketch.SketchReader;
import eigentone.gui.sketch.Vertex;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * One typed entry: a point {@code x, y}, a step {@code @dx, dy} or {@code @length < degrees} from the last point, or a
 * single length. Each number may be an expression, and {@code via} before a point makes it an arc's.
 *
 * @param lengths one or two
 */
public record Typed(List<Coordinate> lengths, boolean relative, boolean via) {
    /** Why an entry cannot be used, as a sentence for the user. */
    public static final class Refusal extends RuntimeException {
        private static final long serialVersionUID = 1;

        Refusal(String sentence) {
            super(sentence, null, false, false);
        }
    }

    private static final String VIA = "via ";

    static Typed parse(String entry, Revision revision) {
        boolean via = entry.strip().startsWith(VIA);
        String text = entry.strip().substring(via ? VIA.length() : 0).strip();
        boolean relative = text.startsWith("@");
        text = text.substring(relative ? 1 : 0);
        List<String> polar = split(text, '<');
        if (polar.size() == 2) {
            Coordinate length = length(polar.get(0), revision);
            double degrees = number(polar.get(1), revision);
            double cos = Math.cos(Math.toRadians(degrees));
            double sin = Math.sin(Math.toRadians(degrees));
            boolean square = degrees % 90 == 0;
            return new Typed(
                    List.of(length.times(square ? Math.rint(cos) : cos), length.times(square ? Math.rint(sin) : sin)),
                    relative,
                    via);
        }
        List<String> parts = split(text.matches("\\s*\\[.*]\\s*") ? text.replaceAll("[\\[\\]]", "") : text, ',');
        if (parts.size() > 2) {
            throw new Refusal("Type two numbers with a comma between them, and a point for decimals: 0.5, 1.25");
        }
        return new Typed(parts.stream().map(part -> length(part, revision)).toList(), relative, via);
    }

    /** At a separator that no bracket encloses, since a function's arguments have commas too. */
    private static List<String> split(String text, char separator) {
        List<String> parts = new ArrayList<>();
        int depth = 0;
        int start = 0;
        for (int i = 0; i < text.length(); i++) {
            depth += text.charAt(i) == '(' ? 1 : text.charAt(i) == ')' ? -1 : 0;
            if (depth == 0 && text.charAt(i) == separator) {
                parts.add(text.substring(start, i));
                start = i + 1;
            }
        }
        parts.add(text.substring(start));
        return parts;
    }

    static Coordinate length(String text, Revision revision) {
        return SketchReader.length(text, revision).orElseThrow(() -> refusal(text, "length"));
    }

    static double number(String text, Revision revision) {
        double value = text.isBlank() ? Double.NaN : revision.evaluate(text, "");
        if (Double.isNaN(value)) {
            throw refusal(text, "number");
        }
        return value;
    }

    private static Refusal refusal(String text, String kind) {
        return new Refusal(
                text.isBlank()
                        ? "A number is missing."
                        : "“" + text.strip() + "” is not a " + kind + " or an expression over the parameters.");
    }

    boolean isSingle() {
        return lengths.size() == 1;
    }

    /** The two lengths as they were typed. */
    Vertex pair() {
        if (isSingle()) {
            throw new Refusal("Type x and y with a comma between them: 0.5, 1.25");
        }
        return new Vertex(lengths.get(0), lengths.get(1));
    }

    /** The point that is meant. With no last point, a step starts at the origin. */
    Vertex from(Optional<Vertex> last) {
        return relative ? last.orElse(Vertex.ORIGIN).plus(pair()) : pair();
    }
}
