package eigentone.gui.inspector;

import eigentone.gui.document.Document;
import eigentone.gui.document.Parts;
import eigentone.gui.document.Renaming;
import eigentone.gui.files.LinkedFiles;
import eigentone.gui.form.Buttons;
import eigentone.gui.form.Entry;
import eigentone.gui.form.Form;
import eigentone.gui.form.Row;
import eigentone.gui.workbench.Chooser;
import eigentone.gui.workbench.FileType;
import eigentone.gui.yaml.YamlText;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.kordamp.ikonli.materialdesign2.MaterialDesignF;

/** Rows and edits that several panels have. */
final class Controls {
    private Controls() {}

    /** The name of a region or a boundary; what refers to it follows a change. */
    static void name(Form form, String path) {
        Entry entry = form.entry(
                Form.idOf(path + ".name"),
                "Name",
                "",
                yaml -> Parts.name(yaml, path),
                (yaml, name) -> Renaming.rename(yaml, path, name));
        form.row("Name", entry).reporting(path + ".name");
    }

    /** A file that the model names, typed or chosen. */
    static void file(Form form, Chooser chooser, String path, FileType type) {
        Runnable choose = () -> chooser.open("Choose a file", List.of(type))
                .ifPresent(file ->
                        form.edit("Change file", yaml -> yaml.set(path, LinkedFiles.reference(form.document(), file))));
        form.text("File", path)
                .trailing(Buttons.iconButton("browse", "Choose a file", MaterialDesignF.FOLDER_OPEN_OUTLINE, choose));
    }

    /** A list in one field, with commas between its items. */
    static Row list(Form form, String label, String path, Function<String, List<String>> items) {
        Function<YamlText, String> read = yaml -> yaml.text(path)
                + yaml.keys(path).stream().map(i -> yaml.text(path + "." + i)).collect(Collectors.joining(", "));
        Entry entry = form.entry(
                Form.idOf(path),
                label,
                "",
                read,
                (yaml, typed) -> typed.isEmpty() ? yaml.remove(path) : yaml.set(path, items.apply(typed)));
        return form.row(label, entry).reporting(path);
    }

    /** Appends a part to a list, and selects it. */
    static void append(Document document, String list, String label, Function<YamlText, Object> part) {
        if (document.edit(label, yaml -> yaml.add(list, part.apply(yaml)))) {
            document.select(list + "." + (document.yaml().size(list) - 1));
        }
    }

    /** What several parts have in common under a key; empty if they differ. */
    static String shared(YamlText yaml, List<String> parts, String key) {
        List<String> values = parts.stream()
                .map(part -> yaml.text(part + "." + key))
                .distinct()
                .toList();
        return values.size() == 1 ? values.get(0) : "";
    }

    static YamlText each(YamlText yaml, List<String> paths, BiFunction<YamlText, String, YamlText> change) {
        YamlText result = yaml;
        for (String path : paths) {
            result = change.apply(result, path);
        }
        return result;
    }

    /** Removes some keys of the mapping at a path. */
    static YamlText without(YamlText yaml, String path, String... keys) {
        return each(yaml, List.of(keys), (text, key) -> text.remove(path + "." + key));
    }

    /** A number that is set in all of several parts at once. */
    static void sharedNumber(Form form, List<String> parts, String label, String key, String unit) {
        if (parts.size() == 1) {
            form.number(label, parts.get(0) + "." + key, unit);
            return;
        }
        Entry entry = form.entry(
                "shared-" + key,
                label,
                unit,
                yaml -> shared(yaml, parts, key),
                (yaml, typed) ->
                        typed.isEmpty() ? yaml : each(yaml, parts, (text, part) -> text.set(part + "." + key, typed)));
        entry.setPromptText("various");
        form.row(label, entry).reporting(parts.get(0) + "." + key);
    }
}
