package eigentone.gui.sketch;

import eigentone.mesh.geometry.Point;
import java.util.List;

/** A point or a vector as it is written. */
public record Vertex(Coordinate x, Coordinate y) {
    public static final Vertex ORIGIN = new Vertex(Coordinate.ZERO, Coordinate.ZERO);

    public static Vertex of(Point p) {
        return new Vertex(Coordinate.of(p.x()), Coordinate.of(p.y()));
    }

    public Point point() {
        return new Point(x.value(), y.value());
    }

    public Vertex plus(Vertex other) {
        return new Vertex(x.plus(other.x), y.plus(other.y));
    }

    public Vertex minus(Vertex other) {
        return new Vertex(x.minus(other.x), y.minus(other.y));
    }

    public Vertex times(double factor) {
        return new Vertex(x.times(factor), y.times(factor));
    }

    /** See {@link Coordinate#draggedTo}. */
    public Vertex draggedTo(Vertex target) {
        return new Vertex(x.draggedTo(target.x), y.draggedTo(target.y));
    }

    /** As a value of the model's text. */
    List<String> written() {
        return List.of(x.text(), y.text());
    }
}
