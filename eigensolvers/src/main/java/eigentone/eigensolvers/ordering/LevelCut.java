package eigentone.eigensolvers.ordering;

import static eigentone.eigensolvers.ordering.Separator.LEFT;
import static eigentone.eigensolvers.ordering.Separator.MIDDLE;
import static eigentone.eigensolvers.ordering.Separator.RIGHT;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Finds the cheapest separator of a part among the level sets of {@link Heights}. */
final class LevelCut {
    private static final int MOST_LEVELS = 64;

    private final Graph graph;
    private final Heights heights;
    private final byte[] side;
    private final int[] vertices;
    private final int from;
    private final int to;
    private final int levels;
    /** The range of the heights is judged from every so many vertices. */
    private final int stride;

    private @Nullable Separator best;
    private double bestCost = Double.POSITIVE_INFINITY;

    /** The part is {@code vertices[from]} up to {@code vertices[to]}. */
    LevelCut(Graph graph, Heights heights, byte[] side, int[] vertices, int from, int to) {
        this.graph = graph;
        this.heights = heights;
        this.side = side;
        this.vertices = vertices;
        this.from = from;
        this.to = to;
        levels = Math.min(MOST_LEVELS, (to - from) / 2 + 2);
        stride = 1 + (to - from) / MOST_LEVELS;
    }

    /** The best separator so far, unless every cut left one side empty. */
    Optional<Separator> best() {
        return Optional.ofNullable(best);
    }

    /** One of the functions, in whole levels from 0 on. */
    private record Scale(int function, float low, float factor, int top) {
        int level(float height) {
            return Math.max(0, Math.min(top, (int) ((height - low) * factor)));
        }
    }

    /** Prices every level of the heights as they are now. */
    void tryHeights() {
        Scale[] scales = scales();
        int[] enters = new int[Heights.COUNT * levels];
        int[] leaves = new int[Heights.COUNT * levels];
        int total = tally(scales, enters, leaves);
        int chosen = -1;
        int threshold = 0;
        for (int k = 0; k < Heights.COUNT; k++) {
            int below = 0;
            int left = 0;
            for (int t = 1; t < levels; t++) {
                below += enters[k * levels + t - 1];
                left += leaves[k * levels + t - 1];
                double cost = Separator.cost(left, total - below, below - left);
                if (cost < bestCost) {
                    bestCost = cost;
                    chosen = k;
                    threshold = t;
                }
            }
        }
        if (chosen >= 0) {
            best = cut(scales[chosen], threshold);
        }
    }

    private Scale[] scales() {
        Scale[] scales = new Scale[Heights.COUNT];
        for (int k = 0; k < Heights.COUNT; k++) {
            scales[k] = scale(k);
        }
        return scales;
    }

    private Scale scale(int function) {
        float low = Float.POSITIVE_INFINITY;
        float high = Float.NEGATIVE_INFINITY;
        for (int i = from; i < to; i += stride) {
            float height = heights.height(vertices[i], function);
            low = height < low ? height : low;
            high = height > high ? height : high;
        }
        float factor = (levels - 0.5f) / (high - low);
        return new Scale(function, low, Float.isFinite(factor) ? factor : 0, levels - 1);
    }

    /** Vertex v separates at the levels t with height < t ≤ reach, so one pass prices them all. */
    private int tally(Scale[] scales, int[] enters, int[] leaves) {
        int[] weight = graph.weight();
        int total = 0;
        for (int i = from; i < to; i++) {
            int v = vertices[i];
            for (int k = 0; k < Heights.COUNT; k++) {
                enters[k * levels + scales[k].level(heights.height(v, k))] += weight[v];
                leaves[k * levels + scales[k].level(heights.reach(v, k))] += weight[v];
            }
            total += weight[v];
        }
        return total;
    }

    private Separator cut(Scale scale, int threshold) {
        Separator separator = new Separator(graph, side);
        for (int i = from; i < to; i++) {
            int v = vertices[i];
            if (scale.level(heights.height(v, scale.function())) >= threshold) {
                separator.add(v, RIGHT);
            } else {
                separator.add(v, scale.level(heights.reach(v, scale.function())) >= threshold ? MIDDLE : LEFT);
            }
        }
        return separator;
    }
}
