package eigentone.gui.tool;

import eigentone.gui.sketch.Figure;
import eigentone.gui.sketch.Polygon;
import eigentone.gui.sketch.Vertex;
import eigentone.mesh.geometry.Curve;
import eigentone.mesh.geometry.Point;
import eigentone.mesh.geometry.Shape;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** A polygon, corner by corner. An arc is given by a point on it and then its end. */
final class Corners implements Form {
    private final Board board;
    private final Setting side;
    private final List<Polygon.Entry> entries = new ArrayList<>();

    /** The setting's second choice makes the next point an arc's. */
    Corners(Board board, Setting side) {
        this.board = board;
        this.side = side;
    }

    private boolean awaitsEnd() {
        return !entries.isEmpty() && entries.get(entries.size() - 1).via();
    }

    private boolean awaitsVia() {
        return side.chosen() == 1 && !entries.isEmpty() && !awaitsEnd();
    }

    @Override
    public String hint() {
        if (entries.isEmpty()) {
            return "Click the first corner.";
        } else if (awaitsVia() || awaitsEnd()) {
            return awaitsEnd() ? "Click the end of the arc." : "Click a point that the arc passes through.";
        }
        return "Click the next corner, or the first to close. A starts an arc; Backspace steps back.";
    }

    @Override
    public String prompt() {
        return entries.isEmpty() ? "Corner x, y" : "x, y  or  @dx, dy  or  via x, y";
    }

    @Override
    public List<Vertex> points() {
        return entries.stream().map(Polygon.Entry::at).toList();
    }

    @Override
    public Optional<Figure> with(Snap snap, Pointer pointer) {
        Vertex next = next(snap, pointer);
        List<Polygon.Entry> longer = new ArrayList<>(entries);
        if (points().stream().noneMatch(known -> known.point().equals(next.point()))) {
            longer.add(new Polygon.Entry(next, awaitsVia()));
        }
        return longer.size() < 3 ? Optional.empty() : Optional.of(new Polygon(longer));
    }

    /** Shift keeps a side along an axis. */
    private Vertex next(Snap snap, Pointer pointer) {
        if (!pointer.shift() || entries.isEmpty()) {
            return snap.at();
        }
        Vertex last = entries.get(entries.size() - 1).at();
        Point step = snap.point().minus(last.point());
        return Math.abs(step.x()) > Math.abs(step.y())
                ? new Vertex(snap.at().x(), last.y())
                : new Vertex(last.x(), snap.at().y());
    }

    @Override
    public Optional<Figure> click(Snap snap, Pointer pointer) {
        boolean home = !entries.isEmpty()
                && pointer.at().distance(entries.get(0).at().point())
                        <= board.camera().span(6);
        return home || (pointer.clicks() > 1 && entries.size() > 2) ? close() : add(next(snap, pointer), awaitsVia());
    }

    @Override
    public Optional<Figure> type(Typed entry) {
        if (entry.via() && (entries.isEmpty() || awaitsEnd())) {
            throw new Typed.Refusal("An arc's point must follow a corner.");
        }
        return add(entry.from(points().stream().reduce((earlier, later) -> later)), entry.via() || awaitsVia());
    }

    private Optional<Figure> add(Vertex at, boolean via) {
        if (!entries.isEmpty() && at.point().equals(entries.get(0).at().point())) {
            return close();
        } else if (entries.isEmpty()
                || !at.point().equals(entries.get(entries.size() - 1).at().point())) {
            entries.add(new Polygon.Entry(at, via));
            side.value().set(via ? side.choices().get(0) : side.text());
        }
        return Optional.empty();
    }

    @Override
    public Optional<Figure> close() {
        return entries.size() < 3 ? Optional.empty() : Optional.of(new Polygon(entries));
    }

    @Override
    public void back() {
        entries.remove(entries.size() - 1);
    }

    @Override
    public String show(Overlay overlay, Snap snap, Pointer pointer) {
        List<Polygon.Entry> all = new ArrayList<>(entries);
        all.add(new Polygon.Entry(next(snap, pointer), false));
        List<Curve> curves = new ArrayList<>();
        for (int i = 1; i < all.size(); i++) {
            boolean arc = all.get(i - 1).via();
            Point start = all.get(i - (arc ? 2 : 1)).at().point();
            Point end = all.get(i).at().point();
            if (!all.get(i).via() && start.distance(end) > 0) {
                curves.add(new Shape.Side(start, arc ? all.get(i - 1).at().point() : null).to(end));
            }
        }
        overlay.trail(curves);
        if (entries.isEmpty()) {
            return "";
        }
        Point step = next(snap, pointer)
                .point()
                .minus(entries.get(entries.size() - 1).at().point());
        return "@ " + board.format(step.x(), ", ", step.y());
    }
}
