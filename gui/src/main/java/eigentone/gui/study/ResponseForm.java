package eigentone.gui.study;

import eigentone.fem.model.Response;
import eigentone.gui.document.Parts;
import eigentone.gui.form.Buttons;
import eigentone.gui.form.Form;
import eigentone.gui.form.Option;
import eigentone.gui.workbench.Action;
import eigentone.gui.workbench.Workbench;
import eigentone.gui.yaml.Values;
import eigentone.gui.yaml.YamlText;
import java.util.List;
import javafx.scene.Node;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.materialdesign2.MaterialDesignA;
import org.kordamp.ikonli.materialdesign2.MaterialDesignC;
import org.kordamp.ikonli.materialdesign2.MaterialDesignD;
import org.kordamp.ikonli.materialdesign2.MaterialDesignP;

/** The band, the loads and the probes of a forced response. */
final class ResponseForm {
    static final String PATH = "response";

    private static final String LOADS = PATH + ".loads";
    private static final String PROBES = PATH + ".probes";
    private static final List<String> KINDS = List.of("acceleration", "force", "ground_acceleration");
    private static final List<String> PLACES = List.of("segment", "outline", "group");
    private static final List<Option> FIELDS = List.of(
            new Option("pressure", "Pressure"),
            new Option("ux", "Displacement in x"),
            new Option("uy", "Displacement in y"));

    private final Workbench workbench;
    private final Action run;
    private final Action export;

    ResponseForm(Workbench workbench, Action run, Action export) {
        this.workbench = workbench;
        this.run = run;
        this.export = export;
    }

    void build(Form form) {
        if (form.watch(yaml -> yaml.has(PATH))) {
            form.buttons(ActionButtons.accented(run));
            form.pair("Band", PATH + ".range_hz", "Hz", "from", "to");
            form.number("Points", PATH + ".points", "").optional(Integer.toString(Response.DEFAULT_POINTS));
        } else {
            form.note("The steady motion under harmonic loads, over a band of frequencies. Start with a load.");
        }
        form.heading("Loads");
        form.watch(yaml -> yaml.keys(LOADS)).forEach(k -> load(form, LOADS + "." + k));
        form.buttons(
                tool("tool-load", "Place a load", MaterialDesignA.ARROW_COLLAPSE_DOWN),
                Buttons.button(
                        "add-ground",
                        "Shake the ground",
                        MaterialDesignP.PLUS,
                        () -> form.edit("Add load", ResponseForm::shaken)));
        form.heading("Probes");
        form.watch(yaml -> yaml.keys(PROBES)).forEach(k -> probe(form, PROBES + "." + k));
        form.buttons(tool("tool-probe", "Place a probe", MaterialDesignC.CROSSHAIRS_GPS));
        if (form.watch(yaml -> yaml.has(PATH))) {
            form.heading("Export");
            form.buttons(ActionButtons.small(export));
        }
    }

    private static YamlText shaken(YamlText yaml) {
        YamlText banded = yaml.has(PATH + ".range_hz")
                ? yaml
                : yaml.set(PATH + ".range_hz", yaml.value("modes.range_hz").orElse(List.of(1, 100)));
        return banded.add(LOADS, Values.map("ground_acceleration", List.of(1, 0)));
    }

    /** Turns to the drawing, which is the first page, with one of its tools in hand. */
    private Node tool(String id, String text, Ikon icon) {
        return Buttons.button("response-" + id, text, icon, () -> {
            workbench.pageProperty().set(workbench.pages().get(0).id());
            workbench.actions().stream()
                    .filter(action -> action.id().equals(id))
                    .forEach(Action::run);
        });
    }

    private static void load(Form form, String path) {
        boolean round = form.watch(yaml -> yaml.text("section").equals("axisymmetric"));
        switch (keyAmong(form, path, KINDS)) {
            case "force" -> {
                form.pair("Force", path + ".force", round ? "N" : "N/m", "x", "y")
                        .trailing(remover(form, path));
                form.point("At", path + ".at");
            }
            case "ground_acceleration" ->
                form.pair("Acceleration of the ground", path + ".ground_acceleration", "m/s²", "x", "y")
                        .trailing(remover(form, path));
            default -> {
                form.number("Wall accelerates", path + ".acceleration", "m/s²")
                        .tooltip("Positive into the fluid")
                        .reporting(path)
                        .trailing(remover(form, path));
                place(form, path);
            }
        }
    }

    private static void place(Form form, String path) {
        switch (keyAmong(form, path, PLACES)) {
            case "segment" -> {
                form.point("From", path + ".segment.0");
                form.point("To", path + ".segment.1");
            }
            case "outline" -> {
                List<String> regions = form.watch(yaml -> Parts.names(yaml, "regions"));
                form.choice(
                        "Round",
                        path + ".outline",
                        regions.stream().map(Option::verbatim).toList(),
                        "");
            }
            default -> form.text("On the group", path + ".group");
        }
    }

    /** The first of some keys that an item has; empty if it has none. */
    private static String keyAmong(Form form, String path, List<String> keys) {
        return form.watch(yaml -> keys.stream()
                .filter(key -> yaml.has(path + "." + key))
                .findFirst()
                .orElse(""));
    }

    private static void probe(Form form, String path) {
        form.text("Name", path + ".name").trailing(remover(form, path));
        form.choice("Reads", path + ".field", FIELDS, "");
        form.point("At", path + ".at");
    }

    private static Node remover(Form form, String path) {
        return Buttons.iconButton(
                "remove-" + Form.idOf(path),
                "Remove",
                MaterialDesignD.DELETE_OUTLINE,
                () -> form.edit("Remove", yaml -> yaml.remove(path)));
    }
}
