package eigentone.gui.inspector;

import eigentone.fem.model.Material;
import eigentone.fem.reader.MaterialLibrary;
import eigentone.gui.document.Document;
import eigentone.gui.document.Parts;
import eigentone.gui.document.Renaming;
import eigentone.gui.document.Revision;
import eigentone.gui.form.Buttons;
import eigentone.gui.form.Entry;
import eigentone.gui.form.Form;
import eigentone.gui.form.Option;
import eigentone.gui.workbench.Workbench;
import eigentone.gui.yaml.Values;
import eigentone.gui.yaml.YamlText;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javafx.application.Platform;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.control.Separator;
import org.kordamp.ikonli.materialdesign2.MaterialDesignB;
import org.kordamp.ikonli.materialdesign2.MaterialDesignC;
import org.kordamp.ikonli.materialdesign2.MaterialDesignD;
import org.kordamp.ikonli.materialdesign2.MaterialDesignP;
import org.kordamp.ikonli.materialdesign2.MaterialDesignW;

/** The model's materials, and the libraries. */
final class MaterialPanels {
    private record Property(String label, String key, String unit) {}

    private static final List<Property> PROPERTIES = List.of(
            new Property("Density", "density", "kg/m³"),
            new Property("Sound speed", "sound_speed", "m/s"),
            new Property("Young's modulus", "young", "Pa"),
            new Property("Poisson's ratio", "poisson", ""));

    private final Workbench workbench;
    private final Document document;
    private final OwnMaterials own;

    MaterialPanels(Workbench workbench, OwnMaterials own) {
        this.workbench = workbench;
        this.own = own;
        document = workbench.document();
    }

    private Hyperlink link(String id, String text, String path) {
        return Buttons.link(id, text, () -> document.select(path));
    }

    /** New materials, and both libraries. */
    void overview(Form form) {
        form.note("A region can use any material of the library by its name, or one of your own.");
        form.buttons(
                Buttons.button("new-fluid", "New fluid", MaterialDesignW.WATER_OUTLINE, () -> create("fluid", "water")),
                Buttons.button("new-solid", "New solid", MaterialDesignC.CUBE_OUTLINE, () -> create("solid", "steel")));
        List<String> kept = form.watch(yaml -> own.names());
        if (!kept.isEmpty()) {
            form.heading("My library");
        }
        for (String name : kept) {
            Hyperlink use = link(Form.idOf("own." + name), name, "");
            use.setMaxWidth(Double.MAX_VALUE);
            use.setOnAction(event -> {
                document.edit("Add material", yaml -> own.copiedInto(yaml, name));
                document.select("materials." + name);
            });
            form.row("", use)
                    .trailing(Buttons.iconButton("forget", "Remove from my library", MaterialDesignC.CLOSE, () -> {
                        store(() -> own.forget(name), "Removed " + name + " from your library");
                        form.refresh();
                    }));
        }
        for (boolean fluids : new boolean[] {true, false}) {
            form.heading(fluids ? "Library: fluids" : "Library: solids");
            form.buttons(MaterialLibrary.entries().stream()
                    .map(MaterialLibrary.Entry::material)
                    .filter(material -> (material instanceof Material.Fluid) == fluids)
                    .map(material -> chip(material.name()))
                    .toArray(Hyperlink[]::new));
        }
    }

    private Hyperlink chip(String name) {
        Hyperlink chip = link("library-" + name, name, "materials." + name);
        chip.getStyleClass().add("chip");
        return chip;
    }

    private void create(String stem, String like) {
        String name = Parts.freeName(stem, "-", Parts.names(document.yaml(), "materials")::contains);
        document.edit(
                "Add material",
                yaml -> yaml.put(
                        "materials",
                        name,
                        definition(MaterialLibrary.find(like).orElseThrow().material())));
        document.select("materials." + name);
    }

    void material(Form form, String path) {
        String name = Parts.key(path);
        Optional<MaterialLibrary.Entry> entry = MaterialLibrary.find(name);
        if (form.watch(yaml -> yaml.has(path))) {
            defined(form, path);
        } else if (entry.isPresent()) {
            form.note(entry.get().description() + ", from the library.");
            Map<String, Object> values = definition(entry.get().material());
            for (Property property : PROPERTIES) {
                if (values.get(property.key()) instanceof Double value) {
                    form.row(property.label(), new Label(Values.number(value) + " " + property.unit()));
                }
            }
            form.note("Source: " + entry.get().source() + ".");
            form.buttons(Buttons.button(
                    "customize",
                    "Change it for this model",
                    MaterialDesignP.PENCIL_OUTLINE,
                    () -> form.edit("Copy material", yaml -> fromLibrary(yaml, name))));
        } else {
            form.note("Neither the model nor the library has a material of this name.");
            for (String like : List.of("water", "steel")) {
                Object values =
                        definition(MaterialLibrary.find(like).orElseThrow().material());
                form.buttons(Buttons.button(
                        "define-" + like,
                        "Define it as a " + (like.equals("water") ? "fluid" : "solid"),
                        MaterialDesignP.PLUS,
                        () -> form.edit("Add material", yaml -> yaml.put("materials", name, values))));
            }
        }
    }

    private void defined(Form form, String path) {
        String name = Parts.key(path);
        Entry rename = new Entry("material-name", "", typed -> {
            Optional<String> focused = form.focusedId();
            Scene scene = form.getScene();
            if (document.edit("Rename material", yaml -> Renaming.rename(yaml, path, typed))) {
                document.select("materials." + typed);
                focused.ifPresent(id -> Platform.runLater(
                        () -> Optional.ofNullable(scene.lookup("#" + id)).ifPresent(Node::requestFocus)));
            }
        });
        rename.follow(name);
        form.row("Name", rename);
        boolean fluid = form.watch(yaml -> yaml.has(path + ".sound_speed"));
        form.choice(
                "material-kind",
                "Kind",
                List.of(Option.of("fluid"), Option.of("solid")),
                yaml -> fluid ? "fluid" : "solid",
                (yaml, kind) -> kind.equals("fluid")
                        ? Controls.without(
                                yaml.set(path + ".sound_speed", 1480), path, "young", "poisson", "relaxation")
                        : yaml.set(path + ".young", "210e9")
                                .set(path + ".poisson", 0.3)
                                .remove(path + ".sound_speed"));
        for (Property property : PROPERTIES) {
            if (property.key().equals("density") || fluid == property.key().equals("sound_speed")) {
                form.number(property.label(), path + "." + property.key(), property.unit());
            }
        }
        form.heading("Damping");
        form.number("Loss factor", path + ".loss_factor", "")
                .optional("0")
                .tooltip("η: the moduli become 1 + iη times as large. Alone, it gives a damping ratio of about η/2.");
        if (!fluid) {
            relaxation(form, path);
        }
        form.getChildren().add(new Separator());
        form.buttons(
                Buttons.button(
                        "keep-material",
                        "Keep in my library",
                        MaterialDesignB.BOOKMARK_OUTLINE,
                        () -> store(() -> own.keep(name, evaluated(path)), "Kept " + name + " in your library")),
                Buttons.button(
                        "remove-material",
                        "Remove",
                        MaterialDesignD.DELETE_OUTLINE,
                        () -> form.edit("Remove material", yaml -> yaml.remove(path))));
    }

    private void relaxation(Form form, String material) {
        String path = material + ".relaxation";
        form.check("relaxation", "Viscoelastic relaxation", yaml -> yaml.has(path), (yaml, on) -> {
            double young = document.revision().evaluate(yaml.text(material + ".young"), "Pa");
            String fading = Values.number(Double.isNaN(young) ? 0 : young / 10, 3);
            return on
                    ? yaml.set(
                            path,
                            Values.map("young", fading, "poisson", yaml.text(material + ".poisson"), "time", "1e-3"))
                    : yaml.remove(path);
        });
        if (form.watch(yaml -> yaml.has(path))) {
            form.number("Fading ΔE", path + ".young", "Pa")
                    .tooltip("The part of Young's modulus that fades under a lasting strain");
            form.number("Its Δν", path + ".poisson", "").tooltip("Poisson's ratio of the part that fades");
            form.number("Time", path + ".time", "s").tooltip("b in the stiffness K − ΔK/(1 + bs)");
        }
    }

    /** In SI numbers, since another model has other parameters. */
    private Object evaluated(String path) {
        Revision revision = document.revision();
        return revision.yaml()
                .map(path, text -> {
                    double value = revision.evaluate(text, revision.unitOf(text));
                    return Double.isNaN(value) ? text : Values.number(value);
                })
                .value(path)
                .orElseThrow();
    }

    private interface Storing {
        void run() throws IOException;
    }

    private void store(Storing job, String done) {
        try {
            job.run();
            workbench.status().message().set(done);
        } catch (IOException e) {
            workbench.complain("Your library cannot be written", String.valueOf(e.getMessage()));
        }
    }

    static YamlText fromLibrary(YamlText yaml, String name) {
        return MaterialLibrary.find(name)
                .map(entry -> yaml.put("materials", name, definition(entry.material())))
                .orElse(yaml);
    }

    private static Map<String, Object> definition(Material material) {
        if (material instanceof Material.Solid solid) {
            return Values.map("young", solid.young(), "poisson", solid.poisson(), "density", solid.density());
        }
        return Values.map("density", material.density(), "sound_speed", ((Material.Fluid) material).soundSpeed());
    }
}
