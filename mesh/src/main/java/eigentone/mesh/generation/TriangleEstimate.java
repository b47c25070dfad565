package eigentone.mesh.generation;

import static eigentone.mesh.generation.Quality.GRADING;
import static eigentone.mesh.generation.Quality.UNIT_AREA;

import eigentone.mesh.layout.Border;
import eigentone.mesh.layout.Layout;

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
        double triangles = ofLayers(features);
        for (int index = 0; index < features.layout().borders().size(); index++) {
            TriangleEstimate estimate = new TriangleEstimate(features, index);
            double from = features.corners().freeEnd(index, 0);
            double to = features.corners().freeEnd(index, 1);
            triangles += estimate.integrate(from, features.sizeAt(index, from), to, features.sizeAt(index, to), 0);
        }
        return triangles;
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
        double curved = spread * (Math.log(outer / h) + h / outer - 1) / (GRADING * GRADING);
        // Each edge has a triangle beside it, however thin the wall.
        double graded = Math.max((straight + curved) / UNIT_AREA, depth < searched ? 1 / h : 0);
        return Math.max(0, graded - width * (1 + spread * width / 2) / ceiling / ceiling / UNIT_AREA);
    }
}
