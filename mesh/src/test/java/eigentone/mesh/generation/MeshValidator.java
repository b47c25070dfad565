package eigentone.mesh.generation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import eigentone.mesh.geometry.Arc;
import eigentone.mesh.geometry.Curve;
import eigentone.mesh.geometry.Point;
import eigentone.mesh.layout.Border;
import eigentone.mesh.layout.Layout;
import eigentone.mesh.topology.Mesh;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Checks everything that a mesh promises, through its public face. */
final class MeshValidator {
    private static final double MIN_ANGLE = Math.toRadians(25);
    private static final int JACOBIAN_SAMPLES = 6;

    private final Layout layout;
    private final Mesh mesh;
    private final double[] areas;
    private final double[] areaErrors;

    private MeshValidator(Layout layout, Mesh mesh) {
        this.layout = layout;
        this.mesh = mesh;
        areas = new double[layout.painting().layers().size()];
        areaErrors = new double[areas.length];
    }

    /** Meshes a layout and checks the result. */
    static Mesh validMesh(Layout layout, double size) {
        Mesh mesh = Mesher.mesh(layout, size, 3_000_000, () -> {});
        checkStructure(layout, mesh);
        new MeshValidator(layout, mesh).checkAngles();
        return mesh;
    }

    /** All but the angles, which a grid takes from its cells. */
    static void checkStructure(Layout layout, Mesh mesh) {
        MeshValidator validator = new MeshValidator(layout, mesh);
        validator.checkTriangles();
        validator.checkEdges();
        validator.checkAreas();
    }

    static Point point(Mesh mesh, int vertex) {
        return new Point(mesh.x(vertex), mesh.y(vertex));
    }

    static double length(Mesh mesh, int edge) {
        return point(mesh, mesh.end(edge, 0)).distance(point(mesh, mesh.end(edge, 1)));
    }

    static double smallestAngle(Mesh mesh, int triangle) {
        double least = Math.PI;
        for (int k = 0; k < 3; k++) {
            Point corner = point(mesh, mesh.vertex(triangle, k));
            Point u = point(mesh, mesh.vertex(triangle, (k + 1) % 3)).minus(corner);
            Point v = point(mesh, mesh.vertex(triangle, (k + 2) % 3)).minus(corner);
            least = Math.min(least, u.angleTo(v));
        }
        return least;
    }

    private Point corner(int triangle, int k) {
        return point(mesh, mesh.vertex(triangle, k % 3));
    }

    private static void require(boolean holds, String promise, Point place) {
        if (!holds) {
            throw new AssertionError(promise + " fails at " + place);
        }
    }

    private void checkTriangles() {
        BitSet used = new BitSet();
        for (int t = 0; t < mesh.triangleCount(); t++) {
            Point origin = corner(t, 0);
            double area = corner(t, 1).minus(origin).cross(corner(t, 2).minus(origin)) / 2;
            require(area > 0, "anticlockwise corners", origin);
            areas[mesh.layer(t)] += area;
            boolean curved = false;
            for (int k = 0; k < 3; k++) {
                int edge = mesh.edge(t, k);
                int end = mesh.left(edge) == t ? 0 : 1;
                require(end == 0 || mesh.right(edge) == t, "an edge knows its triangles", origin);
                require(mesh.end(edge, end) == mesh.vertex(t, k), "a side starts at its corner", origin);
                require(mesh.end(edge, 1 - end) == mesh.vertex(t, (k + 1) % 3), "a side ends at the next", origin);
                require(mesh.neighbor(t, k) == (end == 0 ? mesh.right(edge) : mesh.left(edge)), "neighbours", origin);
                used.set(mesh.vertex(t, k));
                if (mesh.isCurved(edge)) {
                    curved = true;
                    Point chord = corner(t, k + 1).minus(corner(t, k));
                    double segment = 2 * mesh.middle(edge).minus(corner(t, k)).cross(chord) / 3;
                    areas[mesh.layer(t)] += segment;
                    // A parabola misses a circular segment of angle φ by φ²/80 of it.
                    areaErrors[mesh.layer(t)] += 2e-3 * Math.abs(segment);
                }
            }
            if (curved) {
                checkJacobian(t);
            }
        }
        assertThat(used.cardinality()).as("vertices in use").isEqualTo(mesh.vertexCount());
    }

    private void checkJacobian(int triangle) {
        Point origin = corner(triangle, 0);
        Point p1 = corner(triangle, 1).minus(origin);
        Point p2 = corner(triangle, 2).minus(origin);
        Point m01 = middle(triangle, 0);
        Point m12 = middle(triangle, 1);
        Point m20 = middle(triangle, 2);
        for (int i = 0; i <= JACOBIAN_SAMPLES; i++) {
            for (int j = 0; i + j <= JACOBIAN_SAMPLES; j++) {
                double r = (double) i / JACOBIAN_SAMPLES;
                double s = (double) j / JACOBIAN_SAMPLES;
                double l = 1 - r - s;
                Point alongR = p1.times(4 * r - 1)
                        .plus(m01.times(4 * (l - r)))
                        .plus(m12.minus(m20).times(4 * s));
                Point alongS = p2.times(4 * s - 1)
                        .plus(m20.times(4 * (l - s)))
                        .plus(m12.minus(m01).times(4 * r));
                require(alongR.cross(alongS) > 0, "a positive Jacobian", origin);
            }
        }
    }

    /** A side's middle, from corner 0. */
    private Point middle(int triangle, int side) {
        int edge = mesh.edge(triangle, side);
        Point origin = corner(triangle, 0);
        return mesh.isCurved(edge)
                ? mesh.middle(edge).minus(origin)
                : corner(triangle, side)
                        .minus(origin)
                        .toward(corner(triangle, side + 1).minus(origin), 0.5);
    }

    private void checkEdges() {
        BitSet listed = new BitSet();
        for (int layer = 0; layer < areas.length; layer++) {
            assertThat(mesh.edgesOnOutline(layer)).isSorted();
            for (int edge : mesh.edgesOnOutline(layer)) {
                listed.set(edge);
            }
        }
        Set<Long> joined = new HashSet<>();
        for (int edge = 0; edge < mesh.edgeCount(); edge++) {
            int a = mesh.end(edge, 0);
            int b = mesh.end(edge, 1);
            long ends = (long) Math.min(a, b) * mesh.vertexCount() + Math.max(a, b);
            require(joined.add(ends), "one edge between two vertices", point(mesh, a));
            int left = mesh.layer(mesh.left(edge));
            int right = mesh.right(edge) == Mesh.NONE ? Border.VOID : mesh.layer(mesh.right(edge));
            require(listed.get(edge) == (left != right), "outlines list the edges between layers", point(mesh, a));
            if (left != right) {
                require(liesOnABorder(edge, left, right), "edges lie on true curves", point(mesh, a));
                double turning = Math.abs(mesh.normal(edge, 0).angleTo(mesh.normal(edge, 1)));
                require(turning < Math.toRadians(15.001), "at most 15° of turning", point(mesh, a));
                areaErrors[left] += layout.tolerance() * length(mesh, edge);
                areaErrors[right == Border.VOID ? left : right] += layout.tolerance() * length(mesh, edge);
            }
        }
    }

    private boolean liesOnABorder(int edge, int left, int right) {
        Point middle = mesh.middle(edge);
        Point normal = mesh.normal(edge, 0.5);
        double roundOff =
                1e-11 * layout.bounds().extent() + 8 * Math.ulp(layout.bounds().magnitude());
        for (int index : layout.bordersNear(middle, roundOff)) {
            Border border = layout.borders().get(index);
            Curve curve = border.curve();
            Point tangent = curve.velocity(curve.nearest(middle));
            boolean forward = normal.cross(tangent) > 0;
            if (curve.distance(middle) <= roundOff
                    && curve.distance(point(mesh, mesh.end(edge, 0))) <= 2 * layout.tolerance()
                    && curve.distance(point(mesh, mesh.end(edge, 1))) <= 2 * layout.tolerance()
                    && mesh.isCurved(edge) == (curve instanceof Arc)
                    && Math.abs(normal.dot(tangent)) <= (1e-6 + roundOff / length(mesh, edge)) * tangent.length()
                    && left == (forward ? border.left() : border.right())
                    && right == (forward ? border.right() : border.left())) {
                return true;
            }
        }
        return false;
    }

    private void checkAreas() {
        double total = 0;
        for (int layer = 0; layer < areas.length; layer++) {
            assertThat(areas[layer])
                    .as("area of layer " + layer)
                    .isCloseTo(layout.area(layer), within(areaErrors[layer]));
            total += areas[layer];
        }
        assertThat(mesh.area())
                .isCloseTo(
                        total,
                        within(1e-9 * total
                                + Math.ulp(layout.bounds().magnitude())
                                        * layout.bounds().extent()));
    }

    /** A small angle is excused only in a triangle that spans two borders meeting below 25°, or 26° if curved. */
    private void checkAngles() {
        double least = Math.PI;
        for (int t = 0; t < mesh.triangleCount(); t++) {
            double angle = smallestAngle(mesh, t);
            least = Math.min(least, angle);
            require(angle >= MIN_ANGLE || spansASharpCorner(t), "no angle below 25°", corner(t, 0));
        }
        assertThat(mesh.minAngleDegrees()).isCloseTo(Math.toDegrees(least), within(1e-6));
    }

    private boolean spansASharpCorner(int triangle) {
        List<Border> touched = new ArrayList<>();
        for (int index : layout.bordersNear(
                corner(triangle, 0), 2 * length(mesh, mesh.edge(triangle, 0)) + length(mesh, mesh.edge(triangle, 1)))) {
            touched.add(layout.borders().get(index));
        }
        for (Border one : touched) {
            for (Border other : touched) {
                if (!one.equals(other) && meetSharply(one, other) && spans(triangle, one.curve(), other.curve())) {
                    return true;
                }
            }
        }
        return false;
    }

    private boolean spans(int triangle, Curve one, Curve other) {
        for (int k = 0; k < 3; k++) {
            Point p = corner(triangle, k);
            if (Math.min(one.distance(p), other.distance(p)) > 2 * layout.tolerance()) {
                return false;
            }
        }
        return true;
    }

    private static boolean meetSharply(Border one, Border other) {
        double allowance = one.curve() instanceof Arc || other.curve() instanceof Arc ? Math.toRadians(1) : 0;
        for (int i = 0; i < 2; i++) {
            for (int j = 0; j < 2; j++) {
                Point u = one.curve().velocity(i).times(1 - 2 * i);
                Point v = other.curve().velocity(j).times(1 - 2 * j);
                if ((i == 0 ? one.from() : one.to()) == (j == 0 ? other.from() : other.to())
                        && Math.abs(u.angleTo(v)) < MIN_ANGLE + allowance) {
                    return true;
                }
            }
        }
        return false;
    }
}
