package eigentone.assembly.estimate;

import eigentone.assembly.system.Equations;
import eigentone.assembly.system.Medium;
import eigentone.assembly.system.Wall;
import eigentone.mesh.geometry.Point;
import eigentone.mesh.topology.Mesh;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The vertices at which a mode may be singular, as rᵅ: where a border has a kink, its condition changes, or borders
 * meet. The exponent is taken from Laplace's equation on a wedge of angle θ: π/θ, or π/2θ if just one side is held.
 */
final class Corners {
    /** The exponent at a re-entrant right angle, which is also assumed wherever the wedge says nothing worse. */
    private static final double ORDINARY = 2.0 / 3;

    private static final double LEAST_KINK = Math.toRadians(20);

    /** A border's edge, as it leaves a vertex. */
    private record Ray(Point direction, List<Wall> walls, boolean outer) {
        boolean isHeld() {
            return walls.stream().anyMatch(wall -> wall instanceof Wall.Fixed || wall instanceof Wall.Roller);
        }
    }

    /** The angles that solids and fluids fill round a vertex. */
    private static final class Star {
        final List<Ray> rays = new ArrayList<>();
        final List<Integer> triangles = new ArrayList<>();
        double solid;
        double fluid;

        boolean isCorner() {
            return rays.size() != 2
                    || !rays.get(0).walls().equals(rays.get(1).walls())
                    || Math.abs(rays.get(0).direction().angleTo(rays.get(1).direction())) < Math.PI - LEAST_KINK;
        }

        double exponent() {
            if (rays.stream().noneMatch(Ray::outer) && solid * fluid == 0) {
                return ORDINARY;
            }
            boolean mixed = rays.stream().filter(Ray::isHeld).count() == 1;
            return Math.min(ORDINARY, Math.PI / (Math.max(solid, fluid) * (mixed ? 2 : 1)));
        }
    }

    private final BitSet touching = new BitSet();
    private final Map<Integer, Double> exponents = new HashMap<>();

    Corners(Equations equations) {
        Mesh mesh = equations.section().mesh();
        Map<Integer, Star> stars = stars(equations);
        stars.values().removeIf(star -> !star.isCorner());
        BitSet vertices = new BitSet();
        stars.keySet().forEach(vertices::set);
        for (int triangle = 0; triangle < mesh.triangleCount(); triangle++) {
            for (int corner = 0; corner < 3; corner++) {
                int vertex = mesh.vertex(triangle, corner);
                Star star = vertices.get(vertex) ? stars.get(vertex) : null;
                if (star != null) {
                    Point next = mesh.point(mesh.vertex(triangle, (corner + 1) % 3));
                    Point last = mesh.point(mesh.vertex(triangle, (corner + 2) % 3));
                    double angle = next.minus(mesh.point(vertex)).angleTo(last.minus(mesh.point(vertex)));
                    boolean solid = equations.section().medium(triangle) instanceof Medium.Solid;
                    star.solid += solid ? angle : 0;
                    star.fluid += solid ? 0 : angle;
                    star.triangles.add(triangle);
                }
            }
        }
        for (Star star : stars.values()) {
            star.triangles.forEach(triangle -> exponents.merge(triangle, star.exponent(), Math::min));
        }
        exponents.keySet().forEach(touching::set);
    }

    private static Map<Integer, Star> stars(Equations equations) {
        Mesh mesh = equations.section().mesh();
        Map<Integer, Star> stars = new HashMap<>();
        for (int edge : equations.section().borders()) {
            for (int end = 0; end < 2; end++) {
                Point normal = mesh.normal(edge, end);
                Point direction = new Point(-normal.y(), normal.x()).times(end == 0 ? 1 : -1);
                stars.computeIfAbsent(mesh.end(edge, end), first -> new Star())
                        .rays
                        .add(new Ray(direction, equations.wallsOn(edge), mesh.right(edge) == Mesh.NONE));
            }
        }
        return stars;
    }

    boolean touch(int triangle) {
        return touching.get(triangle);
    }

    /**
     * The ratio of a triangle's error to the part that one more degree removes. At a singularity the error falls only
     * as p⁻⁴ᵅ with the degree p, and the ratio is about 0.45 (p + 1)/α. Where the mode is smooth after all, the few
     * triangles at a corner hardly matter.
     */
    double gain(int triangle, int degree) {
        return touch(triangle) ? 0.45 * (degree + 1) / exponents.getOrDefault(triangle, ORDINARY) : 1;
    }
}
