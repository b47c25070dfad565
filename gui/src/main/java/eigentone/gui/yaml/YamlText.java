package eigentone.gui.yaml;

import eigentone.gui.yaml.Span.Child;
import eigentone.gui.yaml.Span.Kind;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

/**
 * A model's text, read and changed by dotted paths such as {@code regions.1.circle.radius}. It is immutable: an edit
 * returns a new text, in which comments, layout and all other values stand as they were written. JSON stays JSON.
 *
 * <p>Reading follows aliases and {@code <<}. Changing an anchored value changes its aliases too; changing a value
 * through an alias first writes that alias out. Values are those of {@link Values}.
 */
public final class YamlText {
    /** Where a new top-level key goes. */
    private static final List<String> ORDER = List.of(("format title units section parameters materials regions tubes"
                    + " boundaries gravity rotation formulation mesh modes solver superelement response")
            .split(" "));

    /** The top-level keys that are written with one line for each member. */
    private static final List<String> TABLES = List.of("parameters", "materials", "regions", "tubes", "boundaries");

    private final String source;
    private final boolean wellFormed;
    private final Span root;

    private YamlText(String source) {
        this.source = source;
        Optional<Span> parsed = SpanParser.parse(source);
        wellFormed = parsed.isPresent();
        root = parsed.orElse(Span.empty(0));
    }

    /** Any text with line feeds. One that is not {@link #isWellFormed} holds no values and refuses edits. */
    public static YamlText of(String source) {
        return new YamlText(source);
    }

    public String source() {
        return source;
    }

    /** Whether it is YAML that holds keys and values, or nothing. */
    public boolean isWellFormed() {
        return wellFormed;
    }

    public boolean isJson() {
        return root.flow()
                && (root.children().isEmpty()
                        || source.charAt(root.children().get(0).start()) == '"');
    }

    public boolean has(String path) {
        return find(path).resolved().kind() != Kind.EMPTY;
    }

    /** A scalar as it was written, expressions included; empty if there is none. */
    public String text(String path) {
        return find(path).resolved().text();
    }

    /** A copy of what stands at a path, as strings, lists and maps. */
    public Optional<Object> value(String path) {
        return has(path) ? Optional.of(find(path).plain()) : Optional.empty();
    }

    /** The keys of a mapping or the indices of a list; none for anything else. */
    public List<String> keys(String path) {
        return List.copyOf(find(path).members().keySet());
    }

    public int size(String path) {
        return keys(path).size();
    }

    /** The position in the source of a path's value, or of the nearest that encloses it. */
    public int offset(String path) {
        Span node = root;
        for (String key : split(path)) {
            int index = node.indexOf(key);
            if (index < 0) {
                break;
            }
            node = node.children().get(index).value();
        }
        return node.start();
    }

    /** Sets a value, and creates the mappings that lead to it. */
    public YamlText set(String path, Object value) {
        return set(split(path), value);
    }

    /** Sets a value under a key that may itself hold dots, such as a material's name. */
    public YamlText put(String path, String key, Object value) {
        List<String> keys = split(path);
        keys.add(key);
        return set(keys, value);
    }

    /** Appends to a list, and creates it if need be. */
    public YamlText add(String path, Object value) {
        return insert(path, size(path), value);
    }

    /** Appends many items in one pass over the text. */
    public YamlText addAll(String path, List<?> values) {
        if (find(path).resolved().kind() != Kind.SEQUENCE || size(path) == 0) {
            return values.isEmpty() ? this : set(path, values);
        }
        List<String> written =
                values.stream().map(value -> Values.write(value, isJson())).toList();
        return written.isEmpty()
                ? this
                : change(split(path), (splices, list) -> splices.insert(list.value(), size(path), written));
    }

    /** Sets many values, none of which holds another, in as few passes over the text as their places allow. */
    public YamlText setAll(Map<String, ?> values) {
        Map<String, Object> others = Values.map();
        boolean anchored = source.contains("&");
        YamlText result = spliced(splices -> values.forEach((path, value) -> written(split(path))
                .filter(child -> !anchored)
                .ifPresentOrElse(child -> splices.assign(child, value), () -> others.put(path, value))));
        for (Map.Entry<String, Object> other : others.entrySet()) {
            result = result.set(other.getKey(), other.getValue());
        }
        return result;
    }

    /** Removes many keys or items, none of which holds another. The indices are those before any is removed. */
    public YamlText removeAll(Collection<String> paths) {
        Map<String, List<String>> byParent = new LinkedHashMap<>();
        paths.stream()
                .distinct()
                .sorted(Comparator.comparingInt(this::offset).reversed())
                .map(this::split)
                .forEach(keys -> byParent.computeIfAbsent(
                                String.join(".", keys.subList(0, keys.size() - 1)), unused -> new ArrayList<>())
                        .add(keys.get(keys.size() - 1)));
        YamlText result = this;
        for (Map.Entry<String, List<String>> group : byParent.entrySet()) {
            result = result.removeFrom(group.getKey(), group.getValue());
        }
        return result;
    }

    /**
     * The keys come in descending order. Items that have their lines to themselves go in one pass, all but the last.
     */
    private YamlText removeFrom(String path, List<String> keys) {
        Span parent = find(path);
        YamlText result = this;
        List<String> rest = keys;
        if (parent.isBlock()
                && parent.kind() == Kind.SEQUENCE
                && Lines.isFirst(source, parent.start())
                && keys.stream().allMatch(key -> parent.member(key) != null)) {
            rest = keys.subList(keys.size() - 1, keys.size());
            result = change(
                    split(path),
                    (splices, list) -> keys.subList(0, keys.size() - 1)
                            .forEach(key -> splices.remove(list, Integer.parseInt(key))));
        }
        for (String key : rest) {
            result = result.remove(path.isEmpty() ? key : path + "." + key);
        }
        return result;
    }

    /** The child at a path, if its parent lists it. */
    private Optional<Child> written(List<String> keys) {
        Span parent = find(keys.subList(0, keys.size() - 1));
        String key = keys.get(keys.size() - 1);
        return parent.indexOf(key) < 0 ? Optional.empty() : Optional.of(child(parent, key));
    }

    /** Inserts into a list, so that the new item has the given index. */
    public YamlText insert(String path, int index, Object value) {
        if (find(path).resolved().kind() != Kind.SEQUENCE || size(path) == 0) {
            return set(path, List.of(value));
        }
        return change(
                split(path), (splices, list) -> splices.insert(list.value(), index, Values.write(value, isJson())));
    }

    /** Moves an item of a list, so that it has the index {@code to}. */
    public YamlText move(String path, int from, int to) {
        return change(split(path), (splices, list) -> splices.move(list.value(), from, to));
    }

    /** Gives an entry another key; its value and its place stay. */
    public YamlText rename(String path, String key) {
        List<String> keys = split(path);
        Optional<Object> value = value(path);
        String old = keys.remove(keys.size() - 1);
        if (find(keys).resolved().indexOf(old) < 0) {
            keys.add(key);
            return value.map(inherited -> remove(path).set(keys, inherited)).orElse(this);
        }
        return change(keys, (splices, map) -> splices.rename(child(map.value(), old), key));
    }

    /** Removes a key or an item, if it is there. A top-level key that this leaves empty goes too. */
    public YamlText remove(String path) {
        List<String> keys = split(path);
        String key = keys.remove(keys.size() - 1);
        Span parent = find(keys);
        if (parent.member(key) == null) {
            return this;
        } else if (keys.size() == 1 && parent.members().size() == 1) {
            return remove(keys.get(0));
        } else if (parent.resolved().indexOf(Span.MERGE) >= 0 && parent.plain() instanceof Map<?, ?> merged) {
            merged.remove(key);
            return change(keys, (splices, map) -> splices.replace(map, Values.write(merged, isJson())));
        } else if (keys.isEmpty() && root.isBlock() && root.children().size() == 1) {
            return spliced(splices -> splices.splice(root.start(), root.end(), ""));
        }
        return change(
                keys, (splices, holder) -> splices.remove(holder, holder.value().indexOf(key)));
    }

    /** Passes every scalar at or below a path through a function. */
    public YamlText map(String path, UnaryOperator<String> function) {
        return value(path).map(value -> set(path, mapped(value, function))).orElse(this);
    }

    private static Object mapped(Object value, UnaryOperator<String> function) {
        if (value instanceof List<?> list) {
            return list.stream().map(item -> mapped(item, function)).toList();
        } else if (value instanceof Map<?, ?> map) {
            Map<String, Object> result = Values.map();
            map.forEach((key, member) -> result.put(key.toString(), mapped(member, function)));
            return result;
        }
        return function.apply(value.toString());
    }

    private YamlText set(List<String> path, Object value) {
        List<String> keys = path.subList(0, path.size() - 1);
        String key = path.get(keys.size());
        Span parent = find(keys).resolved();
        if (root.kind() == Kind.EMPTY && keys.isEmpty()) {
            String gap = source.isEmpty() || source.endsWith("\n") ? "" : "\n";
            return spliced(splices -> splices.splice(source.length(), source.length(), gap + entry(key, value) + "\n"));
        } else if (parent.kind() == Kind.SEQUENCE && parent.indexOf(key) < 0 && key.matches("\\d+")) {
            return add(String.join(".", keys), value);
        } else if (!keys.isEmpty()
                && parent.indexOf(key) < 0
                && (parent.kind() != Kind.MAPPING || parent.children().isEmpty())) {
            return set(keys, key.equals("0") ? List.of(value) : Map.of(key, value));
        }
        return change(keys, (splices, holder) -> {
            Span map = holder.value();
            if (map.indexOf(key) < 0) {
                String written = keys.isEmpty() ? entry(key, value) : inline(key, value);
                splices.insert(
                        map, keys.isEmpty() ? placeOf(key) : map.children().size(), written);
            } else if (keys.isEmpty() && isTable(key, value) && size(key) == 0) {
                splices.replace(child(map, key), table(value));
            } else {
                splices.assign(child(map, key), value);
            }
        });
    }

    private int placeOf(String key) {
        int place = root.children().size();
        while (place > 0
                && ORDER.contains(key)
                && ORDER.indexOf(root.children().get(place - 1).key()) > ORDER.indexOf(key)) {
            place--;
        }
        return place;
    }

    private String entry(String key, Object value) {
        return isTable(key, value) ? key + ":" + table(value) : inline(key, value);
    }

    private String inline(String key, Object value) {
        return Values.key(key, isJson()) + ": " + Values.write(value, isJson());
    }

    private boolean isTable(String key, Object value) {
        boolean filled = (value instanceof List<?> list && !list.isEmpty())
                || (value instanceof Map<?, ?> map && !map.isEmpty());
        return !root.flow() && TABLES.contains(key) && filled;
    }

    private String table(Object value) {
        String margin = "\n" + (root.isBlock() ? Lines.indent(source, root.start()) : "") + "  ";
        if (value instanceof Map<?, ?> map) {
            return map.entrySet().stream()
                    .map(entry -> margin + inline(entry.getKey().toString(), entry.getValue()))
                    .collect(Collectors.joining());
        }
        return ((List<?>) value)
                .stream().map(item -> margin + "- " + Values.write(item, false)).collect(Collectors.joining());
    }

    private interface Change {
        void apply(Splices splices, Child holder);
    }

    /** Changes the node at a path, once it is written there in its own right. */
    private YamlText change(List<String> keys, Change change) {
        requireWellFormed();
        Child holder = new Child("", root.start(), root.start(), root);
        for (String key : keys) {
            Span parent = holder.value();
            Span member = parent.member(key);
            if (member == null) {
                throw new IllegalArgumentException("there is no " + String.join(".", keys));
            } else if (parent.indexOf(key) < 0) {
                String entry = inline(key, member.plain());
                return spliced(splices ->
                                splices.insert(parent, parent.children().size(), entry))
                        .change(keys, change);
            }
            Child next = child(parent, key);
            if (member.kind() == Kind.ALIAS) {
                return spliced(splices -> splices.replace(next, Values.write(member.plain(), isJson())))
                        .change(keys, change);
            }
            holder = next;
        }
        Child target = holder;
        YamlText changed = spliced(splices -> change.apply(splices, target));
        if (changed.wellFormed) {
            return changed;
        }
        // An anchor has gone, or now comes after its alias.
        YamlText expanded = spliced(splices -> splices.expandAliases(root));
        if (expanded.source.equals(source)) {
            throw new IllegalStateException(
                    "the way that this part is written allows it to be changed in the source only");
        }
        return expanded.change(keys, change);
    }

    private YamlText spliced(Consumer<Splices> edit) {
        requireWellFormed();
        Splices splices = new Splices(source, isJson());
        edit.accept(splices);
        String result = splices.result();
        return result.equals(source) ? this : new YamlText(result);
    }

    private void requireWellFormed() {
        if (!wellFormed) {
            throw new IllegalStateException("the source is not valid YAML");
        }
    }

    private static Child child(Span parent, String key) {
        return parent.children().get(parent.indexOf(key));
    }

    private Span find(String path) {
        return find(split(path));
    }

    private Span find(List<String> keys) {
        Span node = root;
        for (String key : keys) {
            Span member = node.member(key);
            node = member == null ? Span.empty(0) : member;
        }
        return node;
    }

    /** Cuts a path at its dots, except at those within a key that exists. */
    private List<String> split(String path) {
        List<String> keys = new ArrayList<>();
        Span node = root;
        for (int start = 0; start < path.length(); ) {
            int first = endOfKey(path, start);
            int end = path.length();
            while (end > first && (node == null || node.member(path.substring(start, end)) == null)) {
                end = path.lastIndexOf('.', end - 1);
            }
            keys.add(path.substring(start, end));
            node = node == null ? null : node.member(path.substring(start, end));
            start = end + 1;
        }
        return keys;
    }

    private static int endOfKey(String path, int start) {
        int dot = path.indexOf('.', start);
        return dot < 0 ? path.length() : dot;
    }

    @Override
    public String toString() {
        return source;
    }
}
