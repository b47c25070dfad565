package eigentone.assembly.space;

import eigentone.assembly.element.Mapping;
import eigentone.assembly.element.Quadrature;
import eigentone.mesh.topology.Mesh;
import java.util.ArrayList;
import java.util.List;

/**
 * The unknowns: the solids' displacements, then the tubes', then the fluids' pressures.
 *
 * <p>A displacement unknown multiplies its node's shape function times a unit direction: x, y and perhaps z at a free
 * node, the wall's tangent at a node that slides. A fixed node has no unknown, so the matrices have no constrained
 * rows.
 */
public final class Space implements Unknowns {
    private final Nodes nodes;
    private final int[] first;
    private final byte[] count;
    private final Constraints constraints;
    private final Symmetry symmetry;
    private final Heading[] headings;
    private final int firstTube;
    private final int firstPressure;
    private final int size;
    private final Mapping atPlaces;

    public Space(Nodes nodes, Constraints constraints, int tubes) {
        this.nodes = nodes;
        atPlaces = new Mapping(nodes.element(), Quadrature.places());
        this.constraints = constraints;
        symmetry = constraints.symmetry();
        first = new int[nodes.count()];
        count = new byte[nodes.count()];
        List<Heading> ofSolids = new ArrayList<>();
        for (int node = 0; node < count.length; node++) {
            numberSolid(node, ofSolids);
        }
        headings = ofSolids.toArray(new Heading[0]);
        firstTube = headings.length;
        firstPressure = firstTube + 2 * tubes;
        size = numberFluids();
    }

    /** Counts a node's unknowns, and numbers them if they are a solid's. */
    private void numberSolid(int node, List<Heading> ofSolids) {
        List<Heading> freedoms = constraints.freedoms(node);
        count[node] = (byte) freedoms.size();
        first[node] = -1;
        if (nodes.isSolid(nodes.triangleAt(node))) {
            first[node] = ofSolids.size();
            for (int k = 0; k < count[node]; k++) {
                ofSolids.add(freedoms.get(k));
            }
        }
    }

    private int numberFluids() {
        int next = firstPressure;
        for (int node = 0; node < count.length; node++) {
            if (first[node] < 0) {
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
    public Symmetry symmetry() {
        return symmetry;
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

    /** The direction of a node's unknown; a pressure counts as pointing along x. */
    public Heading heading(int unknown) {
        return unknown < firstTube ? headings[unknown] : Heading.X;
    }

    /** The directions that a further function on a side could have. */
    public List<Heading> headingsAlong(Side side) {
        return constraints.freedoms(side);
    }

    /** The directions that a further function inside a triangle could have. */
    public List<Heading> headingsInside(int triangle) {
        return constraints.free(nodes.isSolid(triangle));
    }

    /** Component 0, 1 or 2 of the direction of an unknown. */
    public double direction(int unknown, int component) {
        return heading(unknown).component(component);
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

    /** Component 0, 1 or 2 of the pressure's gradient in a triangle, at one of those six places. */
    public double gradient(double[] vector, int triangle, int place, int component) {
        if (component == 2) {
            return symmetry.harmonic() == 0 ? 0 : -symmetry.harmonic() * overRadius(vector, triangle, place);
        }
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

    /** p/x, which on the axis has the limit ∂p/∂x. */
    private double overRadius(double[] vector, int triangle, int place) {
        double[] xy = new double[2 * places()];
        nodes.coordinates(triangle, xy);
        double offset = place < places() ? xy[2 * place] : (xy[2 * (place - 3)] + xy[2 * ((place + 1) % 3)]) / 2;
        double x = mesh().x(mesh().vertex(triangle, 0)) + offset;
        return symmetry.isOnAxis(x) ? gradient(vector, triangle, place, 0) : value(vector, triangle, place, 0) / x;
    }

    /** x and y of each unknown's node, measured from vertex 0; zeros for the tubes' unknowns. */
    public double[] positions() {
        double[] xy = new double[2 * size];
        for (int node = 0; node < count.length; node++) {
            for (int unknown = first[node]; unknown < first[node] + count[node]; unknown++) {
                nodes.position(node, 0, xy, 2 * unknown);
            }
        }
        return xy;
    }
}
