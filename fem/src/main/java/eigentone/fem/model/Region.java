package eigentone.fem.model;

import eigentone.mesh.geometry.Shape;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/**
 * A shape filled with one material.
 *
 * @param name unique among the regions
 * @param material null if the region cuts a hole
 * @param shape its outline
 * @param size the mean edge length inside it, if that differs from the mesh's
 */
public record Region(String name, @Nullable Material material, Shape shape, OptionalDouble size) {}
