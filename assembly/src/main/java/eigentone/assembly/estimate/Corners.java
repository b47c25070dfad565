package eigentone.assembly.estimate;

import eigentone.assembly.system.Equations;
import eigentone.assembly.system.Wall;
import eigentone.mesh.geometry.Point;
import eigentone.mesh.topology.Mesh;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Finds the vertices at which a mode may be singular: where a border has a kink, its condition changes, or borders
 * meet. A singularity leaves much of its error to the degrees beyond the next, so the triangles there count for more.
 * Where the mode is smooth after all, these few triangles hardly matter.
 */
final class Corners {
    private static final double LEAST_KINK = Math.toRadians(20);

    /** A border's edge, as it leaves a vertex. */
    private record Ray(Point direction, List<Wall> walls) {}

    private Corners() {}

    /** The triangles that touch such a vertex. */
    static BitSet triangles(Equations equations) {
        Mesh mesh = equations.section().mesh();
        Map<Integer, List<Ray>> stars = new HashMap<>();
        for (int edge = 0; edge < mesh.edgeCount(); edge++) {
            for (int end = 0; end < 2 && mesh.isBorder(edge); end++) {
                Point normal = mesh.normal(edge, end);
                Point direction = new Point(-normal.y(), normal.x()).times(end == 0 ? 1 : -1);
                stars.computeIfAbsent(mesh.end(edge, end), first -> new ArrayList<>())
                        .add(new Ray(direction, equations.wallsOn(edge)));
            }
        }
        BitSet corners = new BitSet();
        stars.forEach((vertex, rays) -> corners.set(vertex, isCorner(rays)));
        BitSet triangles = new BitSet();
        for (int triangle = 0; triangle < mesh.triangleCount(); triangle++) {
            for (int corner = 0; corner < 3; corner++) {
                if (corners.get(mesh.vertex(triangle, corner))) {
                    triangles.set(triangle);
                }
            }
        }
        return triangles;
    }

    private static boolean isCorner(List<Ray> rays) {
        return rays.size() != 2
                || !rays.get(0).walls().equals(rays.get(1).walls())
                || Math.abs(rays.get(0).direction().angleTo(rays.get(1).direction())) < Math.PI - LEAST_KINK;
    }
}
