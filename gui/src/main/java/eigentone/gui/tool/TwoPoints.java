package eigentone.gui.tool;

import eigentone.gui.sketch.Coordinate;
import eigentone.gui.sketch.Figure;
import eigentone.gui.sketch.Vertex;
import eigentone.mesh.geometry.Point;
import java.util.List;
import java.util.Optional;

/** A rectangle by two corners, or a circle or an ellipse by its centre and its reach. */
final class TwoPoints implements Form {
    /** Which of the three. */
    enum Kind {
        RECTANGLE,
        CIRCLE,
        ELLIPSE
    }

    private final Board board;
    private final Kind kind;
    private Optional<Vertex> first = Optional.empty();

    TwoPoints(Board board, Kind kind) {
        this.board = board;
        this.kind = kind;
    }

    @Override
    public String hint() {
        if (first.isEmpty()) {
            return kind == Kind.RECTANGLE
                    ? "Drag from corner to corner, or click both."
                    : "Drag outwards from the centre, or click the centre first.";
        }
        return switch (kind) {
            case RECTANGLE -> "Now the opposite corner. Shift makes a square; Alt turns snapping off.";
            case CIRCLE -> "Now a point on the circle. Alt turns snapping off.";
            case ELLIPSE -> "Now a corner of the box round the ellipse. Alt turns snapping off.";
        };
    }

    @Override
    public String prompt() {
        if (first.isEmpty()) {
            return kind == Kind.RECTANGLE ? "Corner x, y" : "Centre x, y";
        }
        return switch (kind) {
            case RECTANGLE -> "x, y  or  @width, height";
            case CIRCLE -> "Radius";
            case ELLIPSE -> "Semi-axes a, b";
        };
    }

    @Override
    public List<Vertex> points() {
        return first.stream().toList();
    }

    @Override
    public Optional<Figure> with(Snap snap, Pointer pointer) {
        return first.flatMap(start -> {
            Point reach = snap.point().minus(start.point());
            double side = Math.max(Math.abs(reach.x()), Math.abs(reach.y()));
            Vertex square = Vertex.of(new Point(Math.copySign(side, reach.x()), Math.copySign(side, reach.y())));
            Vertex corner = pointer.shift() ? start.plus(square) : snap.at();
            if (kind == Kind.RECTANGLE) {
                return rectangle(start, corner);
            }
            Point half = corner.point().minus(start.point());
            return kind == Kind.CIRCLE
                    ? circle(start, radius(start, snap, pointer))
                    : ellipse(start, Vertex.of(new Point(Math.abs(half.x()), Math.abs(half.y()))));
        });
    }

    /** A round number, unless the circle is to pass through a vertex or a point of an edge. */
    private Coordinate radius(Vertex center, Snap snap, Pointer pointer) {
        return snap.onGeometry()
                ? Coordinate.of(snap.point().distance(center.point()))
                : Snapper.rounded(pointer.at().distance(center.point()), board.step(pointer));
    }

    private static Optional<Figure> rectangle(Vertex a, Vertex b) {
        Point size = b.point().minus(a.point());
        return size.x() == 0 || size.y() == 0
                ? Optional.empty()
                : Optional.of(new Figure.Rectangle(
                        new Vertex(size.x() > 0 ? a.x() : b.x(), size.y() > 0 ? a.y() : b.y()),
                        new Vertex(size.x() > 0 ? b.x() : a.x(), size.y() > 0 ? b.y() : a.y())));
    }

    private static Optional<Figure> circle(Vertex center, Coordinate radius) {
        return radius.value() > 0 ? Optional.of(new Figure.Circle(center, radius)) : Optional.empty();
    }

    private static Optional<Figure> ellipse(Vertex center, Vertex axes) {
        return axes.x().value() > 0 && axes.y().value() > 0
                ? Optional.of(new Figure.Ellipse(center, axes.x(), axes.y()))
                : Optional.empty();
    }

    @Override
    public Optional<Figure> click(Snap snap, Pointer pointer) {
        Optional<Figure> figure = with(snap, pointer);
        first = first.or(() -> Optional.of(snap.at()));
        return figure;
    }

    @Override
    public Optional<Figure> type(Typed entry) {
        if (first.isEmpty()) {
            first = Optional.of(entry.from(first));
            return Optional.empty();
        }
        Vertex start = first.get();
        Optional<Figure> figure = switch (kind) {
            case RECTANGLE -> rectangle(start, entry.from(first));
            case ELLIPSE -> ellipse(start, entry.pair());
            case CIRCLE ->
                circle(
                        start,
                        entry.isSingle()
                                ? entry.lengths().get(0)
                                : Coordinate.of(entry.from(first).point().distance(start.point())));
        };
        return Optional.of(figure.orElseThrow(() -> new Typed.Refusal("That shape would have no area.")));
    }

    @Override
    public void back() {
        first = Optional.empty();
    }

    @Override
    public String show(Overlay overlay, Snap snap, Pointer pointer) {
        Figure figure = with(snap, pointer).orElse(null);
        if (figure instanceof Figure.Rectangle rectangle) {
            Point size = rectangle.opposite().point().minus(rectangle.corner().point());
            return board.format(size.x(), " × ", size.y());
        } else if (figure instanceof Figure.Circle circle) {
            return "r = " + board.format(circle.radius().value());
        } else if (figure instanceof Figure.Ellipse ellipse) {
            return "a, b = "
                    + board.format(ellipse.across().value(), ", ", ellipse.up().value());
        }
        return "";
    }
}
