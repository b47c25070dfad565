package eigentone.assembly.space;

import java.util.Arrays;

/** Disjoint sets of the numbers below a size, each named by its least member. */
final class Partition {
    private final int[] parent;

    Partition(int size) {
        parent = new int[size];
        Arrays.setAll(parent, k -> k);
    }

    void join(int a, int b) {
        int first = least(a);
        int second = least(b);
        parent[Math.max(first, second)] = Math.min(first, second);
    }

    private int least(int member) {
        int k = member;
        while (parent[k] != k) {
            parent[k] = parent[parent[k]];
            k = parent[k];
        }
        return k;
    }

    /** For each number, the rank of its set among the sets, by least member. This uses up the partition. */
    int[] numbered() {
        int sets = 0;
        for (int k = 0; k < parent.length; k++) {
            parent[k] = parent[k] == k ? sets++ : parent[parent[k]];
        }
        return parent;
    }
}
