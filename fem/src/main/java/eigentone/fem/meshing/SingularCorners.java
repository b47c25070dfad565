package eigentone.fem.meshing;

import eigentone.fem.model.Condition;
import eigentone.mesh.geometry.Point;
import eigentone.mesh.geometry.Segment;
import eigentone.mesh.layout.Border;
import eigentone.mesh.layout.Layout;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * Finds the corners at which a mode's gradient is unbounded: re-entrant ones, and the ends of a held edge or an
 * absorbing wall. On an even mesh they spoil the order of convergence. A very short mark on each border there makes the
 * mesher grade towards them.
 */
final class SingularCorners {
    /** How much shorter the edges at a corner are than elsewhere. */
    private static final double REFINEMENT = 40;
    /** A flatter kink is too weak a singularity to matter. */
    private static final double MIN_KINK = Math.toRadians(25);
    /** More corners than this are the facets of a rough outline, which is meshed finely anyway. */
    private static final int MAX_CORNERS = 200;

    private static final Set<Condition> HELD =
            Set.of(Condition.Plain.CLAMPED, Condition.Plain.ROLLER, Condition.Plain.OPEN);

    /** A border seen from the node at its start (t = 0) or its end (t = 1). */
    private record Ray(int index, Border border, int end) {
        Point direction() {
            return border.curve().velocity(end).times(end == 0 ? 1 : -1);
        }

        /** The layer that lies anticlockwise from it. */
        int ahead() {
            return end == 0 ? border.left() : border.right();
        }
    }

    private SingularCorners() {}

    static List<Segment> marks(Layout layout, BoundaryCheck boundaries, double size) {
        List<List<Ray>> stars = new ArrayList<>();
        layout.nodes().forEach(node -> stars.add(new ArrayList<>()));
        for (int i = 0; i < layout.borders().size(); i++) {
            Border border = layout.borders().get(i);
            stars.get(border.from()).add(new Ray(i, border, 0));
            stars.get(border.to()).add(new Ray(i, border, 1));
        }
        List<List<Ray>> singular = stars.stream()
                .filter(rays -> isReentrant(rays) || endsAHeldEdge(rays, boundaries) || endsALining(rays, boundaries))
                .toList();
        if (singular.size() > MAX_CORNERS) {
            return List.of();
        }
        List<Segment> marks = new ArrayList<>();
        for (List<Ray> rays : singular) {
            double shortest = rays.stream()
                    .mapToDouble(ray -> ray.border().curve().length(0, 1))
                    .min()
                    .orElseThrow();
            double step = Math.min(size, shortest) / REFINEMENT;
            if (step < 1000 * layout.tolerance()) {
                continue;
            }
            for (Ray ray : rays) {
                double t = step / ray.direction().length();
                marks.add(new Segment(
                        ray.border().curve().point(ray.end()),
                        ray.border().curve().point(ray.end() == 0 ? t : 1 - t)));
            }
        }
        return marks;
    }

    /** Whether some region fills clearly more than half the turn round the node. */
    private static boolean isReentrant(List<Ray> rays) {
        for (Ray ray : rays) {
            double opening = 2 * Math.PI;
            for (Ray other : rays) {
                double angle = ray.direction().angleTo(other.direction());
                if (!other.equals(ray)) {
                    opening = Math.min(opening, angle < -1e-9 ? angle + 2 * Math.PI : angle);
                }
            }
            if (ray.ahead() != Border.VOID && opening > Math.PI + MIN_KINK) {
                return true;
            }
        }
        return false;
    }

    /** Where a clamp ends, the stress is singular even at a right angle; other conditions need a flatter corner. */
    private static boolean endsAHeldEdge(List<Ray> rays, BoundaryCheck boundaries) {
        List<Ray> held = rays.stream()
                .filter(ray ->
                        boundaries.condition(ray.index()).filter(HELD::contains).isPresent())
                .toList();
        if (held.size() != 1) {
            return false;
        }
        Ray ray = held.get(0);
        return boundaries.condition(ray.index()).equals(Optional.of(Condition.Plain.CLAMPED)) || isFlat(ray, rays);
    }

    /** Where a wall's impedance jumps, so does the normal flux, and the gradient along the wall grows as log r. */
    private static boolean endsALining(List<Ray> rays, BoundaryCheck boundaries) {
        List<Optional<Condition>> conditions = rays.stream()
                .map(ray -> boundaries.condition(ray.index()))
                .distinct()
                .toList();
        return conditions.size() > 1
                && conditions.stream().flatMap(Optional::stream).anyMatch(Condition.Absorbing.class::isInstance)
                && isFlat(rays.get(0), rays);
    }

    /** Whether all other rays leave at clearly more than a right angle. */
    private static boolean isFlat(Ray ray, List<Ray> rays) {
        return rays.stream()
                .allMatch(other -> other.equals(ray)
                        || Math.abs(ray.direction().angleTo(other.direction())) > Math.PI / 2 + MIN_KINK);
    }
}
