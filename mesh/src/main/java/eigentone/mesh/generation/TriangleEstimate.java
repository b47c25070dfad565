package eigentone.mesh.generation;

import static eigentone.mesh.generation.Quality.GRADING;
import static eigentone.mesh.generation.Quality.UNIT_AREA;

import eigentone.mesh.layout.Border;
import eigentone.mesh.layout.Layout;
import java.util.Arrays;

/**
 * The number of triangles ∫ dA / (√3/4 · h²), without building the size field: each layer at its own size, plus the
 * graded band beside each border that is finer. The work does not depend on how many triangles that is.
 */
final class TriangleEstimate {
    /** An interval whose end sizes differ by less than this factor is not halved. */
    private static final double EVEN = 1.5;

    private static final int SHALLOWEST = 2;
    private static final int DEEPEST = 30;

    /** A band is searched for another border up to this many edge lengths; most of its triangles are nearer. */
    private static final double SEARCHED = 12;

    private final Features features;
    private final int index;
    private final Border border;

    private TriangleEstimate(Features features, int index) {
        this.features = features;
        this.index = index;
        border = features.layout().borders().get(index);
    }

    static double of(Features features) {
        Layout layout = features.layout();
        double triangles = ofLayers(features);
        double[] finest = new double[layout.nodes().size()];
        double[] coarsest = new double[finest.length];
        Arrays.fill(finest, Double.POSITIVE_INFINITY);
        for (int index = 0; index < layout.borders().size(); index++) {
            TriangleEstimate estimate = new TriangleEstimate(features, index);
            double from = features.corners().freeEnd(index, 0);
            double to = features.corners().freeEnd(index, 1);
            double[] atEnds = {features.sizeAt(index, from), features.sizeAt(index, to)};
            triangles += estimate.integrate(from, atEnds[0], to, atEnds[1], 0);
            for (int end = 0; end < 2; end++) {
                int node = end == 0 ? estimate.border.from() : estimate.border.to();
                finest[node] = Math.min(finest[node], atEnds[end]);
                coarsest[node] = Math.max(coarsest[node], estimate.sizeBesideOpenSpace());
            }
        }
        // Where a fine border ends on a coarse one, the grading spreads in about a half disc.
        for (int node = 0; node < finest.length; node++) {
            triangles += Math.PI * fan(finest[node], Math.max(finest[node], coarsest[node])) / UNIT_AREA;
        }
        return triangles;
    }

    /** ∫ y dy / (h + gy)², out to where the size has grown to {@code outer}. */
    private static double fan(double h, double outer) {
        return (Math.log(outer / h) + h / outer - 1) / (GRADING * GRADING);
    }

    /** The count if every layer had its own size throughout. */
    static double ofLayers(Features features) {
        Layout layout = features.layout();
        double triangles = 0;
        for (int layer = 0; layer < layout.painting().layers().size(); layer++) {
            double size = features.sizes().in(layer);
            triangles += layout.area(layer) / size / size / UNIT_AREA;
        }
        return triangles;
    }

    /** The size half way along; or 0 on the outside of a thin wall, where a grading has no room to spread. */
    private double sizeBesideOpenSpace() {
        double size = features.sizeAt(index, 0.5);
        boolean outer = border.left() == Border.VOID || border.right() == Border.VOID;
        int hand = border.left() == Border.VOID ? -1 : 1;
        double bound = Math.min(size, border.curve().length(0, 1) / 8);
        return outer && features.depthAt(index, 0.5, hand, bound) < bound ? 0 : size;
    }

    private double integrate(double from, double sizeAtStart, double to, double sizeAtEnd, int depth) {
        double middle = (from + to) / 2;
        double size = features.sizeAt(index, middle);
        double length = border.curve().length(from, to);
        double least = Math.min(size, Math.min(sizeAtStart, sizeAtEnd));
        boolean even = depth >= SHALLOWEST && Math.max(size, Math.max(sizeAtStart, sizeAtEnd)) < EVEN * least;
        if (even || length <= least || depth == DEEPEST) {
            return length * (band(middle, size, border.left(), 1) + band(middle, size, border.right(), -1));
        }
        return integrate(from, sizeAtStart, middle, size, depth + 1)
                + integrate(middle, size, to, sizeAtEnd, depth + 1);
    }

    /** The added triangles per length: ∫ (1 + κy) (1 / (h + gy)² − 1 / H²) dy / (√3/4), across the band. */
    private double band(double t, double h, int layer, int hand) {
        double ceiling = features.sizes().in(layer);
        if (layer == Border.VOID || h >= ceiling) {
            return 0;
        }
        double width = (ceiling - h) / GRADING;
        double searched = Math.min(2 * width, SEARCHED * h);
        double depth = features.depthAt(index, t, hand, searched);
        // Bands from two borders meet half way, and one inside a circle ends at its centre.
        width = depth < searched ? depth / 2 : width;
        double spread = -hand * border.curve().curvature(t);
        width = spread < 0 ? Math.min(width, -1 / spread) : width;
        double outer = h + GRADING * width;
        double straight = (1 / h - 1 / outer) / GRADING;
        double curved = spread * fan(h, outer);
        // Each edge has a triangle beside it, however thin the wall.
        double graded = Math.max((straight + curved) / UNIT_AREA, depth < searched ? 1 / h : 0);
        return Math.max(0, graded - width * (1 + spread * width / 2) / ceiling / ceiling / UNIT_AREA);
    }
}
