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
    private final Mesh mesh;
    private final Lagrange element;
    private final int[] nodeOfSlot;
    private final int[] bodyOfTriangle;
    /** For each node, the first triangle that has it and its place there, as triangle · nodes + place. */
    private final int[] firstSlot;

    private final IntPredicate solidLayer;

    public Nodes(Mesh mesh, Lagrange element, IntPredicate solidLayer) {
        this.mesh = mesh;
        this.element = element;
        this.solidLayer = solidLayer;
        Partition slots = new Partition(Math.multiplyExact(mesh.triangleCount(), element.nodes()));
        Partition bodies = new Partition(mesh.triangleCount());
        for (int edge = 0; edge < mesh.edgeCount(); edge++) {
            int right = mesh.right(edge);
            if (right != Mesh.NONE && isSolid(mesh.left(edge)) == isSolid(right)) {
                bodies.join(mesh.left(edge), right);
                share(Side.left(mesh, edge), Side.of(mesh, edge, right), slots);
            }
        }
        nodeOfSlot = slots.numbered();
        bodyOfTriangle = bodies.numbered();
        int count = 0;
        for (int node : nodeOfSlot) {
            count = Math.max(count, node + 1);
        }
        firstSlot = new int[count];
        for (int slot = nodeOfSlot.length - 1; slot >= 0; slot--) {
            firstSlot[nodeOfSlot[slot]] = slot;
        }
    }

    private void share(Side left, Side right, Partition slots) {
        int a = left.triangle() * element.nodes();
        int b = right.triangle() * element.nodes();
        slots.join(a + left.side(), b + (right.side() + 1) % 3);
        slots.join(a + (left.side() + 1) % 3, b + right.side());
        if (element == Lagrange.P2) {
            slots.join(a + 3 + left.side(), b + 3 + right.side());
        }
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
        return nodeOfSlot[triangle * element.nodes() + place];
    }

    public boolean isSolid(int triangle) {
        return solidLayer.test(mesh.layer(triangle));
    }

    /** One of the triangles that have a node. */
    public int triangleAt(int node) {
        return firstSlot[node] / element.nodes();
    }

    /** The number of the connected solid, or connected fluid, that a triangle belongs to. */
    public int body(int triangle) {
        return bodyOfTriangle[triangle];
    }

    /** Whether a triangle's map is other than affine. */
    public boolean isCurved(int triangle) {
        return element == Lagrange.P2
                && (mesh.isCurved(mesh.edge(triangle, 0))
                        || mesh.isCurved(mesh.edge(triangle, 1))
                        || mesh.isCurved(mesh.edge(triangle, 2)));
    }

    /** Writes a triangle's nodes into {@code xy}, measured from its first corner so that no digits are lost. */
    public void coordinates(int triangle, double[] xy) {
        for (int place = 0; place < element.nodes(); place++) {
            locate(triangle, place, mesh.vertex(triangle, 0), xy, 2 * place);
        }
    }

    /** Where a node is, measured from a vertex. */
    public Point position(int node, int origin) {
        double[] xy = new double[2];
        locate(triangleAt(node), firstSlot[node] % element.nodes(), origin, xy, 0);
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
