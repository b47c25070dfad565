package eigentone.mesh.layout;

import eigentone.mesh.geometry.Arc;
import eigentone.mesh.geometry.Curve;
import eigentone.mesh.geometry.Intersections;
import eigentone.mesh.geometry.Line;
import eigentone.mesh.geometry.Point;
import eigentone.mesh.geometry.Segment;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * All outlines, cut into pieces that meet at their ends only.
 *
 * <p>Every node cuts every curve that passes within the tolerance of it. Curves that coincide are therefore cut at the
 * same nodes, and their pieces can be merged one by one.
 */
final class Arrangement {
    /** An ellipse more slender than this is cut at its tips, so that its flanks see each other as a thin wall's do. */
    private static final double SLENDER = 2;

    /** A node at a parameter of a curve. */
    record Cut(double t, int node) {}

    /** A layer's outline running along a piece, and the side of the piece that its inside is on. */
    record Use(int layer, boolean insideOnLeft) {}

    /** The part of one outline's curve between two cuts, and all the outlines that run along it. */
    record Piece(Curve whole, Cut from, Cut to, List<Use> uses) {
        double middle() {
            return (from.t() + to.t()) / 2;
        }
    }

    private final double tolerance;
    private final Nodes nodes;
    private final BitSet pinned = new BitSet();
    private final List<Curve> curves = new ArrayList<>();
    private final List<Use> owners = new ArrayList<>();
    /** For each curve, the index that follows the last curve of its loop. */
    private final List<Integer> loopEnds = new ArrayList<>();

    private final List<List<Cut>> cuts = new ArrayList<>();
    private final BoxIndex index;

    Arrangement(List<Outline> outlines, List<Segment> marks, double tolerance) {
        this.tolerance = tolerance;
        nodes = new Nodes(tolerance);
        // Corners come first, so that computed points snap to given ones.
        for (int layer = 0; layer < outlines.size(); layer++) {
            Outline outline = outlines.get(layer);
            for (int i = 0; i < outline.loops().size(); i++) {
                addLoop(outline.loops().get(i), new Use(layer, outline.isInsideOnLeft(i)));
            }
        }
        index = BoxIndex.ofCurves(curves);
        addIntersections();
        for (Segment mark : marks) {
            addMarkEnd(mark.from());
            addMarkEnd(mark.to());
        }
        for (int node = 0; node < nodes.count(); node++) {
            cutAt(node);
        }
        cutClosedCurves();
    }

    Point node(int node) {
        return nodes.get(node);
    }

    int nodeCount() {
        return nodes.count();
    }

    /** Whether a node is wanted even where nothing else meets its curve. */
    boolean isPinned(int node) {
        return pinned.get(node);
    }

    /** The true curve between two cuts. A line is drawn through the nodes themselves. */
    Curve curve(Curve whole, Cut from, Cut to) {
        return whole instanceof Arc arc ? arc.part(from.t(), to.t()) : new Line(node(from.node()), node(to.node()));
    }

    private void addLoop(Loop loop, Use use) {
        List<Point> corners = loop.corners();
        int end = curves.size() + loop.curves().size();
        for (int i = 0; i < loop.curves().size(); i++) {
            List<Cut> ends = new ArrayList<>();
            if (!corners.isEmpty()) {
                ends.add(new Cut(0, nodes.add(corners.get(i))));
                ends.add(new Cut(1, nodes.add(corners.get((i + 1) % corners.size()))));
            }
            curves.add(loop.curves().get(i));
            owners.add(use);
            loopEnds.add(end);
            cuts.add(ends);
        }
    }

    private void addIntersections() {
        for (int i = 0; i < curves.size(); i++) {
            for (int j : index.near(curves.get(i).bounds(), tolerance)) {
                if (j >= loopEnds.get(i)) {
                    for (Point p : Intersections.of(curves.get(i), curves.get(j), tolerance)) {
                        nodes.add(p);
                    }
                }
            }
        }
    }

    private void addMarkEnd(Point end) {
        for (int i : index.near(end, tolerance)) {
            Curve curve = curves.get(i);
            if (curve.passesWithin(tolerance, end)) {
                pinned.set(nodes.add(curve.point(curve.nearest(end))));
                return;
            }
        }
    }

    private void cutAt(int node) {
        Point p = nodes.get(node);
        for (int i : index.near(p, tolerance)) {
            List<Cut> known = cuts.get(i);
            // A curve's own ends are its first two cuts.
            boolean isEnd = !isClosed(curves.get(i))
                    && (known.get(0).node() == node || known.get(1).node() == node);
            if (!isEnd && curves.get(i).passesWithin(tolerance, p)) {
                known.add(new Cut(curves.get(i).nearest(p), node));
            }
        }
    }

    /** Gives slender ellipses their tips, and a node to each closed curve that has none. */
    private void cutClosedCurves() {
        for (int i = 0; i < curves.size(); i++) {
            if (curves.get(i) instanceof Arc arc && arc.isClosed()) {
                int known = nodes.count();
                if (Math.max(arc.a(), arc.b()) > SLENDER * Math.min(arc.a(), arc.b())) {
                    double tip = arc.a() > arc.b() ? 0 : 0.25;
                    pinned.set(nodes.add(arc.point(tip)));
                    pinned.set(nodes.add(arc.point(tip + 0.5)));
                } else if (cuts.get(i).isEmpty()) {
                    nodes.add(arc.point(0));
                }
                for (int node = known; node < nodes.count(); node++) {
                    cutAt(node);
                }
            }
        }
    }

    /** For each curve, in order along it, the pieces that no earlier curve has. */
    List<List<Piece>> pieces() {
        List<List<Piece>> all = new ArrayList<>();
        Map<Long, List<Piece>> byEnds = new HashMap<>();
        for (int i = 0; i < curves.size(); i++) {
            List<Cut> along = new ArrayList<>(cuts.get(i));
            along.sort(Comparator.comparingDouble(Cut::t));
            if (isClosed(curves.get(i))) {
                along.add(new Cut(along.get(0).t() + 1, along.get(0).node()));
            }
            List<Piece> own = new ArrayList<>();
            for (int k = 1; k < along.size(); k++) {
                int from = along.get(k - 1).node();
                int to = along.get(k).node();
                if (from == to && !isClosed(curves.get(i))) {
                    continue;
                }
                Piece piece = new Piece(curves.get(i), along.get(k - 1), along.get(k), new ArrayList<>());
                long ends = (long) Math.min(from, to) * nodes.count() + Math.max(from, to);
                List<Piece> rivals = byEnds.computeIfAbsent(ends, key -> new ArrayList<>());
                if (!mergeInto(rivals, piece, owners.get(i))) {
                    piece.uses().add(owners.get(i));
                    rivals.add(piece);
                    own.add(piece);
                }
            }
            all.add(own);
        }
        return all;
    }

    private boolean mergeInto(List<Piece> rivals, Piece piece, Use owner) {
        for (Piece rival : rivals) {
            Curve curve = curve(piece.whole(), piece.from(), piece.to());
            Curve known = curve(rival.whole(), rival.from(), rival.to());
            // Each may be the tolerance away from the nodes, on opposite sides.
            if (known.passesWithin(2 * tolerance, curve.point(0.5))
                    && known.passesWithin(2 * tolerance, curve.point(0.25))) {
                boolean sameWay =
                        known.velocity(known.nearest(curve.point(0.5))).dot(curve.velocity(0.5)) > 0;
                rival.uses().add(new Use(owner.layer(), owner.insideOnLeft() == sameWay));
                return true;
            }
        }
        return false;
    }

    private static boolean isClosed(Curve curve) {
        return curve instanceof Arc arc && arc.isClosed();
    }
}
