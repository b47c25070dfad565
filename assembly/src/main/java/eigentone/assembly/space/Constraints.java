package eigentone.assembly.space;

import eigentone.mesh.geometry.Point;
import java.util.BitSet;
import java.util.Map;
import java.util.TreeMap;

/** The essential conditions: nodes that are fixed, and nodes that slide along a wall. */
public final class Constraints {
    /** Rollers that meet at less than 1° are one smooth wall. At a sharper corner the node can slide along neither. */
    private static final double SMOOTH = Math.sin(Math.toRadians(1));

    private static final double[] ALONG_EDGE = {0, 1, 0.5};

    private final Nodes nodes;
    private final BitSet fixed = new BitSet();
    private final Map<Integer, Point> normals = new TreeMap<>();

    public Constraints(Nodes nodes) {
        this.nodes = nodes;
    }

    /** The field vanishes on an outer edge. */
    public void fix(int edge) {
        Side side = Side.left(nodes.mesh(), edge);
        for (int place : nodes.element().nodesOn(side.side())) {
            int node = nodes.of(side.triangle(), place);
            fixed.set(node);
            normals.remove(node);
        }
    }

    /** u·n = 0 on an outer edge, for the normal of its true curve, so that a disc on rollers can turn freely. */
    public void slide(int edge) {
        Side side = Side.left(nodes.mesh(), edge);
        int[] places = nodes.element().nodesOn(side.side());
        for (int k = 0; k < places.length; k++) {
            int node = nodes.of(side.triangle(), places[k]);
            if (!fixed.get(node)) {
                slide(node, nodes.mesh().normal(edge, ALONG_EDGE[k]));
            }
        }
    }

    private void slide(int node, Point normal) {
        Point other = normals.getOrDefault(node, normal);
        if (Math.abs(normal.x() * other.y() - normal.y() * other.x()) > SMOOTH) {
            fixed.set(node);
            normals.remove(node);
            return;
        }
        // At a cusp the two normals are opposite, and mean the same.
        double sign = Math.signum(normal.x() * other.x() + normal.y() * other.y());
        double x = normal.x() + sign * other.x();
        double y = normal.y() + sign * other.y();
        normals.put(node, new Point(x / Math.hypot(x, y), y / Math.hypot(x, y)));
    }

    /** The nodes with no unknown. */
    public BitSet fixed() {
        return fixed;
    }

    /** The unit normal of each node that slides. */
    public Map<Integer, Point> normals() {
        return normals;
    }
}
