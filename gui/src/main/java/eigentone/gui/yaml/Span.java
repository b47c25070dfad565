package eigentone.gui.yaml;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A YAML node and the characters it occupies.
 *
 * @param start where it begins, after its anchor if it has one
 * @param end where its last value or bracket ends; comments after that are not part of it
 * @param flow whether a collection is written in brackets or braces
 * @param text a scalar's value
 * @param anchor with its {@code &}, or empty
 * @param children the items or entries in the order written; an alias has its target as the only one
 */
record Span(Kind kind, int start, int end, boolean flow, String text, String anchor, List<Child> children) {
    static final String MERGE = "<<";

    enum Kind {
        EMPTY,
        SCALAR,
        SEQUENCE,
        MAPPING,
        ALIAS
    }

    /**
     * An item of a list or an entry of a mapping.
     *
     * @param key for an item, its index
     * @param start where its key or dash begins
     * @param opened just after its colon or dash
     */
    record Child(String key, int start, int opened, Span value) {
        int end() {
            return Math.max(opened, value.end());
        }
    }

    static Span empty(int at) {
        return new Span(Kind.EMPTY, at, at, false, "", "", List.of());
    }

    boolean isCollection() {
        return kind == Kind.SEQUENCE || kind == Kind.MAPPING;
    }

    boolean isBlock() {
        return isCollection() && !flow;
    }

    /** What this stands for: itself, unless it is an alias. */
    Span resolved() {
        return kind == Kind.ALIAS ? children.get(0).value() : this;
    }

    /** The position of the child that is written here under a key, or −1. */
    int indexOf(String key) {
        for (int i = 0; isCollection() && i < children.size(); i++) {
            if (children.get(i).key().equals(key)) {
                return i;
            }
        }
        return -1;
    }

    /** The children by key, with those that {@code <<} supplies. */
    Map<String, Span> members() {
        Map<String, Span> members = new LinkedHashMap<>();
        Span self = resolved();
        for (Child child : self.children) {
            if (!child.key().equals(MERGE)) {
                members.putIfAbsent(child.key(), child.value());
            }
        }
        int merge = self.indexOf(MERGE);
        if (merge >= 0) {
            Span bases = self.children.get(merge).value().resolved();
            for (Span base : bases.kind == Kind.SEQUENCE ? bases.members().values() : List.of(bases)) {
                base.members().forEach(members::putIfAbsent);
            }
        }
        return members;
    }

    @Nullable
    Span member(String key) {
        Span self = resolved();
        if (self.kind == Kind.SEQUENCE) {
            int index = key.matches("\\d{1,9}") ? Integer.parseInt(key) : Integer.MAX_VALUE;
            return index < self.children.size() ? self.children.get(index).value() : null;
        }
        return self.members().get(key);
    }

    /** As strings, lists and maps that the caller may change; nothing is the empty string. */
    Object plain() {
        return switch (kind) {
            case EMPTY, SCALAR -> text;
            case ALIAS -> resolved().plain();
            case SEQUENCE ->
                new ArrayList<>(
                        children.stream().map(child -> child.value().plain()).toList());
            case MAPPING -> {
                Map<String, Object> map = new LinkedHashMap<>();
                members().forEach((key, value) -> map.put(key, value.plain()));
                yield map;
            }
        };
    }
}
