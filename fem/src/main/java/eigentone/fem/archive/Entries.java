package eigentone.fem.archive;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.zip.CRC32;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;

/** Named bytes and arrays of little-endian numbers in a ZIP file. */
final class Entries {
    private Entries() {}

    /** Writes entries. */
    record Writer(ZipOutputStream zip) {
        void bytes(String name, byte[] content) throws IOException {
            put(name, content, Deflater.BEST_SPEED);
        }

        void ints(String name, int[] values) throws IOException {
            byte[] content = new byte[Integer.BYTES * values.length];
            buffer(content).asIntBuffer().put(values);
            bytes(name, content);
        }

        void doubles(String name, double[] values) throws IOException {
            byte[] content = new byte[Double.BYTES * values.length];
            buffer(content).asDoubleBuffer().put(values);
            bytes(name, content);
        }

        /** Fields hardly compress, so no time is spent on it. */
        void floats(String name, float[] values) throws IOException {
            byte[] content = new byte[Float.BYTES * values.length];
            buffer(content).asFloatBuffer().put(values);
            put(name, content, Deflater.NO_COMPRESSION);
        }

        private void put(String name, byte[] content, int level) throws IOException {
            zip.setLevel(level);
            zip.putNextEntry(new ZipEntry(name));
            zip.write(content);
            zip.closeEntry();
        }
    }

    /** Reads entries, and checks their sums. */
    record Reader(ZipFile zip) {
        boolean has(String name) {
            return zip.getEntry(name) != null;
        }

        byte[] bytes(String name) throws IOException {
            ZipEntry entry = zip.getEntry(name);
            if (entry == null || entry.getSize() > Integer.MAX_VALUE - 8) {
                throw new IOException(name + (entry == null ? " is missing" : " is too long"));
            }
            try (InputStream in = zip.getInputStream(entry)) {
                byte[] content = in.readNBytes((int) entry.getSize());
                CRC32 sum = new CRC32();
                sum.update(content);
                if (sum.getValue() != entry.getCrc()) {
                    throw new IOException("the checksum of " + name + " is wrong");
                }
                return content;
            }
        }

        int[] ints(String name) throws IOException {
            ByteBuffer buffer = buffer(bytes(name));
            int[] values = new int[buffer.capacity() / Integer.BYTES];
            buffer.asIntBuffer().get(values);
            return values;
        }

        double[] doubles(String name) throws IOException {
            ByteBuffer buffer = buffer(bytes(name));
            double[] values = new double[buffer.capacity() / Double.BYTES];
            buffer.asDoubleBuffer().get(values);
            return values;
        }

        float[] floats(String name) throws IOException {
            ByteBuffer buffer = buffer(bytes(name));
            float[] values = new float[buffer.capacity() / Float.BYTES];
            buffer.asFloatBuffer().get(values);
            return values;
        }
    }

    /** Refuses an entry that does not go with the rest. */
    static void require(boolean fits, String name) throws IOException {
        if (!fits) {
            throw new IOException(name + " does not fit the rest");
        }
    }

    private static ByteBuffer buffer(byte[] bytes) {
        return ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
    }
}
