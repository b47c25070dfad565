package eigentone.fem.reader;

import eigentone.fem.text.Text;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** Guesses the word that was meant, and puts words into messages. */
final class Words {
    private static final int MAX_QUOTED = 60;
    private static final int MAX_LISTED = 16;
    private static final int MAX_COMPARED = 2000;

    /** What textbooks and other programs call the same thing, in lower case. */
    private static final Map<String, String> SYNONYMS = Map.ofEntries(
            Map.entry("e", "young"),
            Map.entry("modulus", "young"),
            Map.entry("elastic_modulus", "young"),
            Map.entry("nu", "poisson"),
            Map.entry("rho", "density"),
            Map.entry("c", "sound_speed"),
            Map.entry("speed_of_sound", "sound_speed"),
            Map.entry("r", "radius"),
            Map.entry("k", "stiffness"),
            Map.entry("g", "gravity"),
            Map.entry("h", "size"),
            Map.entry("version", "format"),
            Map.entry("fixed", "clamped"),
            Map.entry("sliding", "roller"),
            Map.entry("symmetry", "roller"),
            Map.entry("wall", "rigid"),
            Map.entry("eta", "loss_factor"),
            Map.entry("tan_delta", "loss_factor"),
            Map.entry("tau", "time"),
            Map.entry("b", "time"),
            Map.entry("speed", "rpm"),
            Map.entry("impedance", "absorbing"),
            Map.entry("line", "segment"),
            Map.entry("hole", "void"),
            Map.entry("inch", "in"),
            Map.entry("inches", "in"),
            Map.entry("feet", "ft"),
            Map.entry("ln", "log"));

    private Words() {}

    /** The candidate that {@code word} most likely stands for: a slip of the keys, a part of it, or a synonym. */
    static Optional<String> closest(String word, Collection<String> candidates) {
        if (word.length() > MAX_QUOTED || candidates.size() > MAX_COMPARED) {
            return Optional.empty();
        }
        String typed = word.toLowerCase(Locale.ROOT);
        String best = null;
        int bestDistance = Integer.MAX_VALUE;
        for (String candidate : candidates) {
            if (candidate.length() > MAX_QUOTED) {
                continue;
            }
            String known = candidate.toLowerCase(Locale.ROOT);
            int distance = known.equals(SYNONYMS.get(typed)) ? 0 : editDistance(typed, known);
            int shorter = Math.min(typed.length(), known.length());
            boolean near = distance <= (shorter + 1) / 3 - (shorter == 2 ? 1 : 0);
            boolean part = shorter >= 4 && (typed.contains(known) || known.contains(typed));
            if ((near || part) && distance < bestDistance) {
                best = candidate;
                bestDistance = distance;
            }
        }
        return Optional.ofNullable(best);
    }

    /** "did you mean x?" if there is a likely candidate, and otherwise all of them. */
    static String suggest(String word, Collection<String> candidates) {
        return closest(word, candidates).map(Words::didYouMean).orElseGet(() -> "use " + either(candidates));
    }

    static String didYouMean(String word) {
        return "did you mean " + word + "?";
    }

    /** "a, b or c", cut short if there are many. */
    static String either(Collection<String> words) {
        List<String> shown =
                words.stream().limit(MAX_LISTED).map(Words::shortened).toList();
        return shown.size() < words.size() ? String.join(", ", shown) + ", ..." : Text.either(shown);
    }

    /** The author's text in quotation marks, shortened if it is long. */
    static String quote(String text) {
        return "'" + shortened(text) + "'";
    }

    private static String shortened(String text) {
        return text.length() > MAX_QUOTED ? text.substring(0, MAX_QUOTED) + "..." : text;
    }

    /** The fewest insertions, deletions, replacements and swaps of neighbours that turn a into b. */
    private static int editDistance(String a, String b) {
        int[][] d = new int[a.length() + 1][b.length() + 1];
        for (int i = 0; i <= a.length(); i++) {
            for (int j = 0; j <= b.length(); j++) {
                if (i == 0 || j == 0) {
                    d[i][j] = i + j;
                    continue;
                }
                int replace = d[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                d[i][j] = Math.min(replace, Math.min(d[i - 1][j], d[i][j - 1]) + 1);
                if (i > 1 && j > 1 && a.charAt(i - 1) == b.charAt(j - 2) && a.charAt(i - 2) == b.charAt(j - 1)) {
                    d[i][j] = Math.min(d[i][j], d[i - 2][j - 2] + 1);
                }
            }
        }
        return d[a.length()][b.length()];
    }
}
