package eigentone.fem.meshing;

import eigentone.fem.model.Boundary;
import eigentone.fem.model.Condition;
import eigentone.fem.model.Fault;
import eigentone.fem.model.Model;
import eigentone.fem.model.ModelException;
import eigentone.fem.model.Section;
import eigentone.fem.text.Text;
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
     *
     * @throws ModelException if a region crosses the axis, or a condition lies on nothing else
     */
    static MeshedModel settle(MeshedModel meshed) {
        Model model = meshed.model();
        if (model.section() != Section.AXISYMMETRIC) {
            return meshed;
        }
        Mesh mesh = meshed.mesh();
        double radius = axisRadius(mesh);
        List<Fault> faults = crossings(meshed, radius);
        if (!faults.isEmpty()) {
            throw new ModelException(faults);
        }
        List<int[]> boundaryEdges = new ArrayList<>();
        for (int k = 0; k < model.boundaries().size(); k++) {
            int[] all = meshed.boundaryEdges().get(k);
            int[] kept = Arrays.stream(all)
                    .filter(edge -> !isOnAxis(mesh, edge, radius))
                    .toArray();
            Boundary boundary = model.boundaries().get(k);
            if (kept.length == 0 && all.length > 0 && !isNatural(boundary.condition())) {
                faults.add(model.fault(
                        "boundaries." + k,
                        "boundary '" + boundary.name() + "' lies on the axis, which is inside the body and has no area"
                                + " for a condition to act on",
                        "remove it: what holds on the axis follows from the harmonic"));
            }
            boundaryEdges.add(kept);
        }
        if (!faults.isEmpty()) {
            throw new ModelException(faults);
        }
        return new MeshedModel(model, mesh, boundaryEdges, meshed.tubeEdges(), meshed.warnings());
    }

    private static boolean isNatural(Condition condition) {
        return condition == Condition.Plain.FREE || condition == Condition.Plain.RIGID;
    }

    private static List<Fault> crossings(MeshedModel meshed, double radius) {
        Mesh mesh = meshed.mesh();
        Map<Integer, Double> leastByLayer = new TreeMap<>();
        for (int triangle = 0; triangle < mesh.triangleCount(); triangle++) {
            for (int side = 0; side < 3; side++) {
                double least = leastX(mesh, mesh.edge(triangle, side));
                if (least < -radius) {
                    leastByLayer.merge(mesh.layer(triangle), least, Math::min);
                }
            }
        }
        Model model = meshed.model();
        List<Fault> faults = new ArrayList<>();
        leastByLayer.forEach((layer, least) -> faults.add(model.fault(
                "regions." + layer,
                "region '" + model.regions().get(layer).name() + "' reaches across the axis, to x = "
                        + model.units().format(Double.parseDouble(Text.rounded(least, 3)))
                        + ", but in an axisymmetric section x is the radius",
                "draw only the half at x >= 0, or paint a void rectangle over the other half")));
        return faults;
    }

    /** An arc may bulge across the axis between its nodes. */
    private static double leastX(Mesh mesh, int edge) {
        double ends = Math.min(mesh.x(mesh.end(edge, 0)), mesh.x(mesh.end(edge, 1)));
        if (!mesh.isCurved(edge)) {
            return ends;
        }
        double inner = mesh.trace(edge)
                .map(trace -> IntStream.range(1, 16)
                        .mapToDouble(k -> trace.point(k / 16.0).x())
                        .min()
                        .orElseThrow())
                .orElse(mesh.middle(edge).x());
        return Math.min(ends, inner);
    }
}
