package eigentone.fem.archive;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.zip.CRC32;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;

/** Named bytes and arrays of little-endian numbers in a ZIP file. */
final class Entries {
    private static final double HUGE = 1e100;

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

    /** Reads entries, checks their sums, and keeps an account of the memory that they come to take. */
    static final class Reader {
        /** While an entry is read, it is held as pieces, as bytes and as numbers. */
        private static final int COPIES = 3;

        private final ZipFile zip;
        private final double total;
        private double memory = 0.7 * (double) Runtime.getRuntime().maxMemory();

        Reader(ZipFile zip) throws IOException {
            this.zip = zip;
            try {
                total = zip.stream().mapToDouble(ZipEntry::getSize).sum();
            } catch (IllegalArgumentException e) {
                // An entry's comment is decoded only when the entry is first looked at.
                throw new IOException("its list of entries cannot be read", e);
            }
        }

        boolean has(String name) {
            return zip.getEntry(name) != null;
        }

        /** Whether the entries' own bytes fit in the memory that is left. */
        boolean mayFit() {
            return total <= memory;
        }

        /** An entry, each byte of which is to take {@code growth} bytes of memory for good. */
        byte[] bytes(String name, int growth) throws IOException {
            ZipEntry entry = zip.getEntry(name);
            if (entry == null || entry.getSize() < 0) {
                throw new IOException(name + (entry == null ? " is missing" : " has no size"));
            }
            double size = (double) entry.getSize();
            if (size > Integer.MAX_VALUE - 8 || Math.max(COPIES, growth) * size > memory) {
                throw new TooLargeException();
            }
            memory -= growth * size;
            try (InputStream in = zip.getInputStream(entry)) {
                byte[] content = in.readNBytes((int) size);
                CRC32 sum = new CRC32();
                sum.update(content);
                if (sum.getValue() != entry.getCrc()) {
                    throw new IOException("the checksum of " + name + " is wrong");
                }
                return content;
            }
        }

        int[] ints(String name, int growth) throws IOException {
            ByteBuffer buffer = buffer(bytes(name, growth));
            int[] values = new int[buffer.capacity() / Integer.BYTES];
            buffer.asIntBuffer().get(values);
            return values;
        }

        double[] doubles(String name, int growth) throws IOException {
            ByteBuffer buffer = buffer(bytes(name, growth));
            double[] values = new double[buffer.capacity() / Double.BYTES];
            buffer.asDoubleBuffer().get(values);
            requireFinite(Arrays.stream(values).allMatch(value -> Math.abs(value) < HUGE), name);
            return values;
        }

        float[] floats(String name) throws IOException {
            ByteBuffer buffer = buffer(bytes(name, 1));
            float[] values = new float[buffer.capacity() / Float.BYTES];
            buffer.asFloatBuffer().get(values);
            requireFinite(IntStream.range(0, values.length).allMatch(i -> Float.isFinite(values[i])), name);
            return values;
        }
    }

    /** The entries would not fit in memory. */
    static final class TooLargeException extends IOException {
        private static final long serialVersionUID = 1;
    }

    private static void requireFinite(boolean finite, String name) throws IOException {
        if (!finite) {
            throw new IOException(name + " holds a number that is out of range");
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
