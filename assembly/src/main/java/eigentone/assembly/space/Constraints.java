package eigentone.assembly.space;

import eigentone.assembly.element.Lagrange;
import eigentone.mesh.geometry.Point;
import eigentone.mesh.topology.Mesh;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The essential conditions: nodes that are fixed, nodes that slide along a wall, and nodes on the axis. */
public final class Constraints {
    /** Rollers that meet at less than 1° are one smooth wall. At a sharper corner the node can slide along neither. */
    private static final double SMOOTH = Math.sin(Math.toRadians(1));

    private static final double[] ALONG_EDGE = {0, 1, 0.5};
    private static final List<Heading> PRESSURE = List.of(Heading.X);
    private static final List<Heading> IN_PLANE = List.of(Heading.X, Heading.Y);
    private static final List<Heading> IN_SPACE = List.of(Heading.X, Heading.Y, Heading.Z);
    /** cos θ radially and −sin θ round the axis: a motion in one direction across it. */
    private static final Heading SIDEWAYS = new Heading(Math.sqrt(0.5), 0, -Math.sqrt(0.5));

    private final Nodes nodes;
    private final Symmetry symmetry;
    private final BitSet fixed = new BitSet();
    private final BitSet sliding = new BitSet();
    private final BitSet fixedEdges = new BitSet();
    private final BitSet slidingEdges = new BitSet();
    private final BitSet cornered = new BitSet();
    private final Map<Integer, Point> normals = new HashMap<>();

    public Constraints(Nodes nodes, Symmetry symmetry) {
        this.nodes = nodes;
        this.symmetry = symmetry;
    }

    Symmetry symmetry() {
        return symmetry;
    }

    /** The field vanishes on an outer edge. */
    public void fix(int edge) {
        fixedEdges.set(edge);
        Side side = Side.left(nodes.mesh(), edge);
        for (int place : nodes.element().nodesOn(side.side())) {
            fixed.set(nodes.of(side.triangle(), place));
        }
    }

    /** u·n = 0 on an outer edge, for the normal of its true curve, so that a disc on rollers can turn freely. */
    public void slide(int edge) {
        slidingEdges.set(edge);
        Side side = Side.left(nodes.mesh(), edge);
        int[] places = nodes.element().nodesOn(side.side());
        for (int k = 0; k < places.length; k++) {
            slide(nodes.of(side.triangle(), places[k]), nodes.mesh().normal(edge, ALONG_EDGE[k]));
        }
    }

    private void slide(int node, Point normal) {
        sliding.set(node);
        Point other = normals.getOrDefault(node, normal);
        if (Math.abs(normal.cross(other)) > SMOOTH) {
            cornered.set(node);
            return;
        }
        // At a cusp the two normals are opposite, and mean the same.
        Point sum = normal.plus(other.times(Math.signum(normal.dot(other))));
        normals.put(node, sum.times(1 / sum.length()));
    }

    /** The orthonormal directions in which a node may move; a pressure has one, or none. */
    List<Heading> freedoms(int node) {
        if (fixed.get(node)) {
            return List.of();
        }
        boolean solid = nodes.isSolid(nodes.triangleAt(node));
        boolean onAxis = symmetry.revolved()
                && symmetry.isOnAxis(nodes.position(node, 0).x() + nodes.mesh().x(0));
        if (!sliding.get(node)) {
            return onAxis ? onAxis(solid) : free(solid);
        }
        if (cornered.get(node)) {
            return symmetry.revolved() && !onAxis ? List.of(Heading.Z) : List.of();
        }
        Point normal = normals.getOrDefault(node, new Point(0, 0));
        if (onAxis) {
            return onAxis(solid).stream()
                    .filter(way -> Math.abs(way.x() * normal.x() + way.y() * normal.y()) <= SMOOTH / 2)
                    .toList();
        }
        return along(normal);
    }

    /** The same for a function that lives on a side and vanishes at its ends. */
    List<Heading> freedoms(Side side) {
        Mesh mesh = nodes.mesh();
        int edge = mesh.edge(side.triangle(), side.side());
        boolean solid = nodes.isSolid(side.triangle());
        if (mesh.right(edge) != Mesh.NONE) {
            return free(solid);
        } else if (fixedEdges.get(edge)) {
            return List.of();
        } else if (slidingEdges.get(edge)) {
            // No constant direction follows a parabola, and the least push against the wall would pass for an error.
            boolean turns = nodes.element() == Lagrange.P2 && mesh.isCurved(edge);
            List<Heading> along = along(mesh.normal(edge, 0.5));
            return along.subList(turns ? 1 : 0, along.size());
        }
        return symmetry.isOnAxis(mesh.middle(edge).x()) ? onAxis(solid) : free(solid);
    }

    /** Those of a point that nothing holds. */
    List<Heading> free(boolean solid) {
        return !solid ? PRESSURE : symmetry.revolved() ? IN_SPACE : IN_PLANE;
    }

    private List<Heading> along(Point normal) {
        Heading tangent = new Heading(-normal.y(), normal.x(), 0);
        return symmetry.revolved() ? List.of(tangent, Heading.Z) : List.of(tangent);
    }

    /** A field on the axis cannot depend on θ. */
    private List<Heading> onAxis(boolean solid) {
        if (symmetry.harmonic() == 0) {
            return solid ? List.of(Heading.Y) : PRESSURE;
        }
        return symmetry.harmonic() == 1 && solid ? List.of(SIDEWAYS) : List.of();
    }
}
