package eigentone.mesh.gmsh;

import eigentone.mesh.geometry.Point;
import java.util.Arrays;
import java.util.stream.IntStream;

/** Finds the nodes that coincide, as those of two surfaces do when each was meshed with its own copy of a curve. */
final class Welding {
    /** Nodes coincide if they are closer than this share of the mesh's extent. */
    private static final double OF_EXTENT = 1e-6;
    /**
     * They must also be closer than this share of the shortest side at either, which keeps a strongly graded mesh
     * intact.
     */
    private static final double OF_SIDE = 1e-3;

    private Welding() {}

    /**
     * The node that stands for each.
     *
     * @param shortest the length of the shortest side at each node; infinite for one that is no corner
     */
    static int[] of(Nodes nodes, double[] shortest, double extent, Runnable checkpoint) {
        // Along a direction that no row of nodes follows, those that coincide are next to each other in order.
        Point direction = new Point(Math.cos(1), Math.sin(1));
        int[] corners = IntStream.range(0, nodes.count())
                .filter(node -> Double.isFinite(shortest[node]))
                .toArray();
        Point origin = nodes.point(corners[0]);
        double[] along = new double[corners.length];
        Arrays.setAll(along, i -> nodes.point(corners[i]).minus(origin).dot(direction));
        double[] sorted = along.clone();
        Arrays.sort(sorted);
        int[] order = new int[corners.length];
        int[] ties = new int[corners.length];
        for (int i = 0; i < corners.length; i++) {
            int first = firstAtOrAbove(sorted, along[i]);
            order[first + ties[first]++] = corners[i];
        }
        int[] welded = new int[nodes.count()];
        Arrays.setAll(welded, node -> node);
        for (int i = 0; i < order.length; i++) {
            if (i % 4096 == 0) {
                checkpoint.run();
            }
            int node = order[i];
            double reach = Math.min(OF_EXTENT * extent, OF_SIDE * shortest[node]);
            for (int j = i - 1; j >= 0 && sorted[i] - sorted[j] <= reach && welded[node] == node; j--) {
                if (nodes.point(node).distance(nodes.point(order[j]))
                        <= Math.min(reach, OF_SIDE * shortest[order[j]])) {
                    welded[node] = welded[order[j]];
                }
            }
        }
        return welded;
    }

    private static int firstAtOrAbove(double[] sorted, double value) {
        int low = 0;
        int high = sorted.length;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (sorted[middle] < value) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }
}
