package eigentone.eigensolvers.ordering;

import eigentone.eigensolvers.kernel.Parallel;
import java.util.Arrays;
import java.util.List;

/**
 * Turns a dissection into fronts. The border of a part is what its vertices and its children's borders touch among the
 * later parts. A child is merged into its parent where the zeros that this stores cost less than a front of its own.
 */
final class SymbolicFactorization {
    /** The fixed cost of a front, and the cost of passing on a row of its border, in numbers of the factor. */
    private static final int FRONT_COST = 64;

    private static final int BORDER_COST = 4;

    private final int planes;
    private final Graph graph;
    private final int[] firstUnknown;
    private final int[] partOf;
    private final int[][] children;
    private final int[][] vertices;
    private final int[][] border;
    private final boolean[] merged;
    private final int[] seenIn;
    private final int[] collected;

    /** The parts are in postorder, with the given children; an entry of the factor has {@code planes} numbers. */
    SymbolicFactorization(MatrixGraph matrix, int[] partOf, List<int[]> children, int planes) {
        this.planes = planes;
        graph = matrix.graph();
        firstUnknown = matrix.firstUnknown();
        this.partOf = partOf;
        this.children = children.toArray(new int[0][]);
        vertices = group(partOf, children.size());
        border = new int[children.size()][];
        merged = new boolean[children.size()];
        seenIn = new int[graph.size()];
        collected = new int[graph.size()];
    }

    AssemblyTree tree() {
        for (int part = 0; part < children.length; part++) {
            border[part] = findBorder(part);
            mergeChildren(part);
        }
        int n = firstUnknown[graph.size()];
        int[] order = new int[n];
        int[] position = new int[n];
        int[] nodeOf = new int[children.length];
        int[] partOfNode = new int[children.length];
        int nodeCount = 0;
        int next = 0;
        for (int part = 0; part < children.length; part++) {
            if (!merged[part]) {
                nodeOf[part] = nodeCount;
                partOfNode[nodeCount++] = part;
                next = place(vertices[part], order, position, next);
            }
        }
        AssemblyTree.Node[] nodes = new AssemblyTree.Node[nodeCount];
        Parallel.ranges(nodeCount, 1024, (from, to) -> {
            for (int k = from; k < to; k++) {
                nodes[k] = node(partOfNode[k], nodeOf, order, position);
            }
        });
        return new AssemblyTree(List.of(nodes), position);
    }

    private static int[][] group(int[] partOf, int parts) {
        int[] count = new int[parts];
        for (int part : partOf) {
            count[part]++;
        }
        int[][] groups = new int[parts][];
        Arrays.setAll(groups, part -> new int[count[part]]);
        for (int v = partOf.length - 1; v >= 0; v--) {
            groups[partOf[v]][--count[partOf[v]]] = v;
        }
        return groups;
    }

    private int[] findBorder(int part) {
        int count = 0;
        for (int v : vertices[part]) {
            count = collect(part, graph.neighbors(), graph.start()[v], graph.start()[v + 1], count);
        }
        for (int child : children[part]) {
            count = collect(part, border[child], 0, border[child].length, count);
        }
        return Arrays.copyOf(collected, count);
    }

    private int collect(int part, int[] list, int from, int to, int count) {
        int end = count;
        for (int p = from; p < to; p++) {
            int v = list[p];
            if (partOf[v] > part && seenIn[v] != part + 1) {
                seenIn[v] = part + 1;
                collected[end++] = v;
            }
        }
        return end;
    }

    private void mergeChildren(int part) {
        int outer = weight(border[part]);
        int[] kept = {};
        for (int child : children[part]) {
            int own = weight(vertices[part]);
            int added = weight(vertices[child]);
            int passed = weight(border[child]);
            long apart = AssemblyTree.entries(own, own + outer) + AssemblyTree.entries(added, added + passed);
            long together = AssemblyTree.entries(own + added, own + added + outer);
            merged[child] = planes * (together - apart) <= FRONT_COST + (long) BORDER_COST * passed;
            if (merged[child]) {
                vertices[part] = concatenate(vertices[child], vertices[part]);
            }
            kept = concatenate(kept, merged[child] ? children[child] : new int[] {child});
        }
        children[part] = kept;
    }

    private int place(int[] list, int[] order, int[] position, int first) {
        int next = first;
        for (int v : list) {
            for (int unknown = firstUnknown[v]; unknown < firstUnknown[v + 1]; unknown++) {
                order[next] = unknown;
                position[unknown] = next++;
            }
        }
        return next;
    }

    private AssemblyTree.Node node(int part, int[] nodeOf, int[] order, int[] position) {
        int[] all = concatenate(vertices[part], border[part]);
        int[] unknowns = new int[weight(all)];
        int count = 0;
        for (int v : all) {
            for (int unknown = firstUnknown[v]; unknown < firstUnknown[v + 1]; unknown++) {
                unknowns[count++] = position[unknown];
            }
        }
        int pivots = weight(vertices[part]);
        Arrays.sort(unknowns, pivots, count);
        for (int k = 0; k < count; k++) {
            unknowns[k] = order[unknowns[k]];
        }
        int[] below = children[part].clone();
        for (int k = 0; k < below.length; k++) {
            below[k] = nodeOf[below[k]];
        }
        return new AssemblyTree.Node(unknowns, pivots, below);
    }

    private int weight(int[] list) {
        int sum = 0;
        for (int v : list) {
            sum += graph.weight()[v];
        }
        return sum;
    }

    private static int[] concatenate(int[] first, int[] second) {
        int[] both = Arrays.copyOf(first, first.length + second.length);
        System.arraycopy(second, 0, both, first.length, second.length);
        return both;
    }
}
