package eigentone.gui.sketch;

import eigentone.gui.yaml.Values;
import eigentone.mesh.geometry.Curve;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Adds, copies, orders and deletes regions and tubes. */
public final class PartEdits {
    private PartEdits() {}

    public static void add(Editor editor, Figure figure, Filling filling) {
        add(
                editor,
                Map.of(figure.key(), figure.written()),
                new Silhouette(figure.shape().curves()),
                filling);
    }

    /** Adds the part whose shape these keys give. A region goes below those that it would hide. */
    public static void add(Editor editor, Map<String, Object> shape, Silhouette drawn, Filling filling) {
        Map<String, Object> item = new LinkedHashMap<>();
        if (filling.kind() == Filling.Kind.TUBE) {
            item.putAll(shape);
            item.putAll(Defaults.tube(editor.sketch(), drawn));
            Map<String, Object> last =
                    editor.copyOf(Part.TUBES + "." + (editor.yaml().size(Part.TUBES) - 1));
            List.of("mass", "stiffness").forEach(key -> item.computeIfPresent(key, last::getOrDefault));
            editor.select(editor.addAll(Part.TUBES, List.of(item)));
            return;
        }
        boolean hole = filling.kind() == Filling.Kind.HOLE;
        item.putAll(Values.map(
                "name", editor.freshName(Part.REGIONS, hole ? "hole" : filling.name()), "material", filling.name()));
        item.putAll(shape);
        Optional<Part> hidden = editor.sketch().parts().stream()
                .filter(part -> !hole && !part.cuts() && encloses(drawn, part.silhouette()))
                .findFirst();
        if (hidden.isPresent()) {
            editor.fixNames();
            editor.tell("The new region lies below “" + hidden.get().name() + "”, which it would have hidden.");
        }
        int index = hidden.map(Part::index).orElse(editor.yaml().size(Part.REGIONS));
        editor.insert(Part.REGIONS, index, item);
        editor.select(List.of(Part.REGIONS + "." + index));
    }

    private static boolean encloses(Silhouette outer, Silhouette inner) {
        double reach = 1e-8 * outer.bounds().extent();
        return !inner.isEmpty()
                && outer.bounds().contains(inner.bounds())
                && inner.loops().get(0).stream()
                        .limit(64)
                        .map((Curve curve) -> curve.point(0.5))
                        .allMatch(p -> outer.contains(p) || outer.passesNear(p, reach));
    }

    /** Adds an image of the parts, with their boundaries, for each transform, and selects the copies. */
    public static void copy(Editor editor, List<Part> parts, List<Transform> transforms) {
        Map<String, List<Object>> added = new LinkedHashMap<>();
        List<Marking> carried = Reshaping.carried(editor.plan(), parts).stream()
                .filter(marking -> !marking.isLoad())
                .toList();
        List<Object> boundaries = new ArrayList<>();
        for (Transform transform : transforms) {
            Map<String, String> names = new HashMap<>();
            for (Part part : parts) {
                part.figure()
                        .ifPresent(figure -> added.computeIfAbsent(part.list(), key -> new ArrayList<>())
                                .add(image(editor, part, figure, transform, names)));
            }
            for (Marking marking : carried) {
                Map<String, Object> item = editor.copyOf(marking.path());
                item.put("name", editor.freshName(Marking.BOUNDARIES, marking.name()));
                item.computeIfPresent("segment", (key, old) -> Reshaping.written(marking.segment(), transform::apply));
                item.computeIfPresent(
                        "outline", (key, old) -> names.getOrDefault(marking.outline(), marking.outline()));
                boundaries.add(item);
            }
        }
        List<String> copies = new ArrayList<>();
        added.forEach((list, items) -> copies.addAll(editor.addAll(list, items)));
        editor.addAll(Marking.BOUNDARIES, boundaries);
        editor.select(copies);
    }

    private static Map<String, Object> image(
            Editor editor, Part part, Figure figure, Transform transform, Map<String, String> names) {
        Figure image = figure.transformed(transform);
        Reshaping.warnIfUpright(editor, figure, transform);
        Map<String, Object> item = new LinkedHashMap<>();
        if (part.list().equals(Part.REGIONS)) {
            String name =
                    editor.freshName(Part.REGIONS, editor.yaml().has(part.path() + ".name") ? part.name() : "copy");
            names.put(part.name(), name);
            item.put("name", name);
        }
        editor.copyOf(part.path())
                .forEach((key, value) -> item.putIfAbsent(key.equals(figure.key()) ? image.key() : key, value));
        item.put(image.key(), image.written());
        return item;
    }

    /** Whether a region can move one place up (+1) or down (−1) in the painting order. */
    public static boolean canReorder(Sketch sketch, List<Part> parts, int step) {
        List<Part> regions = regionsOf(sketch.parts());
        return regionsOf(parts).stream()
                .map(part -> part.index() + step)
                .anyMatch(to -> to >= 0 && to < regions.size() && !parts.contains(regions.get(to)));
    }

    /** Moves regions one place up or down. Those that have reached the end stay. */
    public static void reorder(Editor editor, List<Part> parts, int step) {
        editor.fixNames();
        List<Part> regions = new ArrayList<>(regionsOf(parts));
        regions.sort(Comparator.comparingInt(part -> -step * part.index()));
        int blocked = step > 0 ? editor.yaml().size(Part.REGIONS) : -1;
        List<String> paths = new ArrayList<>();
        for (Part region : regions) {
            int to = region.index() + step == blocked ? region.index() : region.index() + step;
            if (to != region.index()) {
                editor.move(Part.REGIONS, region.index(), to);
            }
            blocked = to;
            paths.add(Part.REGIONS + "." + to);
        }
        editor.select(paths);
    }

    private static List<Part> regionsOf(List<Part> parts) {
        return parts.stream().filter(part -> part.list().equals(Part.REGIONS)).toList();
    }

    /** Whether the item at a path is one that {@link #delete} removes. */
    public static boolean isDeletable(String path) {
        return path.matches("(regions|tubes|boundaries|response\\.loads|response\\.probes)\\.\\d+");
    }

    /** Removes items, and with a part the boundaries and loads that lie on nothing else. */
    public static void delete(Editor editor, List<String> paths) {
        List<Part> parts = editor.sketch().parts().stream()
                .filter(part -> paths.contains(part.path()))
                .toList();
        Set<String> gone = new LinkedHashSet<>(
                paths.stream().filter(PartEdits::isDeletable).toList());
        for (Marking marking : Reshaping.carried(editor.plan(), parts)) {
            if (gone.add(marking.path())) {
                editor.tell("The conditions on the deleted edges were deleted too.");
            }
        }
        editor.fixNames();
        editor.removeAll(gone);
        if (editor.yaml().has("response")
                && editor.yaml().size(Marker.LOADS) + editor.yaml().size(Marker.PROBES) == 0
                && gone.stream().anyMatch(path -> path.startsWith("response."))) {
            editor.removeAll(List.of("response"));
        }
        editor.select(List.of());
    }
}
