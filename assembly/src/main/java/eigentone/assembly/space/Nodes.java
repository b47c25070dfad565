package eigentone.assembly.space;

import eigentone.assembly.element.Lagrange;
import eigentone.mesh.geometry.Point;
import eigentone.mesh.topology.Mesh;
import java.util.function.IntPredicate;

/**
 * The nodes of an element on a mesh of solids and fluids.
 *
 * <p>Triangles share nodes only through common sides, and only if both are solid or both fluid. So an interface has a
 * node for each field, and bodies that touch in a point stay apart: in the plane, a point passes neither force nor
 * flow, and a shared node there would be a hinge or a leak whose effect depends on the mesh.
 */
public final class Nodes {
    private static final byte SOLID = 1;
    private static final byte CURVED = 2;

    private final Mesh mesh;
    private final Lagrange element;
    private final int[] nodeOfSlot;
    private final int[] bodyOfTriangle;
    private final int bodyCount;
    /** For each node, the first triangle that has it and its place there, as triangle · nodes + place. */
    private final int[] firstSlot;

    private final int places;

    /** For each triangle, its {@link #SOLID} and {@link #CURVED} bits. */
    private final byte[] kinds;

    public Nodes(Mesh mesh, Lagrange element, IntPredicate solidLayer) {
        this.mesh = mesh;
        this.element = element;
        places = element.nodes();
        kinds = new byte[mesh.triangleCount()];
        for (int triangle = 0; triangle < kinds.length; triangle++) {
            kinds[triangle] = solidLayer.test(mesh.layer(triangle)) ? SOLID : 0;
        }
        Partition slots = new Partition(Math.multiplyExact(kinds.length, places));
        Partition bodies = new Partition(kinds.length);
        for (int edge = 0, edges = mesh.edgeCount(); edge < edges; edge++) {
            visit(edge, slots, bodies);
        }
        nodeOfSlot = slots.numbered();
        bodyOfTriangle = bodies.numbered();
        bodyCount = bodies.sets();
        firstSlot = firstOfEach(nodeOfSlot, slots.sets());
    }

    private void visit(int edge, Partition slots, Partition bodies) {
        int left = mesh.left(edge);
        int right = mesh.right(edge);
        if (element == Lagrange.P2 && mesh.isCurved(edge)) {
            kinds[left] |= CURVED;
            kinds[right == Mesh.NONE ? left : right] |= CURVED;
        }
        if (right != Mesh.NONE && ((kinds[left] ^ kinds[right]) & SOLID) == 0) {
            int a = mesh.side(left, edge);
            int b = mesh.side(right, edge);
            bodies.join(left, right);
            slots.join(left * places + a, right * places + (b + 1) % 3);
            slots.join(left * places + (a + 1) % 3, right * places + b);
            if (element == Lagrange.P2) {
                slots.join(left * places + 3 + a, right * places + 3 + b);
            }
        }
    }

    private static int[] firstOfEach(int[] nodeOfSlot, int count) {
        int[] first = new int[count];
        for (int slot = nodeOfSlot.length - 1; slot >= 0; slot--) {
            first[nodeOfSlot[slot]] = slot;
        }
        return first;
    }

    public Mesh mesh() {
        return mesh;
    }

    public Lagrange element() {
        return element;
    }

    public int count() {
        return firstSlot.length;
    }

    /** The node at a place of a triangle. */
    public int of(int triangle, int place) {
        return nodeOfSlot[triangle * places + place];
    }

    public boolean isSolid(int triangle) {
        return (kinds[triangle] & SOLID) != 0;
    }

    /** One of the triangles that have a node. */
    public int triangleAt(int node) {
        return firstSlot[node] / places;
    }

    /** The number of connected solids and fluids. */
    public int bodies() {
        return bodyCount;
    }

    /** The number of the connected solid, or connected fluid, that a triangle belongs to. */
    public int body(int triangle) {
        return bodyOfTriangle[triangle];
    }

    /** Whether a triangle's map is other than affine. */
    public boolean isCurved(int triangle) {
        return (kinds[triangle] & CURVED) != 0;
    }

    /** Writes a triangle's nodes into {@code xy}, measured from its first corner so that no digits are lost. */
    public void coordinates(int triangle, double[] xy) {
        int origin = mesh.vertex(triangle, 0);
        double x0 = mesh.x(origin);
        double y0 = mesh.y(origin);
        xy[0] = 0;
        xy[1] = 0;
        for (int corner = 1; corner < 3; corner++) {
            int vertex = mesh.vertex(triangle, corner);
            xy[2 * corner] = mesh.x(vertex) - x0;
            xy[2 * corner + 1] = mesh.y(vertex) - y0;
        }
        if (isCurved(triangle)) {
            for (int place = 3; place < places; place++) {
                locate(triangle, place, origin, xy, 2 * place);
            }
        } else {
            for (int k = 6; k < 2 * places; k++) {
                xy[k] = (xy[k - 6] + xy[(k - 4) % 6]) / 2;
            }
        }
    }

    /** Writes where a node is, measured from a vertex, into {@code xy} from {@code at} on. */
    void position(int node, int origin, double[] xy, int at) {
        locate(firstSlot[node] / places, firstSlot[node] % places, origin, xy, at);
    }

    /** Where a node is, measured from a vertex. */
    public Point position(int node, int origin) {
        double[] xy = new double[2];
        position(node, origin, xy, 0);
        return new Point(xy[0], xy[1]);
    }

    private void locate(int triangle, int place, int origin, double[] xy, int at) {
        double x0 = mesh.x(origin);
        double y0 = mesh.y(origin);
        if (place >= 3 && mesh.isCurved(mesh.edge(triangle, place - 3))) {
            Point middle = mesh.middle(mesh.edge(triangle, place - 3));
            xy[at] = middle.x() - x0;
            xy[at + 1] = middle.y() - y0;
        } else {
            int a = mesh.vertex(triangle, place % 3);
            int b = place < 3 ? a : mesh.vertex(triangle, (place + 1) % 3);
            xy[at] = ((mesh.x(a) - x0) + (mesh.x(b) - x0)) / 2;
            xy[at + 1] = ((mesh.y(a) - y0) + (mesh.y(b) - y0)) / 2;
        }
    }
}
