package eigentone.gui.sketch;

import eigentone.mesh.geometry.Line;
import java.util.List;
import java.util.Optional;

/**
 * A boundary or a wall's load: an item that selects edges.
 *
 * @param type a boundary's type; empty for a load, and for a type that is not known
 * @param segment its two ends; none if it selects edges in another way
 * @param outline the name of the region whose outline it selects, or an empty string
 */
public record Marking(
        String list, int index, String name, Optional<EdgeType> type, List<Vertex> segment, String outline) {
    static final String BOUNDARIES = "boundaries";

    public String path() {
        return list + "." + index;
    }

    public boolean isLoad() {
        return !list.equals(BOUNDARIES);
    }

    /** Its segment, if it has one of some length. */
    public Optional<Line> line() {
        return segment.isEmpty()
                        || segment.get(0).point().distance(segment.get(1).point()) == 0
                ? Optional.empty()
                : Optional.of(new Line(segment.get(0).point(), segment.get(1).point()));
    }
}
