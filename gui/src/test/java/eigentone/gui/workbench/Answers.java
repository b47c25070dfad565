package eigentone.gui.workbench;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.List;
import java.util.Optional;
import java.util.Queue;

/** What the file dialogs will answer, in turn; with none left, they are cancelled. */
public final class Answers implements Chooser {
    private final Queue<Path> files = new ArrayDeque<>();

    public void add(Path file) {
        files.add(file);
    }

    @Override
    public Optional<Path> open(String title, List<FileType> types) {
        return Optional.ofNullable(files.poll());
    }

    @Override
    public Optional<Path> save(String title, String suggestedName, List<FileType> types) {
        return open(title, types);
    }
}
