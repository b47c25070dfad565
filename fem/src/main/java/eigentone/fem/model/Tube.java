package eigentone.fem.model;

import eigentone.mesh.geometry.Shape;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A rigid tube that stands in the fluid on springs and moves without turning.
 *
 * @param shape its outline; null if the mesh comes from a file
 * @param mass in kg per metre of tube
 * @param stiffness in N/m per metre of tube, the same in every direction
 * @param group the mesh file's physical group that runs round it, or that it fills
 */
public record Tube(@Nullable Shape shape, double mass, double stiffness, Optional<String> group) {
    /** A tube with an outline. */
    public Tube(Shape shape, double mass, double stiffness) {
        this(shape, mass, stiffness, Optional.empty());
    }
}
