package eigentone.fem.report;

import eigentone.fem.text.Text;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.Channels;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.Base64;
import java.util.Deque;

/** The XML of a VTK file. An array is the Base64 of its length in bytes and its little-endian numbers. */
final class VtuWriter {
    private final OutputStream out;
    private final Deque<String> open = new ArrayDeque<>();

    VtuWriter(OutputStream out) {
        this.out = out;
    }

    /** Starts an element, with the names and values of its attributes in turn. */
    void open(String element, String... attributes) throws IOException {
        StringBuilder tag = new StringBuilder(open.isEmpty() ? "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<" : "<");
        tag.append(element);
        for (int i = 0; i < attributes.length; i += 2) {
            tag.append(' ')
                    .append(attributes[i])
                    .append("=\"")
                    .append(Text.markup(attributes[i + 1]))
                    .append('"');
        }
        text(tag + ">\n");
        open.push(element);
    }

    void close() throws IOException {
        text("</" + open.pop() + ">\n");
    }

    /** Closes all elements. */
    void finish() throws IOException {
        while (!open.isEmpty()) {
            close();
        }
    }

    void doubles(String name, int components, double[] values) throws IOException {
        ByteBuffer data = buffer(Double.BYTES, values.length);
        data.asDoubleBuffer().put(values);
        array(name, "Float64", components, values.length, data);
    }

    /** The values times a scale, in single precision. */
    void floats(String name, int components, double[] values, double scale) throws IOException {
        ByteBuffer data = buffer(Float.BYTES, values.length);
        for (double value : values) {
            data.putFloat((float) (scale * value));
        }
        array(name, "Float32", components, values.length, data);
    }

    void ints(String name, int[] values) throws IOException {
        ByteBuffer data = buffer(Integer.BYTES, values.length);
        data.asIntBuffer().put(values);
        array(name, "Int32", 1, values.length, data);
    }

    void bytes(String name, byte[] values) throws IOException {
        array(name, "UInt8", 1, values.length, buffer(1, values.length).put(values));
    }

    private static ByteBuffer buffer(int width, int count) {
        int length = Math.multiplyExact(width, count);
        return ByteBuffer.allocate(Integer.BYTES + length)
                .order(ByteOrder.LITTLE_ENDIAN)
                .putInt(length);
    }

    private void array(String name, String type, int components, int count, ByteBuffer data) throws IOException {
        // A scalar has no count of components, or meshio would make a column of it.
        if (components == 1) {
            open("DataArray", "type", type, "Name", name, "NumberOfTuples", "" + count, "format", "binary");
        } else {
            open("DataArray", "type", type, "Name", name, "NumberOfComponents", "" + components, "format", "binary");
        }
        Channels.newChannel(out).write(Base64.getEncoder().encode(data.clear()));
        text("\n");
        close();
    }

    private void text(String text) throws IOException {
        out.write(text.getBytes(StandardCharsets.UTF_8));
    }
}
