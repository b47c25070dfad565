package eigentone.gui.inspector;

import eigentone.fem.model.ModelException;
import eigentone.fem.reader.ModelText;
import eigentone.fem.report.StagedFiles;
import eigentone.gui.yaml.YamlText;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;

/**
 * The user's own library: a file with a {@code materials} section. A model that uses one of them gets a copy, so that
 * it solves on any machine.
 */
final class OwnMaterials {
    private final Path file;
    private YamlText yaml;

    OwnMaterials(Path file) {
        this.file = file;
        try {
            yaml = read();
        } catch (ModelException e) {
            yaml = YamlText.of("");
        }
    }

    List<String> names() {
        return yaml.keys("materials");
    }

    Optional<Object> find(String name) {
        return yaml.value("materials." + name);
    }

    /** A model's text with a copy of this library's material, unless it has its own of that name. */
    YamlText copiedInto(YamlText yaml, String name) {
        return yaml.has("materials." + name)
                ? yaml
                : find(name).map(value -> yaml.put("materials", name, value)).orElse(yaml);
    }

    void keep(String name, Object material) throws IOException {
        change(text -> text.put("materials", name, material));
    }

    void forget(String name) throws IOException {
        change(text -> text.remove("materials." + name));
    }

    /** Starts from the file, which another window may have changed. */
    private void change(UnaryOperator<YamlText> change) throws IOException {
        YamlText changed;
        try {
            changed = change.apply(read());
        } catch (ModelException | IllegalStateException e) {
            throw new IOException(file + " is damaged: " + e.getMessage(), e);
        }
        Files.createDirectories(file.resolveSibling(""));
        StagedFiles.write(file, changed.source().getBytes(StandardCharsets.UTF_8));
        yaml = changed;
    }

    private YamlText read() {
        return YamlText.of(Files.exists(file) ? ModelText.read(file).content() : "");
    }
}
