package eigentone.mesh.layout;

import eigentone.mesh.geometry.Curve;
import java.util.List;

/**
 * A visible curve with different layers on its two sides. Borders meet at their ends only.
 *
 * @param from the index of the node at t = 0
 * @param to the index of the node at t = 1, the same for a closed curve
 * @param left the layer that shows on the left, or {@link #VOID}
 * @param right the layer that shows on the right, or {@link #VOID}
 * @param outlines the layers on whose outlines it lies, hidden ones and holes included
 * @param marks the marks on which it lies
 */
public record Border(Curve curve, int from, int to, int left, int right, List<Integer> outlines, List<Integer> marks) {
    /** Stands for the outside and for holes. */
    public static final int VOID = -1;

    public Border {
        outlines = List.copyOf(outlines);
        marks = List.copyOf(marks);
    }

    public boolean endsAt(int node) {
        return from == node || to == node;
    }
}
