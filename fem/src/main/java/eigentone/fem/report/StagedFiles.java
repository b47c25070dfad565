package eigentone.fem.report;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.io.OutputStream;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ThreadLocalRandom;

/**
 * Writes files under temporary names and renames them once all are complete, so that a full disk or an interruption
 * leaves the earlier files whole and matching each other.
 */
public final class StagedFiles implements AutoCloseable {
    /** The temporary files of all instances; its lock keeps {@link #abandonAll} out of the middle of a commit. */
    private static final Set<Path> UNFINISHED = new HashSet<>();

    private static boolean abandoned;

    private final Map<Path, Path> temporaries = new LinkedHashMap<>();

    /** The bytes of a file. */
    @FunctionalInterface
    public interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    /** For a process that is being ended: deletes what is staged, and lets nothing more be staged or committed. */
    public static void abandonAll() {
        synchronized (UNFINISHED) {
            abandoned = true;
            UNFINISHED.forEach(temporary -> temporary.toFile().delete());
        }
    }

    /** Creates the folder of a file, and fails as writing the file would. */
    public static void probe(Path file) throws IOException {
        Path folder = file.toAbsolutePath().getParent();
        if (folder != null && !Files.isDirectory(folder)) {
            Files.createDirectories(folder);
        }
        try (StagedFiles trial = new StagedFiles()) {
            trial.stage(file, new byte[1]);
        }
    }

    /** Writes one file, whole or not at all. */
    public static void write(Path file, byte[] content) throws IOException {
        try (StagedFiles files = new StagedFiles()) {
            files.stage(file, content);
            files.commit();
        }
    }

    public void stage(Path file, byte[] content) throws IOException {
        stage(file, out -> out.write(content));
    }

    /** For a file too large to hold in memory. */
    public void stage(Path file, Content content) throws IOException {
        if (Files.isDirectory(file)) {
            throw new FileSystemException(file.toString(), null, file.getFileName() + " is a folder");
        }
        // Files.createTempFile would leave the result readable by its owner alone.
        Path temporary = file.resolveSibling(
                ".eigentone-" + Long.toHexString(ThreadLocalRandom.current().nextLong()));
        try (OutputStream out = new BufferedOutputStream(create(file, temporary))) {
            content.writeTo(out);
        }
    }

    private OutputStream create(Path file, Path temporary) throws IOException {
        synchronized (UNFINISHED) {
            requireRunning();
            UNFINISHED.add(temporary);
            temporaries.put(file, temporary);
            return Files.newOutputStream(temporary, StandardOpenOption.CREATE_NEW);
        }
    }

    public void commit() throws IOException {
        synchronized (UNFINISHED) {
            requireRunning();
            for (Map.Entry<Path, Path> entry : temporaries.entrySet()) {
                Files.move(entry.getValue(), entry.getKey(), StandardCopyOption.ATOMIC_MOVE);
            }
        }
    }

    private static void requireRunning() throws IOException {
        if (abandoned) {
            throw new InterruptedIOException("the program is ending");
        }
    }

    @Override
    public void close() throws IOException {
        synchronized (UNFINISHED) {
            for (Path temporary : temporaries.values()) {
                Files.deleteIfExists(temporary);
                UNFINISHED.remove(temporary);
            }
        }
    }
}
