package eigentone.fem.reader;

import eigentone.mesh.dxf.Drawing;
import eigentone.mesh.dxf.DxfException;
import eigentone.mesh.geometry.Shape;
import java.io.File;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.Supplier;

/**
 * Remembers the outlines of DXF files, and their faults, until the files change. Several regions may take their layers
 * from one file, and an editor reads its model anew at every edit. Any thread may use it.
 */
public final class DrawingFiles {
    /** What the outlines on some layers enclose, and the length in metres of its unit if the file names one. */
    public record Outlines(Shape shape, OptionalDouble unit) {}

    private record Stamp(long modified, long size, boolean readable) {}

    private record Known(Stamp stamp, Map<List<String>, Supplier<Outlines>> outlines) {}

    private final Map<Path, Known> files = new HashMap<>();

    /** Only the file read last keeps its entities, since each file's may fill a quarter of the heap. */
    private final Map<Path, Supplier<Drawing>> last = new HashMap<>();

    /** Throws a {@link DxfException} if the file or these layers are at fault. */
    public synchronized Outlines outlines(Path file, List<String> layers) {
        Path key = file.toAbsolutePath();
        File onDisk = key.toFile();
        Stamp stamp = new Stamp(onDisk.lastModified(), onDisk.length(), onDisk.canRead());
        Known known = files.get(key);
        if (known == null || !known.stamp.equals(stamp)) {
            known = new Known(stamp, new HashMap<>());
            files.put(key, known);
            last.remove(key);
        }
        return known.outlines
                .computeIfAbsent(List.copyOf(layers), chosen -> outcome(() -> read(key, chosen)))
                .get();
    }

    private Outlines read(Path file, List<String> layers) {
        last.keySet().retainAll(List.of(file));
        Drawing drawing = last.computeIfAbsent(file, unused -> outcome(() -> Drawing.read(file)))
                .get();
        return new Outlines(drawing.shape(layers), drawing.unit());
    }

    /** Does the work now, and repeats its result or its fault on request. */
    private static <T> Supplier<T> outcome(Supplier<T> work) {
        try {
            T value = work.get();
            return () -> value;
        } catch (DxfException fault) {
            return () -> {
                throw fault;
            };
        }
    }
}
