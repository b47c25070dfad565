package eigentone.mesh.geometry;

import java.util.List;

/**
 * The geometry to be meshed.
 *
 * @param layers shapes, each painted over the earlier ones
 * @param marks segments that select the edges lying on them; an end that lies on an edge becomes a vertex
 */
public record Painting(List<Layer> layers, List<Segment> marks) {
    public Painting {
        layers = List.copyOf(layers);
        marks = List.copyOf(marks);
    }
}
