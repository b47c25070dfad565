package eigentone.gui.sketch;

import eigentone.gui.yaml.Values;
import eigentone.mesh.geometry.Curve;
import eigentone.mesh.geometry.Point;
import eigentone.mesh.geometry.Shape;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** A polygon as it is written: corners, and between two of them perhaps a point through which an arc runs. */
public record Polygon(List<Entry> entries) implements Figure {
    /** A corner, or an arc's via point. */
    public record Entry(Vertex at, boolean via) {}

    /** How far a side is bent when it becomes an arc, in its own length. */
    private static final double BEND = 0.25;

    public Polygon {
        entries = List.copyOf(entries);
    }

    static Polygon through(List<Vertex> corners) {
        return new Polygon(corners.stream().map(at -> new Entry(at, false)).toList());
    }

    @Override
    public String key() {
        return "polygon";
    }

    @Override
    public Object written() {
        return entries.stream()
                .<Object>map(entry -> entry.via ? Values.map("via", entry.at.written()) : entry.at.written())
                .toList();
    }

    @Override
    public Shape shape() {
        return new Shape.Polygon(corners().mapToObj(this::side).toList());
    }

    @Override
    public List<Vertex> handles() {
        return entries.stream().map(Entry::at).toList();
    }

    @Override
    public Figure dragged(int handle, Vertex target) {
        List<Entry> moved = new ArrayList<>(entries);
        moved.set(handle, new Entry(entry(handle).at.draggedTo(target), entry(handle).via));
        return new Polygon(moved);
    }

    @Override
    public Figure transformed(Transform transform) {
        return new Polygon(entries.stream()
                .map(entry -> new Entry(transform.apply(entry.at), entry.via))
                .toList());
    }

    /** The index of the corner at which the side nearest to a point starts. */
    public int sideNear(Point p) {
        return corners()
                .boxed()
                .min(Comparator.comparingDouble(corner -> curve(corner).distance(p)))
                .orElse(0);
    }

    public boolean isArc(int corner) {
        return entry(corner + 1).via;
    }

    /** With a new corner on a side, nearest to a point. Both parts of an arc stay on its circle. */
    public Polygon split(int corner, Point near) {
        Curve curve = curve(corner);
        double t = Math.max(0.05, Math.min(0.95, curve.nearest(near)));
        List<Entry> longer = new ArrayList<>(entries);
        if (isArc(corner)) {
            int via = (corner + 1) % entries.size();
            longer.set(via, new Entry(Vertex.of(curve.point(t / 2)), true));
            longer.add(via + 1, new Entry(Vertex.of(curve.point(t)), false));
            longer.add(via + 2, new Entry(Vertex.of(curve.point((1 + t) / 2)), true));
        } else {
            Vertex from = entry(corner).at;
            Vertex along = entry(corner + 1).at.minus(from).times(Math.round(100 * t) / 100.0);
            longer.add(corner + 1, new Entry(from.plus(along), false));
        }
        return new Polygon(longer);
    }

    /** With a straight side bent into an arc, or an arc made straight. */
    public Polygon toggled(int corner) {
        List<Entry> changed = new ArrayList<>(entries);
        if (isArc(corner)) {
            changed.remove((corner + 1) % entries.size());
        } else {
            Vertex from = entry(corner).at;
            Vertex chord = entry(corner + 1).at.minus(from);
            double area = corners()
                    .mapToDouble(other -> curve(other).areaAbout(from.point()))
                    .sum();
            Vertex outward = new Vertex(chord.y(), chord.x().times(-1)).times(area < 0 ? -BEND : BEND);
            changed.add(corner + 1, new Entry(from.plus(chord.times(0.5)).plus(outward), true));
        }
        return new Polygon(changed);
    }

    /** Without an entry; of two arcs that meet there, the first remains. */
    public Polygon without(int index) {
        int next = (index + 1) % entries.size();
        boolean both = entry(next).via && entry(index + entries.size() - 1).via;
        return new Polygon(IntStream.range(0, entries.size())
                .filter(i -> i != index && !(both && i == next))
                .mapToObj(entries::get)
                .toList());
    }

    private IntStream corners() {
        return IntStream.range(0, entries.size()).filter(i -> !entry(i).via);
    }

    private Entry entry(int index) {
        return entries.get(index % entries.size());
    }

    private Shape.Side side(int corner) {
        return new Shape.Side(
                entry(corner).at.point(), isArc(corner) ? entry(corner + 1).at.point() : null);
    }

    private Curve curve(int corner) {
        return side(corner).to(entry(corner + (isArc(corner) ? 2 : 1)).at.point());
    }
}
