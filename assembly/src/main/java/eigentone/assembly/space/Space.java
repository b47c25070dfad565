package eigentone.assembly.space;

import eigentone.assembly.element.Mapping;
import eigentone.assembly.element.Quadrature;
import eigentone.mesh.geometry.Point;
import eigentone.mesh.topology.Mesh;

/**
 * The unknowns: the solids' displacements, then the tubes', then the fluids' pressures.
 *
 * <p>A displacement unknown multiplies its node's shape function times a unit direction: x and y at a free node, the
 * wall's tangent at a node that slides. A fixed node has no unknown, so the matrices have no constrained rows.
 */
public final class Space implements Unknowns {
    private final Nodes nodes;
    private final int[] first;
    private final byte[] count;
    private final double[] direction;
    private final int firstTube;
    private final int firstPressure;
    private final int size;
    private final Mapping atPlaces;

    public Space(Nodes nodes, Constraints constraints, int tubes) {
        this.nodes = nodes;
        atPlaces = new Mapping(nodes.element(), Quadrature.places());
        first = new int[nodes.count()];
        count = new byte[nodes.count()];
        for (int node = 0; node < count.length; node++) {
            count[node] = (byte) (isSolid(node) ? 2 : 1);
        }
        constraints.normals().keySet().forEach(node -> count[node] = 1);
        constraints.fixed().stream().forEach(node -> count[node] = 0);
        firstTube = number(true, 0);
        firstPressure = firstTube + 2 * tubes;
        size = number(false, firstPressure);

        direction = new double[2 * firstTube];
        for (int node = 0; node < count.length; node++) {
            if (count[node] == 2) {
                direction[2 * first[node]] = 1;
                direction[2 * first[node] + 3] = 1;
            }
        }
        constraints.normals().forEach((node, normal) -> {
            direction[2 * first[node]] = -normal.y();
            direction[2 * first[node] + 1] = normal.x();
        });
    }

    private boolean isSolid(int node) {
        return nodes.isSolid(nodes.triangleAt(node));
    }

    private int number(boolean solid, int from) {
        int next = from;
        for (int node = 0; node < count.length; node++) {
            if (isSolid(node) == solid) {
                first[node] = next;
                next += count[node];
            }
        }
        return next;
    }

    public Nodes nodes() {
        return nodes;
    }

    @Override
    public Mesh mesh() {
        return nodes.mesh();
    }

    @Override
    public int nodeCount() {
        return nodes.count();
    }

    @Override
    public int places() {
        return nodes.element().nodes();
    }

    @Override
    public int node(int triangle, int place) {
        return nodes.of(triangle, place);
    }

    @Override
    public int size() {
        return size;
    }

    /** The number of displacement unknowns, the tubes' included. */
    public int displacements() {
        return firstPressure;
    }

    @Override
    public int first(int node) {
        return first[node];
    }

    @Override
    public int end(int node) {
        return first[node] + count[node];
    }

    /** The unknown of a tube's displacement in x (component 0) or y (1). */
    public int ofTube(int tube, int component) {
        return firstTube + 2 * tube + component;
    }

    /** A component of the direction of a node's unknown; a pressure counts as pointing along x. */
    public double direction(int unknown, int component) {
        return unknown < firstTube ? direction[2 * unknown + component] : 1 - component;
    }

    /**
     * A component of a field at a corner (places 0 to 2) or a side's middle (3 to 5) of a triangle: the displacement in
     * a solid, and the pressure, as component 0, in a fluid.
     */
    public double value(double[] vector, int triangle, int place, int component) {
        if (place >= nodes.element().nodes()) {
            return (value(vector, triangle, place - 3, component) + value(vector, triangle, (place + 1) % 3, component))
                    / 2;
        }
        int node = nodes.of(triangle, place);
        double value = 0;
        for (int unknown = first(node); unknown < end(node); unknown++) {
            value += vector[unknown] * direction(unknown, component);
        }
        return value;
    }

    /** The derivative by x (component 0) or y (1) of the pressure in a triangle, at one of those six places. */
    public double gradient(double[] vector, int triangle, int place, int component) {
        double[] xy = new double[2 * places()];
        nodes.coordinates(triangle, xy);
        Mapping mapping = atPlaces.copy();
        mapping.moveTo(place, xy);
        double sum = 0;
        for (int k = 0; k < places(); k++) {
            sum += value(vector, triangle, k, 0) * (component == 0 ? mapping.dx(k) : mapping.dy(k));
        }
        return sum;
    }

    /** x and y of each unknown's node, measured from vertex 0; zeros for the tubes' unknowns. */
    public double[] positions() {
        double[] xy = new double[2 * size];
        for (int node = 0; node < count.length; node++) {
            Point at = nodes.position(node, 0);
            for (int unknown = first(node); unknown < end(node); unknown++) {
                xy[2 * unknown] = at.x();
                xy[2 * unknown + 1] = at.y();
            }
        }
        return xy;
    }
}
