package eigentone.fem.model;

import eigentone.mesh.geometry.Segment;

/** A way to select edges. */
public sealed interface Place {
    /** The edges that lie on a straight line. */
    record OnSegment(Segment segment) implements Place {}

    /** The edges that lie on the outline of the region with this name. */
    record OnOutline(String region) implements Place {}

    /** The edges of a mesh file's physical group, or round it if it holds cells. */
    record OnGroup(String group) implements Place {}
}
