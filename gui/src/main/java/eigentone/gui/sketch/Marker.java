package eigentone.gui.sketch;

import eigentone.mesh.geometry.Point;

/**
 * Something that stands at a point.
 *
 * @param direction of a load, as a unit vector; otherwise zero
 */
public record Marker(String path, Kind kind, String caption, Vertex at, Point direction) {
    static final String LOADS = "response.loads";
    static final String PROBES = "response.probes";

    /** The ground's acceleration has no place of its own, and is shown beside the model's foot. */
    public enum Kind {
        FORCE,
        GROUND,
        PROBE,
        ROTATION
    }

    /** The path of its position. */
    String position() {
        return path + (kind == Kind.ROTATION ? ".center" : ".at");
    }
}
