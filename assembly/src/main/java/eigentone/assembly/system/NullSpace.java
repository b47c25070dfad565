package eigentone.assembly.system;

import eigentone.assembly.space.Constraints;
import eigentone.assembly.space.Nodes;
import eigentone.assembly.space.Space;
import eigentone.mesh.geometry.Point;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.SingularValueDecomposition_F64;

/**
 * The fields that store no energy, read off the supports: the rigid motions that a solid's supports allow, and a
 * constant pressure in each fluid that is nowhere open.
 */
final class NullSpace {
    /** Rollers allow a motion exactly or not at all; this lies between rounding and any real hindrance. */
    private static final double UNHINDERED = 1e-8;

    private final Space space;
    private final Nodes nodes;
    private final Map<Integer, Point> normals;
    private final BitSet fixed;

    private NullSpace(Space space, Constraints constraints) {
        this.space = space;
        nodes = space.nodes();
        normals = constraints.normals();
        fixed = constraints.fixed();
    }

    static List<double[]> of(Space space, Constraints constraints, List<Wall> walls) {
        Nodes nodes = space.nodes();
        BitSet held = new BitSet();
        for (Wall wall : walls) {
            if (wall instanceof Wall.Fixed || (wall instanceof Wall.Spring spring && spring.stiffness() > 0)) {
                for (int edge : wall.edges()) {
                    held.set(nodes.body(nodes.mesh().left(edge)));
                }
            }
        }
        Map<Integer, IntStream.Builder> loose = new TreeMap<>();
        for (int node = 0; node < nodes.count(); node++) {
            int body = nodes.body(nodes.triangleAt(node));
            if (!held.get(body)) {
                loose.computeIfAbsent(body, b -> IntStream.builder()).add(node);
            }
        }
        NullSpace nullSpace = new NullSpace(space, constraints);
        List<double[]> vectors = new ArrayList<>();
        for (IntStream.Builder builder : loose.values()) {
            int[] body = builder.build().toArray();
            boolean solid = nodes.isSolid(nodes.triangleAt(body[0]));
            vectors.addAll(solid ? nullSpace.rigidMotions(body) : List.of(nullSpace.constant(body)));
        }
        return vectors;
    }

    private double[] constant(int[] body) {
        double[] vector = new double[space.size()];
        for (int node : body) {
            vector[space.first(node)] = 1;
        }
        return vector;
    }

    /** The motions u = (a − cy, b + cx) that no roller hinders. */
    private List<double[]> rigidMotions(int[] body) {
        Point[] at = centered(body);
        DMatrixRMaj allowed = allowed(body, at);
        List<double[]> motions = new ArrayList<>();
        for (int m = 0; m < allowed.numCols; m++) {
            double[] vector = new double[space.size()];
            for (int k = 0; k < body.length; k++) {
                double ux = allowed.get(0, m) - allowed.get(2, m) * at[k].y();
                double uy = allowed.get(1, m) + allowed.get(2, m) * at[k].x();
                for (int unknown = space.first(body[k]); unknown < space.end(body[k]); unknown++) {
                    vector[unknown] = ux * space.direction(unknown, 0) + uy * space.direction(unknown, 1);
                }
            }
            motions.add(vector);
        }
        return motions;
    }

    /** The nodes' positions from their mean, in units of the body's radius. */
    private Point[] centered(int[] body) {
        int origin = nodes.mesh().vertex(nodes.triangleAt(body[0]), 0);
        List<Point> at = IntStream.of(body)
                .mapToObj(node -> nodes.position(node, origin))
                .toList();
        double x = at.stream().mapToDouble(Point::x).sum() / body.length;
        double y = at.stream().mapToDouble(Point::y).sum() / body.length;
        double radius = at.stream()
                .mapToDouble(p -> Math.abs(p.x() - x) + Math.abs(p.y() - y))
                .max()
                .orElseThrow();
        return at.stream()
                .map(p -> new Point((p.x() - x) / radius, (p.y() - y) / radius))
                .toArray(Point[]::new);
    }

    /** Columns (a, b, c) that give u·n = 0 at every node that slides, and u = 0 where rollers meet in a corner. */
    private DMatrixRMaj allowed(int[] body, Point[] at) {
        List<double[]> rows = new ArrayList<>();
        for (int k = 0; k < body.length; k++) {
            Point normal = normals.get(body[k]);
            if (normal != null) {
                rows.add(hindrance(normal, at[k]));
            } else if (fixed.get(body[k])) {
                rows.add(hindrance(new Point(1, 0), at[k]));
                rows.add(hindrance(new Point(0, 1), at[k]));
            }
        }
        if (rows.isEmpty()) {
            return CommonOps_DDRM.identity(3);
        }
        // A row of zeros keeps the matrix tall.
        rows.add(new double[3]);
        SingularValueDecomposition_F64<DMatrixRMaj> svd = DecompositionFactory_DDRM.svd(false, true, true);
        if (!svd.decompose(new DMatrixRMaj(rows.toArray(new double[0][])))) {
            throw new ArithmeticException("the rollers' normals are not finite");
        }
        double[] values = svd.getSingularValues();
        double limit = UNHINDERED * Math.max(values[0], Math.max(values[1], values[2]));
        int[] free = IntStream.range(0, 3).filter(k -> values[k] <= limit).toArray();
        return CommonOps_DDRM.extract(svd.getV(null, false), new int[] {0, 1, 2}, 3, free, free.length, null);
    }

    private static double[] hindrance(Point normal, Point at) {
        return new double[] {normal.x(), normal.y(), at.x() * normal.y() - at.y() * normal.x()};
    }
}
