package eigentone.fem.meshing;

import eigentone.fem.model.Boundary;
import eigentone.fem.model.Condition;
import eigentone.fem.model.Fault;
import eigentone.fem.model.Model;
import eigentone.fem.model.Section;
import eigentone.fem.text.Text;
import eigentone.mesh.geometry.Box;
import eigentone.mesh.layout.Border;
import eigentone.mesh.topology.Mesh;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** What the section of a body of revolution must observe at its axis, the line x = 0. */
public final class Revolution {
    /** The share of the model's extent within which the mesher, too, takes two points for one. */
    private static final double ROUNDING = 1e-8;

    private Revolution() {}

    /** A point that is no further than this from the axis lies on it. */
    public static double axisRadius(Mesh mesh) {
        DoubleSummaryStatistics x =
                IntStream.range(0, mesh.vertexCount()).mapToDouble(mesh::x).summaryStatistics();
        DoubleSummaryStatistics y =
                IntStream.range(0, mesh.vertexCount()).mapToDouble(mesh::y).summaryStatistics();
        return ROUNDING * Math.max(x.getMax() - x.getMin(), y.getMax() - y.getMin());
    }

    /** Whether an edge lies along the axis, where it is inside the body and not on its surface. */
    public static boolean isOnAxis(Mesh mesh, int edge, double axisRadius) {
        return mesh.x(mesh.end(edge, 0)) <= axisRadius
                && mesh.x(mesh.end(edge, 1)) <= axisRadius
                && mesh.middle(edge).x() <= axisRadius;
    }

    /**
     * Takes the edges on the axis out of every boundary, so that a condition on a whole outline holds on the body's
     * surface. A plane model is returned as it is.
     */
    static MeshedModel settle(MeshedModel meshed) {
        if (meshed.model().section() != Section.AXISYMMETRIC) {
            return meshed;
        }
        Mesh mesh = meshed.mesh();
        double radius = axisRadius(mesh);
        List<int[]> boundaryEdges = meshed.boundaryEdges().stream()
                .map(all -> Arrays.stream(all)
                        .filter(edge -> !isOnAxis(mesh, edge, radius))
                        .toArray())
                .toList();
        return new MeshedModel(meshed.model(), mesh, boundaryEdges, meshed.tubeEdges(), meshed.warnings());
    }

    /** The regions that cross the axis, or else the conditions that lie on nothing but the axis. */
    static List<Fault> faults(Geometry geometry, BoundaryCheck boundaries) {
        Model model = geometry.model();
        if (model.section() != Section.AXISYMMETRIC) {
            return List.of();
        }
        double radius = ROUNDING
                * geometry.borders().stream()
                        .map(border -> border.curve().bounds())
                        .reduce(Box::union)
                        .map(Box::extent)
                        .orElse(0.0);
        List<Fault> faults = crossings(geometry, radius);
        if (!faults.isEmpty()) {
            return faults;
        }
        for (int k = 0; k < model.boundaries().size(); k++) {
            Boundary boundary = model.boundaries().get(k);
            List<Border> held = boundaries.heldBy(k);
            if (!held.isEmpty()
                    && held.stream().allMatch(border -> border.curve().bounds().maxX() <= radius)
                    && !isNatural(boundary.condition())) {
                faults.add(model.fault(
                        "boundaries." + k,
                        Geometry.describe(boundary) + " lies on the axis, which is inside the body and has no area"
                                + " for a condition to act on",
                        "remove it: what holds on the axis follows from the harmonic"));
            }
        }
        return faults;
    }

    private static boolean isNatural(Condition condition) {
        return condition == Condition.Plain.FREE || condition == Condition.Plain.RIGID;
    }

    private static List<Fault> crossings(Geometry geometry, double radius) {
        Map<Integer, Double> leastByLayer = new TreeMap<>();
        for (Border border : geometry.borders()) {
            double least = border.curve().bounds().minX();
            for (int layer : new int[] {border.left(), border.right()}) {
                if (layer != Border.VOID && least < -radius) {
                    leastByLayer.merge(layer, least, Math::min);
                }
            }
        }
        Model model = geometry.model();
        List<Fault> faults = new ArrayList<>();
        leastByLayer.forEach((layer, least) -> faults.add(model.fault(
                "regions." + layer,
                Geometry.describe(model.regions().get(layer)) + " reaches across the axis, to x = "
                        + model.units().format(Double.parseDouble(Text.rounded(least, 3)))
                        + ", but in an axisymmetric section x is the radius",
                "draw only the half at x >= 0, or paint a void rectangle over the other half")));
        return faults;
    }
}
