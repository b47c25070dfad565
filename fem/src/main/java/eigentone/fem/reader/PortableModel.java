package eigentone.fem.reader;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import eigentone.fem.model.Model;
import eigentone.fem.model.SourceMap;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * A model's text that can be moved: its assignments are made, and it names files only within its own folder.
 *
 * @param text as it was written if nothing had to change, and otherwise without its comments
 * @param files where each file that it names is now
 */
public record PortableModel(String text, Map<String, Path> files) {
    /** Windows drops a last dot or space, and takes a few names for devices. */
    private static final String STEP = "(?!(?i:con|prn|aux|nul|com\\d|lpt\\d) *(\\.|/|$))(?! )[\\w. -]{0,199}[\\w-]";

    private static final Pattern LOCAL_NAME = Pattern.compile(STEP + "(/" + STEP + "){0,8}");
    private static final Pattern PLAIN = Pattern.compile("(?!null$|Null$|NULL$)-?[\\w.(][\\w.()+*/^ -]*(?<! )");
    private static final int LINE = 110;

    /** Of a model that has been read without faults. */
    public static PortableModel of(SourceMap source) {
        Node written = YamlSyntax.parseFile(source.text(), source.file());
        Node changed = Overrides.apply(written, source.assignments(), new Findings());
        Map<String, Path> files = new LinkedHashMap<>();
        Node moved = relocate(changed, "", Path.of(source.file()), files);
        return new PortableModel(
                moved.equals(written) ? source.text() : block(moved, "").substring(1) + "\n", files);
    }

    /**
     * Reads such a text again. No file is opened but those listed, which lie beside it.
     *
     * @throws eigentone.fem.model.ModelException if it has a fault, or names another file
     */
    public static Model read(ModelText text, Set<String> files) {
        return ModelReader.readConfined(text, files);
    }

    /** Whether a relative name stays within its folder, and is allowed on every system. */
    public static boolean isLocal(String name) {
        return LOCAL_NAME.matcher(name).matches();
    }

    private static Node relocate(Node node, String path, Path model, Map<String, Path> files) {
        if (node instanceof Node.Sequence list) {
            return new Node.Sequence(
                    list.location(),
                    list.items().stream()
                            .map(item -> relocate(item, path, model, files))
                            .toList());
        } else if (node instanceof Node.Mapping mapping) {
            return new Node.Mapping(
                    mapping.location(),
                    mapping.entries().stream()
                            .map(entry -> new Node.Entry(
                                    entry.key(),
                                    entry.location(),
                                    relocate(entry.value(), path + "." + entry.key(), model, files)))
                            .toList());
        } else if (node instanceof Node.Scalar name
                && List.of(".mesh.file", ".regions.drawing", ".tubes.drawing").contains(path)) {
            String given = name.text().strip();
            Path file = model.resolveSibling(given.replace('\\', '/'));
            String own = String.valueOf(file.getFileName()).replaceAll("[^\\w.-]|\\.$", "_");
            String local = isLocal(given)
                    ? given
                    : "file" + files.size() + "-" + own.substring(Math.max(0, own.length() - 100));
            files.put(local, file);
            return new Node.Scalar(name.location(), local);
        }
        return node;
    }

    /** What follows a key or a dash: the rest of the line, or indented lines. */
    private static String block(Node node, String indent) {
        String flow = flow(node);
        if (!indent.isEmpty() && indent.length() + flow.length() < LINE) {
            return " " + flow;
        } else if (node instanceof Node.Mapping mapping) {
            return mapping.entries().stream()
                    .map(entry -> "\n" + indent + scalar(entry.key()) + ":" + block(entry.value(), indent + "  "))
                    .collect(Collectors.joining());
        } else if (node instanceof Node.Sequence list) {
            return list.items().stream()
                    .map(item -> "\n" + indent + "-" + block(item, indent + "  "))
                    .collect(Collectors.joining());
        }
        return " " + flow;
    }

    private static String flow(Node node) {
        if (node instanceof Node.Mapping mapping) {
            return mapping.entries().stream()
                    .map(entry -> scalar(entry.key()) + ": " + flow(entry.value()))
                    .collect(Collectors.joining(", ", "{", "}"));
        } else if (node instanceof Node.Sequence list) {
            return list.items().stream().map(PortableModel::flow).collect(Collectors.joining(", ", "[", "]"));
        }
        return node instanceof Node.Scalar value ? scalar(value.text()) : "null";
    }

    private static String scalar(String text) {
        if (PLAIN.matcher(text).matches()) {
            return text;
        }
        StringBuilder quoted = new StringBuilder("\"");
        for (char c : JsonStringEncoder.getInstance().quoteAsString(text)) {
            // YAML, unlike JSON, forbids the upper control characters too.
            quoted.append(Character.isISOControl(c) ? String.format("\\u%04x", (int) c) : c);
        }
        return quoted.append('"').toString();
    }
}
