package eigentone.gui.files;

import eigentone.fem.meshing.MeshImport;
import eigentone.fem.reader.MaterialLibrary;
import eigentone.gui.document.Document;
import eigentone.gui.document.Parts;
import eigentone.gui.workbench.Action;
import eigentone.gui.workbench.FileType;
import eigentone.gui.workbench.Sheet;
import eigentone.gui.workbench.Workbench;
import eigentone.gui.yaml.Values;
import eigentone.gui.yaml.YamlText;
import eigentone.mesh.gmsh.Group;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;

/** Imports a Gmsh mesh in place of the drawing, with one region for each of its physical surfaces. */
public final class MeshOpener {
    public static final FileType TYPE = new FileType("Gmsh mesh", "msh");

    private MeshOpener() {}

    public static void install(Workbench workbench) {
        workbench.openers().add(new Workbench.Opener(TYPE, false, file -> open(workbench, file)));
    }

    private static void open(Workbench workbench, Path file) {
        Document document = workbench.document();
        List<String> surfaces = MeshImport.groups(file).stream()
                .filter(group -> group.dimension() == 2)
                .map(Group::label)
                .toList();
        Runnable replace = () -> {
            if (document.edit("Import mesh", yaml -> imported(yaml, LinkedFiles.reference(document, file), surfaces))) {
                document.select("regions.0");
                workbench
                        .status()
                        .message()
                        .set("Imported " + file.getFileName()
                                + "; check each region's material, and the unit of length");
            }
        };
        if (document.revision().isBlank()) {
            replace.run();
        } else {
            workbench.show(new Sheet(
                    "Replace the drawing with this mesh?",
                    "The regions, tubes and boundaries will be removed. Undo brings them back.",
                    Sheet.cancel(),
                    new Action("import-replace", "Replace", replace)));
        }
    }

    private static YamlText imported(YamlText yaml, String reference, List<String> surfaces) {
        List<Map<String, Object>> regions = surfaces.isEmpty()
                ? List.of(Values.map("name", "mesh", "material", "steel"))
                : surfaces.stream()
                        .map(label -> Values.map("name", label, "material", guess(yaml, label), "group", label))
                        .toList();
        return yaml.removeAll(List.of("regions", "tubes", "boundaries", "mesh.size", "mesh.grid"))
                .addAll("regions", regions)
                .set("mesh.file", reference);
    }

    /** The material that a group is named after, if any. */
    private static String guess(YamlText yaml, String label) {
        List<String> words = List.of(label.toLowerCase(Locale.ROOT).split("[^\\p{L}]+", -1));
        return Stream.concat(
                        Parts.names(yaml, "materials").stream(),
                        MaterialLibrary.entries().stream()
                                .map(entry -> entry.material().name()))
                .filter(name -> name.equals(label) || words.contains(name))
                .findFirst()
                .orElse(words.contains("fluid") || words.contains("liquid") ? "water" : "steel");
    }
}
