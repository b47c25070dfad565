package eigentone.fem.sweep;

import eigentone.fem.meshing.MeshedModel;
import eigentone.fem.model.Section;
import eigentone.fem.model.Tube;
import eigentone.fem.result.Mode;
import eigentone.fem.result.ModeKind;
import eigentone.fem.result.ModeShape;
import eigentone.mesh.geometry.Point;
import eigentone.mesh.topology.Mesh;
import eigentone.mesh.topology.TriangleMap;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * Takes the fingerprints of a result's modes. Each region gets a lattice over its bounding box, so that the nodes move
 * with a region that is stretched or shifted. A node holds ∫φρu / √∫φρ, where φ is its bilinear hat function; sums of
 * products of these approach ∫ρu·v, also in a wall much thinner than a cell.
 */
final class Fingerprinter {

    private static final int MOST_CELLS = 32;
    private static final int NODES = (MOST_CELLS + 1) * (MOST_CELLS + 1);
    /** Three displacements, and the pressure of a mode that displaces nothing. */
    private static final int COMPONENTS = 4;

    private final MeshedModel meshed;
    private final Mesh mesh;
    private final int cells;
    /** For each region, the least and the greatest x, then y. */
    private final double[][] boxes;

    Fingerprinter(MeshedModel meshed) {
        this.meshed = meshed;
        mesh = meshed.mesh();
        int regions = meshed.model().regions().size();
        cells = (int) Math.max(2, MOST_CELLS / Math.sqrt(Math.max(1, regions / 4.0)));
        boxes = new double[regions][];
        for (int t = 0; t < mesh.triangleCount(); t++) {
            for (int corner = 0; corner < 3; corner++) {
                enclose(mesh.layer(t), mesh.point(mesh.vertex(t, corner)));
            }
        }
    }

    /** One for each mode; all share their keys. */
    List<Fingerprint> of(List<Mode> modes) {
        Map<Integer, Node> nodes = new TreeMap<>();
        double[] fields = new double[modes.size() * 2 * COMPONENTS];
        double[][] nodal = new double[6][fields.length];
        for (int t = 0; t < mesh.triangleCount(); t++) {
            for (int k = 0; k < 6; k++) {
                read(modes, t, k, nodal[k]);
            }
            weights(t)
                    .forEach((key, weight) -> nodes.computeIfAbsent(key, unused -> new Node(fields.length))
                            .add(weight, nodal));
        }
        List<Tube> tubes = meshed.model().tubes();
        int[] keys = IntStream.concat(
                        IntStream.range(-2 * tubes.size(), 0),
                        nodes.keySet().stream()
                                .flatMapToInt(node -> IntStream.range(node * COMPONENTS, (node + 1) * COMPONENTS)))
                .toArray();
        List<Fingerprint> prints = new ArrayList<>();
        for (int m = 0; m < modes.size(); m++) {
            double[] values = new double[2 * keys.length];
            int at = 0;
            ModeShape shape = modes.get(m).shape();
            for (int k = 0; k < 2 * tubes.size(); k++) {
                double root = Math.sqrt(tubes.get(k / 2).mass());
                values[at++] = root * shape.tubeDisplacement(k / 2, k % 2);
                values[at++] = shape.imaginary().isEmpty()
                        ? 0
                        : root * shape.imaginary().get().tubeDisplacement(k / 2, k % 2);
            }
            for (Node node : nodes.values()) {
                for (int c = 0; c < 2 * COMPONENTS; c++) {
                    values[at++] = node.mass > 0 ? node.sums[m * 2 * COMPONENTS + c] / Math.sqrt(node.mass) : 0;
                }
            }
            prints.add(Fingerprint.normalized(keys, values));
        }
        return prints;
    }

    /** The integrals of one hat function. */
    private static final class Node {
        private final double[] sums;
        private double mass;

        Node(int fields) {
            sums = new double[fields];
        }

        /** The six shape functions add up to 1. */
        void add(double[] weight, double[][] nodal) {
            for (int k = 0; k < weight.length; k++) {
                mass += weight[k];
                for (int i = 0; i < sums.length; i++) {
                    sums[i] += weight[k] * nodal[k][i];
                }
            }
        }
    }

    private void read(List<Mode> modes, int triangle, int node, double[] fields) {
        int displacements = meshed.model().section() == Section.AXISYMMETRIC ? 3 : 2;
        for (int m = 0; m < modes.size(); m++) {
            Mode mode = modes.get(m);
            for (int part = 0; part < 2; part++) {
                ModeShape shape =
                        part == 0 ? mode.shape() : mode.shape().imaginary().orElse(null);
                int first = m * 2 * COMPONENTS + part;
                if (shape != null && mode.kind() == ModeKind.CONSTANT_PRESSURE) {
                    fields[first + 2 * (COMPONENTS - 1)] = shape.pressure(triangle, node);
                } else if (shape != null) {
                    for (int c = 0; c < displacements; c++) {
                        fields[first + 2 * c] = shape.displacement(triangle, node, c);
                    }
                }
            }
        }
    }

    /**
     * For each node that a triangle reaches, the integrals of φρ times its six shape functions: the midpoint rule on n²
     * parts, none larger than a cell.
     */
    private Map<Integer, double[]> weights(int triangle) {
        int region = mesh.layer(triangle);
        TriangleMap map = TriangleMap.of(mesh, triangle);
        Point a = inCells(region, map.point(0, 0));
        Point b = inCells(region, map.point(1, 0));
        Point c = inCells(region, map.point(0, 1));
        int n = 1 + (int) Math.max(a.distance(b), Math.max(b.distance(c), c.distance(a)));
        double mass = meshed.material(triangle).density() * map.straightArea() / (n * n);
        boolean revolved = meshed.model().section() == Section.AXISYMMETRIC;
        Map<Integer, double[]> weights = new HashMap<>();
        for (int row = 0; row < n; row++) {
            for (int k = 0; k < 2 * (n - row) - 1; k++) {
                // The parts of a row point up and down in turn.
                int column = k / 2;
                double offset = (1 + k % 2) / 3.0;
                double xi = (column + offset) / n;
                double eta = (row + offset) / n;
                Point point = map.point(xi, eta);
                spread(
                        weights,
                        region,
                        inCells(region, point),
                        revolved ? mass * Math.abs(point.x()) : mass,
                        ModeShape.weights(xi, eta));
            }
        }
        return weights;
    }

    private void spread(Map<Integer, double[]> weights, int region, Point at, double mass, double[] shapes) {
        int i = Math.min(cells - 1, (int) at.x());
        int j = Math.min(cells - 1, (int) at.y());
        for (int di = 0; di < 2; di++) {
            for (int dj = 0; dj < 2; dj++) {
                double hat = (1 - Math.abs(at.x() - i - di)) * (1 - Math.abs(at.y() - j - dj));
                double[] weight =
                        weights.computeIfAbsent(region * NODES + (i + di) * (cells + 1) + j + dj, key -> new double[6]);
                for (int k = 0; k < 6; k++) {
                    weight[k] += hat * mass * shapes[k];
                }
            }
        }
    }

    /** A curved side may bulge out of the box of the corners. */
    private Point inCells(int region, Point point) {
        double[] box = boxes[region];
        return new Point(
                cells * Math.max(0, Math.min(1, (point.x() - box[0]) / (box[1] - box[0]))),
                cells * Math.max(0, Math.min(1, (point.y() - box[2]) / (box[3] - box[2]))));
    }

    private void enclose(int region, Point point) {
        double[] box = boxes[region];
        boxes[region] = box == null
                ? new double[] {point.x(), point.x(), point.y(), point.y()}
                : new double[] {
                    Math.min(box[0], point.x()),
                    Math.max(box[1], point.x()),
                    Math.min(box[2], point.y()),
                    Math.max(box[3], point.y())
                };
    }
}
