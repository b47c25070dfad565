package eigentone.fem.refinement;

import eigentone.fem.meshing.MeshedModel;
import eigentone.fem.model.Condition;
import eigentone.fem.model.Medium;
import eigentone.mesh.geometry.Point;
import eigentone.mesh.topology.Mesh;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * The exponent λ with which a mode varies as r^λ at each vertex, from the angles and conditions there. It only steers
 * how deep one step refines, so the leading exponents of Laplace's equation and rough ones of elasticity will do.
 */
final class Singularities {
    /** Flatter kinks are too weak to matter. */
    private static final double STRAIGHT = Math.toRadians(5);
    /** Where a clamp ends at a right angle, or a corner of solid lies between others. */
    private static final double ELASTIC = 0.65;

    private static final double LEAST = 0.45;

    private static final Set<Condition> HELD =
            Set.of(Condition.Plain.CLAMPED, Condition.Plain.ROLLER, Condition.Plain.OPEN);

    /**
     * The side of a layer along a border, seen from one of its ends.
     *
     * @param condition on an outer edge; {@code FREE} stands for any that only names it
     * @param beyond the layer on the other side, or {@link Mesh#NONE}
     */
    private record Ray(int layer, Point direction, boolean layerOnLeft, Condition condition, int beyond) {}

    private Singularities() {}

    /** Infinite where the mode is smooth. */
    static double[] exponents(MeshedModel meshed) {
        Mesh mesh = meshed.mesh();
        Map<Integer, Condition> conditions = new HashMap<>();
        for (int i = 0; i < meshed.boundaryEdges().size(); i++) {
            Condition condition = meshed.model().boundaries().get(i).condition();
            if (condition != Condition.Plain.RIGID) {
                Arrays.stream(meshed.boundaryEdges().get(i)).forEach(edge -> conditions.put(edge, condition));
            }
        }
        Map<Integer, List<Ray>> stars = new HashMap<>();
        for (int edge :
                IntStream.range(0, mesh.edgeCount()).filter(mesh::isBorder).toArray()) {
            for (int end = 0; end < 2; end++) {
                Point normal = mesh.normal(edge, end);
                Point direction = new Point(-normal.y(), normal.x()).times(end == 0 ? 1 : -1);
                List<Ray> star = stars.computeIfAbsent(mesh.end(edge, end), vertex -> new ArrayList<>());
                int left = mesh.layer(mesh.left(edge));
                int right = mesh.right(edge) == Mesh.NONE ? Mesh.NONE : mesh.layer(mesh.right(edge));
                Condition condition = conditions.getOrDefault(edge, Condition.Plain.FREE);
                star.add(new Ray(left, direction, end == 0, condition, right));
                if (right != Mesh.NONE) {
                    star.add(new Ray(right, direction, end == 1, condition, left));
                }
            }
        }
        double[] exponents = new double[mesh.vertexCount()];
        Arrays.fill(exponents, Double.POSITIVE_INFINITY);
        stars.forEach((vertex, star) -> exponents[vertex] = star.stream()
                .filter(Ray::layerOnLeft)
                .mapToDouble(ray -> ofSector(meshed, ray, star))
                .min()
                .orElse(Double.POSITIVE_INFINITY));
        return exponents;
    }

    /** Of the sector that lies anticlockwise from a ray. */
    private static double ofSector(MeshedModel meshed, Ray first, List<Ray> star) {
        Ray last = first;
        double opening = Double.POSITIVE_INFINITY;
        for (Ray ray : star) {
            double angle = first.direction().angleTo(ray.direction());
            angle += angle < -1e-9 ? 2 * Math.PI : 0;
            if (ray.layer() == first.layer() && !ray.layerOnLeft() && angle < opening) {
                opening = angle;
                last = ray;
            }
        }
        boolean alike = first.condition().equals(last.condition()) && first.beyond() == last.beyond();
        boolean solid = meshed.layerMaterial(first.layer()).medium() == Medium.SOLID;
        boolean held = HELD.contains(first.condition()) != HELD.contains(last.condition());
        boolean clamp = solid && !alike && (holdsFast(meshed, first) || holdsFast(meshed, last));
        if (opening < Math.PI / 2 - STRAIGHT || (alike && Math.abs(opening - Math.PI) < STRAIGHT)) {
            return Double.POSITIVE_INFINITY;
        } else if (opening < Math.PI / 2 + STRAIGHT) {
            return clamp ? ELASTIC : Double.POSITIVE_INFINITY;
        }
        double laplace = Math.PI / (held || clamp ? 2 * opening : opening);
        // This fit has Williams's 0.5 for a crack, 0.55 for a re-entrant right angle and 1 for none.
        return Math.max(LEAST, solid && laplace < 1 ? 0.5 + 2 * Math.pow(Math.max(0, laplace - 0.5), 2) : laplace);
    }

    /** Whether a solid is clamped along a ray, or joined to another solid. */
    private static boolean holdsFast(MeshedModel meshed, Ray ray) {
        return ray.condition() == Condition.Plain.CLAMPED
                || (ray.beyond() != Mesh.NONE
                        && meshed.layerMaterial(ray.beyond()).medium() == Medium.SOLID);
    }
}
