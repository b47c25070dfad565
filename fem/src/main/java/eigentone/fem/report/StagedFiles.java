package eigentone.fem.report;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.ThreadLocalRandom;

/**
 * Writes files under temporary names and renames them once all are complete, so that a full disk or an interruption
 * leaves the earlier files whole and matching each other.
 */
final class StagedFiles implements AutoCloseable {
    private final Map<Path, Path> temporaries = new LinkedHashMap<>();

    /** Creates the folder of a file, and fails as writing the file would. */
    static void probe(Path file) throws IOException {
        Path folder = file.toAbsolutePath().getParent();
        if (folder != null && !Files.isDirectory(folder)) {
            Files.createDirectories(folder);
        }
        try (StagedFiles trial = new StagedFiles()) {
            trial.stage(file, new byte[1]);
        }
    }

    void stage(Path file, byte[] content) throws IOException {
        if (Files.isDirectory(file)) {
            throw new FileSystemException(file.toString(), null, file.getFileName() + " is a folder");
        }
        // Files.createTempFile would leave the result readable by its owner alone.
        Path temporary = file.resolveSibling(
                ".eigentone-" + Long.toHexString(ThreadLocalRandom.current().nextLong()));
        temporaries.put(file, temporary);
        Files.write(temporary, content, StandardOpenOption.CREATE_NEW);
    }

    void commit() throws IOException {
        for (Map.Entry<Path, Path> entry : temporaries.entrySet()) {
            Files.move(entry.getValue(), entry.getKey(), StandardCopyOption.ATOMIC_MOVE);
        }
    }

    @Override
    public void close() throws IOException {
        for (Path temporary : temporaries.values()) {
            Files.deleteIfExists(temporary);
        }
    }
}
