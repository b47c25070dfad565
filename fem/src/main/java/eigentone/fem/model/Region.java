package eigentone.fem.model;

import eigentone.mesh.geometry.Shape;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/**
 * A shape, or some cells of a mesh file, filled with one material.
 *
 * @param name unique among the regions
 * @param material null if the region cuts a hole
 * @param shape its outline; null if the mesh comes from a file
 * @param size the mean edge length inside it, if that differs from the mesh's
 * @param group the mesh file's physical group that holds its cells; with neither this nor a shape, it takes every cell
 */
public record Region(
        String name, @Nullable Material material, @Nullable Shape shape, OptionalDouble size, Optional<String> group) {
    /** A region with an outline. */
    public Region(String name, @Nullable Material material, Shape shape, OptionalDouble size) {
        this(name, material, shape, size, Optional.empty());
    }

    /** A region of a mesh file: the cells of a physical group, or all of them. */
    public static Region ofCells(String name, @Nullable Material material, Optional<String> group) {
        return new Region(name, material, null, OptionalDouble.empty(), group);
    }
}
