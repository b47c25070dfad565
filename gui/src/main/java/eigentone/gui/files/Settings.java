package eigentone.gui.files;

import eigentone.fem.report.StagedFiles;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Properties;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;

/** What the window remembers between runs. Where the folder cannot be written, it is remembered for this run alone. */
public final class Settings {
    private static final int MAX_RECENT = 8;

    private final Path folder;
    private final Properties values;
    private final ObservableList<Path> recent = FXCollections.observableArrayList();

    public Settings(Path folder) {
        this.folder = folder;
        values = read(file());
        recent.setAll(recentIn(values));
    }

    /** {@code EIGENTONE_HOME}, or else {@code eigentone} in the platform's folder for settings. */
    public static Path defaultFolder() {
        String own = environment("EIGENTONE_HOME");
        if (!own.isEmpty()) {
            return Path.of(own);
        }
        String base =
                environment("XDG_CONFIG_HOME").isEmpty() ? environment("APPDATA") : environment("XDG_CONFIG_HOME");
        String home = environment("HOME").isEmpty() ? System.getProperty("user.home") : environment("HOME");
        return (base.isEmpty() ? Path.of(home, ".config") : Path.of(base)).resolve("eigentone");
    }

    private static String environment(String name) {
        return Objects.toString(System.getenv(name), "");
    }

    public Path folder() {
        return folder;
    }

    /** The value of a key; empty if it has none. */
    public String get(String key) {
        return values.getProperty(key, "");
    }

    /** Sets one key, and leaves what other windows have stored meanwhile. */
    public boolean set(String key, String value) {
        values.setProperty(key, value);
        Properties stored = read(file());
        stored.setProperty(key, value);
        return write(stored, file());
    }

    /** The files last opened or saved that still exist, the latest first. */
    public ObservableList<Path> recentFiles() {
        return recent;
    }

    void remember(Path file) {
        List<Path> files = new ArrayList<>(List.of(file));
        files.addAll(recentIn(read(file())));
        files.addAll(recent);
        recent.setAll(files.stream()
                .distinct()
                .filter(Files::exists)
                .limit(MAX_RECENT)
                .toList());
        set("recent", String.join("\n", recent.stream().map(Path::toString).toList()));
    }

    private static List<Path> recentIn(Properties stored) {
        try {
            return stored.getProperty("recent", "")
                    .lines()
                    .map(Path::of)
                    .filter(Files::isRegularFile)
                    .toList();
        } catch (InvalidPathException e) {
            return List.of();
        }
    }

    private Path file() {
        return folder.resolve("settings.properties");
    }

    /** A file that is missing or damaged holds nothing. */
    static Properties read(Path file) {
        try (InputStream in = Files.newInputStream(file)) {
            Properties properties = new Properties();
            properties.load(in);
            return properties;
        } catch (IOException | IllegalArgumentException e) {
            return new Properties();
        }
    }

    /** Whether it could be written. */
    static boolean write(Properties properties, Path file) {
        try {
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            properties.store(bytes, "Eigentone");
            Files.createDirectories(file.resolveSibling(""));
            StagedFiles.write(file, bytes.toByteArray());
            return true;
        } catch (IOException e) {
            return false;
        }
    }
}
