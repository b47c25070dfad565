package eigentone.gui.inspector;

import eigentone.fem.reader.Expressions;
import eigentone.gui.document.Parts;
import eigentone.gui.document.Renaming;
import eigentone.gui.form.Buttons;
import eigentone.gui.form.Entry;
import eigentone.gui.form.Form;
import eigentone.gui.yaml.YamlText;
import java.util.List;
import javafx.application.Platform;
import javafx.scene.control.Label;
import org.kordamp.ikonli.materialdesign2.MaterialDesignC;
import org.kordamp.ikonli.materialdesign2.MaterialDesignP;

/** The table of parameters. */
final class ParameterPanel {
    private ParameterPanel() {}

    static void build(Form form) {
        form.note("Every number field takes an expression over these names, such as 2*wall or sqrt(area). A value may"
                + " carry a unit, as in 15 mm; a bare one takes the unit of the field where it is used.");
        List<String> names = form.watch(yaml -> yaml.keys("parameters"));
        for (int i = 0; i < names.size(); i++) {
            String name = names.get(i);
            String path = "parameters." + name;
            String unit = form.watch(yaml -> form.document().revision().unitOf(yaml.text(path)));
            Entry key = form.entry(
                    "parameter-name-" + i,
                    "Parameter name",
                    "",
                    yaml -> name,
                    (yaml, typed) -> renamed(yaml, path, typed));
            Entry value = form.entry(
                    "parameter-value-" + i,
                    name,
                    "",
                    yaml -> yaml.text(path),
                    (yaml, typed) -> typed.isEmpty() ? yaml : yaml.set(path, typed));
            key.setAccessibleText("Name");
            value.setAccessibleText("Value of " + name);
            form.evaluating(form.row("", key, new Label("="), value), unit, path)
                    .reporting(path)
                    .trailing(Buttons.iconButton(
                            "parameter-remove-" + i,
                            "Remove " + name,
                            MaterialDesignC.CLOSE,
                            () -> form.edit("Remove parameter", yaml -> yaml.remove(path))));
        }
        form.buttons(Buttons.button("add-parameter", "Add a parameter", MaterialDesignP.PLUS, () -> {
            form.edit("Add parameter", yaml -> yaml.put("parameters", Parts.freeName("p", "", names::contains), 1));
            Platform.runLater(() -> form.focus("parameter-name-" + names.size()));
        }));
    }

    private static YamlText renamed(YamlText yaml, String path, String name) {
        if (!Expressions.isName(name)) {
            throw new IllegalStateException(
                    "a name starts with a letter, has only letters, digits and _, and is not pi");
        }
        return Renaming.rename(yaml, path, name);
    }
}
