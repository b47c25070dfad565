package eigentone.gui.inspector;

import eigentone.fem.model.LengthUnit;
import eigentone.fem.model.MeshSettings;
import eigentone.fem.model.Section;
import eigentone.gui.files.MeshOpener;
import eigentone.gui.form.Form;
import eigentone.gui.form.Option;
import eigentone.gui.workbench.Chooser;
import eigentone.gui.yaml.YamlText;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The settings of the model as a whole: its units and section, its rotation, its mesh and the modes wanted. */
final class SettingsPanels {
    private static final Pattern RUN = Pattern.compile("(\\d{1,4}) ?(?:-|–|\\.\\.) ?(\\d{1,4})");

    private SettingsPanels() {}

    static void model(Form form) {
        form.text("Title", "title").optional("none");
        List<Option> units = Stream.of(LengthUnit.values())
                .map(unit -> Option.verbatim(unit.symbol()))
                .toList();
        form.choice("Lengths in", "units", units, "m")
                .tooltip("The unit in which coordinates and sizes are read. Changing it keeps the numbers, and"
                        + " so scales the model.");
        String section = form.watch(yaml -> yaml.has("section") ? yaml.text("section") : "plane-strain");
        form.choice(
                        "section",
                        "Section",
                        Stream.of(Section.values())
                                .map(kind -> Option.of(kind.label()))
                                .toList(),
                        yaml -> section,
                        (yaml, chosen) -> (chosen.equals("axisymmetric") ? yaml : yaml.remove("modes.harmonics"))
                                .set("section", chosen))
                .reporting("section");
        form.note(
                switch (section) {
                    case "plane-stress" -> "The drawing is a thin sheet.";
                    case "axisymmetric" -> "The drawing is turned about the y axis; x is the radius.";
                    default -> "The drawing is a cut through a long body.";
                });
        gravity(form);
        form.heading("Modes wanted");
        request(form);
        if (form.watch(yaml -> yaml.size("regions") == 0)) {
            form.heading("Getting started");
            form.note("Drag out a rectangle, then a second inside it: steel, filled with water.");
            form.note("Click an outer edge to clamp it.");
            form.note("Press Solve, and pick a mode to watch.");
        }
    }

    static void gravity(Form form) {
        form.number("Gravity", "gravity", "m/s²")
                .optional("9.81")
                .tooltip("It points down the y axis. Only free surfaces feel it.");
    }

    static void rotation(Form form) {
        form.note("A solid may spin steadily in the plane. Its frequencies are then those seen from the turning body.");
        form.check(
                "rotating",
                "The model rotates",
                yaml -> yaml.has("rotation"),
                (yaml, on) -> on ? yaml.set("rotation.rpm", 1000) : yaml.remove("rotation"));
        if (form.watch(yaml -> yaml.has("rotation"))) {
            form.number("Speed", "rotation.rpm", "rpm").tooltip("Anticlockwise if positive");
            form.point("Centre", "rotation.center").optional("0", "0");
            form.check("Stiffening by the centrifugal stress", "rotation.prestress", true);
        }
    }

    static void mesh(Form form, Chooser chooser) {
        String source = form.watch(yaml -> yaml.has("mesh.file") ? "file" : yaml.has("mesh.grid") ? "grid" : "free");
        List<Option> sources =
                new ArrayList<>(List.of(new Option("free", "Generated"), new Option("grid", "A regular grid")));
        if (source.equals("file")) {
            sources.add(new Option("file", "From a Gmsh file"));
        }
        form.choice("mesh-source", "Triangles", sources, yaml -> source, (yaml, chosen) -> {
            YamlText bare = Controls.without(yaml, "mesh", "size", "grid", "file");
            return chosen.equals("grid") ? bare.set("mesh.grid", List.of(40, 30)) : bare;
        });
        switch (source) {
            case "file" -> Controls.file(form, chooser, "mesh.file", MeshOpener.TYPE);
            case "grid" -> form.pair("Cells, for a model of one rectangle", "mesh.grid", "", "x", "y");
            default ->
                form.number("Element size", "mesh.size", form.lengthUnit())
                        .optional("automatic")
                        .tooltip("The mean edge length; by default it suits the geometry and the modes.");
        }
        String order = form.watch(yaml -> yaml.text("formulation").equals("displacement") ? "1" : "2");
        form.choice("Order", "mesh.order", List.of(new Option("2", "Quadratic"), new Option("1", "Linear")), order);
        form.heading("Adaptive refinement");
        form.number("Accuracy", "mesh.accuracy", "").optional("off");
        form.note("With an accuracy, such as 1e-4 or 0.1 %, the mesh is refined until the estimated"
                + " relative error of every frequency is below it.");
        if (form.watch(
                yaml -> yaml.has("mesh.accuracy") || yaml.has("mesh.max_unknowns") || yaml.has("mesh.max_steps"))) {
            form.number("Most unknowns", "mesh.max_unknowns", "").optional("as memory allows");
            form.number("Most steps", "mesh.max_steps", "")
                    .optional(Integer.toString(MeshSettings.Limits.DEFAULT.maxSteps()));
        }
        if (!source.equals("file")) {
            form.heading("Your own mesh");
            form.note("File › Import takes a Gmsh file in place of the drawing.");
        }
    }

    static void modes(Form form) {
        request(form);
        form.heading("Damped models");
        form.number("Largest damping ratio", "modes.max_damping_ratio", "").optional("0.9");
        form.note("Modes that are damped more heavily than this are left out.");
    }

    private static void request(Form form) {
        String kind =
                form.watch(yaml -> yaml.has("modes.range_hz") ? "band" : yaml.has("modes.near_hz") ? "near" : "lowest");
        List<Option> kinds = List.of(
                new Option("lowest", "The lowest"),
                new Option("band", "All in a band"),
                new Option("near", "Near a frequency"));
        form.choice("modes-kind", "Find", kinds, yaml -> kind, (yaml, chosen) -> switch (chosen) {
            case "band" -> Controls.without(yaml.set("modes.range_hz", List.of(0, 1000)), "modes", "count", "near_hz");
            case "near" -> counted(yaml.set("modes.near_hz", 100)).remove("modes.range_hz");
            default -> Controls.without(counted(yaml), "modes", "range_hz", "near_hz");
        });
        if (kind.equals("band")) {
            form.pair("Band", "modes.range_hz", "Hz", "from", "to");
        } else if (kind.equals("near")) {
            form.number("Frequency", "modes.near_hz", "Hz");
            form.number("How many", "modes.count", "");
        } else {
            form.number("How many", "modes.count", "").optional("10");
        }
        if (form.watch(yaml -> yaml.text("section").equals("axisymmetric") || yaml.has("modes.harmonics"))) {
            Controls.list(form, "Harmonics", "modes.harmonics", SettingsPanels::orders)
                    .optional("0")
                    .tooltip("The numbers of waves round the axis, such as 0, 1, 2 or 0-4");
        }
    }

    private static YamlText counted(YamlText yaml) {
        return yaml.has("modes.count") ? yaml : yaml.set("modes.count", 10);
    }

    /** Orders apart by commas or, if all are plain, by spaces; 0-4 is a run. */
    private static List<String> orders(String typed) {
        return Pattern.compile(typed.matches("[\\d ]+") ? " +" : "[,;]")
                .splitAsStream(typed)
                .map(String::strip)
                .filter(order -> !order.isEmpty())
                .flatMap(order -> {
                    Matcher run = RUN.matcher(order);
                    return run.matches()
                            ? IntStream.rangeClosed(Integer.parseInt(run.group(1)), Integer.parseInt(run.group(2)))
                                    .mapToObj(Integer::toString)
                            : Stream.of(order);
                })
                .toList();
    }
}
