package eigentone.gui.tool;

import eigentone.gui.sketch.Vertex;
import eigentone.mesh.geometry.Point;
import java.util.List;

/**
 * Where the pointer is taken to be. A coordinate taken from a vertex has that vertex's expression.
 *
 * @param onGeometry whether it is on a vertex or an edge, rather than on the grid or in line with a vertex
 * @param level the vertex whose y it has taken, if any
 * @param plumb the vertex whose x it has taken, if any
 */
public record Snap(Vertex at, boolean onGeometry, List<Point> level, List<Point> plumb) {
    static Snap plain(Vertex at) {
        return new Snap(at, false, List.of(), List.of());
    }

    public Point point() {
        return at.point();
    }
}
