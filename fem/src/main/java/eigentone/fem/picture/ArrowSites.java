package eigentone.fem.picture;

import eigentone.fem.result.ModeShape;
import eigentone.mesh.geometry.Point;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Where to draw arrows on solids whose motion their outline does not show, such as a ring that turns. */
final class ArrowSites {
    /** Between arrows, as a share of the model's extent. */
    static final double SPACING = 0.14;

    /** A solid whose edges move across themselves by less than this share of its peak looks as if at rest. */
    private static final double HIDDEN = 0.2;

    private static final int MAX_CANDIDATES = 20_000;
    private static final int ROUNDS = 20;

    private ArrowSites() {}

    /** Whether the solids, which move by {@code peak} at most, only slide along their outline. */
    static boolean areNeeded(MeshFigure figure, List<ModeShape> instants, double peak) {
        for (ModeShape shape : instants) {
            for (int side : figure.solidOutline().sides()) {
                Point chord = position(figure, MeshFigure.endOf(side)).minus(position(figure, side));
                int node = MeshFigure.middleOf(side) % 6;
                Point u = new Point(shape.displacement(side / 6, node, 0), shape.displacement(side / 6, node, 1));
                if (Math.abs(chord.cross(u)) > HIDDEN * peak * chord.length()) {
                    return false;
                }
            }
        }
        return !figure.solidOutline().isEmpty();
    }

    /** Slots spread evenly over the solids: a greedy choice, centred by Lloyd's iteration. */
    static int[] of(MeshFigure figure) {
        int stride = figure.mesh().triangleCount() / MAX_CANDIDATES + 1;
        int[] candidates = IntStream.range(0, figure.mesh().triangleCount())
                .filter(t -> figure.isSolid(t) && t % stride == 0)
                .flatMap(t -> IntStream.range(6 * t + 3, 6 * t + 6))
                .toArray();
        double spacing = SPACING * figure.bounds().extent();
        int[] sites = new int[0];
        for (int slot : candidates) {
            Point at = position(figure, slot);
            if (Arrays.stream(sites).allMatch(site -> position(figure, site).distance(at) > spacing)) {
                sites = Arrays.copyOf(sites, sites.length + 1);
                sites[sites.length - 1] = slot;
            }
        }
        Point[] centres =
                Arrays.stream(sites).mapToObj(slot -> position(figure, slot)).toArray(Point[]::new);
        for (int round = 0; round < ROUNDS; round++) {
            centres = centroids(figure, candidates, centres);
        }
        Point[] places = Arrays.stream(candidates)
                .mapToObj(slot -> position(figure, slot))
                .toArray(Point[]::new);
        return Arrays.stream(centres)
                .mapToInt(centre -> candidates[nearest(places, centre)])
                .toArray();
    }

    private static Point[] centroids(MeshFigure figure, int[] candidates, Point[] centres) {
        Point[] means = centres.clone();
        double[] areas = new double[centres.length];
        for (int slot : candidates) {
            Point at = position(figure, slot);
            int k = nearest(centres, at);
            double area = Math.pow(figure.length(slot - 3), 2);
            areas[k] += area;
            means[k] = means[k].toward(at, area / areas[k]);
        }
        return means;
    }

    private static int nearest(Point[] points, Point target) {
        int best = 0;
        double least = Double.POSITIVE_INFINITY;
        for (int i = 0; i < points.length; i++) {
            Point gap = points[i].minus(target);
            if (gap.dot(gap) < least) {
                least = gap.dot(gap);
                best = i;
            }
        }
        return best;
    }

    private static Point position(MeshFigure figure, int slot) {
        return new Point(figure.x(slot), figure.y(slot));
    }
}
