package eigentone.gui.files;

import eigentone.fem.archive.ResultFile;
import eigentone.gui.document.Document;
import eigentone.gui.yaml.YamlText;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** The drawings and meshes that a model names, by paths relative to its own file. */
public final class LinkedFiles {
    private LinkedFiles() {}

    /** How the document should name a file. */
    public static String reference(Document document, Path file) {
        return relative(Path.of(document.revision().name()), file);
    }

    /**
     * The text for a model that moves, so that it still finds its files. Those within {@code bundled}, or from a saved
     * result, are not the user's to depend on, and are copied along instead.
     */
    static YamlText moved(YamlText yaml, Path from, Path to, Path bundled) throws IOException {
        if (folderOf(from).equals(folderOf(to))) {
            return yaml;
        }
        YamlText result = yaml;
        for (String path : paths(yaml)) {
            Path named = Path.of(yaml.text(path));
            Path file = folderOf(from).resolve(named).normalize();
            Path copy = folderOf(to).resolve(named).normalize();
            if ((file.startsWith(bundled) || ResultFile.isUnpacked(file))
                    && (!Files.exists(copy) || Files.mismatch(file, copy) < 0)) {
                if (!Files.exists(copy)) {
                    Files.createDirectories(folderOf(copy));
                    Files.copy(file, copy);
                }
            } else if (!named.isAbsolute() || file.startsWith(folderOf(to))) {
                result = result.set(path, relative(to, file));
            }
        }
        return result;
    }

    private static List<String> paths(YamlText yaml) {
        List<String> paths = new ArrayList<>(List.of("mesh.file"));
        for (String list : List.of("regions", "tubes")) {
            for (String index : yaml.keys(list)) {
                paths.add(list + "." + index + ".drawing");
            }
        }
        paths.removeIf(path -> yaml.text(path).isEmpty());
        return paths;
    }

    private static String relative(Path model, Path file) {
        Path target = file.toAbsolutePath().normalize();
        Path folder = folderOf(model);
        boolean sameDrive = String.valueOf(folder.getRoot()).equals(String.valueOf(target.getRoot()));
        return (sameDrive ? folder.relativize(target) : target)
                .toString()
                .replace(target.getFileSystem().getSeparator(), "/");
    }

    private static Path folderOf(Path file) {
        return file.toAbsolutePath().resolve("..").normalize();
    }
}
