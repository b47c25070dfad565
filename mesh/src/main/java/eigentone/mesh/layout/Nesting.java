package eigentone.mesh.layout;

import eigentone.mesh.geometry.Box;
import eigentone.mesh.geometry.Curve;
import eigentone.mesh.geometry.Intersections;
import eigentone.mesh.geometry.Point;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;

/** Finds which loops of one shape are holes, drops those that repeat another, and refuses those that cross. */
final class Nesting {
    /** Where one loop lies, seen from another that it touches. */
    private enum Position {
        INSIDE,
        OUTSIDE,
        ALONG
    }

    private final List<Loop> loops;
    private final int layer;
    private final double tolerance;
    private final List<Curve> curves = new ArrayList<>();
    private final List<Integer> owners = new ArrayList<>();
    private final BoxIndex index;
    /** For each loop, its position in each of the loops that it touches. */
    private final List<Map<Integer, Position>> touching = new ArrayList<>();

    private Nesting(List<Loop> loops, int layer) {
        this.loops = loops;
        this.layer = layer;
        tolerance =
                Tolerance.of(loops.stream().map(Loop::bounds).reduce(Box::union).orElseThrow());
        for (int loop = 0; loop < loops.size(); loop++) {
            for (Curve curve : loops.get(loop).curves()) {
                curves.add(curve);
                owners.add(loop);
            }
        }
        index = BoxIndex.ofCurves(curves);
        for (int loop = 0; loop < loops.size(); loop++) {
            Map<Integer, Position> positions = new HashMap<>();
            for (Curve curve : loops.get(loop).curves()) {
                contacts(curve, loop).forEach((other, cuts) -> locate(curve, cuts, other, positions));
            }
            touching.add(positions.isEmpty() ? Map.of() : positions);
        }
    }

    /** The outline of a layer whose shape has these loops; throws if two of them cross. */
    static Outline of(List<Loop> loops, int layer) {
        return new Nesting(loops, layer).outline();
    }

    private Outline outline() {
        BitSet repeats = new BitSet();
        for (int loop = 0; loop < loops.size(); loop++) {
            for (Map.Entry<Integer, Position> other : touching.get(loop).entrySet()) {
                if (other.getValue() == Position.ALONG && other.getKey() < loop) {
                    repeats.set(loop);
                }
            }
        }
        BoxIndex boxes = new BoxIndex(loops.stream().map(Loop::bounds).toList());
        List<Loop> kept = new ArrayList<>();
        BitSet holes = new BitSet();
        for (int loop = repeats.nextClearBit(0); loop < loops.size(); loop = repeats.nextClearBit(loop + 1)) {
            Point p = loops.get(loop).curves().get(0).point(0.5);
            for (int other : boxes.near(p, tolerance)) {
                Position known = touching.get(loop).get(other);
                if (other != loop
                        && !repeats.get(other)
                        && (known == null ? loops.get(other).contains(p) : known == Position.INSIDE)) {
                    holes.flip(kept.size());
                }
            }
            kept.add(loops.get(loop));
        }
        return new Outline(kept, holes);
    }

    /** For each other loop that meets a curve, the parameters at which it does. */
    private Map<Integer, SortedSet<Double>> contacts(Curve curve, int loop) {
        Map<Integer, SortedSet<Double>> contacts = new TreeMap<>();
        for (int near : index.near(curve.bounds(), tolerance)) {
            if (owners.get(near) == loop) {
                continue;
            }
            Curve other = curves.get(near);
            List<Point> points = new ArrayList<>(Intersections.of(curve, other, tolerance));
            points.addAll(List.of(other.point(0), other.point(1), curve.point(0), curve.point(1)));
            for (Point p : points) {
                if (curve.passesWithin(tolerance, p) && other.passesWithin(tolerance, p)) {
                    contacts.computeIfAbsent(owners.get(near), key -> new TreeSet<>())
                            .add(curve.nearest(p));
                }
            }
        }
        return contacts;
    }

    /** Between two contacts a curve stays on one side of the other loop, so its middle there tells the side. */
    private void locate(Curve curve, SortedSet<Double> cuts, int other, Map<Integer, Position> positions) {
        double contact = cuts.first();
        positions.putIfAbsent(other, Position.ALONG);
        List<Double> ends = new ArrayList<>(cuts);
        ends.add(1.0);
        double from = 0;
        for (double to : ends) {
            Point middle = curve.point((from + to) / 2);
            if (!liesOn(middle, other)) {
                Position side = loops.get(other).contains(middle) ? Position.INSIDE : Position.OUTSIDE;
                Position before = positions.put(other, side);
                if (before != side && before != Position.ALONG) {
                    Point place = curve.point(Math.max(from, contact));
                    throw new GeometryException(GeometryFault.ofLayer(layer, "two outlines cross", place));
                }
            }
            from = to;
        }
    }

    private boolean liesOn(Point p, int loop) {
        for (int near : index.near(p, 2 * tolerance)) {
            if (owners.get(near) == loop && curves.get(near).passesWithin(2 * tolerance, p)) {
                return true;
            }
        }
        return false;
    }
}
