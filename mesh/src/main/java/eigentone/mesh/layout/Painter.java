package eigentone.mesh.layout;

import eigentone.mesh.geometry.Curve;
import eigentone.mesh.geometry.Line;
import eigentone.mesh.geometry.Painting;
import eigentone.mesh.geometry.Point;
import eigentone.mesh.geometry.Segment;
import eigentone.mesh.layout.Arrangement.Cut;
import eigentone.mesh.layout.Arrangement.Piece;
import eigentone.mesh.layout.Arrangement.Use;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Finds the layer that shows on each side of each piece, and keeps as borders the pieces whose sides differ. */
final class Painter {
    /** A visible stretch of one curve. */
    private record Stretch(Curve whole, Cut from, Cut to, int left, int right, List<Integer> outlines) {
        /** This and the next as one; on a closed curve the next may start a turn earlier. */
        Stretch joined(Stretch next) {
            Cut end = new Cut(next.to.t() + Math.rint(to.t() - next.from.t()), next.to.node());
            return new Stretch(whole, from, end, left, right, outlines);
        }
    }

    private final Painting painting;
    private final List<Outline> outlines;
    private final double tolerance;
    private final Arrangement arrangement;
    private final BoxIndex layerIndex;
    private final int[] degree;
    private final int[] renumbered;
    private final List<Point> nodes = new ArrayList<>();
    private final List<Border> borders = new ArrayList<>();

    Painter(Painting painting, List<Outline> outlines, double tolerance) {
        this.painting = painting;
        this.outlines = outlines;
        this.tolerance = tolerance;
        arrangement = new Arrangement(outlines, painting.marks(), tolerance);
        layerIndex = new BoxIndex(outlines.stream().map(Outline::bounds).toList());
        degree = new int[arrangement.nodeCount()];
        renumbered = new int[arrangement.nodeCount()];
        Arrays.fill(renumbered, -1);
        List<List<Stretch>> visible = new ArrayList<>();
        for (List<Piece> pieces : arrangement.pieces()) {
            visible.add(visible(pieces));
        }
        for (List<Stretch> stretches : visible) {
            for (Stretch stretch : joined(stretches)) {
                borders.add(border(stretch));
            }
        }
    }

    List<Point> nodes() {
        return nodes;
    }

    List<Border> borders() {
        return borders;
    }

    private List<Stretch> visible(List<Piece> pieces) {
        List<Stretch> stretches = new ArrayList<>();
        for (Piece piece : pieces) {
            // Where a shape is thinner than the tolerance, its outline runs along the piece both ways and cancels.
            Map<Integer, Integer> insideOnLeft = new TreeMap<>();
            for (Use use : piece.uses()) {
                insideOnLeft.merge(use.layer(), use.insideOnLeft() ? 1 : -1, Integer::sum);
            }
            int left = topLayerAt(piece.whole().point(piece.middle()), insideOnLeft);
            int right = left;
            for (Map.Entry<Integer, Integer> use : insideOnLeft.entrySet()) {
                boolean both = use.getValue() == 0 && isSeam(piece, use.getKey());
                left = use.getValue() > 0 || both ? Math.max(left, use.getKey()) : left;
                right = use.getValue() < 0 || both ? Math.max(right, use.getKey()) : right;
            }
            if (shown(left) != shown(right)) {
                List<Integer> along = List.copyOf(insideOnLeft.keySet());
                stretches.add(new Stretch(piece.whole(), piece.from(), piece.to(), shown(left), shown(right), along));
                degree[piece.from().node()]++;
                degree[piece.to().node()]++;
            }
        }
        return stretches;
    }

    /** Whether a piece along which a layer's outline cancels lies between two of its parts, not outside it. */
    private boolean isSeam(Piece piece, int layer) {
        Point along = piece.whole().velocity(piece.middle());
        Point aside = new Point(-along.y(), along.x()).times(4 * tolerance / along.length());
        Point middle = piece.whole().point(piece.middle());
        Outline outline = outlines.get(layer);
        return outline.loops().size() > 1
                && outline.contains(middle.plus(aside))
                && outline.contains(middle.minus(aside));
    }

    /** The last layer that contains a point, among those whose outlines do not pass through it. */
    private int topLayerAt(Point p, Map<Integer, Integer> passing) {
        int[] candidates = layerIndex.near(p, 0);
        for (int i = candidates.length - 1; i >= 0; i--) {
            if (!passing.containsKey(candidates[i])
                    && outlines.get(candidates[i]).contains(p)) {
                return candidates[i];
            }
        }
        return Border.VOID;
    }

    private int shown(int layer) {
        return layer == Border.VOID || painting.layers().get(layer).hole() ? Border.VOID : layer;
    }

    /** Removes the cuts that hidden curves made, which would leave needless small features. */
    private List<Stretch> joined(List<Stretch> stretches) {
        List<Stretch> joined = new ArrayList<>();
        for (Stretch stretch : stretches) {
            int last = joined.size() - 1;
            if (last >= 0 && continues(joined.get(last), stretch)) {
                joined.set(last, joined.get(last).joined(stretch));
            } else {
                joined.add(stretch);
            }
        }
        if (joined.size() > 1 && continues(joined.get(joined.size() - 1), joined.get(0))) {
            Stretch last = joined.remove(joined.size() - 1);
            joined.set(0, last.joined(joined.get(0)));
        }
        return joined;
    }

    private boolean continues(Stretch first, Stretch second) {
        int node = first.to().node();
        return node == second.from().node()
                && degree[node] == 2
                && !arrangement.isPinned(node)
                && first.outlines().equals(second.outlines());
    }

    private Border border(Stretch stretch) {
        Curve curve = arrangement.curve(stretch.whole(), stretch.from(), stretch.to());
        int from = number(stretch.from().node());
        int to = number(stretch.to().node());
        return new Border(curve, from, to, stretch.left(), stretch.right(), stretch.outlines(), marksOn(curve));
    }

    private int number(int node) {
        if (renumbered[node] < 0) {
            renumbered[node] = nodes.size();
            nodes.add(arrangement.node(node));
        }
        return renumbered[node];
    }

    private List<Integer> marksOn(Curve curve) {
        List<Integer> marks = new ArrayList<>();
        for (int i = 0; curve instanceof Line side && i < painting.marks().size(); i++) {
            Segment mark = painting.marks().get(i);
            Line line = new Line(mark.from(), mark.to());
            // A mark's end moves once onto the curve and once more onto a node.
            if (line.passesWithin(2 * tolerance, side.from()) && line.passesWithin(2 * tolerance, side.to())) {
                marks.add(i);
            }
        }
        return marks;
    }
}
