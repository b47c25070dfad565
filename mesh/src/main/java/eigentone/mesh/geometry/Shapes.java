package eigentone.mesh.geometry;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;

/** What {@link Shape} does for each of its kinds. */
final class Shapes {
    private Shapes() {}

    static List<List<Curve>> curves(Shape shape) {
        if (shape instanceof Shape.Rectangle rectangle) {
            Box box = Box.of(rectangle.corner(), rectangle.opposite());
            return chain(List.of(
                    new Shape.Side(new Point(box.minX(), box.minY()), null),
                    new Shape.Side(new Point(box.maxX(), box.minY()), null),
                    new Shape.Side(new Point(box.maxX(), box.maxY()), null),
                    new Shape.Side(new Point(box.minX(), box.maxY()), null)));
        } else if (shape instanceof Shape.Circle circle) {
            return conic(circle.center(), circle.radius(), circle.radius());
        } else if (shape instanceof Shape.Ellipse ellipse) {
            return conic(ellipse.center(), ellipse.semiAxisX(), ellipse.semiAxisY());
        } else if (shape instanceof Shape.Polygon polygon) {
            return chain(polygon.sides());
        }
        return ((Shape.Compound) shape)
                .outlines().stream()
                        .flatMap(outline -> curves(outline).stream())
                        .toList();
    }

    private static List<List<Curve>> conic(Point center, double a, double b) {
        return a > 0 && b > 0 ? List.of(List.of(new Arc(center, a, b, 0, Arc.FULL_TURN))) : List.of();
    }

    private static List<List<Curve>> chain(List<Shape.Side> sides) {
        List<Curve> curves = new ArrayList<>();
        for (int i = 0; i < sides.size(); i++) {
            Point end = sides.get((i + 1) % sides.size()).start();
            if (end.distance(sides.get(i).start()) > 0) {
                curves.add(sides.get(i).to(end));
            }
        }
        return curves.isEmpty() ? List.of() : List.of(curves);
    }

    static Shape placed(Shape shape, double scale, Point shift) {
        UnaryOperator<Point> map = p -> p.times(scale).plus(shift);
        if (shape instanceof Shape.Rectangle rectangle) {
            return new Shape.Rectangle(map.apply(rectangle.corner()), map.apply(rectangle.opposite()));
        } else if (shape instanceof Shape.Circle circle) {
            return new Shape.Circle(map.apply(circle.center()), scale * circle.radius());
        } else if (shape instanceof Shape.Ellipse ellipse) {
            return new Shape.Ellipse(
                    map.apply(ellipse.center()), scale * ellipse.semiAxisX(), scale * ellipse.semiAxisY());
        } else if (shape instanceof Shape.Polygon polygon) {
            List<Shape.Side> sides = new ArrayList<>();
            for (Shape.Side side : polygon.sides()) {
                Point via = side.via();
                sides.add(new Shape.Side(map.apply(side.start()), via == null ? null : map.apply(via), side.aspect()));
            }
            return new Shape.Polygon(sides);
        }
        return new Shape.Compound(((Shape.Compound) shape)
                .outlines().stream()
                        .map(outline -> placed(outline, scale, shift))
                        .toList());
    }
}
