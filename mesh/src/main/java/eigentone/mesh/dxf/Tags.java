package eigentone.mesh.dxf;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/** A cursor over the pairs of a group code and a value that a file consists of. */
sealed interface Tags permits TextTags, BinaryTags {
    /** What {@link #next} gives after the last pair. */
    int END = Integer.MIN_VALUE;

    /** Moves to the next pair and gives its group code. */
    int next();

    /** The value, one character for each byte, since only the header tells the code page. */
    String text();

    /** The value of a numeric code; always finite. */
    double number();

    /** The line, or in a binary file the byte, at which the pair starts. */
    int position();

    /** A position in words, such as "line 12". */
    String describe(int position);

    default DxfException fault(String cause, String fix) {
        return new DxfException(describe(position()) + ": " + cause, fix);
    }

    static Tags of(byte[] bytes) {
        byte[] sentinel = "AutoCAD Binary DXF\r\n\u001a\0".getBytes(StandardCharsets.US_ASCII);
        String head = new String(bytes, 0, Math.min(bytes.length, sentinel.length), StandardCharsets.ISO_8859_1);
        if (Arrays.equals(bytes, 0, head.length(), sentinel, 0, sentinel.length)) {
            return new BinaryTags(bytes, sentinel.length);
        } else if (head.matches("(?s)AC10\\d\\d.*")) {
            throw new DxfException("this is a DWG file", "save it as DXF");
        } else if (bytes.length < 2) {
            throw new DxfException("the file is empty", "export the drawing again");
        }
        // The first character is a byte-order mark or ASCII, so that UTF-16 shows in the first two bytes.
        int first = ByteBuffer.wrap(bytes).getChar();
        if (first == 0xFEFF || bytes[0] == 0) {
            return new TextTags(new String(bytes, StandardCharsets.UTF_16BE).getBytes(StandardCharsets.UTF_8));
        } else if (first == 0xFFFE || bytes[1] == 0) {
            return new TextTags(new String(bytes, StandardCharsets.UTF_16LE).getBytes(StandardCharsets.UTF_8));
        }
        return new TextTags(bytes);
    }
}
