package eigentone.assembly.space;

import eigentone.mesh.topology.Mesh;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * The lowest-order Raviart–Thomas displacements, on straight triangles. The nodes are the edges, and an unknown is the
 * flux ∫ u·n across one, from its left to its right. In a triangle T, the function of a side is ±(x − x₀)/2|T|, where
 * x₀ is the opposite corner. A rigid edge has no unknown.
 */
public final class FluxSpace implements Unknowns {
    private final Mesh mesh;
    private final int[] first;

    /** Gives an unknown to each inner edge, and to the outer edges that yield. */
    public FluxSpace(Mesh mesh, BitSet yielding) {
        this.mesh = mesh;
        first = new int[mesh.edgeCount() + 1];
        for (int edge = 0; edge < mesh.edgeCount(); edge++) {
            first[edge + 1] = first[edge] + (mesh.right(edge) != Mesh.NONE || yielding.get(edge) ? 1 : 0);
        }
    }

    @Override
    public Mesh mesh() {
        return mesh;
    }

    @Override
    public Symmetry symmetry() {
        return Symmetry.PLANE;
    }

    @Override
    public int size() {
        return first[mesh.edgeCount()];
    }

    @Override
    public int nodeCount() {
        return mesh.edgeCount();
    }

    @Override
    public int places() {
        return 3;
    }

    @Override
    public int node(int triangle, int place) {
        return mesh.edge(triangle, place);
    }

    @Override
    public int first(int edge) {
        return first[edge];
    }

    @Override
    public int end(int edge) {
        return first[edge + 1];
    }

    /** 1 if the flux across a side counts as leaving the triangle, and −1 if as entering it. */
    public int sign(int triangle, int side) {
        return mesh.left(mesh.edge(triangle, side)) == triangle ? 1 : -1;
    }

    public double area(int triangle) {
        return (corner(triangle, 1, 0) * corner(triangle, 2, 1) - corner(triangle, 2, 0) * corner(triangle, 1, 1)) / 2;
    }

    public double length(int edge) {
        int a = mesh.end(edge, 0);
        int b = mesh.end(edge, 1);
        return Math.hypot(mesh.x(b) - mesh.x(a), mesh.y(b) - mesh.y(a));
    }

    /** A coordinate of a corner, measured from the triangle's first. */
    public double corner(int triangle, int corner, int component) {
        int origin = mesh.vertex(triangle, 0);
        int vertex = mesh.vertex(triangle, corner);
        return component == 0 ? mesh.x(vertex) - mesh.x(origin) : mesh.y(vertex) - mesh.y(origin);
    }

    /** A component of a field at a corner (places 0 to 2) or a side's middle (3 to 5) of a triangle. */
    public double value(double[] vector, int triangle, int place, int component) {
        if (component == 2) {
            return 0;
        }
        int other = place < 3 ? place : (place + 1) % 3;
        double at = (corner(triangle, place % 3, component) + corner(triangle, other, component)) / 2;
        double sum = 0;
        for (int side = 0; side < 3; side++) {
            sum += outflow(vector, triangle, side) * (at - corner(triangle, (side + 2) % 3, component));
        }
        return sum / (2 * area(triangle));
    }

    /** div u, which is constant in a triangle. */
    public double divergence(double[] vector, int triangle) {
        return (outflow(vector, triangle, 0) + outflow(vector, triangle, 1) + outflow(vector, triangle, 2))
                / area(triangle);
    }

    /** The flux out of a triangle across a side. */
    public double outflow(double[] vector, int triangle, int side) {
        int edge = mesh.edge(triangle, side);
        return first(edge) < end(edge) ? sign(triangle, side) * vector[first(edge)] : 0;
    }

    /**
     * An unknown of its body for each dimension of the fields that have no divergence and cross no outer edge but the
     * open ones. Each triangle puts one condition on the fluxes, and in a body with no open edge one of them follows
     * from the rest. Holes need no case of their own.
     */
    public int[] circulations(BitSet open) {
        Partition partition = new Partition(mesh.triangleCount());
        IntPredicate isInner = edge -> mesh.right(edge) != Mesh.NONE;
        IntStream.range(0, mesh.edgeCount())
                .filter(isInner)
                .forEach(edge -> partition.join(mesh.left(edge), mesh.right(edge)));
        int[] body = partition.numbered();
        int[] conditions = new int[body.length];
        Arrays.stream(body).forEach(own -> conditions[own]++);
        BitSet leaking = new BitSet();
        open.stream().forEach(edge -> leaking.set(body[mesh.left(edge)]));
        Arrays.setAll(conditions, own -> leaking.get(own) ? conditions[own] : conditions[own] - 1);
        return IntStream.range(0, mesh.edgeCount())
                .filter(isInner.or(open::get))
                .filter(edge -> conditions[body[mesh.left(edge)]]-- <= 0)
                .map(this::first)
                .toArray();
    }

    /** x and y of the middle of each unknown's edge, measured from vertex 0. */
    public double[] positions() {
        double[] xy = new double[2 * size()];
        for (int edge = 0; edge < mesh.edgeCount(); edge++) {
            if (first(edge) < end(edge)) {
                int a = mesh.end(edge, 0);
                int b = mesh.end(edge, 1);
                xy[2 * first(edge)] = (mesh.x(a) + mesh.x(b)) / 2 - mesh.x(0);
                xy[2 * first(edge) + 1] = (mesh.y(a) + mesh.y(b)) / 2 - mesh.y(0);
            }
        }
        return xy;
    }
}
