package eigentone.mesh;

import eigentone.mesh.geometry.Layer;
import eigentone.mesh.geometry.Painting;
import eigentone.mesh.geometry.Point;
import eigentone.mesh.geometry.Segment;
import eigentone.mesh.geometry.Shape;
import eigentone.mesh.layout.Layout;
import java.util.ArrayList;
import java.util.List;

/** Short words for the geometry of tests. */
public final class Paintings {
    private Paintings() {}

    public static Layout layout(Layer... layers) {
        return layout(List.of(), layers);
    }

    public static Layout layout(List<Segment> marks, Layer... layers) {
        return Layout.of(new Painting(List.of(layers), marks));
    }

    public static Layer paint(Shape shape) {
        return paint(shape, Double.POSITIVE_INFINITY);
    }

    public static Layer paint(Shape shape, double size) {
        return new Layer(shape, false, size);
    }

    public static Layer hole(Shape shape) {
        return new Layer(shape, true, Double.POSITIVE_INFINITY);
    }

    public static Segment mark(double x0, double y0, double x1, double y1) {
        return new Segment(new Point(x0, y0), new Point(x1, y1));
    }

    public static Shape rectangle(double x0, double y0, double x1, double y1) {
        return new Shape.Rectangle(new Point(x0, y0), new Point(x1, y1));
    }

    public static Shape circle(double x, double y, double radius) {
        return new Shape.Circle(new Point(x, y), radius);
    }

    public static Shape ellipse(double x, double y, double a, double b) {
        return new Shape.Ellipse(new Point(x, y), a, b);
    }

    /** Straight sides through x0, y0, x1, y1, and so on. */
    public static Shape polygon(double... coordinates) {
        List<Shape.Side> sides = new ArrayList<>();
        for (int i = 0; i < coordinates.length; i += 2) {
            sides.add(side(coordinates[i], coordinates[i + 1]));
        }
        return new Shape.Polygon(sides);
    }

    public static Shape polygon(Shape.Side... sides) {
        return new Shape.Polygon(List.of(sides));
    }

    public static Shape.Side side(double x, double y) {
        return new Shape.Side(new Point(x, y), null);
    }

    public static Shape.Side arc(double x, double y, double viaX, double viaY) {
        return new Shape.Side(new Point(x, y), new Point(viaX, viaY));
    }
}
