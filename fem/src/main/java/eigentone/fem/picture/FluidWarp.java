package eigentone.fem.picture;

import eigentone.mesh.topology.Mesh;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Moves the fluid's triangles along with its walls, so that the picture has neither gaps nor overlaps. This is
 * presentation, not the fluid's own motion: the walls' displacement is spread inwards as a discrete harmonic function.
 */
final class FluidWarp {
    /** Vertex updates for one component. A fine mesh gets fewer sweeps, which the first one's guess makes up for. */
    private static final int BUDGET = 1_000_000;

    private static final double OVER_RELAXATION = 1.85;

    private final MeshFigure figure;
    private final int vertices;
    private final int[] start;
    private final int[] neighbors;

    FluidWarp(MeshFigure figure) {
        this.figure = figure;
        Mesh mesh = figure.mesh();
        vertices = mesh.vertexCount();
        start = new int[vertices + 1];
        int[] wet = IntStream.range(0, mesh.edgeCount())
                .filter(e ->
                        !figure.isSolid(mesh.left(e)) || (mesh.right(e) != Mesh.NONE && !figure.isSolid(mesh.right(e))))
                .toArray();
        for (int edge : wet) {
            start[mesh.end(edge, 0)]++;
            start[mesh.end(edge, 1)]++;
        }
        for (int v = 0; v < vertices; v++) {
            start[v + 1] += start[v];
        }
        neighbors = new int[2 * wet.length];
        for (int edge : wet) {
            neighbors[--start[mesh.end(edge, 0)]] = mesh.end(edge, 1);
            neighbors[--start[mesh.end(edge, 1)]] = mesh.end(edge, 0);
        }
    }

    /** One value for each point of the figure, all NaN, for the caller to fill in where the walls prescribe it. */
    double[] unknownPoints() {
        double[] values = new double[vertices + figure.mesh().edgeCount()];
        Arrays.fill(values, Double.NaN);
        return values;
    }

    /** Fills in the points that are NaN, and copies all to the fluid's nodes. */
    void spread(double[] values, float[] nodes) {
        int[] free = freeVerticesFromTheWalls(values);
        int sweeps = (int) Math.min(Math.sqrt(free.length) + 3, (double) BUDGET / Math.max(1, free.length));
        for (int v : free) {
            values[v] = meanOfKnownNeighbors(v, values);
        }
        for (int sweep = 0; sweep < sweeps; sweep++) {
            double weight = sweep < sweeps - 3 ? OVER_RELAXATION : 1;
            for (int v : free) {
                values[v] += weight * (meanOfKnownNeighbors(v, values) - values[v]);
            }
        }
        for (int t = 0; t < figure.mesh().triangleCount(); t++) {
            for (int side = 6 * t; side < 6 * t + 3 && !figure.isSolid(t); side++) {
                double from = values[figure.point(side)];
                double middle = values[figure.point(MeshFigure.middleOf(side))];
                double straight = (from + values[figure.point(MeshFigure.endOf(side))]) / 2;
                nodes[figure.node(side)] = orZero(from);
                nodes[figure.node(MeshFigure.middleOf(side))] = orZero(Double.isNaN(middle) ? straight : middle);
            }
        }
    }

    /** In breadth-first order, so that each has a neighbour that is prescribed or comes before it. */
    private int[] freeVerticesFromTheWalls(double[] values) {
        int[] queue = new int[vertices];
        boolean[] queued = new boolean[vertices];
        int end = 0;
        for (int v = 0; v < vertices; v++) {
            if (!Double.isNaN(values[v])) {
                queued[v] = true;
                queue[end++] = v;
            }
        }
        int prescribed = end;
        for (int head = 0; head < end; head++) {
            for (int i = start[queue[head]]; i < start[queue[head] + 1]; i++) {
                if (!queued[neighbors[i]]) {
                    queued[neighbors[i]] = true;
                    queue[end++] = neighbors[i];
                }
            }
        }
        return Arrays.copyOfRange(queue, prescribed, end);
    }

    private double meanOfKnownNeighbors(int vertex, double[] values) {
        double sum = 0;
        int count = 0;
        for (int i = start[vertex]; i < start[vertex + 1]; i++) {
            double value = values[neighbors[i]];
            if (!Double.isNaN(value)) {
                sum += value;
                count++;
            }
        }
        return sum / count;
    }

    private static float orZero(double value) {
        return Double.isNaN(value) ? 0 : (float) value;
    }
}
