package eigentone.assembly.system;

import eigentone.assembly.space.Heading;
import eigentone.assembly.space.Nodes;
import eigentone.assembly.space.Space;
import eigentone.assembly.space.Symmetry;
import eigentone.mesh.geometry.Point;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.SingularValueDecomposition_F64;

/**
 * The fields that store no energy, read off the supports: the rigid motions that a solid's supports allow, and a
 * constant pressure in each fluid that is nowhere open. A body of revolution has them in the harmonics 0 and 1 only.
 */
final class NullSpace {
    /** Rollers allow a motion exactly or not at all; this lies between rounding and any real hindrance. */
    private static final double UNHINDERED = 1e-8;

    private final Space space;
    private final Nodes nodes;
    private final Symmetry symmetry;

    private NullSpace(Space space) {
        this.space = space;
        nodes = space.nodes();
        symmetry = space.symmetry();
    }

    static List<double[]> of(Space space, List<Wall> walls) {
        Nodes nodes = space.nodes();
        BitSet held = new BitSet();
        for (Wall wall : walls) {
            if (wall instanceof Wall.Fixed || (wall instanceof Wall.Spring spring && spring.stiffness() > 0)) {
                for (int edge : wall.edges()) {
                    held.set(nodes.body(nodes.mesh().left(edge)));
                }
            }
        }
        NullSpace nullSpace = new NullSpace(space);
        List<double[]> vectors = new ArrayList<>();
        for (int[] body : nodesOfBodies(nodes, held)) {
            boolean solid = nodes.isSolid(nodes.triangleAt(body[0]));
            vectors.addAll(solid ? nullSpace.rigidMotions(body) : nullSpace.constants(body));
        }
        return vectors;
    }

    /** The nodes of each body that is not held. */
    private static List<int[]> nodesOfBodies(Nodes nodes, BitSet held) {
        if (held.cardinality() == nodes.bodies()) {
            return List.of();
        }
        int[] counts = new int[nodes.bodies()];
        int[] bodyOfNode = new int[nodes.count()];
        for (int node = 0; node < bodyOfNode.length; node++) {
            bodyOfNode[node] = nodes.body(nodes.triangleAt(node));
            counts[bodyOfNode[node]]++;
        }
        int[][] lists = new int[counts.length][];
        Arrays.setAll(lists, body -> new int[counts[body]]);
        for (int node = bodyOfNode.length - 1; node >= 0; node--) {
            lists[bodyOfNode[node]][--counts[bodyOfNode[node]]] = node;
        }
        return IntStream.range(0, lists.length)
                .filter(body -> !held.get(body))
                .mapToObj(body -> lists[body])
                .toList();
    }

    /** The first unknown that each vector moves. */
    static int[] places(List<double[]> vectors) {
        return vectors.stream()
                .mapToInt(vector -> (int)
                        Arrays.stream(vector).takeWhile(entry -> entry == 0).count())
                .toArray();
    }

    private List<double[]> constants(int[] body) {
        if (symmetry.harmonic() > 0) {
            return List.of();
        }
        double[] vector = new double[space.size()];
        for (int node : body) {
            vector[space.first(node)] = 1;
        }
        return List.of(vector);
    }

    /** The rigid motions of a body that nothing holds, as functions of the position. */
    private List<Function<Point, Heading>> candidates() {
        if (!symmetry.revolved()) {
            return List.of(at -> Heading.X, at -> Heading.Y, at -> new Heading(-at.y(), at.x(), 0));
        }
        return switch (symmetry.harmonic()) {
            // Along the axis, and about it.
            case 0 -> List.of(at -> Heading.Y, at -> new Heading(0, 0, at.x()));
            // Across the axis, and rocking.
            case 1 -> List.of(at -> new Heading(1, 0, -1), at -> new Heading(at.y(), -at.x(), -at.y()));
            default -> List.of();
        };
    }

    /** The combinations of those that no roller hinders. */
    private List<double[]> rigidMotions(int[] body) {
        List<Function<Point, Heading>> candidates = candidates();
        if (candidates.isEmpty()) {
            return List.of();
        }
        Point[] at = centered(body);
        DMatrixRMaj allowed = allowed(body, at, candidates);
        List<double[]> motions = new ArrayList<>();
        for (int m = 0; m < allowed.numCols; m++) {
            double[] vector = new double[space.size()];
            for (int k = 0; k < body.length; k++) {
                for (int c = 0; c < candidates.size(); c++) {
                    Heading u = candidates.get(c).apply(at[k]);
                    for (int unknown = space.first(body[k]); unknown < space.end(body[k]); unknown++) {
                        vector[unknown] += allowed.get(c, m) * u.dot(space.heading(unknown));
                    }
                }
            }
            motions.add(vector);
        }
        return motions;
    }

    /** The nodes' positions from their mean, or from the axis beside it, in units of the body's radius. */
    private Point[] centered(int[] body) {
        int origin = nodes.mesh().vertex(nodes.triangleAt(body[0]), 0);
        List<Point> at = IntStream.of(body)
                .mapToObj(node -> nodes.position(node, origin))
                .toList();
        double x = symmetry.revolved()
                ? -nodes.mesh().x(origin)
                : at.stream().mapToDouble(Point::x).sum() / body.length;
        double y = at.stream().mapToDouble(Point::y).sum() / body.length;
        double radius = at.stream()
                .mapToDouble(p -> Math.abs(p.x() - x) + Math.abs(p.y() - y))
                .max()
                .orElseThrow();
        return at.stream()
                .map(p -> new Point((p.x() - x) / radius, (p.y() - y) / radius))
                .toArray(Point[]::new);
    }

    /** Columns of weights for the candidates, whose sums move no node in a direction that it lacks. */
    private DMatrixRMaj allowed(int[] body, Point[] at, List<Function<Point, Heading>> candidates) {
        int count = candidates.size();
        List<double[]> rows = new ArrayList<>();
        for (int k = 0; k < body.length; k++) {
            if (space.end(body[k]) - space.first(body[k]) < symmetry.components()) {
                double[][] hindered = new double[3][count];
                for (int c = 0; c < count; c++) {
                    Heading lost = lost(body[k], candidates.get(c).apply(at[k]));
                    for (int component = 0; component < 3; component++) {
                        hindered[component][c] = lost.component(component);
                    }
                }
                rows.addAll(List.of(hindered));
            }
        }
        if (rows.isEmpty()) {
            return CommonOps_DDRM.identity(count);
        }
        SingularValueDecomposition_F64<DMatrixRMaj> svd = DecompositionFactory_DDRM.svd(false, true, true);
        if (!svd.decompose(new DMatrixRMaj(rows.toArray(new double[0][])))) {
            throw new ArithmeticException("the rollers' normals are not finite");
        }
        double[] values = svd.getSingularValues();
        double limit = UNHINDERED * Math.sqrt(rows.size() / 3.0);
        int[] free = IntStream.range(0, count).filter(k -> values[k] <= limit).toArray();
        return CommonOps_DDRM.extract(
                svd.getV(null, false), IntStream.range(0, count).toArray(), count, free, free.length, null);
    }

    /** The part of a motion that a node's unknowns cannot follow. */
    private Heading lost(int node, Heading motion) {
        Heading rest = motion;
        for (int unknown = space.first(node); unknown < space.end(node); unknown++) {
            rest = rest.plus(-motion.dot(space.heading(unknown)), space.heading(unknown));
        }
        return rest;
    }
}
