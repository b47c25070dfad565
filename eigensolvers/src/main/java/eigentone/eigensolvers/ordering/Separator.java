package eigentone.eigensolvers.ordering;

/** A split of a graph's vertices into two sides with no edge between them, and the separator in the middle. */
final class Separator {
    static final byte LEFT = 0;
    static final byte RIGHT = 1;
    static final byte MIDDLE = 2;

    private final Graph graph;
    private final byte[] side;
    private final int[] weight = new int[3];

    Separator(Graph graph, byte[] side) {
        this.graph = graph;
        this.side = side;
        for (int v = 0; v < side.length; v++) {
            weight[side[v]] += graph.weight()[v];
        }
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

    byte side(int v) {
        return side[v];
    }

    void move(int v, byte to) {
        weight[side[v]] -= graph.weight()[v];
        weight[to] += graph.weight()[v];
        side[v] = to;
    }

    /** The vertices of one part, ascending. */
    int[] members(byte part) {
        int count = 0;
        for (byte s : side) {
            count += s == part ? 1 : 0;
        }
        int[] members = new int[count];
        count = 0;
        for (int v = 0; v < side.length; v++) {
            if (side[v] == part) {
                members[count++] = v;
            }
        }
        return members;
    }
}
