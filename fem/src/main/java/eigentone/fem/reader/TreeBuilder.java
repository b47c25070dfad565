package eigentone.fem.reader;

import eigentone.fem.model.Fault;
import eigentone.fem.model.Location;
import eigentone.fem.model.ModelException;
import eigentone.fem.text.Text;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.snakeyaml.engine.v2.events.AliasEvent;
import org.snakeyaml.engine.v2.events.CollectionStartEvent;
import org.snakeyaml.engine.v2.events.Event;
import org.snakeyaml.engine.v2.events.NodeEvent;
import org.snakeyaml.engine.v2.events.ScalarEvent;
import org.snakeyaml.engine.v2.exceptions.Mark;
import org.snakeyaml.engine.v2.parser.Parser;

/** Builds a tree from the parser's events, within limits on its depth and on its size with aliases written out. */
final class TreeBuilder {
    private static final int MAX_DEPTH = 32;
    private static final int MAX_SIZE = 2 * ModelText.MAX_BYTES;
    /** What a node counts for beside its text, which limits a document to half a million of them. */
    private static final int NODE_SIZE = 32;

    private static final Set<String> NULLS = Set.of("", "~", "null", "Null", "NULL");

    /** A key is part of the path of everything below it. */
    private static final int MAX_KEY = 200;

    private static final String STANDARD = "tag:yaml.org,2002:";

    /** The tags that say no more than the text does. Python marks its tuples, such as points. */
    private static final Pattern PLAIN_TAG =
            Pattern.compile("!|" + STANDARD + "(str|int|float|bool|null|seq|map|merge|python/tuple)");

    private record Anchored(Node node, int size) {}

    private final Parser events;
    private final Function<Mark, Location> locator;
    private final Map<String, Anchored> anchors = new HashMap<>();
    private int size;

    TreeBuilder(Parser events, Function<Mark, Location> locator) {
        this.events = events;
        this.locator = locator;
    }

    /** The stream's one document that is not empty, or an empty node. */
    Node document() {
        Node root = new Node.Empty(locate(events.next()));
        while (events.checkEvent(Event.ID.DocumentStart)) {
            events.next();
            Node next = node(0);
            events.next();
            if (root instanceof Node.Empty) {
                root = next;
            } else if (!(next instanceof Node.Empty)) {
                throw refusal(next.location(), "a second document starts here", "keep one model in each file");
            }
        }
        return root;
    }

    private Node node(int depth) {
        NodeEvent event = (NodeEvent) events.next();
        Location location = locate(event);
        if (event instanceof AliasEvent alias) {
            return resolve(alias.getAlias().getValue(), location);
        }
        if (depth > MAX_DEPTH) {
            throw refusal(location, "this is nested more than " + MAX_DEPTH + " levels deep", "check the brackets");
        }
        int sizeBefore = size;
        grow(NODE_SIZE, location);
        Node node;
        if (event instanceof ScalarEvent scalar) {
            requirePlain(scalar.getTag(), location);
            grow(scalar.getValue().length(), location);
            node = scalar.isPlain() && NULLS.contains(scalar.getValue())
                    ? new Node.Empty(location)
                    : new Node.Scalar(location, scalar.getValue());
        } else {
            requirePlain(((CollectionStartEvent) event).getTag(), location);
            boolean flow = ((CollectionStartEvent) event).isFlow();
            node = event.getEventId() == Event.ID.SequenceStart
                    ? new Node.Sequence(location, items(depth + 1, flow))
                    : new Node.Mapping(location, entries(depth + 1, flow));
        }
        event.getAnchor().ifPresent(anchor -> anchors.put(anchor.getValue(), new Anchored(node, size - sizeBefore)));
        return node;
    }

    /** No tag is ever acted on, so one that asks for an object or another file would be misread. */
    private static void requirePlain(Optional<String> tag, Location location) {
        if (tag.isPresent() && !PLAIN_TAG.matcher(tag.get()).matches()) {
            throw refusal(
                    location,
                    "the tag " + Words.quote(tag.get().replace(STANDARD, "!!")) + " has no meaning in a model",
                    "write the plain value, and put text that starts with '!' in quotes");
        }
    }

    private Node resolve(String alias, Location location) {
        Anchored target = anchors.get(alias);
        if (target == null) {
            throw refusal(
                    location,
                    "the alias " + Words.quote("*" + alias) + " refers to nothing that is complete before it",
                    "mark an earlier value with " + Words.quote("&" + alias));
        }
        grow(target.size(), location);
        return target.node();
    }

    private List<Node> items(int depth, boolean flow) {
        List<Node> items = new ArrayList<>();
        while (!events.checkEvent(Event.ID.SequenceEnd)) {
            items.add(node(depth));
        }
        events.next();
        return flow ? SplitValues.rejoinItems(items) : items;
    }

    private List<Node.Entry> entries(int depth, boolean flow) {
        List<Node.Entry> entries = new ArrayList<>();
        List<Node> merged = new ArrayList<>();
        while (!events.checkEvent(Event.ID.MappingEnd)) {
            Node key = node(depth);
            Node value = node(depth);
            if (!(key instanceof Node.Scalar name)) {
                throw refusal(key.location(), "a key must be a word, not " + key.describe(), "check the brackets");
            } else if (name.text().length() > MAX_KEY) {
                throw refusal(key.location(), "this key is longer than " + MAX_KEY + " characters", "shorten it");
            } else if (name.text().equals("<<")) {
                merged.addAll(value instanceof Node.Sequence list ? list.items() : List.of(value));
            } else {
                entries.add(new Node.Entry(name.text().strip(), key.location(), value));
            }
        }
        events.next();
        return merge(flow ? SplitValues.rejoinEntries(entries) : entries, merged);
    }

    /** YAML's {@code <<: *base} supplies the keys that are not given. */
    private static List<Node.Entry> merge(List<Node.Entry> entries, List<Node> bases) {
        Set<String> given = new HashSet<>();
        entries.forEach(entry -> given.add(entry.key()));
        for (Node base : bases) {
            if (!(base instanceof Node.Mapping mapping)) {
                throw refusal(base.location(), "'<<' can only merge keys and values", "");
            }
            for (Node.Entry entry : mapping.entries()) {
                if (given.add(entry.key())) {
                    entries.add(entry);
                }
            }
        }
        return entries;
    }

    private void grow(int amount, Location location) {
        size += amount;
        if (size > MAX_SIZE) {
            throw refusal(
                    location,
                    "the model is too large, counting each alias as a copy",
                    "keep it below " + Text.grouped(MAX_SIZE / NODE_SIZE) + " values");
        }
    }

    private Location locate(Event event) {
        return locator.apply(event.getStartMark().orElseThrow());
    }

    private static ModelException refusal(Location location, String cause, String fix) {
        return new ModelException(new Fault(location, "", cause, fix));
    }
}
