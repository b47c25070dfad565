package eigentone.gui.inspector;

import eigentone.fem.reader.MaterialLibrary;
import eigentone.gui.document.Document;
import eigentone.gui.document.Parts;
import eigentone.gui.document.Renaming;
import eigentone.gui.form.Buttons;
import eigentone.gui.form.Form;
import eigentone.gui.form.Option;
import eigentone.gui.yaml.Values;
import eigentone.gui.yaml.YamlText;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javafx.scene.control.Hyperlink;

/** The row in which regions get their material. */
final class MaterialPicker {
    private final Document document;
    private final OwnMaterials own;

    MaterialPicker(Document document, OwnMaterials own) {
        this.document = document;
        this.own = own;
    }

    void row(Form form, List<String> regions) {
        List<String> inModel = form.watch(yaml -> Parts.names(yaml, "materials"));
        List<Option> options = new ArrayList<>();
        Stream.of(
                        inModel,
                        own.names(),
                        MaterialLibrary.entries().stream()
                                .map(entry -> entry.material().name())
                                .toList())
                .flatMap(List::stream)
                .distinct()
                .forEach(name -> options.add(Option.verbatim(name)));
        options.add(inModel.size(), new Option(Parts.VOID, "None: a hole"));
        form.choice(
                        "material",
                        "Material",
                        options,
                        yaml -> Controls.shared(yaml, regions, "material"),
                        (yaml, name) -> Controls.each(
                                own.copiedInto(yaml, name), regions, (text, region) -> filled(text, region, name)))
                .reporting(regions.get(0) + ".material");
        String name = form.watch(yaml -> Controls.shared(yaml, regions, "material"));
        if (!name.isEmpty() && !name.equals(Parts.VOID)) {
            Hyperlink link = Buttons.link("edit-material", "", () -> document.select("materials." + name));
            form.onUpdate(() -> link.setText(summary(name)));
            form.row(" ", link);
        }
    }

    /** A region that is called after its material goes on being so. */
    private static YamlText filled(YamlText yaml, String region, String material) {
        YamlText result = yaml.set(region + ".material", material);
        String old = yaml.text(region + ".material");
        if (old.equals(material) || !yaml.text(region + ".name").matches(Pattern.quote(stem(old)) + "(-\\d+)?")) {
            return result;
        }
        return Renaming.rename(
                result, region, Parts.freeName(stem(material), "-", Parts.names(yaml, "regions")::contains));
    }

    private static String stem(String material) {
        return material.equals(Parts.VOID) ? "hole" : material;
    }

    private String summary(String name) {
        String path = "materials." + name;
        YamlText yaml = document.yaml().has(path) ? document.yaml() : MaterialPanels.fromLibrary(YamlText.of(""), name);
        double density = document.revision().evaluate(yaml.text(path + ".density"), "kg/m³");
        String kind = yaml.has(path + ".sound_speed") ? "Fluid" : "Solid";
        return Double.isNaN(density) ? "Define it…" : kind + ", " + Values.number(density, 4) + " kg/m³…";
    }
}
