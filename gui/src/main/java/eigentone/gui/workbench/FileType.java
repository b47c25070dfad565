package eigentone.gui.workbench;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;

/** A kind of file, with its extensions in lower case and without the dot. */
public record FileType(String description, List<String> extensions) {
    public FileType(String description, String... extensions) {
        this(description, List.of(extensions));
    }

    public boolean matches(Path file) {
        String name = file.toString().toLowerCase(Locale.ROOT);
        return extensions.stream().anyMatch(extension -> name.endsWith("." + extension));
    }
}
