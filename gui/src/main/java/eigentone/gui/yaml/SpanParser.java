package eigentone.gui.yaml;

import eigentone.gui.yaml.Span.Child;
import eigentone.gui.yaml.Span.Kind;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.events.AliasEvent;
import org.snakeyaml.engine.v2.events.CollectionStartEvent;
import org.snakeyaml.engine.v2.events.Event;
import org.snakeyaml.engine.v2.events.NodeEvent;
import org.snakeyaml.engine.v2.events.ScalarEvent;
import org.snakeyaml.engine.v2.exceptions.Mark;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;
import org.snakeyaml.engine.v2.parser.Parser;
import org.snakeyaml.engine.v2.parser.ParserImpl;
import org.snakeyaml.engine.v2.scanner.StreamReader;

/** Finds where each node of a text stands. What is wrong with a text is for the model's reader to say. */
final class SpanParser {
    private static final int MAX_DEPTH = 40;
    /** Counting each alias as a copy. */
    private static final int MAX_NODES = 1 << 20;

    private static final Set<String> NULLS = Set.of("", "~", "null", "Null", "NULL");

    private record Anchored(Span span, int nodes) {}

    private final String text;
    private final Parser events;
    private final boolean surrogates;
    private final Map<String, Anchored> anchors = new HashMap<>();
    private int nodes;

    private SpanParser(String text) {
        this.text = text;
        surrogates = text.codePointCount(0, text.length()) != text.length();
        LoadSettings settings = LoadSettings.builder()
                .setCodePointLimit(Integer.MAX_VALUE)
                .setBufferSize(text.length() + 1)
                .build();
        events = new ParserImpl(settings, new StreamReader(settings, text.replace('\t', ' ')));
    }

    /** The root, provided that the text is YAML and holds a mapping or nothing. */
    static Optional<Span> parse(String text) {
        try {
            return Optional.of(new SpanParser(text).root())
                    .filter(root -> root.kind() == Kind.MAPPING || root.kind() == Kind.EMPTY);
        } catch (YamlEngineException | IllegalArgumentException e) {
            return Optional.empty();
        }
    }

    private Span root() {
        Span root = Span.empty(text.length());
        events.next();
        while (events.checkEvent(Event.ID.DocumentStart)) {
            events.next();
            Span next = node(0);
            events.next();
            root = root.kind() == Kind.EMPTY ? next : root;
        }
        return root;
    }

    private Span node(int depth) {
        NodeEvent event = (NodeEvent) events.next();
        int start = offset(event.getStartMark());
        int end = offset(event.getEndMark());
        if (event instanceof AliasEvent alias) {
            Anchored target = anchors.get(alias.getAlias().getValue());
            if (target == null) {
                throw new YamlEngineException("unknown alias");
            }
            count(target.nodes(), depth);
            return new Span(Kind.ALIAS, start, end, false, "", "", List.of(new Child("", start, start, target.span())));
        }
        int before = nodes;
        count(1, depth);
        String anchor = event.getAnchor().map(name -> "&" + name.getValue()).orElse("");
        if (!anchor.isEmpty()) {
            start = Math.min(end, skipBlanks(text.indexOf(anchor, start) + anchor.length()));
        }
        Span span = event instanceof ScalarEvent scalar
                ? scalar(scalar, start, end, anchor)
                : collection((CollectionStartEvent) event, start, anchor, depth);
        event.getAnchor().ifPresent(name -> anchors.put(name.getValue(), new Anchored(span, nodes - before)));
        return span;
    }

    private Span scalar(ScalarEvent event, int start, int end, String anchor) {
        // A literal or folded scalar takes the line ends after it.
        int last = start + text.substring(start, end).stripTrailing().length();
        boolean empty = event.isPlain() && NULLS.contains(event.getValue());
        String value = empty ? "" : event.getValue().strip();
        return new Span(empty ? Kind.EMPTY : Kind.SCALAR, start, last, false, value, anchor, List.of());
    }

    private Span collection(CollectionStartEvent event, int start, String anchor, int depth) {
        boolean mapping = event.getEventId() == Event.ID.MappingStart;
        List<Child> children = new ArrayList<>();
        int end = start;
        while (!events.checkEvent(mapping ? Event.ID.MappingEnd : Event.ID.SequenceEnd)) {
            int begin = offset(events.peekEvent().getStartMark());
            Span first = node(depth + 1);
            Child child;
            if (mapping) {
                int colon = skipBlanks(first.end());
                int opened = text.startsWith(":", colon) ? colon + 1 : first.end();
                child = new Child(first.resolved().text(), begin, opened, node(depth + 1));
            } else {
                int dash = event.isFlow() ? begin : skipBlanks(end);
                child = new Child(Integer.toString(children.size()), dash, event.isFlow() ? dash : dash + 1, first);
            }
            if (!event.isFlow() || !rejoin(children, child, mapping ? first : child.value())) {
                children.add(child);
            }
            end = child.end();
        }
        int closed = offset(events.next().getEndMark());
        Kind kind = mapping ? Kind.MAPPING : Kind.SEQUENCE;
        return new Span(kind, start, event.isFlow() ? closed : end, event.isFlow(), "", anchor, children);
    }

    /** In brackets YAML cuts {@code max(a, b)} at its comma; like the model's reader, this joins the pieces. */
    private boolean rejoin(List<Child> children, Child piece, Span tail) {
        if (children.isEmpty() || tail.kind() != Kind.SCALAR) {
            return false;
        }
        Child last = children.get(children.size() - 1);
        Span head = last.value();
        boolean open =
                head.text().chars().map(c -> c == '(' ? 1 : c == ')' ? -1 : 0).sum() > 0;
        if (!open || (piece.value().kind() != Kind.EMPTY && !piece.value().equals(tail))) {
            return false;
        }
        String whole = head.text() + ", " + tail.text();
        Span joined = new Span(Kind.SCALAR, head.start(), tail.end(), false, whole, head.anchor(), List.of());
        children.set(children.size() - 1, new Child(last.key(), last.start(), last.opened(), joined));
        return true;
    }

    private void count(int more, int depth) {
        nodes += more;
        if (nodes > MAX_NODES || depth > MAX_DEPTH) {
            throw new YamlEngineException("too large");
        }
    }

    private int skipBlanks(int from) {
        return Lines.skipBlanks(text, from);
    }

    /** The parser counts code points. */
    private int offset(Optional<Mark> mark) {
        int index = mark.orElseThrow().getIndex();
        return surrogates ? text.offsetByCodePoints(0, index) : index;
    }
}
