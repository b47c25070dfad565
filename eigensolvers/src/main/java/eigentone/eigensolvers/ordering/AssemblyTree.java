package eigentone.eigensolvers.ordering;

import static eigentone.eigensolvers.kernel.Kernels.TILE;
import static eigentone.eigensolvers.kernel.Kernels.WIDTH;

import java.util.List;

/**
 * The plan of an elimination, which depends on the pattern alone and so serves every shift.
 *
 * @param nodes in postorder: a subtree is a run of nodes that ends with its root, and the last node is the tree's root
 * @param position each unknown's place in the order of elimination
 */
public record AssemblyTree(List<Node> nodes, int[] position) {
    /**
     * One front.
     *
     * @param unknowns those eliminated here, then the border that they couple to; all by ascending position
     * @param pivots how many of them are eliminated here
     * @param children the nodes that pass their borders to this one, ascending
     */
    public record Node(int[] unknowns, int pivots, int[] children) {
        /** The numbers that this node's columns of L take to store. */
        public long entries() {
            return AssemblyTree.entries(pivots, unknowns.length);
        }
    }

    /** The numbers that the factor takes to store, if no pivot is delayed. */
    public long entries() {
        return nodes.stream().mapToLong(Node::entries).sum();
    }

    /** The size of a lower trapezoid kept in strips of eight rows. */
    public static long entries(int columns, int rows) {
        int strips = (rows + WIDTH - 1) / WIDTH;
        long triangular = columns / WIDTH;
        return TILE * triangular * (triangular + 1) / 2 + (strips - triangular) * WIDTH * columns;
    }
}
