package eigentone.mesh.dxf;

import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** The binary form: little-endian values whose type, and so whose length, follows from the group code. */
final class BinaryTags implements Tags {
    private enum Type {
        TEXT(0, 9, 100, 109, 300, 309, 320, 369, 390, 399, 410, 419, 430, 439, 470, 481, 999, 1003, 1005, 1009),
        DOUBLE(10, 59, 110, 149, 210, 239, 460, 469, 1010, 1059),
        SHORT(60, 79, 170, 179, 270, 289, 370, 389, 400, 409, 1060, 1070),
        INT(90, 99, 420, 429, 440, 459, 1071, 1071),
        LONG(160, 169),
        BYTE(290, 299),
        CHUNK(310, 319, 1004, 1004);

        /** The first and the last code of each range. */
        @SuppressWarnings("ImmutableEnumChecker")
        private final int[] ranges;

        Type(int... ranges) {
            this.ranges = ranges;
        }

        boolean has(int code) {
            for (int i = 0; i < ranges.length; i += 2) {
                if (ranges[i] <= code && code <= ranges[i + 1]) {
                    return true;
                }
            }
            return false;
        }
    }

    private static final Type[] TYPES = Type.values();

    /** Where codes take one byte, as in R12, this one announces a code of two. */
    private static final int ESCAPE = 255;

    private final ByteBuffer buffer;
    private final boolean wideCodes;
    private int start;
    private String text = "";
    private double number;

    BinaryTags(byte[] bytes, int offset) {
        buffer = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).position(offset);
        // The first pair is code 0 and the word SECTION.
        wideCodes = bytes.length > offset + 1 && bytes[offset + 1] != 'S';
    }

    @Override
    public int next() {
        start = buffer.position();
        try {
            int code = wideCodes ? buffer.getShort() : Byte.toUnsignedInt(buffer.get());
            if (!wideCodes && code == ESCAPE) {
                code = buffer.getShort();
            }
            readValue(typeOf(code));
            return code;
        } catch (BufferUnderflowException e) {
            return END;
        }
    }

    private Type typeOf(int code) {
        for (Type type : TYPES) {
            if (type.has(code)) {
                return type;
            }
        }
        throw fault(code + " is not a group code", "the file is damaged; export the drawing again");
    }

    private void readValue(Type type) {
        switch (type) {
            case DOUBLE -> number = buffer.getDouble();
            case SHORT -> number = buffer.getShort();
            case INT -> number = buffer.getInt();
            case LONG -> number = (double) buffer.getLong();
            case BYTE -> number = buffer.get();
            case CHUNK -> buffer.get(new byte[Byte.toUnsignedInt(buffer.get())]);
            case TEXT -> text = readText();
        }
    }

    private String readText() {
        StringBuilder read = new StringBuilder();
        for (byte b = buffer.get(); b != 0; b = buffer.get()) {
            if (read.length() < Limits.TEXT) {
                read.append((char) Byte.toUnsignedInt(b));
            }
        }
        return read.toString().trim();
    }

    @Override
    public String text() {
        return text;
    }

    @Override
    public double number() {
        if (!Double.isFinite(number)) {
            throw fault("a number is not finite", "export the drawing again");
        }
        return number;
    }

    @Override
    public int position() {
        return start;
    }

    @Override
    public String describe(int position) {
        return "byte " + position;
    }
}
