package eigentone.gui.inspector;

import eigentone.gui.document.Document;
import eigentone.gui.document.Parts;
import eigentone.gui.form.Buttons;
import eigentone.gui.form.Form;
import eigentone.gui.form.Option;
import eigentone.gui.outline.PartIcons;
import eigentone.gui.workbench.Chooser;
import eigentone.gui.yaml.Values;
import eigentone.gui.yaml.YamlText;
import java.util.List;
import java.util.Map;
import javafx.scene.Node;
import javafx.scene.control.Label;
import org.kordamp.ikonli.materialdesign2.MaterialDesignP;

/** The properties of regions and tubes. */
final class RegionPanels {
    private final Form form;
    private final Document document;
    private final Chooser chooser;
    private final MaterialPicker materials;
    private final GroupRow groups;

    RegionPanels(Form form, Chooser chooser, MaterialPicker materials, GroupRow groups) {
        this.groups = groups;
        this.form = form;
        this.chooser = chooser;
        this.materials = materials;
        document = form.document();
    }

    void regionList() {
        form.note("Regions are painted in their order: a later one covers the earlier ones, so a container comes"
                + " before its contents. Where a fluid touches a solid, the two are coupled.");
        if (form.watch(yaml -> yaml.has("mesh.file"))) {
            form.buttons(Buttons.button(
                    "add-group", "Add a group of the mesh", MaterialDesignP.PLUS, () -> addRegion("group")));
            return;
        }
        form.heading("Add by coordinates");
        form.buttons(Parts.SHAPES.subList(0, 4).stream()
                .map(kind -> Buttons.button(
                        "add-" + kind, Option.of(kind).label(), PartIcons.ofShape(kind), () -> addRegion(kind)))
                .toArray(Node[]::new));
    }

    private void addRegion(String kind) {
        Controls.append(document, "regions", "Add " + kind, yaml -> {
            String name = Parts.freeName(kind, "-", Parts.names(yaml, "regions")::contains);
            Map<String, Object> region =
                    Values.map("name", name, "material", yaml.size("regions") == 0 ? "steel" : "water");
            if (!kind.equals("group")) {
                region.put(kind, ShapeRows.starter(kind, typicalLength()));
            }
            return region;
        });
    }

    /** About a metre, as a round number of the model's units. */
    private double typicalLength() {
        return Math.pow(10, Math.floor(Math.log10(document.revision().units().fromMetres(1.001))));
    }

    void regions(List<String> paths) {
        if (paths.size() > 1) {
            materials.row(form, paths);
            return;
        }
        String path = paths.get(0);
        Controls.name(form, path);
        materials.row(form, paths);
        shape(path);
        if (!form.watch(yaml -> yaml.has("mesh.file"))) {
            form.heading("Mesh");
            form.number("Element size", path + ".size", form.lengthUnit())
                    .optional("as elsewhere")
                    .tooltip("A finer mesh in this region alone");
        }
    }

    void tubeList() {
        form.note("A tube is a rigid body on springs, with fluid all round it. It moves in x and y without turning.");
        form.buttons(Buttons.button(
                "add-tube",
                "Add a tube",
                MaterialDesignP.PLUS,
                () -> Controls.append(document, "tubes", "Add tube", this::newTube)));
        List<String> all = form.watch(yaml -> Parts.members(yaml, "tubes"));
        if (all.size() > 1) {
            form.heading("All " + all.size() + " tubes");
            tubes(all);
        }
    }

    private Object newTube(YamlText yaml) {
        Map<String, Object> tube = yaml.has("mesh.file")
                ? Values.map(
                        "group",
                        groups.labels(document.revision(), GroupRow.CURVES).stream()
                                .findFirst()
                                .orElse("tube"))
                : Values.map("circle", ShapeRows.starter("circle", typicalLength() / 10));
        tube.putAll(Values.map("mass", 10, "stiffness", "1e6"));
        return tube;
    }

    void tubes(List<String> paths) {
        Controls.sharedNumber(form, paths, "Mass", "mass", "kg/m");
        Controls.sharedNumber(form, paths, "Stiffness", "stiffness", "N/m²");
        Label note = form.note("");
        form.onUpdate(() -> {
            double mass = document.revision().evaluate(Controls.shared(document.yaml(), paths, "mass"), "kg/m");
            double stiffness =
                    document.revision().evaluate(Controls.shared(document.yaml(), paths, "stiffness"), "N/m²");
            double hertz = Math.sqrt(stiffness / mass) / (2 * Math.PI);
            note.setText("Both are per metre of tube."
                    + (Double.isFinite(hertz)
                            ? " Without the fluid it would swing at " + Values.number(hertz, 4) + " Hz."
                            : ""));
        });
        if (paths.size() == 1) {
            shape(paths.get(0));
        }
    }

    private void shape(String path) {
        new ShapeRows(form, chooser, groups, path).add();
    }
}
