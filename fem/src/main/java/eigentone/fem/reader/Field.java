package eigentone.fem.reader;

import eigentone.fem.model.Fault;
import eigentone.fem.model.Location;
import eigentone.fem.text.Text;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A place in the document, seen as the type that belongs there. Asking for the wrong type records a fault and gives an
 * empty answer; asking a place that holds nothing gives the same answer without a fault. So reading goes on to the
 * end, and each mistake is reported once.
 */
final class Field {
    private final Findings findings;
    private final String path;
    private final Location location;
    private final @Nullable Node node;

    private Field(Findings findings, String path, Location location, @Nullable Node node) {
        this.findings = findings;
        this.path = path;
        this.location = location;
        this.node = node;
    }

    static Field root(Node document, Findings findings) {
        return new Field(findings, "", document.location(), document);
    }

    /** The place of a key that is not there. */
    Field absent(String key) {
        return new Field(findings, pathTo(key), location, null);
    }

    boolean isPresent() {
        return node != null && !(node instanceof Node.Empty);
    }

    boolean isMapping() {
        return node instanceof Node.Mapping;
    }

    /** The text of a scalar, or an empty string; never a fault. */
    String peek() {
        return node instanceof Node.Scalar scalar ? scalar.text().strip() : "";
    }

    void fault(String cause, String fix) {
        findings.add(describeFault(cause, fix));
    }

    /** Throws this fault with the earlier ones, for a limit past which reading on would take too long. */
    void abort(String cause, String fix) {
        fault(cause, fix);
        findings.throwIfAny();
    }

    /** A fault here that is not recorded. */
    Fault describeFault(String cause, String fix) {
        return new Fault(location, path, cause, fix);
    }

    /** This field, after a fault if it was written without a value. */
    Field required() {
        if (node instanceof Node.Empty) {
            fault("the value is missing", "write it here");
        }
        return this;
    }

    /** The text of a scalar; {@code expected} says what it should be, such as "a number". */
    Optional<String> scalar(String expected) {
        if (node instanceof Node.Scalar) {
            return Optional.of(peek());
        }
        mismatch(expected, "");
        return Optional.empty();
    }

    /** The file that a scalar names, relative to the model's folder. It need not exist. */
    Optional<Path> file(String expected) {
        if (node instanceof Node.Scalar && !findings.mayName(peek())) {
            fault(Words.quote(peek()) + " is not among the files that came with the model", "");
            return Optional.empty();
        }
        try {
            return scalar("the name of " + expected).map(findings::file);
        } catch (InvalidPathException e) {
            fault(Words.quote(peek()) + " cannot be the name of a file", "");
            return Optional.empty();
        }
    }

    /** Records what is allowed but perhaps not meant. */
    void warn(String doubt) {
        findings.warn(describeFault(doubt, "").toString());
    }

    /** One of the options, by its label. */
    <T> Optional<T> choice(List<T> options, Function<T, String> label) {
        List<String> labels = options.stream().map(label).toList();
        Optional<String> word = scalar("one of " + Words.either(labels));
        if (word.isEmpty()) {
            return Optional.empty();
        } else if (labels.contains(word.get())) {
            return Optional.of(options.get(labels.indexOf(word.get())));
        } else {
            fault("unknown value " + Words.quote(word.get()), Words.suggest(word.get(), labels));
        }
        return Optional.empty();
    }

    /** Whether this is the value true. */
    boolean isTrue() {
        return switch (peek()) {
            case "True", "TRUE", "yes", "on" -> true;
            case "False", "FALSE", "no", "off" -> false;
            default -> choice(List.of(true, false), String::valueOf).orElse(false);
        };
    }

    /** The items of a list; {@code expected} says what it should be. */
    List<Field> items(String expected) {
        List<Field> items = new ArrayList<>();
        if (node instanceof Node.Sequence sequence) {
            for (Node item : sequence.items()) {
                items.add(child(Integer.toString(items.size()), item.location(), item)
                        .required());
            }
        } else {
            mismatch(expected, "put it in [ ], or start each item's line with '- '");
        }
        return items;
    }

    /** The same for a list of at most so many {@code things}, such as "regions". A longer one ends the reading. */
    List<Field> items(String things, int most) {
        if (node instanceof Node.Sequence sequence && sequence.items().size() > most) {
            abort(
                    "there are " + Text.grouped(sequence.items().size()) + " " + things + ", and the limit is "
                            + Text.grouped(most),
                    "use fewer");
        }
        return items("a list of " + things);
    }

    /** Whether this is a list of fewer than {@code count} items. */
    boolean isShorterThan(int count) {
        return node instanceof Node.Sequence sequence && sequence.items().size() < count;
    }

    /** The two items of a list that must have two, such as "a point [x, y]". */
    List<Field> pair(String expected) {
        if (node instanceof Node.Sequence sequence && sequence.items().size() == 2) {
            return items(expected);
        }
        boolean cut = node instanceof Node.Sequence sequence
                && sequence.items().size() > 2
                && sequence.items().stream().allMatch(Node.Scalar.class::isInstance);
        mismatch(expected, cut ? "check the brackets, and look for a decimal comma in place of a point" : "");
        return List.of(absent("0"), absent("1"));
    }

    /** The values of a mapping by their keys, whatever those are. Of a repeated key the first counts. */
    Map<String, Field> entries() {
        Map<String, Field> fields = new LinkedHashMap<>();
        if (!(node instanceof Node.Mapping mapping)) {
            mismatch("keys and values", "write 'key: value', with a space after the colon");
            return fields;
        }
        for (Node.Entry entry : mapping.entries()) {
            Field first = fields.get(entry.key());
            if (first == null) {
                fields.put(entry.key(), child(entry.key(), entry.location(), entry.value()));
            } else {
                String where = first.location.line() == 0 ? "" : ", first on line " + first.location.line();
                findings.add(
                        new Fault(entry.location(), first.path, "the key is given twice" + where, "keep one of them"));
            }
        }
        return fields;
    }

    /** The values of a mapping that may have only the given keys. */
    Keys keys(List<String> known) {
        return new Keys(this, known);
    }

    private Field child(String key, Location where, Node value) {
        Field child = new Field(findings, pathTo(key), where, value);
        findings.place(child.path, where);
        return child;
    }

    private String pathTo(String key) {
        return path.isEmpty() ? key : path + "." + key;
    }

    private void mismatch(String expected, String fix) {
        if (node != null && isPresent()) {
            fault("expected " + expected + ", but found " + node.describe(), fix);
        }
    }
}
