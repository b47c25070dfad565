package eigentone.mesh.gmsh;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.text.Normalizer;

/**
 * The words and numbers of a file. Sections open and close in text; their numbers are text too, or binary. Nothing here
 * or above it is sized by a count that the file declares, so a false count only runs into the file's end.
 */
final class Input {
    private static final String DAMAGED = "the file is damaged; save it again from the program that made it";
    private static final int LONGEST_WORD = 400;
    private static final int READS_PER_CHECKPOINT = 1 << 14;

    private final byte[] bytes;
    private final ByteBuffer buffer;
    private final Runnable checkpoint;
    private int position;
    private int wordStart;
    private int reads;
    private boolean binary;
    private int sizeBytes;
    private String section = "";

    Input(byte[] file, Runnable checkpoint) {
        bytes = narrowed(file);
        buffer = ByteBuffer.wrap(bytes);
        this.checkpoint = checkpoint;
    }

    /** A file starts with a byte-order mark or with ASCII, which shows whether an editor saved it as UTF-16 or -32. */
    private static byte[] narrowed(byte[] file) {
        int head = file.length < 4 ? -1 : ByteBuffer.wrap(file).getInt();
        Charset wide;
        if (head >>> 16 == 0 || (head & 0xFFFF) == 0) {
            wide = Charset.forName(head >>> 16 == 0 ? "UTF-32BE" : "UTF-32LE");
        } else if (head >>> 16 == 0xFEFF || head >>> 24 == 0) {
            wide = StandardCharsets.UTF_16BE;
        } else if (head >>> 16 == 0xFFFE || (head & 0xFF0000) == 0) {
            wide = StandardCharsets.UTF_16LE;
        } else {
            return file;
        }
        return new String(file, wide).getBytes(UTF_8);
    }

    /** Reads numbers as binary from here on, in the byte order of the 1 that comes next. */
    void startBinary(int bytesOfSize) {
        binary = true;
        sizeBytes = bytesOfSize;
        endLine();
        int one = integer();
        if (Integer.reverseBytes(one) == 1) {
            buffer.order(ByteOrder.LITTLE_ENDIAN);
        } else if (one != 1) {
            throw fault("the binary data do not start with a 1", DAMAGED + ", and copy it without changing line ends");
        }
    }

    boolean isBinary() {
        return binary;
    }

    /** Goes to the next section and gives its name, such as {@code Nodes}; empty at the end of the file. */
    String nextSection() {
        while (skipSpace() && bytes[position] != '$') {
            restOfLine();
        }
        section = position == bytes.length ? "" : word().substring(1);
        endLine();
        return section;
    }

    void endSection() {
        String word = word();
        if (!word.equals("$End" + section)) {
            throw fault("expected $End" + section + ", but found " + quote(word), "check the counts in $" + section);
        }
    }

    void skipSection() {
        byte[] end = ("$End" + section).getBytes(ISO_8859_1);
        for (int matched = 0; matched < end.length && position < bytes.length; position++) {
            matched = bytes[position] == end[matched] ? matched + 1 : bytes[position] == '$' ? 1 : 0;
        }
    }

    /** An int of the file. */
    int integer() {
        return binary ? buffer.getInt(take(Integer.BYTES)) : textInteger();
    }

    /** A size_t of the file: a count or a tag. */
    long size() {
        return notNegative(
                !binary
                        ? whole()
                        : sizeBytes == Long.BYTES
                                ? buffer.getLong(take(Long.BYTES))
                                : Integer.toUnsignedLong(integer()));
    }

    /** A count that is text in a binary file too, and ends its line. */
    long textCount() {
        long count = notNegative(whole());
        endLine();
        return count;
    }

    int textInteger() {
        long value = whole();
        if (value != (int) value) {
            throw fault("the number " + value + " is too large here", DAMAGED);
        }
        return (int) value;
    }

    /** A tag of version 2, which is an int in binary and may be longer in text. */
    long tag() {
        return binary ? integer() : whole();
    }

    double real() {
        if (binary) {
            return buffer.getDouble(take(Double.BYTES));
        }
        String word = word();
        try {
            // Fortran writes 1.0D+00; Java alone would take a final d or f as a suffix.
            return Double.parseDouble(
                    word.replace('D', 'e').replace('d', 'e').replace('f', '?').replace('F', '?'));
        } catch (NumberFormatException e) {
            if (word.matches("(?i)[-+]?(nan|inf|infinity)")) {
                return Double.NaN;
            }
            throw unexpected("a number", word);
        }
    }

    void skipReals(int count) {
        for (int i = 0; i < count; i++) {
            real();
        }
    }

    /** The rest of the line without its quotation marks, in UTF-8 or else Windows-1252. */
    String name() {
        int start = position;
        restOfLine();
        String text = new String(bytes, start, position - start, UTF_8);
        if (text.indexOf(0xFFFD) >= 0) {
            text = new String(bytes, start, position - start, Charset.forName("windows-1252"));
        }
        text = Normalizer.normalize(text, Normalizer.Form.NFC)
                .replaceAll("\\p{Zs}", " ")
                .strip();
        boolean quoted = text.length() > 1 && text.startsWith("\"") && text.endsWith("\"");
        return quoted ? text.substring(1, text.length() - 1).strip() : text;
    }

    String word() {
        scanWord();
        return lastWord();
    }

    /** A fault at what was read last. */
    GmshException fault(String cause, String fix) {
        if (binary) {
            return new GmshException(cause + " (at byte " + position + ")", fix);
        }
        int line = 1;
        for (int i = 0; i < wordStart; i++) {
            line += bytes[i] == '\n' || (bytes[i] == '\r' && bytes[i + 1] != '\n') ? 1 : 0;
        }
        return new GmshException(line, cause, fix);
    }

    GmshException damaged(String cause) {
        return fault(cause, DAMAGED);
    }

    private long notNegative(long count) {
        if (count < 0) {
            throw damaged("a count or a tag in $" + section + " is negative");
        }
        return count;
    }

    private long whole() {
        scanWord();
        boolean negative = bytes[wordStart] == '-';
        int start = wordStart + (negative || bytes[wordStart] == '+' ? 1 : 0);
        boolean valid = start < position && position - start <= 18;
        long value = 0;
        for (int i = start; i < position && valid; i++) {
            valid = bytes[i] >= '0' && bytes[i] <= '9';
            value = 10 * value + (bytes[i] - '0');
        }
        if (!valid) {
            throw unexpected("a whole number", lastWord());
        }
        return negative ? -value : value;
    }

    private GmshException unexpected(String expected, String word) {
        if (word.startsWith("$")) {
            return damaged("$" + section + " holds less than its counts declare");
        }
        return fault(
                "expected " + expected + " in $" + section + ", but found " + quote(word),
                word.matches("[-+]?\\d*,\\d.*") ? "write a decimal point, not a comma" : DAMAGED);
    }

    static String quote(String word) {
        return "'" + word.substring(0, Math.min(word.length(), 30)).replaceAll("[^ -~]", "?") + "'";
    }

    private String lastWord() {
        return new String(bytes, wordStart, Math.min(position - wordStart, LONGEST_WORD), ISO_8859_1);
    }

    private void scanWord() {
        step();
        if (!skipSpace()) {
            throw cutShort();
        }
        wordStart = position;
        while (position < bytes.length && spaceWidth() == 0) {
            position++;
        }
    }

    private boolean skipSpace() {
        while (position < bytes.length && spaceWidth() > 0) {
            position += spaceWidth();
        }
        return position < bytes.length;
    }

    /** Control characters, byte-order marks and no-break spaces, in UTF-8 or a code page, all count as space. */
    private int spaceWidth() {
        int first = bytes[position] & 0xFF;
        if (first < 0x80 || first == 0xA0) {
            return first <= ' ' || first == 0xA0 ? 1 : 0;
        }
        int second = position + 1 < bytes.length ? bytes[position + 1] & 0xFF : 0;
        int third = position + 2 < bytes.length ? bytes[position + 2] & 0xFF : 0;
        return first == 0xC2 && second == 0xA0 ? 2 : first == 0xEF && second == 0xBB && third == 0xBF ? 3 : 0;
    }

    private void restOfLine() {
        while (position < bytes.length && bytes[position] != '\n' && bytes[position] != '\r') {
            position++;
        }
    }

    /** Binary data start right after the line feed, and may themselves look like space. */
    private void endLine() {
        restOfLine();
        position += position < bytes.length && bytes[position] == '\r' ? 1 : 0;
        position += position < bytes.length && bytes[position] == '\n' ? 1 : 0;
    }

    private int take(int count) {
        step();
        if (count > bytes.length - position) {
            throw cutShort();
        }
        position += count;
        return position - count;
    }

    private GmshException cutShort() {
        return damaged("the file ends in the middle of $" + section + ": it is cut short, or a count is too high");
    }

    private void step() {
        if (++reads % READS_PER_CHECKPOINT == 0) {
            checkpoint.run();
        }
    }
}
