package eigentone.eigensolvers.ordering;

import java.util.Arrays;

/**
 * A split of one part of a graph into two sides with no edge between them, and the separator in the middle.
 *
 * <p>All parts keep their vertices' sides in one array. Earlier separators are {@link #REMOVED} there, and no edge
 * joins two parts, so a vertex's other neighbours are of its own part, and no part needs a graph of its own.
 */
final class Separator {
    static final byte LEFT = 0;
    static final byte RIGHT = 1;
    static final byte MIDDLE = 2;
    static final byte REMOVED = 3;

    private final int[] vertexWeight;
    private final byte[] side;
    private final int[] weight = new int[3];
    private int[] middle = new int[16];
    private int middleCount;

    /** With no vertex yet. */
    Separator(Graph graph, byte[] side) {
        vertexWeight = graph.weight();
        this.side = side;
    }

    /**
     * What a split costs: the separator's weight over the product of the sides' weights. The quotient lets a short cut
     * through a waist win over a long one that halves the graph exactly. It is infinite if a side is empty.
     */
    static double cost(int left, int right, int middle) {
        return (middle + 0.5) / ((double) left * right);
    }

    double cost() {
        return cost(weight[LEFT], weight[RIGHT], weight[MIDDLE]);
    }

    int weight(byte of) {
        return weight[of];
    }

    byte side(int v) {
        return side[v];
    }

    void add(int v, byte to) {
        side[v] = to;
        weight[to] += vertexWeight[v];
        if (to == MIDDLE) {
            if (middleCount == middle.length) {
                middle = Arrays.copyOf(middle, 2 * middleCount);
            }
            middle[middleCount++] = v;
        }
    }

    void move(int v, byte to) {
        weight[side[v]] -= vertexWeight[v];
        add(v, to);
    }

    /** The vertices in the middle. */
    int[] middle() {
        // The list has all that ever went there, some of them twice.
        int count = 0;
        for (int k = 0; k < middleCount; k++) {
            if (side[middle[k]] == MIDDLE) {
                side[middle[k]] = REMOVED;
                middle[count++] = middle[k];
            }
        }
        middleCount = count;
        for (int k = 0; k < count; k++) {
            side[middle[k]] = MIDDLE;
        }
        return Arrays.copyOf(middle, count);
    }
}
