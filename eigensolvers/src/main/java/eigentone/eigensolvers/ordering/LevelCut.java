package eigentone.eigensolvers.ordering;

import java.util.Optional;

/** Finds the cheapest separator among the level sets of several functions on a graph's vertices. */
final class LevelCut {
    private final Graph graph;
    private final int total;
    private final int levels;
    private byte[] level;
    private byte[] bestLevel;
    private int bestThreshold;
    private double bestCost = Double.POSITIVE_INFINITY;

    LevelCut(Graph graph) {
        this.graph = graph;
        total = graph.totalWeight();
        levels = Math.min(64, graph.size() + 1);
        level = new byte[graph.size()];
        bestLevel = new byte[graph.size()];
    }

    /** Tries straight cuts in evenly spread directions; vertex v lies at xy[2·place[v]], xy[2·place[v] + 1]. */
    void tryLines(double[] xy, int[] place) {
        int directions = graph.size() > 2000 ? 8 : graph.size() > 40 ? 4 : 3;
        double[] key = new double[graph.size()];
        for (int d = 0; d < directions; d++) {
            project(xy, place, Math.PI * d / directions, key);
            tryLevelsOf(key);
        }
    }

    private static void project(double[] xy, int[] place, double angle, double[] key) {
        double cos = Math.cos(angle);
        double sin = Math.sin(angle);
        for (int v = 0; v < key.length; v++) {
            key[v] = cos * xy[2 * place[v]] + sin * xy[2 * place[v] + 1];
        }
    }

    /** Tries the distances from four far-flung vertices, and their differences, which stand in for coordinates. */
    void tryDistances() {
        int[][] distance = new int[4][];
        int[] nearest = graph.distancesFrom(0);
        double[] key = new double[graph.size()];
        for (int a = 0; a < distance.length; a++) {
            int farthest = 0;
            for (int v = 0; v < key.length; v++) {
                farthest = nearest[v] > nearest[farthest] ? v : farthest;
            }
            distance[a] = graph.distancesFrom(farthest);
            for (int v = 0; v < key.length; v++) {
                nearest[v] = a == 0 ? distance[a][v] : Math.min(nearest[v], distance[a][v]);
            }
            for (int b = 0; b <= a; b++) {
                for (int v = 0; v < key.length; v++) {
                    key[v] = distance[a][v] - (b < a ? distance[b][v] : 0);
                }
                tryLevelsOf(key);
            }
        }
    }

    boolean found() {
        return bestCost < Double.POSITIVE_INFINITY;
    }

    /** The best separator so far, unless every cut left one side empty. */
    Optional<Separator> best() {
        if (!found()) {
            return Optional.empty();
        }
        byte[] side = new byte[graph.size()];
        for (int v = 0; v < side.length; v++) {
            if (bestLevel[v] >= bestThreshold) {
                side[v] = Separator.RIGHT;
            } else if (highestNeighbor(bestLevel, v) >= bestThreshold) {
                side[v] = Separator.MIDDLE;
            }
        }
        return Optional.of(new Separator(graph, side));
    }

    /** Vertex v separates at the thresholds t with level(v) < t ≤ its neighbours' highest: one pass prices them all. */
    private void tryLevelsOf(double[] key) {
        quantize(key);
        int[] enters = new int[levels];
        int[] leaves = new int[levels];
        for (int v = 0; v < key.length; v++) {
            enters[level[v]] += graph.weight()[v];
            leaves[highestNeighbor(level, v)] += graph.weight()[v];
        }
        int below = 0;
        int left = 0;
        boolean improved = false;
        for (int t = 1; t < levels; t++) {
            below += enters[t - 1];
            left += leaves[t - 1];
            double cost = Separator.cost(left, total - below, below - left);
            if (cost < bestCost) {
                bestCost = cost;
                bestThreshold = t;
                improved = true;
            }
        }
        if (improved) {
            byte[] spare = bestLevel;
            bestLevel = level;
            level = spare;
        }
    }

    private void quantize(double[] key) {
        double low = key[0];
        double high = key[0];
        for (double k : key) {
            low = k < low ? k : low;
            high = k > high ? k : high;
        }
        double scale = high > low ? (levels - 0.5) / (high - low) : 0;
        for (int v = 0; v < key.length; v++) {
            level[v] = (byte) ((key[v] - low) * scale);
        }
    }

    private int highestNeighbor(byte[] levelOf, int v) {
        int[] neighbors = graph.neighbors();
        int highest = 0;
        for (int p = graph.start()[v], end = graph.start()[v + 1]; p < end; p++) {
            highest = Math.max(highest, levelOf[neighbors[p]]);
        }
        return highest;
    }
}
