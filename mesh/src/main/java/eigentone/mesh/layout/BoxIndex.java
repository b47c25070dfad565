package eigentone.mesh.layout;

import eigentone.mesh.geometry.Box;
import eigentone.mesh.geometry.Curve;
import eigentone.mesh.geometry.Point;
import java.util.Arrays;
import java.util.List;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.index.strtree.STRtree;

/** Finds the items of a list by their bounding boxes, in JTS's packed R-tree. */
final class BoxIndex {
    private final STRtree tree = new STRtree();

    BoxIndex(List<Box> boxes) {
        for (int i = 0; i < boxes.size(); i++) {
            tree.insert(envelope(boxes.get(i), 0), i);
        }
        tree.build();
    }

    static BoxIndex ofCurves(List<Curve> curves) {
        return new BoxIndex(curves.stream().map(Curve::bounds).toList());
    }

    /** The indices of the boxes that come within a margin of a box, ascending. */
    int[] near(Box box, double margin) {
        List<?> found = tree.query(envelope(box, margin));
        int[] indices = new int[found.size()];
        for (int i = 0; i < indices.length; i++) {
            indices[i] = (Integer) found.get(i);
        }
        Arrays.sort(indices);
        return indices;
    }

    int[] near(Point p, double margin) {
        return near(Box.of(p, p), margin);
    }

    private static Envelope envelope(Box box, double margin) {
        return new Envelope(box.minX() - margin, box.maxX() + margin, box.minY() - margin, box.maxY() + margin);
    }
}
