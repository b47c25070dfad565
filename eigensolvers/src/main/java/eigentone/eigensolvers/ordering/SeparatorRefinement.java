package eigentone.eigensolvers.ordering;

import static eigentone.eigensolvers.ordering.Separator.LEFT;
import static eigentone.eigensolvers.ordering.Separator.MIDDLE;
import static eigentone.eigensolvers.ordering.Separator.RIGHT;

import java.util.Arrays;

/**
 * Shortens a separator by passes in the manner of Fiduccia and Mattheyses. A pass grows one side: it takes the
 * separator vertex that pulls the least weight from the other side into the separator, goes on through worse states,
 * and ends by returning to the best one.
 */
final class SeparatorRefinement {
    private static final int MAX_PASSES = 8;

    private final Graph graph;
    private final Separator separator;
    /** What the separator loses in weight if this vertex of it joins the growing side. */
    private final int[] gain;

    private int[] candidates = new int[64];
    private int[] moves = new int[64];
    private int candidateCount;
    private int moveCount;

    private SeparatorRefinement(Graph graph, Separator separator, int[] gain) {
        this.graph = graph;
        this.separator = separator;
        this.gain = gain;
    }

    /** {@code gain} has room for a number for each vertex of the graph; only the part's own are touched. */
    static void refine(Graph graph, Separator separator, int[] gain) {
        SeparatorRefinement refinement = new SeparatorRefinement(graph, separator, gain);
        int idle = 0;
        for (int pass = 0; pass < MAX_PASSES && idle < 2; pass++) {
            boolean improved = pass % 2 == 0 ? refinement.grow(LEFT, RIGHT) : refinement.grow(RIGHT, LEFT);
            idle = improved ? 0 : idle + 1;
        }
    }

    private boolean grow(byte growing, byte shrinking) {
        candidateCount = 0;
        moveCount = 0;
        for (int v : separator.middle()) {
            enlist(v, shrinking);
        }
        int patience = Math.min(2 * candidateCount, 400);
        double bestCost = separator.cost();
        int bestMoves = 0;
        for (int idle = 0; idle < patience && candidateCount > 0; idle++) {
            advance(takeBest(), growing, shrinking);
            if (separator.cost() < bestCost) {
                bestCost = separator.cost();
                bestMoves = moveCount;
                idle = -1;
            }
        }
        while (moveCount > bestMoves) {
            int v = moves[--moveCount];
            separator.move(v, separator.side(v) == growing ? MIDDLE : shrinking);
        }
        return bestMoves > 0;
    }

    private int takeBest() {
        int best = 0;
        for (int k = 1; k < candidateCount; k++) {
            if (gain[candidates[k]] > gain[candidates[best]]) {
                best = k;
            }
        }
        int v = candidates[best];
        System.arraycopy(candidates, best + 1, candidates, best, --candidateCount - best);
        return v;
    }

    private void advance(int v, byte growing, byte shrinking) {
        move(v, growing);
        for (int p = graph.start()[v]; p < graph.start()[v + 1]; p++) {
            int u = graph.neighbors()[p];
            if (separator.side(u) == shrinking) {
                move(u, MIDDLE);
                for (int q = graph.start()[u]; q < graph.start()[u + 1]; q++) {
                    if (separator.side(graph.neighbors()[q]) == MIDDLE) {
                        gain[graph.neighbors()[q]] += graph.weight()[u];
                    }
                }
                enlist(u, shrinking);
            }
        }
    }

    private void move(int v, byte to) {
        separator.move(v, to);
        moves = moveCount < moves.length ? moves : Arrays.copyOf(moves, 2 * moveCount);
        moves[moveCount++] = v;
    }

    private void enlist(int v, byte shrinking) {
        int saved = graph.weight()[v];
        for (int p = graph.start()[v]; p < graph.start()[v + 1]; p++) {
            int u = graph.neighbors()[p];
            saved -= separator.side(u) == shrinking ? graph.weight()[u] : 0;
        }
        gain[v] = saved;
        candidates = candidateCount < candidates.length ? candidates : Arrays.copyOf(candidates, 2 * candidateCount);
        candidates[candidateCount++] = v;
    }
}
