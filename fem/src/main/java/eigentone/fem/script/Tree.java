package eigentone.fem.script;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.snakeyaml.engine.v2.api.Dump;
import org.snakeyaml.engine.v2.api.DumpSettings;

/** The mappings of a model file, with their keys in the order of entry. */
final class Tree {

    private final Map<String, Object> entries = new LinkedHashMap<>();

    /** From keys and values in turn. */
    static Tree of(Object... keysAndValues) {
        Tree tree = new Tree();
        for (int k = 0; k < keysAndValues.length; k += 2) {
            tree.entries.put(keysAndValues[k].toString(), keysAndValues[k + 1]);
        }
        return tree;
    }

    void put(String key, Object value) {
        entries.put(key, value);
    }

    void remove(String key) {
        entries.remove(key);
    }

    /** The mapping under a key, which is made if there is none. */
    Tree child(String key) {
        Object old = entries.computeIfAbsent(key, unused -> new Tree());
        if (old instanceof Map<?, ?> map) {
            Tree copy = new Tree();
            map.forEach((name, value) -> copy.put(name.toString(), value));
            entries.put(key, copy);
            return copy;
        } else if (old instanceof Tree tree) {
            return tree;
        }
        throw new IllegalArgumentException(key + " holds a list or a single value, and so has no keys");
    }

    /** Adds an item to the list under a key. */
    void append(String key, Tree item) {
        entries.merge(
                key,
                List.of(item),
                (old, more) -> old instanceof List<?> items
                        ? Stream.concat(items.stream(), Stream.of(item)).toList()
                        : more);
    }

    String toYaml() {
        return new Dump(DumpSettings.builder().setWidth(120).build()).dumpToString(plain(this));
    }

    /** A copy in which nothing stands twice, so that it is written without anchors. */
    private static Object plain(Object value) {
        if (value instanceof Tree tree) {
            return plain(tree.entries);
        } else if (value instanceof Map<?, ?> map) {
            Map<String, Object> copy = new LinkedHashMap<>();
            map.forEach((key, item) -> copy.put(key.toString(), plain(item)));
            return copy;
        } else if (value instanceof Collection<?> items) {
            return new ArrayList<>(items.stream().map(Tree::plain).toList());
        }
        return value instanceof Number || value instanceof Boolean ? value : value.toString();
    }
}
