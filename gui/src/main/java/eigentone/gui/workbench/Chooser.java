package eigentone.gui.workbench;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** Asks for a file. The platform's own dialogs do it for users; a test answers in their place. */
public interface Chooser {
    Optional<Path> open(String title, List<FileType> types);

    /** A folder to write into. */
    default Optional<Path> folder(String title) {
        return open(title, List.of());
    }

    /** The answer ends in an extension of one of the types. */
    Optional<Path> save(String title, String suggestedName, List<FileType> types);
}
