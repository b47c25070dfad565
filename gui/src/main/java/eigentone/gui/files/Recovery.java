package eigentone.gui.files;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Properties;
import java.util.UUID;
import java.util.stream.Stream;

/**
 * Keeps a copy of one window's unsaved text. The copy names its process, by number and start time; one whose process
 * is gone was left by a crash.
 */
final class Recovery {
    private static final String SUFFIX = ".draft";

    /**
     * Unsaved work.
     *
     * @param file the file that it was meant for
     * @param readAs the name against which its relative paths resolve
     * @param copy where it is kept
     */
    record Draft(String text, Optional<Path> file, String readAs, Instant time, Path copy) {
        boolean discard() {
            return copy.toFile().delete();
        }
    }

    private final Path folder;
    private final Path own;
    private final String process;

    Recovery(Path folder) {
        this(folder, identity(ProcessHandle.current()));
    }

    Recovery(Path folder, String process) {
        this.folder = folder;
        this.process = process;
        own = folder.resolve(UUID.randomUUID() + SUFFIX);
    }

    /** Whether the copy could be written. */
    boolean keep(String text, Optional<Path> file, String readAs) {
        Properties draft = new Properties();
        draft.setProperty("text", text);
        draft.setProperty("file", file.map(Path::toString).orElse(""));
        draft.setProperty("readAs", Path.of(readAs).toAbsolutePath().toString());
        draft.setProperty("process", process);
        return Settings.write(draft, own);
    }

    boolean clear() {
        return own.toFile().delete();
    }

    /** What windows that are no longer running have left, the latest first. */
    List<Draft> orphans() {
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(file -> file.toString().endsWith(SUFFIX))
                    .flatMap(file -> orphan(file).stream())
                    .sorted(Comparator.comparing(Draft::time).reversed())
                    .toList();
        } catch (IOException e) {
            return List.of();
        }
    }

    private static Optional<Draft> orphan(Path copy) {
        Properties draft = Settings.read(copy);
        String owner = draft.getProperty("process", "");
        if (!owner.matches("\\d{1,18} .*")
                || ProcessHandle.of(Long.parseLong(owner.substring(0, owner.indexOf(' '))))
                        .filter(running -> identity(running).equals(owner))
                        .isPresent()) {
            return Optional.empty();
        }
        return Optional.of(new Draft(
                draft.getProperty("text", ""),
                Optional.of(draft.getProperty("file", ""))
                        .filter(name -> !name.isEmpty())
                        .map(Path::of),
                draft.getProperty("readAs", ""),
                Instant.ofEpochMilli(copy.toFile().lastModified()),
                copy));
    }

    private static String identity(ProcessHandle process) {
        return process.pid() + " " + process.info().startInstant().orElse(Instant.EPOCH);
    }
}
