package eigentone.gui.sketch;

import eigentone.gui.yaml.Values;
import eigentone.mesh.geometry.Point;
import eigentone.mesh.geometry.Shape;
import java.util.List;

/** A part's shape as it is written, in the model's unit. It need not be valid. */
public sealed interface Figure permits Figure.Rectangle, Figure.Circle, Figure.Ellipse, Figure.Imported, Polygon {
    /** The key under which a part holds it. */
    String key();

    /** The value under that key. */
    Object written();

    Shape shape();

    /** The points by which it is reshaped. */
    List<Vertex> handles();

    /** The points to which others snap. */
    default List<Vertex> anchors() {
        return handles();
    }

    /** The figure after one of its handles is dragged to a target. */
    Figure dragged(int handle, Vertex target);

    /** Its image; one that the format cannot turn goes to the place of its image and stays upright. */
    Figure transformed(Transform transform);

    /** Its handles are the corners, and then the middles of the sides that start at them. */
    record Rectangle(Vertex corner, Vertex opposite) implements Figure {
        @Override
        public String key() {
            return "rectangle";
        }

        @Override
        public Object written() {
            return List.of(corner.written(), opposite.written());
        }

        @Override
        public Shape shape() {
            return new Shape.Rectangle(corner.point(), opposite.point());
        }

        @Override
        public List<Vertex> anchors() {
            return List.of(
                    corner, new Vertex(opposite.x(), corner.y()), opposite, new Vertex(corner.x(), opposite.y()));
        }

        @Override
        public List<Vertex> handles() {
            List<Vertex> corners = anchors();
            Vertex middle = corner.plus(opposite).times(0.5);
            return List.of(
                    corners.get(0),
                    corners.get(1),
                    corners.get(2),
                    corners.get(3),
                    new Vertex(middle.x(), corner.y()),
                    new Vertex(opposite.x(), middle.y()),
                    new Vertex(middle.x(), opposite.y()),
                    new Vertex(corner.x(), middle.y()));
        }

        @Override
        public Figure dragged(int handle, Vertex target) {
            boolean[] sides = new boolean[4];
            sides[handle % 4] = true;
            sides[(handle + 3) % 4] = handle < 4;
            Vertex near = corner.draggedTo(target);
            Vertex far = opposite.draggedTo(target);
            return new Rectangle(
                    new Vertex(sides[3] ? near.x() : corner.x(), sides[0] ? near.y() : corner.y()),
                    new Vertex(sides[1] ? far.x() : opposite.x(), sides[2] ? far.y() : opposite.y()));
        }

        @Override
        public Figure transformed(Transform transform) {
            return transform.isSquare()
                    ? new Rectangle(transform.apply(corner), transform.apply(opposite))
                    : Polygon.through(anchors()).transformed(transform);
        }
    }

    /** Its handles are the centre, and then its rightmost, top, leftmost and bottom points. */
    record Circle(Vertex center, Coordinate radius) implements Figure {
        @Override
        public String key() {
            return "circle";
        }

        @Override
        public Object written() {
            return Values.map("center", center.written(), "radius", radius.text());
        }

        @Override
        public Shape shape() {
            return new Shape.Circle(center.point(), radius.value());
        }

        @Override
        public List<Vertex> handles() {
            return new Ellipse(center, radius, radius).handles();
        }

        @Override
        public Figure dragged(int handle, Vertex target) {
            Ellipse pulled = new Ellipse(center, radius, radius).dragged(handle, target);
            return new Circle(pulled.center(), handle % 2 == 1 ? pulled.across() : pulled.up());
        }

        @Override
        public Figure transformed(Transform transform) {
            return new Circle(transform.apply(center), radius);
        }
    }

    /** With semi-axes along x and y. Its handles are a circle's. */
    record Ellipse(Vertex center, Coordinate across, Coordinate up) implements Figure {
        @Override
        public String key() {
            return "ellipse";
        }

        @Override
        public Object written() {
            return Values.map("center", center.written(), "semi_axes", List.of(across.text(), up.text()));
        }

        @Override
        public Shape shape() {
            return new Shape.Ellipse(center.point(), across.value(), up.value());
        }

        @Override
        public List<Vertex> handles() {
            return List.of(
                    center,
                    new Vertex(center.x().plus(across), center.y()),
                    new Vertex(center.x(), center.y().plus(up)),
                    new Vertex(center.x().minus(across), center.y()),
                    new Vertex(center.x(), center.y().minus(up)));
        }

        @Override
        public Ellipse dragged(int handle, Vertex target) {
            if (handle == 0) {
                return new Ellipse(center.draggedTo(target), across, up);
            }
            Point reach = target.point().minus(center.point());
            return handle % 2 == 1
                    ? new Ellipse(center, across.draggedTo(Coordinate.of(Math.abs(reach.x()))), up)
                    : new Ellipse(center, across, up.draggedTo(Coordinate.of(Math.abs(reach.y()))));
        }

        @Override
        public Figure transformed(Transform transform) {
            boolean swap = transform.swapsAxes();
            return new Ellipse(transform.apply(center), swap ? up : across, swap ? across : up);
        }
    }

    /** The outlines of a drawing, which can only be shifted. */
    record Imported(Shape drawn, Vertex offset) implements Figure {
        @Override
        public String key() {
            return "offset";
        }

        @Override
        public Object written() {
            return offset.written();
        }

        @Override
        public Shape shape() {
            return drawn.placed(1, offset.point());
        }

        @Override
        public List<Vertex> handles() {
            return List.of();
        }

        @Override
        public Figure dragged(int handle, Vertex target) {
            return this;
        }

        @Override
        public Figure transformed(Transform transform) {
            if (transform.isShift()) {
                return new Imported(drawn, transform.apply(offset));
            }
            Vertex middle = Vertex.of(new Silhouette(shape().curves()).bounds().center());
            return new Imported(drawn, offset.plus(transform.apply(middle).minus(middle)));
        }
    }
}
