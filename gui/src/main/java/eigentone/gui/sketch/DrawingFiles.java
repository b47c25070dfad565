package eigentone.gui.sketch;

import eigentone.fem.model.LengthUnit;
import eigentone.mesh.dxf.Drawing;
import eigentone.mesh.dxf.DxfException;
import eigentone.mesh.geometry.Point;
import eigentone.mesh.geometry.Shape;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Remembers the shapes of DXF files until the files change, since a drag reads the sketch many times a second. */
public final class DrawingFiles {
    private record Key(Path file, long modified, List<String> layers, LengthUnit units) {}

    private static final int MOST = 64;

    private final Map<Key, Optional<Shape>> shapes = new HashMap<>();

    /** In the model's unit; empty if it cannot be read, which the model's reader reports. */
    Optional<Shape> shape(String model, String name, List<String> layers, LengthUnit units) {
        if (shapes.size() > MOST) {
            shapes.clear();
        }
        try {
            Path file = Path.of(model).resolveSibling(name.replace('\\', '/'));
            return shapes.computeIfAbsent(
                    new Key(file, file.toFile().lastModified(), layers, units), DrawingFiles::read);
        } catch (InvalidPathException e) {
            return Optional.empty();
        }
    }

    private static Optional<Shape> read(Key key) {
        try {
            Drawing drawing = Drawing.read(key.file);
            double scale = key.units.fromMetres(drawing.unit().orElse(key.units.toMetres(1)));
            return Optional.of(drawing.shape(key.layers).placed(scale, new Point(0, 0)));
        } catch (DxfException e) {
            return Optional.empty();
        }
    }
}
