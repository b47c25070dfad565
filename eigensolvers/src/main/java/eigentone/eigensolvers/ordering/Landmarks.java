package eigentone.eigensolvers.ordering;

import static eigentone.eigensolvers.ordering.Separator.REMOVED;

import java.util.Arrays;

/** The distances of a part's vertices from four far-flung ones. They and their differences stand in for coordinates. */
final class Landmarks {
    /** The sets of heights that {@link #offer} has. */
    static final int OFFERS = 3;

    private final Graph graph;
    private final byte[] side;
    private final int[] part;
    private final int[] place;
    private final int[][] distance = new int[4][];

    /** {@code place} has room for a number for each vertex of the graph; only the part's own are touched. */
    Landmarks(Graph graph, byte[] side, int[] part, int[] place) {
        this.graph = graph;
        this.side = side;
        this.part = part;
        this.place = place;
        for (int i = 0; i < part.length; i++) {
            place[part[i]] = i;
        }
        int[] nearest = distancesFrom(0);
        for (int a = 0; a < distance.length; a++) {
            int farthest = 0;
            for (int i = 0; i < part.length; i++) {
                farthest = nearest[i] > nearest[farthest] ? i : farthest;
            }
            distance[a] = distancesFrom(farthest);
            for (int i = 0; i < part.length; i++) {
                nearest[i] = a == 0 ? distance[a][i] : Math.min(nearest[i], distance[a][i]);
            }
        }
    }

    /** Overwrites the part's heights. */
    void offer(int which, Heights heights) {
        for (int i = 0; i < part.length; i++) {
            int a = distance[0][i];
            int b = distance[1][i];
            int c = distance[2][i];
            int d = distance[3][i];
            switch (which) {
                case 0 -> heights.set(part[i], a, b, c, d);
                case 1 -> heights.set(part[i], b - a, c - a, c - b, d - a);
                default -> heights.set(part[i], d - b, d - c, a - b + c - d, a - b - c + d);
            }
        }
        for (int v : part) {
            heights.updateReach(v);
        }
    }

    /** Edges on the shortest path from a vertex; further components follow at ever greater distances. */
    private int[] distancesFrom(int source) {
        int[] found = new int[part.length];
        Arrays.fill(found, -1);
        int[] queue = new int[part.length];
        int tail = 0;
        int unseen = 0;
        queue[tail++] = source;
        found[source] = 0;
        for (int head = 0; head < part.length; head++) {
            if (head == tail) {
                while (found[unseen] >= 0) {
                    unseen++;
                }
                found[unseen] = found[queue[head - 1]] + 1;
                queue[tail++] = unseen;
            }
            int v = part[queue[head]];
            for (int p = graph.start()[v]; p < graph.start()[v + 1]; p++) {
                int u = graph.neighbors()[p];
                if (side[u] != REMOVED && found[place[u]] < 0) {
                    found[place[u]] = found[queue[head]] + 1;
                    queue[tail++] = place[u];
                }
            }
        }
        return found;
    }
}
