package eigentone.mesh.topology;

import eigentone.mesh.geometry.Point;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Keeps the Jacobians of quadratic elements positive in cusps, where triangles are thinner than their sides bulge.
 *
 * <p>Between two rungs, the diagonal is bent along with the legs. At the apex, where the legs' parabolas may start out
 * crossed, a leg's middle slides a little along its curve, which turns the parabola's tangent.
 */
final class Untangling {
    private static final double LEAST_SLIDE = 0x1p-20;
    private static final double GREATEST_SLIDE = 0x1p-4;

    private final ArrayMesh mesh;
    private final Map<Integer, Trace> traces;
    private final @Nullable Point[] middles;

    Untangling(ArrayMesh mesh) {
        this.mesh = mesh;
        traces = mesh.traces;
        middles = mesh.middles;
    }

    void run() {
        // Only a traced edge is curved so far.
        for (int edge : traces.keySet().stream()
                .mapToInt(Integer::intValue)
                .filter(mesh::isCurved)
                .sorted()
                .toArray()) {
            for (int triangle : new int[] {mesh.left(edge), mesh.right(edge)}) {
                if (!isValid(triangle) && !bendDiagonal(triangle, edge)) {
                    slideMiddle(edge);
                }
            }
        }
    }

    private boolean bendDiagonal(int triangle, int leg) {
        int diagonal = longestSideBut(triangle, leg);
        if (mesh.isBorder(diagonal) || traces.containsKey(diagonal)) {
            return false;
        }
        int other = mesh.left(diagonal) == triangle ? mesh.right(diagonal) : mesh.left(diagonal);
        // The thinner triangle has less room, so the diagonal follows its leg more closely.
        double share = area(triangle) / (area(triangle) + area(other));
        Point bulge = mesh.bulge(leg).toward(mesh.bulge(longestSideBut(other, diagonal)), share);
        Point middle = mesh.point(mesh.end(diagonal, 0))
                .plus(mesh.chord(diagonal).times(0.5).plus(bulge));
        return tryMiddle(diagonal, middle);
    }

    private double area(int triangle) {
        return TriangleMap.of(mesh, triangle).straightArea();
    }

    private int longestSideBut(int triangle, int excluded) {
        int longest = Mesh.NONE;
        for (int side = 0; side < 3; side++) {
            int edge = mesh.edge(triangle, side);
            if (edge != excluded
                    && (longest == Mesh.NONE
                            || mesh.chord(edge).length() > mesh.chord(longest).length())) {
                longest = edge;
            }
        }
        return longest;
    }

    private void slideMiddle(int edge) {
        Trace trace = traces.get(edge);
        if (trace != null && !slideMiddle(edge, trace, new Point(0, 0))) {
            // An end where curves were merged is a little off its own; the last resort is a middle that follows it.
            Point atStart = mesh.point(mesh.end(edge, 0)).minus(trace.point(0));
            Point atEnd = mesh.point(mesh.end(edge, 1)).minus(trace.point(1));
            slideMiddle(edge, trace, atStart.toward(atEnd, 0.5));
        }
    }

    private boolean slideMiddle(int edge, Trace trace, Point offset) {
        for (double slide = LEAST_SLIDE; slide <= GREATEST_SLIDE; slide *= 2) {
            for (Trace slid : List.of(trace.slid(slide), trace.slid(-slide))) {
                if (tryMiddle(edge, slid.point(0.5).plus(offset))) {
                    traces.put(edge, slid);
                    return true;
                }
            }
        }
        return false;
    }

    /** Moves an edge's middle if that leaves both its triangles valid. */
    private boolean tryMiddle(int edge, Point middle) {
        Point before = middles[edge];
        middles[edge] = middle;
        if (isValid(mesh.left(edge)) && isValid(mesh.right(edge))) {
            return true;
        }
        middles[edge] = before;
        return false;
    }

    private boolean isValid(int triangle) {
        return triangle == Mesh.NONE || TriangleMap.of(mesh, triangle).isValid();
    }
}
