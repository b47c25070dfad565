package eigentone.assembly.space;

/** Disjoint sets of the numbers below a size, each named by its least member. */
final class Partition {
    private final int[] parent;
    private int sets;

    Partition(int size) {
        parent = new int[size];
        for (int k = 0; k < size; k++) {
            parent[k] = k;
        }
    }

    void join(int a, int b) {
        // Rem's way: climb from the larger parent, and splice it under the smaller one on the way.
        int low = a;
        int high = b;
        while (parent[low] != parent[high]) {
            if (parent[low] > parent[high]) {
                int other = low;
                low = high;
                high = other;
            }
            int next = parent[high];
            parent[high] = parent[low];
            high = next;
        }
    }

    /** For each number, the rank of its set among the sets, by least member. This uses up the partition. */
    int[] numbered() {
        for (int k = 0; k < parent.length; k++) {
            parent[k] = parent[k] == k ? sets++ : parent[parent[k]];
        }
        return parent;
    }

    /** The number of sets, once they are numbered. */
    int sets() {
        return sets;
    }
}
