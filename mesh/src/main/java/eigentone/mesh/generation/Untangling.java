package eigentone.mesh.generation;

import eigentone.mesh.generation.ArrayMesh.Trace;
import eigentone.mesh.geometry.Point;
import eigentone.mesh.topology.Mesh;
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

    Untangling(ArrayMesh mesh, Map<Integer, Trace> traces, @Nullable Point[] middles) {
        this.mesh = mesh;
        this.traces = traces;
        this.middles = middles;
    }

    void run(IntList curvedEdges) {
        for (int i = 0; i < curvedEdges.size(); i++) {
            int edge = curvedEdges.get(i);
            for (int triangle : new int[] {mesh.left(edge), mesh.right(edge)}) {
                if (!isValid(triangle) && !bendDiagonal(triangle, edge)) {
                    slideMiddle(edge);
                }
            }
        }
    }

    private boolean bendDiagonal(int triangle, int leg) {
        int diagonal = longestSideBut(triangle, leg);
        if (traces.containsKey(diagonal)) {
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
        return mesh.spoke(triangle, 1).cross(mesh.spoke(triangle, 2)) / 2;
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
            Point atStart = mesh.point(mesh.end(edge, 0)).minus(trace.curve().point(trace.start()));
            Point atEnd = mesh.point(mesh.end(edge, 1)).minus(trace.curve().point(trace.end()));
            slideMiddle(edge, trace, atStart.toward(atEnd, 0.5));
        }
    }

    private boolean slideMiddle(int edge, Trace trace, Point offset) {
        for (double slide = LEAST_SLIDE; slide <= GREATEST_SLIDE; slide *= 2) {
            for (Trace slid : List.of(trace.slid(slide), trace.slid(-slide))) {
                if (tryMiddle(edge, slid.curve().point(slid.middle()).plus(offset))) {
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

    /**
     * The map's derivatives are linear, Σ λᵢ uᵢ and Σ λᵢ vᵢ, so its Jacobian is a quadratic form in the barycentric λ.
     * That is positive on the triangle if its matrix is strictly copositive, for which order 3 has a closed criterion:
     * Hadeler, "On copositive matrices".
     */
    private boolean isValid(int triangle) {
        if (triangle == Mesh.NONE) {
            return true;
        }
        Point b01 = mesh.bulge(mesh.edge(triangle, 0)).times(4);
        Point b12 = mesh.bulge(mesh.edge(triangle, 1)).times(4);
        Point b20 = mesh.bulge(mesh.edge(triangle, 2)).times(4);
        Point p = mesh.spoke(triangle, 1);
        Point q = mesh.spoke(triangle, 2);
        Point[] u = {p.plus(b01), p.minus(b01), p.plus(b12).minus(b20)};
        Point[] v = {q.plus(b20), q.plus(b12).minus(b01), q.minus(b20)};
        double[] root = new double[3];
        for (int i = 0; i < 3; i++) {
            root[i] = Math.sqrt(u[i].cross(v[i]));
        }
        // The off-diagonal entries, once the diagonal is scaled to 1.
        double sum = 1;
        double product = 2;
        for (int i = 0; i < 3; i++) {
            int j = (i + 1) % 3;
            double entry = (u[i].cross(v[j]) + u[j].cross(v[i])) / (2 * root[i] * root[j]);
            if (!(root[i] > 0 && entry > -1)) {
                return false;
            }
            sum += entry;
            product *= 1 + entry;
        }
        return sum + Math.sqrt(product) > 0;
    }
}
