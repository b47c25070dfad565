package eigentone.fem.reader;

import eigentone.fem.model.Fault;
import eigentone.fem.model.Location;
import eigentone.fem.model.ModelException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.List;
import java.util.Objects;

/**
 * A model's text. This is the one place where bytes become text, whichever editor saved them.
 *
 * @param name the file in which faults are located
 * @param content with plain spaces and line feeds
 * @param warnings doubts about the encoding
 */
public record ModelText(String name, String content, List<String> warnings) {
    static final int MAX_BYTES = 8 << 20;

    private static final char BYTE_ORDER_MARK = 0xFEFF;
    private static final char ZERO_WIDTH_SPACE = 0x200B;
    private static final char DOS_END_OF_FILE = 0x1A;

    public ModelText {
        content = normalize(content);
        warnings = List.copyOf(warnings);
    }

    /**
     * The text of a file in UTF-8, UTF-16, UTF-32 or Windows-1252.
     *
     * @throws ModelException if it cannot be read or is not text
     */
    public static ModelText read(Path file) {
        String name = file.toString();
        if (Files.isDirectory(file)) {
            throw refusal(name, "this is a folder", "name a model file in it");
        }
        try (InputStream in = Files.newInputStream(file)) {
            return read(in, name);
        } catch (NoSuchFileException e) {
            throw refusal(name, "there is no such file", "check the name and the working directory");
        } catch (AccessDeniedException e) {
            throw refusal(name, "the file may not be read", "check its permissions");
        } catch (IOException e) {
            throw unreadable(name, e);
        }
    }

    /**
     * The same for what a stream holds; faults are located in {@code name}.
     *
     * @throws ModelException if it cannot be read or is not text
     */
    public static ModelText read(InputStream in, String name) {
        try {
            return decode(in.readNBytes(MAX_BYTES + 1), name);
        } catch (IOException e) {
            throw unreadable(name, e);
        }
    }

    private static ModelException unreadable(String name, IOException e) {
        return refusal(name, "the file cannot be read (" + e.getMessage() + ")", "");
    }

    /** The folder of the file that {@link #name} names, where the model's relative paths start. */
    Path folder() {
        try {
            return Objects.requireNonNullElse(Path.of(name).getParent(), Path.of(""));
        } catch (InvalidPathException e) {
            return Path.of("");
        }
    }

    static ModelText decode(byte[] bytes, String name) {
        if (bytes.length > MAX_BYTES) {
            throw refusal(
                    name, "the file is larger than " + (MAX_BYTES >> 20) + " MiB", "check that it is the right file");
        }
        CharBuffer decoded = CharBuffer.allocate(bytes.length);
        boolean unicode = !charsetOf(bytes)
                .newDecoder()
                .decode(ByteBuffer.wrap(bytes), decoded, true)
                .isError();
        String valid = decoded.flip().toString();
        // Other code pages agree with this one on ASCII, so a wrong guess can garble a name but never a number.
        String text = unicode ? valid : new String(bytes, Charset.forName("windows-1252"));
        if (text.indexOf(0) >= 0) {
            throw refusal(name, "this is a binary file, not text", "save a model as YAML or JSON, and a table as CSV");
        } else if (unicode) {
            return new ModelText(name, text, List.of());
        }
        String doubt = "line " + (valid + ".").lines().count() + " of " + name
                + " is not UTF-8, so the file was read as Windows-1252; if names look wrong, save it as UTF-8";
        return new ModelText(name, text, List.of(doubt));
    }

    /** A model starts with a byte-order mark or with ASCII, so its first zero bytes show the width and the order. */
    private static Charset charsetOf(byte[] bytes) {
        if (bytes.length < 4) {
            return StandardCharsets.UTF_8;
        }
        int head = ByteBuffer.wrap(bytes).getInt();
        if (head >>> 16 == 0) {
            return Charset.forName("UTF-32BE");
        } else if ((head & 0xFFFF) == 0) {
            return Charset.forName("UTF-32LE");
        } else if (head >>> 16 == 0xFEFF || bytes[0] == 0) {
            return StandardCharsets.UTF_16BE;
        } else if (head >>> 16 == 0xFFFE || bytes[1] == 0) {
            return StandardCharsets.UTF_16LE;
        }
        return StandardCharsets.UTF_8;
    }

    /** Removes the differences that an author cannot see. Lines keep their numbers. */
    static String normalize(String text) {
        StringBuilder plain = new StringBuilder(text.length());
        boolean ascii = true;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            ascii &= c < 0x80;
            if (c == '\r') {
                plain.append(text.startsWith("\n", i + 1) ? "" : "\n");
            } else if (Character.getType(c) == Character.SPACE_SEPARATOR) {
                plain.append(' ');
            } else if (c != BYTE_ORDER_MARK && c != ZERO_WIDTH_SPACE && c != DOS_END_OF_FILE) {
                plain.append(c);
            }
        }
        return ascii ? plain.toString() : Normalizer.normalize(plain, Normalizer.Form.NFC);
    }

    private static ModelException refusal(String name, String cause, String fix) {
        return new ModelException(new Fault(Location.of(name), "", cause, fix));
    }
}
