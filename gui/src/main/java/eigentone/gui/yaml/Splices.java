package eigentone.gui.yaml;

import eigentone.gui.yaml.Span.Child;
import eigentone.gui.yaml.Span.Kind;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;

/** Changes to the nodes of one text, as replacements of characters that leave all others where they are. */
final class Splices {
    private record Splice(int start, int end, String text) {}

    private final String text;
    private final boolean json;
    private final List<Splice> splices = new ArrayList<>();

    Splices(String text, boolean json) {
        this.text = text;
        this.json = json;
    }

    String result() {
        splices.sort(Comparator.comparingInt(Splice::start));
        StringBuilder result = new StringBuilder();
        int done = 0;
        for (Splice splice : splices) {
            result.append(text, done, splice.start()).append(splice.text());
            done = splice.end();
        }
        return result.append(text, done, text.length()).toString();
    }

    void splice(int start, int end, String replacement) {
        splices.add(new Splice(start, end, replacement));
    }

    /** Gives a child a value. Where the two have the same form, only the scalars that differ are written. */
    void assign(Child child, Object value) {
        Span old = child.value();
        List<Child> children = old.children();
        if (value instanceof List<?> list && old.kind() == Kind.SEQUENCE && list.size() == children.size()) {
            for (int i = 0; i < list.size(); i++) {
                assign(children.get(i), list.get(i));
            }
        } else if (value instanceof Map<?, ?> map
                && old.kind() == Kind.MAPPING
                && map.size() == children.size()
                && map.keySet().stream().allMatch(key -> old.indexOf(key.toString()) >= 0)) {
            map.forEach((key, member) -> assign(children.get(old.indexOf(key.toString())), member));
        } else if (!Values.write(old.plain(), json).equals(Values.write(value, json))) {
            replace(child, Values.write(value, json));
        }
    }

    /** Writes over a child's value. Its anchor stays, so that its aliases follow. */
    void replace(Child child, String written) {
        Span old = child.value();
        if (old.isBlock() || old.start() == old.end() || written.startsWith("\n")) {
            String colon = text.charAt(child.opened() - 1) == ':' || text.charAt(child.start()) == '-' ? "" : ":";
            String anchor = old.anchor().isEmpty() ? "" : " " + old.anchor();
            splice(child.opened(), child.end(), colon + anchor + (written.startsWith("\n") ? "" : " ") + written);
        } else {
            splice(old.start(), old.end(), written);
        }
    }

    void rename(Child entry, String key) {
        splice(entry.start(), entry.opened(), Values.key(key, json) + ":");
    }

    /** Adds an item, or an entry written with its key, in the manner of its neighbours. */
    void insert(Span parent, int index, String written) {
        insert(parent, index, List.of(written));
    }

    void insert(Span parent, int index, List<String> written) {
        List<Child> children = parent.children();
        if (children.isEmpty()) {
            splice(parent.start() + 1, parent.start() + 1, String.join(", ", written));
            return;
        }
        boolean append = index == children.size();
        Child neighbour = children.get(append ? index - 1 : index);
        boolean ownLine = Lines.isFirst(text, neighbour.start());
        String indent = Lines.indent(text, neighbour.start());
        String dash = !parent.flow() && parent.kind() == Kind.SEQUENCE ? "- " : "";
        String comma = parent.flow() ? "," : "";
        String gap = ownLine || !parent.flow() ? "\n" + indent : " ";
        String added = dash + String.join(comma + gap + dash, written);
        if (!append && ownLine) {
            // Comments at the top of a file are about the file, not about its first key.
            int above = Lines.startWithComments(text, neighbour.start());
            int at = above == 0 ? Lines.start(text, neighbour.start()) : above;
            splice(at, at, indent + added + comma + "\n");
        } else if (!append) {
            splice(neighbour.start(), neighbour.start(), added + comma + gap);
        } else {
            int end = neighbour.end();
            int at = gap.startsWith("\n") && Lines.isLast(text, end) ? Lines.end(text, end) : end;
            splice(end, end, comma);
            splice(at, at, gap + added);
        }
    }

    /** Removes a child, and its lines if it has them to itself. */
    void remove(Child holder, int index) {
        Span parent = holder.value();
        List<Child> children = parent.children();
        Child child = children.get(index);
        if (children.size() == 1) {
            replace(holder, parent.kind() == Kind.MAPPING ? "{}" : "[]");
            return;
        }
        boolean last = index == children.size() - 1;
        int end = child.end();
        int next = Lines.skipBlanks(text, end);
        boolean comma = parent.flow() && text.startsWith(",", next);
        end = comma ? next + 1 : end;
        if (Lines.isFirst(text, child.start()) && Lines.isLast(text, end)) {
            if (parent.flow() && !comma) {
                int before = Lines.skipBlanks(text, children.get(index - 1).end());
                splice(before, before + 1, "");
            }
            splice(Lines.start(text, child.start()), Math.min(text.length(), Lines.end(text, end) + 1), "");
        } else if (last) {
            splice(children.get(index - 1).end(), end, "");
        } else {
            splice(child.start(), children.get(index + 1).start(), "");
        }
    }

    /** Moves an item. In block style the comments above and beside it go along. */
    void move(Span list, int from, int to) {
        List<Child> children = list.children();
        boolean lines = !list.flow() && Lines.isFirst(text, children.get(0).start());
        List<Splice> places = new ArrayList<>();
        for (Child child : children) {
            int start = lines ? Lines.startWithComments(text, child.start()) : child.start();
            int end = lines ? Lines.end(text, child.end()) : child.end();
            places.add(new Splice(start, end, text.substring(start, end)));
        }
        List<Splice> moved = new ArrayList<>(places);
        moved.add(to, moved.remove(from));
        for (int i = 0; i < places.size(); i++) {
            splice(places.get(i).start(), places.get(i).end(), moved.get(i).text());
        }
    }

    /** Writes out what each alias in a node stands for. */
    void expandAliases(Span node) {
        for (Child child : node.children()) {
            if (child.value().kind() == Kind.ALIAS) {
                replace(child, Values.write(child.value().plain(), json));
            } else {
                expandAliases(child.value());
            }
        }
    }
}
