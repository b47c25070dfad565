package eigentone.gui.sketch;

import eigentone.mesh.geometry.Arc;
import eigentone.mesh.geometry.Box;
import eigentone.mesh.geometry.Curve;
import eigentone.mesh.geometry.Point;
import java.util.List;

/** Closed chains of curves, and what an odd number of them enclose. They may cross, as a faulty shape's do. */
public final class Silhouette {
    private final List<List<Curve>> loops;
    private final List<Box> boxes;
    private final Box bounds;

    public Silhouette(List<List<Curve>> loops) {
        this.loops = List.copyOf(loops);
        boxes = loops.stream()
                .map(loop -> loop.stream().map(Curve::bounds).reduce(Box::union).orElseThrow())
                .toList();
        bounds = boxes.stream().reduce(Box::union).orElse(new Box(0, 0, 0, 0));
    }

    public List<List<Curve>> loops() {
        return loops;
    }

    public Box boundsOf(int loop) {
        return boxes.get(loop);
    }

    public Box bounds() {
        return bounds;
    }

    public boolean isEmpty() {
        return loops.isEmpty();
    }

    int curveCount() {
        return loops.stream().mapToInt(List::size).sum();
    }

    /** The parity in the polygon of the chords, changed by each segment between an arc and its chord. */
    public boolean contains(Point p) {
        Box spot = Box.of(p, p);
        boolean inside = false;
        for (int i = 0; i < loops.size(); i++) {
            List<Curve> loop = boxes.get(i).contains(spot) ? loops.get(i) : List.of();
            for (int k = 0; k < loop.size(); k++) {
                Point from = loop.get(k).point(0);
                Point to = loop.get((k + 1) % loop.size()).point(0);
                // A point on the chord counts as lying to its right if it rises or points left, in both tests.
                double side = to.minus(from).cross(p.minus(from));
                boolean left = side > 0 || (side == 0 && (to.y() == from.y() ? to.x() > from.x() : to.y() < from.y()));
                inside ^= (from.y() > p.y()) != (to.y() > p.y()) && left == (to.y() > from.y());
                inside ^= loop.get(k) instanceof Arc arc
                        && arc.toUnitCircle(p).length() < 1
                        && (arc.isClosed() || left == (arc.sweep() < 0));
            }
        }
        return inside;
    }

    /** Whether one of its curves passes within a distance of a point. */
    public boolean passesNear(Point p, double distance) {
        for (int i = 0; i < loops.size(); i++) {
            if (boxes.get(i).meets(Box.of(p, p), distance)
                    && loops.get(i).stream().anyMatch(curve -> curve.passesWithin(distance, p))) {
                return true;
            }
        }
        return false;
    }
}
