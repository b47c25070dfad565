package eigentone.gui.sketch;

import eigentone.gui.yaml.Values;
import eigentone.mesh.geometry.Point;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Gives conditions to edges, and takes them away, so that boundaries do not come to overlap. */
public final class EdgeEdits {
    private static final List<String> VALUES = List.of("stiffness", "alpha", "beta");

    private EdgeEdits() {}

    /** A boundary that holds on chosen edges alone changes its type. Any other gives them up to new boundaries. */
    public static void assign(Editor editor, List<Edge> chosen, EdgeType type) {
        Set<Edge> open = new LinkedHashSet<>();
        chosen.stream()
                .filter(edge -> edge.borders(type.medium()))
                .filter(edge -> !edge.condition().flatMap(Marking::type).equals(Optional.of(type)))
                .forEach(open::add);
        List<String> names = new ArrayList<>();
        for (Marking owner : owners(open)) {
            List<Edge> held = editor.plan().edgesOf(owner);
            if (open.containsAll(held)) {
                editor.removeAll(
                        VALUES.stream().map(key -> owner.path() + "." + key).toList());
                editor.set(owner.path() + ".type", type.label());
                editor.set(owner.path() + ".name", owner.name());
                Defaults.condition(type, held.get(0))
                        .forEach((key, value) -> editor.set(owner.path() + "." + key, value));
                held.forEach(open::remove);
                names.add(owner.name());
            } else {
                release(editor, owner, open);
            }
        }
        for (Edge edge : List.copyOf(open)) {
            if (!edge.isSegment() && open.contains(edge)) {
                editor.plan().companions(edge).forEach(open::remove);
                Map<String, Object> item = boundary(editor, edge, type, names);
                // Where two boundaries overlap, the later holds, and segments must keep what they have.
                editor.insert(Marking.BOUNDARIES, afterOutlines(editor), item);
            }
        }
        editor.addAll(
                Marking.BOUNDARIES,
                open.stream().map(edge -> boundary(editor, edge, type, names)).toList());
        editor.select(editor.yaml().keys(Marking.BOUNDARIES).stream()
                .map(index -> Marking.BOUNDARIES + "." + index)
                .filter(path -> names.contains(editor.yaml().text(path + ".name")))
                .toList());
    }

    /** Leaves the edges without a condition. A boundary that is not a segment can only go as a whole. */
    public static void clear(Editor editor, List<Edge> chosen) {
        Set<Edge> open = new LinkedHashSet<>(chosen);
        List<String> gone = new ArrayList<>();
        for (Marking owner : owners(open)) {
            if (owner.line().isEmpty() || open.containsAll(editor.plan().edgesOf(owner))) {
                gone.add(owner.path());
            } else {
                release(editor, owner, open);
            }
        }
        editor.removeAll(gone);
        editor.select(List.of());
    }

    private static List<Marking> owners(Set<Edge> edges) {
        return edges.stream()
                .flatMap(edge -> edge.condition().stream())
                .distinct()
                .toList();
    }

    /** Cuts a segment down to its other edges. */
    private static void release(Editor editor, Marking owner, Set<Edge> edges) {
        if (owner.line().isEmpty()) {
            return;
        }
        List<Edge> kept = editor.plan().edgesOf(owner).stream()
                .filter(edge -> !edges.contains(edge))
                .toList();
        editor.set(owner.path() + ".segment", segment(editor, kept.get(0)));
        List<Object> others = new ArrayList<>();
        for (Edge edge : kept.subList(1, kept.size())) {
            Map<String, Object> item = editor.copyOf(owner.path());
            item.put("name", editor.freshName(Marking.BOUNDARIES, owner.name()));
            item.put("segment", segment(editor, edge));
            others.add(item);
        }
        editor.addAll(Marking.BOUNDARIES, others);
    }

    private static int afterOutlines(Editor editor) {
        int index = editor.yaml().size(Marking.BOUNDARIES);
        while (index > 0 && editor.yaml().has(Marking.BOUNDARIES + "." + (index - 1) + ".segment")) {
            index--;
        }
        return index;
    }

    private static Map<String, Object> boundary(Editor editor, Edge edge, EdgeType type, List<String> names) {
        String name = editor.freshName(Marking.BOUNDARIES, nameOf(edge));
        names.add(name);
        Map<String, Object> item = new LinkedHashMap<>(Values.map("name", name, "type", type.label()));
        item.putAll(Defaults.condition(type, edge));
        item.putAll(place(editor, edge));
        return item;
    }

    /** By where it lies, which stays true when its type changes. */
    private static String nameOf(Edge edge) {
        Point outward = edge.outward(0);
        if (!edge.group().isEmpty()) {
            return edge.group().matches("\\d+") ? "group" + edge.group() : edge.group();
        } else if (!edge.isStraight()) {
            return edge.carrier().name() + "-outline";
        } else if (Math.abs(outward.y()) > Math.abs(outward.x())) {
            return outward.y() > 0 ? "top" : "base";
        }
        return outward.x() > 0 ? "right" : "left";
    }

    /** The key and value that select an edge and its companions. */
    static Map<String, Object> place(Editor editor, Edge edge) {
        if (!edge.group().isEmpty()) {
            return Map.of("group", edge.group());
        } else if (edge.isStraight()) {
            return Map.of("segment", segment(editor, edge));
        }
        editor.fixName(edge.carrier());
        return Map.of("outline", edge.carrier().name());
    }

    /** From left to right or upwards, in the expressions of the edge's own part before those of others. */
    private static List<List<String>> segment(Editor editor, Edge edge) {
        List<Part> through = new ArrayList<>(List.of(edge.carrier()));
        through.addAll(editor.sketch().parts());
        Point from = edge.curve().point(0);
        Point to = edge.curve().point(1);
        boolean forward = to.x() - from.x() + to.y() - from.y() > 0;
        return List.of(
                editor.sketch().vertexAt(forward ? from : to, through).written(),
                editor.sketch().vertexAt(forward ? to : from, through).written());
    }
}
