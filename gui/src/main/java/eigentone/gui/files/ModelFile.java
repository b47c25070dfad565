package eigentone.gui.files;

import eigentone.fem.reader.ModelText;
import eigentone.fem.report.StagedFiles;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFilePermission;
import java.util.Arrays;
import java.util.List;
import java.util.Set;

/**
 * A model's file as it was last read or written. An unchanged text is written back as the very same bytes; a changed
 * one as UTF-8, with the line ends and the byte-order mark that the file had.
 */
final class ModelFile {
    /** Stands for a model that has no file yet. */
    static final ModelFile NONE = new ModelFile(new byte[0], new ModelText("", "", List.of()));

    private static final String BYTE_ORDER_MARK = "\uFEFF";

    private final byte[] bytes;
    private final ModelText text;

    private ModelFile(byte[] bytes, ModelText text) {
        this.bytes = bytes;
        this.text = text;
    }

    /** Throws a {@code ModelException} if the file is missing, too large or not text. */
    static ModelFile read(Path file) throws IOException {
        ModelText text = ModelText.read(file);
        return new ModelFile(Files.readAllBytes(file), text);
    }

    ModelText text() {
        return text;
    }

    /** Whether the file exists, and holds something else by now. */
    boolean differsFrom(Path file) {
        try {
            return Files.size(file) != bytes.length || !Arrays.equals(Files.readAllBytes(file), bytes);
        } catch (IOException e) {
            return false;
        }
    }

    /** Writes a text in this file's manner, whole or not at all. Links are followed, and permissions kept. */
    ModelFile write(String content, Path file) throws IOException {
        byte[] encoded = encode(content);
        if (!Files.exists(file)) {
            StagedFiles.write(file, encoded);
        } else if (!Files.isWritable(file)) {
            throw new AccessDeniedException(file.toString());
        } else if (Files.getFileAttributeView(file, PosixFileAttributeView.class) == null) {
            StagedFiles.write(file.toRealPath(), encoded);
        } else {
            Set<PosixFilePermission> permissions = Files.getPosixFilePermissions(file);
            StagedFiles.write(file.toRealPath(), encoded);
            if (!Files.getPosixFilePermissions(file).equals(permissions)) {
                Files.setPosixFilePermissions(file, permissions);
            }
        }
        return new ModelFile(encoded, new ModelText(file.toString(), content, List.of()));
    }

    private byte[] encode(String content) {
        if (content.equals(text.content())) {
            return bytes;
        }
        String old = new String(bytes, StandardCharsets.UTF_8);
        String lines = old.replace("\0", "").contains("\r\n") ? content.replace("\n", "\r\n") : content;
        return ((old.startsWith(BYTE_ORDER_MARK) ? BYTE_ORDER_MARK : "") + lines).getBytes(StandardCharsets.UTF_8);
    }
}
