package eigentone.fem.reader;

import eigentone.fem.model.Fault;
import eigentone.fem.model.Location;
import eigentone.fem.model.ModelException;
import java.util.Iterator;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Function;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.exceptions.Mark;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;
import org.snakeyaml.engine.v2.parser.ParserImpl;
import org.snakeyaml.engine.v2.scanner.StreamReader;

/** Parses YAML, and JSON as its subset, and words the parser's complaints for people. */
final class YamlSyntax {
    private YamlSyntax() {}

    /** The document in a file. */
    static Node parseFile(String text, String file) {
        requirePrintable(text, file);
        refuseForeignLines(text, file);
        return parse(text, file, mark -> new Location(file, mark.getLine() + 1, mark.getColumn() + 1));
    }

    /** The value of a command-line option; all its parts are attributed to the option. */
    static Node parseOption(String text, Location option) {
        return parse(text, option.file(), mark -> option);
    }

    private static Node parse(String text, String name, Function<Mark, Location> locator) {
        String spaced = withoutSeparatingTabs(text);
        // One buffer for the whole text: the parser copies what is left of a token at every refill.
        LoadSettings settings = LoadSettings.builder()
                .setCodePointLimit(ModelText.MAX_BYTES)
                .setBufferSize(spaced.length() + 1)
                .build();
        try {
            return new TreeBuilder(new ParserImpl(settings, new StreamReader(settings, spaced)), locator).document();
        } catch (MarkedYamlEngineException e) {
            throw new ModelException(explain(e, name, locator));
        } catch (YamlEngineException | IllegalArgumentException e) {
            throw new ModelException(
                    new Fault(Location.of(name), "", "this is not valid YAML or JSON (" + e.getMessage() + ")", ""));
        }
    }

    /**
     * The parser rejects tabs even where they only separate. They become spaces, except where they indent YAML: there
     * their width would decide the meaning.
     */
    private static String withoutSeparatingTabs(String text) {
        if (text.indexOf('\t') < 0) {
            return text;
        }
        boolean json = text.stripLeading().startsWith("{");
        StringBuilder spaced = new StringBuilder(text.length());
        text.lines().forEach(line -> {
            String content = line.stripLeading();
            int kept = json || content.isEmpty() || content.startsWith("#") ? 0 : line.length() - content.length();
            spaced.append(line, 0, kept)
                    .append(line.substring(kept).replace('\t', ' '))
                    .append('\n');
        });
        return spaced.toString();
    }

    /** The parser would take these for the start of a value and complain somewhere else. */
    private static void refuseForeignLines(String text, String file) {
        Iterator<String> lines = text.lines().iterator();
        for (int number = 1; lines.hasNext(); number++) {
            String line = lines.next().stripLeading();
            Location location = new Location(file, number, 1);
            if (line.startsWith("```")) {
                throw new ModelException(new Fault(location, "", "this is a Markdown code fence", "delete the line"));
            } else if (line.startsWith("//") || line.startsWith("/*")) {
                throw new ModelException(new Fault(location, "", "this is not a YAML comment", "start it with '#'"));
            }
        }
    }

    private static void requirePrintable(String text, String file) {
        int line = 1;
        int lineStart = 0;
        for (int i = 0; i < text.length(); i = text.offsetByCodePoints(i, 1)) {
            int c = text.codePointAt(i);
            if (c == '\n') {
                line++;
                lineStart = i + 1;
            } else if (!StreamReader.isPrintable(c)) {
                throw new ModelException(new Fault(
                        new Location(file, line, i - lineStart + 1),
                        "",
                        String.format(Locale.ROOT, "the control character U+%04X is not allowed", c),
                        "delete it, and check that this is a text file"));
            }
        }
    }

    private static Fault explain(MarkedYamlEngineException e, String name, Function<Mark, Location> locator) {
        String context = Objects.toString(e.getContext(), "");
        String problem = Objects.toString(e.getProblem(), "");
        Location noticed = e.getProblemMark().map(locator).orElse(Location.of(name));
        Location begun = e.getContextMark().map(locator).orElse(noticed);
        if (problem.contains("TAB")) {
            return new Fault(noticed, "", "this line is indented with a tab", "indent with spaces");
        } else if (context.contains("flow sequence")) {
            return unclosed("[", "]", begun, noticed);
        } else if (context.contains("flow mapping")) {
            return unclosed("{", "}", begun, noticed);
        } else if (context.contains("flow node")) {
            return new Fault(noticed, "", "a value is missing", "look for a stray comma or an unclosed bracket");
        } else if (context.contains("quoted scalar") && problem.contains("unexpected")) {
            return new Fault(begun, "", "this quotation mark is never closed", "add the closing one");
        } else if (context.contains("simple key")) {
            return new Fault(begun, "", "this line is not of the form 'key: value'", "add a colon and a space");
        } else if (problem.contains("mapping values are not allowed")) {
            return new Fault(
                    noticed,
                    "",
                    "a colon cannot stand here",
                    "check the indentation and the colon of the line above, or put text with a colon in quotes");
        } else if (context.contains("block")) {
            return new Fault(
                    noticed,
                    "",
                    "this does not fit into the block that starts on line " + begun.line(),
                    "indent the entries of one level alike, and look for a stray bracket or comma");
        }
        return new Fault(noticed, "", "this is not valid YAML or JSON (" + problem + ")", "");
    }

    private static Fault unclosed(String opening, String closing, Location begun, Location noticed) {
        String before = noticed.line() == 0 ? "" : " before line " + noticed.line() + ", column " + noticed.column();
        return new Fault(
                begun,
                "",
                "this '" + opening + "' is not closed, or lacks a comma between two entries",
                "add '" + closing + "' or ','" + before);
    }
}
