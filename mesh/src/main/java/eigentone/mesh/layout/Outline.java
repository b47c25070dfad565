package eigentone.mesh.layout;

import eigentone.mesh.geometry.Box;
import eigentone.mesh.geometry.Point;
import java.util.BitSet;
import java.util.List;

/** One layer's shape as loops that do not cross. Its inside is what an odd number of them enclose. */
final class Outline {
    private final List<Loop> loops;
    private final BitSet holes;
    private final BoxIndex index;
    private final Box bounds;

    /** {@code holes} marks the loops that lie inside an odd number of others. */
    Outline(List<Loop> loops, BitSet holes) {
        this.loops = List.copyOf(loops);
        this.holes = holes;
        List<Box> boxes = loops.stream().map(Loop::bounds).toList();
        index = new BoxIndex(boxes);
        bounds = boxes.stream().reduce(Box::union).orElseThrow();
    }

    List<Loop> loops() {
        return loops;
    }

    Box bounds() {
        return bounds;
    }

    /** Whether the shape lies on the left of a loop's curves. */
    boolean isInsideOnLeft(int loop) {
        return loops.get(loop).isAnticlockwise() != holes.get(loop);
    }

    /** Whether a point that is not on the outline is inside it. */
    boolean contains(Point p) {
        boolean inside = false;
        for (int loop : index.near(p, 0)) {
            inside ^= loops.get(loop).contains(p);
        }
        return inside;
    }
}
