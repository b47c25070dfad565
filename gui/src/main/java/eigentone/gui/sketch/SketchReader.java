package eigentone.gui.sketch;

import eigentone.fem.model.LengthUnit;
import eigentone.fem.model.Material;
import eigentone.fem.reader.DrawingFiles;
import eigentone.fem.reader.MaterialLibrary;
import eigentone.gui.document.Revision;
import eigentone.gui.yaml.YamlText;
import eigentone.mesh.dxf.DxfException;
import eigentone.mesh.geometry.Point;
import eigentone.mesh.geometry.Shape;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Reads a sketch. The model's own reader gives numbers, and gives nothing while there is a fault; this one keeps the
 * expressions, and leaves out only what cannot be drawn.
 */
public final class SketchReader {
    /** The model's reader refuses larger coordinates. */
    private static final double LARGEST = 1e30;

    private final YamlText yaml;
    private final Revision revision;
    private final LengthUnit units;
    private final Map<String, Filling> materials = new LinkedHashMap<>();

    private SketchReader(YamlText yaml, Revision revision) {
        this.yaml = yaml;
        this.revision = revision;
        units = revision.units();
    }

    /** The sketch of a text that has the parameters of a revision: its own text, or an edit of it. */
    public static Sketch read(YamlText yaml, Revision revision) {
        return new SketchReader(yaml, revision).read();
    }

    /** An expression as a length in the model's unit; empty if it has no value. */
    public static Optional<Coordinate> length(String text, Revision revision) {
        double value = text.isBlank() ? Double.NaN : revision.evaluate(text);
        return Math.abs(value) < LARGEST ? Optional.of(new Coordinate(text.strip(), value + 0.0)) : Optional.empty();
    }

    private Sketch read() {
        readMaterials();
        List<Part> parts = new ArrayList<>();
        for (int i = 0; i < yaml.size(Part.REGIONS); i++) {
            String path = Part.REGIONS + "." + i;
            String material = yaml.text(path + ".material");
            Filling unknown = new Filling(material, Filling.Kind.UNKNOWN, Double.NaN, Double.NaN);
            Filling filling =
                    material.equals(Filling.HOLE.name()) ? Filling.HOLE : materials.getOrDefault(material, unknown);
            parts.add(part(path, i, name(path, "region-" + i), filling));
        }
        for (int i = 0; i < yaml.size(Part.TUBES); i++) {
            parts.add(part(Part.TUBES + "." + i, i, "tube " + (i + 1), Filling.TUBE));
        }
        List<Marking> markings = new ArrayList<>();
        for (int i = 0; i < yaml.size(Marking.BOUNDARIES); i++) {
            markings.add(marking(Marking.BOUNDARIES, i, "boundary-" + i));
        }
        for (int i = 0; i < yaml.size(Marker.LOADS); i++) {
            if (yaml.has(Marker.LOADS + "." + i + ".acceleration")) {
                markings.add(marking(Marker.LOADS, i, "load"));
            }
        }
        return new Sketch(
                units,
                yaml.text("section").equals("axisymmetric"),
                yaml.has("mesh.file"),
                parts,
                markings,
                markers(),
                List.copyOf(materials.values()));
    }

    /** A material's name may hold dots, so that it cannot be part of a path. */
    private void readMaterials() {
        if (yaml.value("materials").orElse("") instanceof Map<?, ?> defined) {
            defined.forEach((name, value) -> {
                Map<?, ?> keys = value instanceof Map<?, ?> map ? map : Map.of();
                Filling.Kind kind = keys.containsKey("sound_speed")
                        ? Filling.Kind.FLUID
                        : keys.containsKey("young") ? Filling.Kind.SOLID : Filling.Kind.UNKNOWN;
                double density = revision.evaluate(String.valueOf(keys.get("density")), "kg/m^3");
                double speed = revision.evaluate(String.valueOf(keys.get("sound_speed")), "m/s");
                materials.put(name.toString(), new Filling(name.toString(), kind, density, speed));
            });
        }
        for (MaterialLibrary.Entry entry : MaterialLibrary.entries()) {
            Material material = entry.material();
            materials.putIfAbsent(
                    material.name(),
                    material instanceof Material.Fluid fluid
                            ? new Filling(fluid.name(), Filling.Kind.FLUID, fluid.density(), fluid.soundSpeed())
                            : new Filling(material.name(), Filling.Kind.SOLID, material.density(), Double.NaN));
        }
    }

    private String name(String path, String otherwise) {
        return yaml.text(path + ".name").isEmpty() ? otherwise : yaml.text(path + ".name");
    }

    private Part part(String path, int index, String name, Filling filling) {
        Optional<Figure> figure = figure(path);
        Silhouette silhouette =
                new Silhouette(figure.map(found -> found.shape().curves()).orElse(List.of()));
        return new Part(index, name, filling, figure, silhouette);
    }

    private Optional<Figure> figure(String part) {
        if (yaml.has(part + ".rectangle")) {
            List<Vertex> corners = ends(part + ".rectangle");
            return corners.isEmpty()
                    ? Optional.empty()
                    : Optional.of(new Figure.Rectangle(corners.get(0), corners.get(1)));
        } else if (yaml.has(part + ".circle")) {
            return vertex(part + ".circle.center")
                    .flatMap(center -> coordinate(part + ".circle.radius").map(r -> new Figure.Circle(center, r)));
        } else if (yaml.has(part + ".ellipse")) {
            return vertex(part + ".ellipse.center")
                    .flatMap(center -> vertex(part + ".ellipse.semi_axes")
                            .map(axes -> new Figure.Ellipse(center, axes.x(), axes.y())));
        } else if (yaml.has(part + ".drawing")) {
            return drawing(part);
        }
        return polygon(part + ".polygon");
    }

    private Optional<Figure> polygon(String path) {
        List<Polygon.Entry> entries = new ArrayList<>();
        int size = yaml.size(path);
        for (int i = 0; i < size; i++) {
            boolean via = yaml.has(path + "." + i + ".via");
            vertex(path + "." + i + (via ? ".via" : "")).ifPresent(at -> entries.add(new Polygon.Entry(at, via)));
        }
        return size == 0 || entries.size() < size ? Optional.empty() : Optional.of(new Polygon(entries));
    }

    private Optional<Figure> drawing(String part) {
        Object chosen = yaml.value(part + ".layers").orElse(List.of());
        List<String> layers = (chosen instanceof List<?> list ? list : List.of(chosen))
                .stream().map(String::valueOf).toList();
        Optional<Vertex> offset = yaml.has(part + ".offset") ? vertex(part + ".offset") : Optional.of(Vertex.ORIGIN);
        try {
            Path file = Path.of(revision.name())
                    .resolveSibling(yaml.text(part + ".drawing").replace('\\', '/'));
            DrawingFiles.Outlines drawn = revision.drawings().outlines(file, layers);
            double scale = units.fromMetres(drawn.unit().orElse(units.toMetres(1)));
            Shape shape = drawn.shape().placed(scale, new Point(0, 0));
            return offset.map(shift -> new Figure.Imported(shape, shift));
        } catch (DxfException | InvalidPathException e) {
            // The model's reader reports it.
            return Optional.empty();
        }
    }

    private Marking marking(String list, int index, String unnamed) {
        String path = list + "." + index;
        return new Marking(
                list,
                index,
                name(path, unnamed),
                EdgeType.named(yaml.text(path + ".type")),
                ends(path + ".segment"),
                yaml.text(path + ".outline"));
    }

    private List<Marker> markers() {
        List<Marker> markers = new ArrayList<>();
        Point none = new Point(0, 0);
        for (int i = 0; i < yaml.size(Marker.LOADS); i++) {
            String path = Marker.LOADS + "." + i;
            if (yaml.has(path + ".force")) {
                Point direction = direction(path + ".force", "N/m", "N");
                vertex(path + ".at")
                        .ifPresent(at -> markers.add(new Marker(path, Marker.Kind.FORCE, "Force", at, direction)));
            } else if (yaml.has(path + ".ground_acceleration")) {
                Point direction = direction(path + ".ground_acceleration", "m/s^2", "");
                markers.add(new Marker(path, Marker.Kind.GROUND, "Ground", Vertex.ORIGIN, direction));
            }
        }
        for (int i = 0; i < yaml.size(Marker.PROBES); i++) {
            String path = Marker.PROBES + "." + i;
            vertex(path + ".at")
                    .ifPresent(at -> markers.add(new Marker(path, Marker.Kind.PROBE, name(path, "probe"), at, none)));
        }
        if (yaml.has("rotation")) {
            Vertex center = vertex("rotation.center").orElse(Vertex.ORIGIN);
            Point sense = new Point(revision.evaluate(yaml.text("rotation.rpm"), "rpm") < 0 ? -1 : 1, 0);
            markers.add(new Marker("rotation", Marker.Kind.ROTATION, "Rotation", center, sense));
        }
        return markers;
    }

    /** A vector's direction, in whichever of two units it can be read. */
    private Point direction(String path, String unit, String otherUnit) {
        for (String tried : List.of(unit, otherUnit)) {
            Point vector = new Point(
                    revision.evaluate(yaml.text(path + ".0"), tried), revision.evaluate(yaml.text(path + ".1"), tried));
            if (vector.length() > 0) {
                return vector.times(1 / vector.length());
            }
        }
        return new Point(0, 0);
    }

    /** Two vertices, or none. */
    private List<Vertex> ends(String path) {
        return vertex(path + ".0")
                .flatMap(first -> vertex(path + ".1").map(second -> List.of(first, second)))
                .orElse(List.of());
    }

    private Optional<Vertex> vertex(String path) {
        return coordinate(path + ".0").flatMap(x -> coordinate(path + ".1").map(y -> new Vertex(x, y)));
    }

    private Optional<Coordinate> coordinate(String path) {
        return length(yaml.text(path), revision);
    }
}
