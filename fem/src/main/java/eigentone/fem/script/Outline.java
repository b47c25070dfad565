package eigentone.fem.script;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** The shape of a region or a tube, in the model's unit of length. It is immutable. */
public final class Outline {

    private final String key;
    private final Object value;

    private Outline(String key, Object value) {
        this.key = key;
        this.value = value;
    }

    /** By two opposite corners. */
    public static Outline rectangle(double x0, double y0, double x1, double y1) {
        return new Outline("rectangle", List.of(List.of(x0, y0), List.of(x1, y1)));
    }

    public static Outline circle(double x, double y, double radius) {
        return new Outline("circle", Tree.of("center", List.of(x, y), "radius", radius));
    }

    /** With its semi-axes along x and y. */
    public static Outline ellipse(double x, double y, double alongX, double alongY) {
        return new Outline("ellipse", Tree.of("center", List.of(x, y), "semi_axes", List.of(alongX, alongY)));
    }

    /** The outlines in a DXF file, whose own units win over the model's. */
    public static Outline drawing(Path file) {
        return new Outline("drawing", file.toString());
    }

    /** Begins a polygon at its first corner. */
    public static Polygon from(double x, double y) {
        return new Polygon().to(x, y);
    }

    /** A polygon in the making. */
    public static final class Polygon {

        private final List<Object> entries = new ArrayList<>();

        private Polygon() {}

        /** The next corner. */
        public Polygon to(double x, double y) {
            entries.add(List.of(x, y));
            return this;
        }

        /** Bends the side from the last corner to the next into a circular arc through a point. */
        public Polygon via(double x, double y) {
            entries.add(Map.of("via", List.of(x, y)));
            return this;
        }

        /** Joins the last corner to the first. */
        public Outline close() {
            return new Outline("polygon", List.copyOf(entries));
        }
    }

    String key() {
        return key;
    }

    Object value() {
        return value;
    }
}
