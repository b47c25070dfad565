package eigentone.gui.source;

import java.util.Collection;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.fxmisc.richtext.model.StyleSpans;
import org.fxmisc.richtext.model.StyleSpansBuilder;

/** Colours YAML by its look alone, so that it works on a text that is half typed. */
final class Highlighting {
    /** A longer text is left plain, to keep typing prompt. */
    private static final int MAX_LENGTH = 200_000;

    private static final List<String> STYLES = List.of("comment", "key", "string", "number", "bracket");
    private static final Pattern TOKEN = Pattern.compile("(?<comment>(?<!\\S)#.*)"
            + "|(?<key>\"[^\"\\n]{0,80}+\"(?= ?:)|(?<![\\p{L}\\w])[\\p{L}_][\\p{L}\\w .-]{0,80}+(?=:(?!\\S)))"
            + "|(?<string>\"[^\"\\n]*+\")"
            + "|(?<number>(?<![\\p{L}\\w.]|\\p{L}-)\\d++\\.?\\d*+(?:[eE][-+]?\\d++)?)"
            + "|(?<bracket>[\\[\\]{},:])");

    private Highlighting() {}

    static StyleSpans<Collection<String>> of(String text) {
        StyleSpansBuilder<Collection<String>> spans = new StyleSpansBuilder<>();
        int done = 0;
        Matcher token = TOKEN.matcher(text);
        while (text.length() <= MAX_LENGTH && token.find()) {
            spans.add(List.of(), token.start() - done);
            spans.add(STYLES.stream().filter(style -> token.start(style) >= 0).toList(), token.end() - token.start());
            done = token.end();
        }
        return spans.add(List.of(), text.length() - done).create();
    }
}
