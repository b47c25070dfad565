package eigentone.mesh.dxf;

import java.nio.charset.StandardCharsets;

/** The text form: a group code on one line and its value on the next. */
final class TextTags implements Tags {
    private static final int COMMENT = 999;
    private static final int SHOWN = 40;

    /** The UTF-8 bytes of a byte-order mark and of a non-breaking space, as {@link #readLine} sees them. */
    private static final String BYTE_ORDER_MARK = "\u00ef\u00bb\u00bf";

    private static final String HARD_SPACE = "\u00c2\u00a0";

    private final byte[] bytes;
    private int offset;
    private int lines;
    private int start = 1;
    private String value = "";

    TextTags(byte[] bytes) {
        this.bytes = bytes;
    }

    @Override
    public int next() {
        int code;
        do {
            String line = "";
            while (line.isEmpty()) {
                if (offset >= bytes.length) {
                    return END;
                }
                line = plain(readLine().replace(BYTE_ORDER_MARK, ""));
            }
            boolean first = start == 1 && value.isEmpty();
            start = lines;
            try {
                code = Integer.parseInt(line);
            } catch (NumberFormatException e) {
                throw first
                        ? new DxfException("this is not a DXF file", "export the drawing as DXF, R12 or later")
                        : fault(shown(line) + " stands where a group code should", "export the drawing again");
            }
            if (offset >= bytes.length) {
                return END;
            }
            value = readLine();
        } while (code == COMMENT);
        return code;
    }

    /** Lines end in LF, CR or any number of CRs before an LF, which repeated conversions leave. */
    private String readLine() {
        int from = offset;
        while (offset < bytes.length && bytes[offset] != '\n' && bytes[offset] != '\r') {
            offset++;
        }
        String line = new String(bytes, from, Math.min(offset - from, Limits.TEXT), StandardCharsets.ISO_8859_1);
        int ahead = offset;
        while (ahead < bytes.length && ahead < offset + 3 && bytes[ahead] == '\r') {
            ahead++;
        }
        offset = ahead < bytes.length && bytes[ahead] == '\n' ? ahead + 1 : offset + 1;
        lines++;
        return line;
    }

    private static String plain(String text) {
        return text.replace(HARD_SPACE, " ").trim();
    }

    @Override
    public String text() {
        return plain(value);
    }

    @Override
    public double number() {
        String text = text();
        double number;
        try {
            number = Double.parseDouble(text);
        } catch (NumberFormatException e) {
            number = Double.NaN;
        }
        if (Double.isFinite(number)) {
            return number;
        }
        String place = describe(start + 1) + ": " + shown(text);
        throw text.matches("[-+]?\\d*,\\d+([eE][-+]?\\d+)?")
                ? new DxfException(place + " has a decimal comma", "export the drawing with decimal points")
                : new DxfException(place + " is not a finite number", "export the drawing again");
    }

    private static String shown(String text) {
        String head = text.length() > SHOWN ? text.substring(0, SHOWN) + "..." : text;
        return "'" + head.replaceAll("[^ -~]", "?") + "'";
    }

    @Override
    public int position() {
        return start;
    }

    @Override
    public String describe(int position) {
        return "line " + position;
    }
}
