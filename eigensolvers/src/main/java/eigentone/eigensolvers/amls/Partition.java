package eigentone.eigensolvers.amls;

import eigentone.eigensolvers.ordering.AssemblyTree;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The tree of substructures: that of the nested dissection, with its small subtrees as leaves, and with up to two more
 * interfaces on top. The first takes the unknowns of terms of low rank. The second takes one unknown for each null
 * vector of the stiffness, so that every substructure below it is held.
 */
final class Partition {
    /** Subtrees with no more unknowns than this are leaves. */
    private static final int LEAF_UNKNOWNS = 56;

    enum Role {
        DISSECTED,
        ENRICHED,
        PINNED
    }

    /**
     * A leaf's interior, or an interface.
     *
     * @param pivots its unknowns, ascending, and so field by field
     * @param first the position of the first of them; the others follow
     * @param border the positions, ascending, of the unknowns above that its subtree touches
     */
    record Part(int[] pivots, int first, int[] border, List<Part> children, Role role) {
        /** Where a position lies among the pivots and then the border. */
        int row(int position) {
            return position < first + pivots.length
                    ? position - first
                    : pivots.length + Arrays.binarySearch(border, position);
        }
    }

    private final List<AssemblyTree.Node> nodes;
    private final BitSet lifted;
    private final int[] position;
    private final int[] unknownAt;
    private final Part root;
    private int placed;

    Partition(AssemblyTree tree, BitSet enriched, BitSet pins) {
        nodes = tree.nodes();
        position = new int[tree.position().length];
        unknownAt = new int[position.length];
        lifted = (BitSet) enriched.clone();
        lifted.or(pins);
        int[] size = new int[nodes.size()];
        for (int k = 0; k < size.length; k++) {
            size[k] = nodes.get(k).pivots()
                    + IntStream.of(nodes.get(k).children()).map(c -> size[c]).sum();
        }
        Part top = dissect(nodes.size() - 1, size);
        int[] rest = enriched.stream().filter(i -> !pins.get(i)).toArray();
        if (rest.length > 0) {
            top = place(rest, pins.stream().toArray(), List.of(top), Role.ENRICHED);
        }
        if (!pins.isEmpty()) {
            top = place(pins.stream().toArray(), new int[0], List.of(top), Role.PINNED);
        }
        toPositions(top);
        root = top;
    }

    Part root() {
        return root;
    }

    int size() {
        return position.length;
    }

    int position(int unknown) {
        return position[unknown];
    }

    int unknownAt(int place) {
        return unknownAt[place];
    }

    /** The borders hold unknowns until all have their positions. */
    private Part dissect(int k, int[] size) {
        AssemblyTree.Node node = nodes.get(k);
        IntStream.Builder inside = IntStream.builder();
        IntStream.Builder border = IntStream.builder();
        List<Part> children = new ArrayList<>();
        if (size[k] <= LEAF_UNKNOWNS) {
            collect(k, inside);
        } else {
            Arrays.stream(node.unknowns(), 0, node.pivots()).forEach(inside);
            for (int c : node.children()) {
                Part child = dissect(c, size);
                children.add(child);
                IntStream.of(child.border()).filter(lifted::get).forEach(border);
            }
        }
        int[] own = inside.build().sorted().toArray();
        IntStream.of(own).filter(lifted::get).forEach(border);
        Arrays.stream(node.unknowns(), node.pivots(), node.unknowns().length).forEach(border);
        return place(
                IntStream.of(own).filter(i -> !lifted.get(i)).toArray(),
                withoutRepeats(border.build().sorted().toArray()),
                children,
                Role.DISSECTED);
    }

    private void collect(int k, IntStream.Builder unknowns) {
        AssemblyTree.Node node = nodes.get(k);
        for (int p = 0; p < node.pivots(); p++) {
            unknowns.add(node.unknowns()[p]);
        }
        for (int child : node.children()) {
            collect(child, unknowns);
        }
    }

    private static int[] withoutRepeats(int[] sorted) {
        int count = 0;
        for (int value : sorted) {
            if (count == 0 || sorted[count - 1] != value) {
                sorted[count++] = value;
            }
        }
        return Arrays.copyOf(sorted, count);
    }

    private Part place(int[] pivots, int[] border, List<Part> children, Role role) {
        Part part = new Part(pivots, placed, border, children, role);
        for (int unknown : pivots) {
            unknownAt[placed] = unknown;
            position[unknown] = placed++;
        }
        return part;
    }

    private void toPositions(Part part) {
        int[] border = part.border();
        for (int k = 0; k < border.length; k++) {
            border[k] = position[border[k]];
        }
        Arrays.sort(border);
        part.children().forEach(this::toPositions);
    }
}
