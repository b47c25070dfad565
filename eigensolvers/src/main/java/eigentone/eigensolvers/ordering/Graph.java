package eigentone.eigensolvers.ordering;

/**
 * An undirected graph with weighted vertices.
 *
 * @param start the neighbours of v are {@code neighbors[start[v]]} up to {@code neighbors[start[v + 1]]}
 * @param neighbors ascending for each vertex, which is among its own
 * @param weight how many unknowns each vertex stands for
 */
record Graph(int[] start, int[] neighbors, int[] weight) {
    int size() {
        return weight.length;
    }

    int degree(int v) {
        return start[v + 1] - start[v];
    }

    int totalWeight() {
        int total = 0;
        for (int w : weight) {
            total += w;
        }
        return total;
    }

    /** The graph induced on the ascending {@code vertices}, numbered in that order. */
    Graph induced(int[] vertices) {
        if (vertices.length == size()) {
            return this;
        }
        int[] renumbered = new int[size()];
        int capacity = 0;
        for (int k = 0; k < vertices.length; k++) {
            renumbered[vertices[k]] = k + 1;
            capacity += degree(vertices[k]);
        }
        int[] newStart = new int[vertices.length + 1];
        int[] newNeighbors = new int[capacity];
        int[] newWeight = new int[vertices.length];
        for (int k = 0; k < vertices.length; k++) {
            newStart[k + 1] = copyNeighbors(vertices[k], renumbered, newNeighbors, newStart[k]);
            newWeight[k] = weight[vertices[k]];
        }
        return new Graph(newStart, newNeighbors, newWeight);
    }

    private int copyNeighbors(int v, int[] renumbered, int[] into, int at) {
        int end = at;
        for (int p = start[v]; p < start[v + 1]; p++) {
            if (renumbered[neighbors[p]] > 0) {
                into[end++] = renumbered[neighbors[p]] - 1;
            }
        }
        return end;
    }
}
