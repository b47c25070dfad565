package eigentone.mesh.layout;

import eigentone.mesh.geometry.Point;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Numbers points, merging each into an earlier one within the tolerance. */
public final class Nodes {
    /** Spreads a cell's column over the hash key; cells that collide merely share a list. */
    private static final long COLUMN_STRIDE = 0x9E3779B97F4A7C15L;

    private final double tolerance;
    private final List<Point> points = new ArrayList<>();
    private final Map<Long, List<Integer>> cells = new HashMap<>();

    public Nodes(double tolerance) {
        this.tolerance = tolerance;
    }

    /** The number of the point, or of the earlier one that stands for it. */
    public int add(Point p) {
        long column = (long) Math.floor(p.x() / tolerance);
        long row = (long) Math.floor(p.y() / tolerance);
        for (long i = column - 1; i <= column + 1; i++) {
            for (long j = row - 1; j <= row + 1; j++) {
                for (int node : cells.getOrDefault(i * COLUMN_STRIDE + j, List.of())) {
                    if (points.get(node).distance(p) <= tolerance) {
                        return node;
                    }
                }
            }
        }
        cells.computeIfAbsent(column * COLUMN_STRIDE + row, key -> new ArrayList<>())
                .add(points.size());
        points.add(p);
        return points.size() - 1;
    }

    public Point get(int node) {
        return points.get(node);
    }

    public int count() {
        return points.size();
    }
}
