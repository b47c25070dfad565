package eigentone.mesh.generation;

import eigentone.mesh.geometry.Curve;
import eigentone.mesh.geometry.Point;
import eigentone.mesh.topology.HilbertOrder;
import java.util.ArrayList;
import java.util.List;

/**
 * The graded size h(x) = minᵢ (hᵢ + g |x − xᵢ|), over samples xᵢ of the borders' feature sizes hᵢ.
 *
 * <p>The samples sit in a binary tree of boxes, each with the least size in it, so that a query opens only the boxes
 * that could lower its answer. Where nothing is finer than the layer, that is none.
 */
final class SizeField {
    private record Source(double x, double y, double size) {}

    /** Node n has the children 2n and 2n + 1; the second half of the nodes are the samples. */
    private final double[] minX;

    private final double[] minY;
    private final double[] maxX;
    private final double[] maxY;
    private final double[] least;

    private SizeField(List<Source> sources) {
        int count = sources.size();
        int leaves = Math.max(1, Integer.highestOneBit(Math.max(0, 2 * count - 1)));
        double[] x = new double[count];
        double[] y = new double[count];
        for (int i = 0; i < count; i++) {
            x[i] = sources.get(i).x();
            y[i] = sources.get(i).y();
        }
        int[] order = HilbertOrder.of(x, y);
        minX = new double[2 * leaves];
        minY = new double[2 * leaves];
        maxX = new double[2 * leaves];
        maxY = new double[2 * leaves];
        least = new double[2 * leaves];
        for (int i = 0; i < leaves; i++) {
            // Repeating the last sample fills the tree and changes no minimum.
            Source source = count == 0
                    ? new Source(0, 0, Double.POSITIVE_INFINITY)
                    : sources.get(order[Math.min(i, count - 1)]);
            minX[leaves + i] = source.x();
            maxX[leaves + i] = source.x();
            minY[leaves + i] = source.y();
            maxY[leaves + i] = source.y();
            least[leaves + i] = source.size();
        }
        for (int node = leaves - 1; node > 0; node--) {
            minX[node] = Math.min(minX[2 * node], minX[2 * node + 1]);
            minY[node] = Math.min(minY[2 * node], minY[2 * node + 1]);
            maxX[node] = Math.max(maxX[2 * node], maxX[2 * node + 1]);
            maxY[node] = Math.max(maxY[2 * node], maxY[2 * node + 1]);
            least[node] = Math.min(least[2 * node], least[2 * node + 1]);
        }
    }

    /** Samples every border at least once in each edge length. */
    static SizeField of(Features features, Budget budget) {
        List<Source> sources = new ArrayList<>();
        double edges = 0;
        for (int index = 0; index < features.layout().borders().size(); index++) {
            int border = index;
            Curve curve = features.layout().borders().get(border).curve();
            double[] parts = features.parts(border);
            for (int k = 0; k < 3; k++) {
                if (parts[k] < parts[k + 1]) {
                    Spacing spacing =
                            Spacing.of(parts[k], parts[k + 1], curve::length, t -> features.sizeAt(border, t), budget);
                    for (int i = 0; i < spacing.sampleCount(); i++) {
                        if (spacing.size(i) < features.sizes().largest()) {
                            Point p = curve.point(spacing.parameter(i));
                            sources.add(new Source(p.x(), p.y(), spacing.size(i)));
                        }
                    }
                    edges += spacing.edges();
                    budget.require(edges / 3);
                }
            }
        }
        return new SizeField(sources);
    }

    /** The size at a point, or {@code ceiling} if that is less. */
    double at(double x, double y, double ceiling) {
        return least[1] >= ceiling ? ceiling : search(1, bound(1, x, y), x, y, ceiling);
    }

    double at(Point p, double ceiling) {
        return at(p.x(), p.y(), ceiling);
    }

    private double search(int node, double bound, double x, double y, double best) {
        if (bound >= best) {
            return best;
        }
        if (2 * node >= least.length) {
            return bound;
        }
        double first = bound(2 * node, x, y);
        double second = bound(2 * node + 1, x, y);
        return first <= second
                ? search(2 * node + 1, second, x, y, search(2 * node, first, x, y, best))
                : search(2 * node, first, x, y, search(2 * node + 1, second, x, y, best));
    }

    /** No sample below a node gives less; for a sample it is what that gives. */
    private double bound(int node, double x, double y) {
        double dx = x < minX[node] ? minX[node] - x : x > maxX[node] ? x - maxX[node] : 0;
        double dy = y < minY[node] ? minY[node] - y : y > maxY[node] ? y - maxY[node] : 0;
        return least[node] + Quality.GRADING * Math.sqrt(dx * dx + dy * dy);
    }
}
