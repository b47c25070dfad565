package eigentone.mesh.layout;

import eigentone.mesh.geometry.Box;
import eigentone.mesh.geometry.Curve;
import eigentone.mesh.geometry.Point;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.index.strtree.STRtree;

/** Finds the items of a list by their bounding boxes, in JTS's packed R-tree. */
public final class BoxIndex {
    /** Up to this many boxes are searched one by one, since a drawing may hold very many short loops. */
    private static final int FEW = 8;

    private final List<Box> boxes;
    private final @Nullable STRtree tree;

    public BoxIndex(List<Box> boxes) {
        this.boxes = boxes;
        tree = boxes.size() > FEW ? treeOf(boxes) : null;
    }

    public static BoxIndex ofCurves(List<Curve> curves) {
        return new BoxIndex(curves.stream().map(Curve::bounds).toList());
    }

    private static STRtree treeOf(List<Box> boxes) {
        STRtree tree = new STRtree();
        for (int i = 0; i < boxes.size(); i++) {
            tree.insert(envelope(boxes.get(i), 0), i);
        }
        tree.build();
        return tree;
    }

    /** The indices of the boxes that come within a margin of a box, ascending. */
    public int[] near(Box box, double margin) {
        if (tree == null) {
            int[] indices = new int[boxes.size()];
            int count = 0;
            for (int i = 0; i < indices.length; i++) {
                if (boxes.get(i).meets(box, margin)) {
                    indices[count++] = i;
                }
            }
            return Arrays.copyOf(indices, count);
        }
        List<?> found = tree.query(envelope(box, margin));
        int[] indices = new int[found.size()];
        for (int i = 0; i < indices.length; i++) {
            indices[i] = (Integer) found.get(i);
        }
        Arrays.sort(indices);
        return indices;
    }

    public int[] near(Point p, double margin) {
        return near(Box.of(p, p), margin);
    }

    private static Envelope envelope(Box box, double margin) {
        return new Envelope(box.minX() - margin, box.maxX() + margin, box.minY() - margin, box.maxY() + margin);
    }
}
