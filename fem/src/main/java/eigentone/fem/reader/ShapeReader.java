package eigentone.fem.reader;

import eigentone.fem.text.Text;
import eigentone.mesh.dxf.Drawing;
import eigentone.mesh.dxf.DxfException;
import eigentone.mesh.geometry.Point;
import eigentone.mesh.geometry.Shape;
import eigentone.mesh.layout.GeometryFault;
import eigentone.mesh.layout.Layout;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Reads the outline of a region or a tube. */
final class ShapeReader {
    /** The keys that give a shape. */
    static final List<String> KEYS = List.of("rectangle", "circle", "ellipse", "polygon", "drawing");

    /** The keys that go with {@code drawing} alone. */
    private static final List<String> DRAWING_KEYS = List.of("layers", "offset");

    private final Numbers numbers;
    private final DrawingFiles drawings;

    /** The curves of all drawings so far, for each time that one is used. */
    private long curves;

    ShapeReader(Numbers numbers, DrawingFiles drawings) {
        this.drawings = drawings;
        this.numbers = numbers;
    }

    /** The valid shape among the keys of {@code owner}, such as "region 'box'"; empty after a fault. */
    Optional<Shape> read(Keys keys, String owner) {
        if (keys.has("group")) {
            return Optional.empty();
        }
        String kind = keys.oneOf("the shape of " + owner, KEYS, "add " + Words.either(KEYS));
        if (kind.equals("drawing")) {
            return drawing(keys);
        } else if (!kind.isEmpty()) {
            DRAWING_KEYS.forEach(key -> keys.refuse(key, Words.quote(key) + " belongs to a drawing", "remove it"));
        }
        Field field = keys.get(kind);
        Optional<Shape> shape = switch (kind) {
            case "rectangle" -> rectangle(field);
            case "circle" -> circle(field);
            case "ellipse" -> ellipse(field);
            case "polygon" -> polygon(field, owner);
            default -> Optional.empty();
        };
        Optional<GeometryFault> fault = shape.flatMap(Layout::check);
        fault.ifPresent(found -> field.fault(
                "in " + owner + ", " + found.cause(numbers.units().toMetres(1)),
                kind.equals("polygon") ? "list the corners in their order round the outline" : "check the numbers"));
        return shape.filter(valid -> fault.isEmpty());
    }

    private Optional<Shape> rectangle(Field field) {
        List<Field> corners = field.pair("two opposite corners [[x0, y0], [x1, y1]]");
        Point a = numbers.point(corners.get(0));
        Point b = numbers.point(corners.get(1));
        return isRead(a) && isRead(b) ? Optional.of(new Shape.Rectangle(a, b)) : Optional.empty();
    }

    private Optional<Shape> circle(Field field) {
        Keys keys = field.keys(List.of("center", "radius"));
        Point center = numbers.point(keys.require("center", "[0, 0]"));
        double radius = numbers.length(keys.require("radius", "1"));
        return isRead(center) && radius > 0 ? Optional.of(new Shape.Circle(center, radius)) : Optional.empty();
    }

    private Optional<Shape> ellipse(Field field) {
        Keys keys = field.keys(List.of("center", "semi_axes"));
        Point center = numbers.point(keys.require("center", "[0, 0]"));
        List<Field> axes = keys.require("semi_axes", "[2, 1]").pair("the semi-axes [along x, along y]");
        double a = numbers.length(axes.get(0));
        double b = numbers.length(axes.get(1));
        return isRead(center) && a > 0 && b > 0 ? Optional.of(new Shape.Ellipse(center, a, b)) : Optional.empty();
    }

    /** The file's own unit wins over the model's; the offset is in the model's. */
    private Optional<Shape> drawing(Keys keys) {
        Field field = keys.get("drawing");
        Optional<Path> file = field.file("a DXF file");
        List<String> layers = layers(keys.get("layers"));
        Point offset = keys.has("offset") ? numbers.point(keys.get("offset")) : new Point(0, 0);
        if (file.isEmpty() || !isRead(offset)) {
            return Optional.empty();
        }
        try {
            DrawingFiles.Outlines drawn = drawings.outlines(file.get(), layers);
            curves += drawn.shape().curves().stream().mapToInt(List::size).sum();
            if (curves > Drawing.mostCurves()) {
                field.abort(
                        "the model's drawings have more than " + Text.grouped(Drawing.mostCurves())
                                + " curves together",
                        "use fewer or simpler ones");
            }
            return Optional.of(
                    drawn.shape().placed(drawn.unit().orElse(numbers.units().toMetres(1)), offset));
        } catch (DxfException e) {
            field.fault(Text.printable("in " + file.get() + ", " + e.getMessage()), Text.printable(e.fix()));
            return Optional.empty();
        }
    }

    /** One name, or a list of them. */
    private static List<String> layers(Field field) {
        if (!field.peek().isEmpty()) {
            return List.of(field.peek());
        } else if (field.isShorterThan(1)) {
            field.fault("no layer is chosen", "name some, or remove the key to read all visible layers");
        }
        return field.items("a list of layers").stream()
                .flatMap(item -> item.scalar("the name of a layer").stream())
                .toList();
    }

    private record Entry(Field field, Point point, boolean via) {}

    private Optional<Shape> polygon(Field field, String owner) {
        List<Entry> entries = new ArrayList<>();
        for (Field item : field.items("a list of points [[x, y], ...]")) {
            Field point = item.isMapping() ? item.keys(List.of("via")).require("via", "[x, y]") : item;
            entries.add(new Entry(item, numbers.point(point), item.isMapping()));
        }
        if (field.isShorterThan(3)) {
            field.fault("the polygon of " + owner + " has too few points", "give three corners, or two and an arc");
        }
        if (entries.size() < 3 || !entries.stream().map(Entry::point).allMatch(ShapeReader::isRead)) {
            return Optional.empty();
        }
        List<Shape.Side> sides = new ArrayList<>();
        for (int i = 0; i < entries.size(); i++) {
            Entry entry = entries.get(i);
            Entry next = entries.get((i + 1) % entries.size());
            if (entry.via() && next.via()) {
                next.field().fault("two via points follow each other in " + owner, "put a corner between two arcs");
                return Optional.empty();
            }
            // A corner given twice in a row, as when the first is repeated to close the outline, counts once.
            if (!entry.via() && (next.via() || !next.point().equals(entry.point()))) {
                sides.add(new Shape.Side(entry.point(), next.via() ? next.point() : null));
            }
        }
        return Optional.of(new Shape.Polygon(sides));
    }

    /** Whether both coordinates were read without a fault. */
    static boolean isRead(Point point) {
        return !Double.isNaN(point.x() + point.y());
    }

    /** The keys of a part that has a shape and the given others. */
    static List<String> keysWith(String... others) {
        return Stream.of(List.of(others), KEYS, DRAWING_KEYS)
                .flatMap(List::stream)
                .toList();
    }
}
