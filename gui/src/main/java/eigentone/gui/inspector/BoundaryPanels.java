package eigentone.gui.inspector;

import eigentone.gui.document.Parts;
import eigentone.gui.form.Buttons;
import eigentone.gui.form.Form;
import eigentone.gui.form.Option;
import eigentone.gui.yaml.Values;
import eigentone.gui.yaml.YamlText;
import java.util.List;
import java.util.Map;
import org.kordamp.ikonli.materialdesign2.MaterialDesignP;

/** The properties of boundaries. */
final class BoundaryPanels {
    private record Type(String value, String label, String meaning, Map<String, Object> numbers) {}

    private static final List<Type> TYPES = List.of(
            new Type("clamped", "Clamped", "The solid's edge does not move.", Map.of()),
            new Type("roller", "Roller", "The solid slides along the edge, but not across it.", Map.of()),
            new Type(
                    "spring",
                    "Spring",
                    "The solid rests on an elastic bed, alike in all directions.",
                    Map.of("stiffness", "1e10")),
            new Type("free", "Free", "No load on the solid, as on every edge without a condition.", Map.of()),
            new Type(
                    "free-surface",
                    "Free surface",
                    "The liquid's level surface, which carries gravity waves.",
                    Map.of()),
            new Type("open", "Open", "The fluid's pressure is zero.", Map.of()),
            new Type(
                    "absorbing",
                    "Absorbing",
                    "A lining that yields to the fluid as p = (α + βs) u·n, and so damps the modes.",
                    Values.map("alpha", "5e4", "beta", 200)),
            new Type("rigid", "Rigid", "A hard wall to the fluid, as is every edge without a condition.", Map.of()));

    private static final List<String> PLACES = List.of("segment", "outline", "group");

    private final Form form;
    private final GroupRow groups;

    BoundaryPanels(Form form, GroupRow groups) {
        this.form = form;
        this.groups = groups;
    }

    void list() {
        form.note("Click an outer edge in the drawing to give it a condition. Edges without one are"
                + " free on a solid and rigid on a fluid.");
        form.buttons(Buttons.button(
                "add-boundary",
                "Add a boundary",
                MaterialDesignP.PLUS,
                () -> Controls.append(form.document(), "boundaries", "Add boundary", yaml -> {
                    String place = yaml.has("mesh.file") ? "group" : "segment";
                    String name = Parts.freeName("boundary", "-", Parts.names(yaml, "boundaries")::contains);
                    return Values.map("name", name, "type", "clamped", place, starter(yaml, place));
                })));
    }

    void boundaries(List<String> paths) {
        String first = paths.get(0);
        if (paths.size() == 1) {
            Controls.name(form, first);
        }
        String type = form.watch(yaml -> Controls.shared(yaml, paths, "type"));
        form.choice(
                        "condition",
                        "Condition",
                        TYPES.stream()
                                .map(known -> new Option(known.value(), known.label()))
                                .toList(),
                        yaml -> type,
                        (yaml, chosen) -> Controls.each(yaml, paths, (text, path) -> retyped(text, path, chosen)))
                .reporting(first + ".type");
        TYPES.stream().filter(known -> known.value().equals(type)).forEach(known -> form.note(known.meaning()));
        switch (type) {
            case "spring" -> Controls.sharedNumber(form, paths, "Stiffness", "stiffness", "N/m³");
            case "absorbing" -> {
                Controls.sharedNumber(form, paths, "Stiffness α", "alpha", "N/m³");
                Controls.sharedNumber(form, paths, "Damping β", "beta", "N·s/m³");
            }
            case "free-surface" -> SettingsPanels.gravity(form);
            default -> {}
        }
        if (paths.size() == 1) {
            place(first);
        }
    }

    private static YamlText retyped(YamlText yaml, String path, String type) {
        if (yaml.text(path + ".type").equals(type)) {
            return yaml;
        }
        YamlText result = Controls.without(yaml.set(path + ".type", type), path, "stiffness", "alpha", "beta");
        Type known = TYPES.stream()
                .filter(each -> each.value().equals(type))
                .findFirst()
                .orElseThrow();
        for (Map.Entry<String, Object> number : known.numbers().entrySet()) {
            result = result.put(path, number.getKey(), number.getValue());
        }
        return result;
    }

    private void place(String path) {
        form.heading("Place");
        String place = form.watch(yaml -> PLACES.stream()
                .filter(key -> yaml.has(path + "." + key))
                .findFirst()
                .orElse(""));
        List<Option> places = List.of(
                new Option("segment", "A segment"),
                new Option("outline", "A region's outline"),
                new Option("group", "A group of the mesh"));
        boolean grouped = form.watch(yaml -> yaml.has("mesh.file")) || place.equals("group");
        form.choice(
                "place",
                "Edges on",
                places.subList(0, grouped ? 3 : 2),
                yaml -> place,
                (yaml, chosen) -> Controls.without(yaml, path, PLACES.toArray(String[]::new))
                        .put(path, chosen, starter(yaml, chosen)));
        switch (place) {
            case "segment" -> {
                form.point("From", path + ".segment.0");
                form.point("To", path + ".segment.1");
            }
            case "outline" ->
                form.choice(
                        "Region",
                        path + ".outline",
                        form.watch(yaml -> Parts.names(yaml, "regions")).stream()
                                .map(Option::verbatim)
                                .toList(),
                        "");
            case "group" -> groups.add(form, path + ".group", GroupRow.CURVES);
            default -> {}
        }
    }

    private Object starter(YamlText yaml, String place) {
        return switch (place) {
            case "segment" -> List.of(List.of(0, 0), List.of(1, 0));
            case "outline" -> Parts.name(yaml, "regions.0");
            default ->
                groups.labels(form.document().revision(), GroupRow.CURVES).stream()
                        .findFirst()
                        .orElse("edge");
        };
    }
}
