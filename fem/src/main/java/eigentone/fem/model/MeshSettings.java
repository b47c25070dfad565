package eigentone.fem.model;

import java.nio.file.Path;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * How a model is meshed.
 *
 * @param size the mean edge length; if empty, it follows from the geometry and the modes asked for
 * @param order the polynomial degree of the elements, 1 or 2; always 1 in the displacement formulation
 * @param grid a structured mesh of the model's one rectangle, in place of a size
 * @param file a Gmsh mesh, in place of the regions' shapes
 * @param accuracy the mesh is refined until every frequency's relative error is below this
 * @param limits where that refinement gives up
 */
public record MeshSettings(
        OptionalDouble size,
        int order,
        Optional<Grid> grid,
        Optional<Path> file,
        OptionalDouble accuracy,
        Limits limits) {

    /** Quadratic elements of a size chosen for the model. */
    public static final MeshSettings DEFAULT =
            new MeshSettings(OptionalDouble.empty(), 2, Optional.empty(), Optional.empty(), OptionalDouble.empty());

    /** With the default limits. */
    public MeshSettings(
            OptionalDouble size, int order, Optional<Grid> grid, Optional<Path> file, OptionalDouble accuracy) {
        this(size, order, grid, file, accuracy, Limits.DEFAULT);
    }

    /**
     * The limits of adaptive refinement, besides the memory.
     *
     * @param maxUnknowns the most that a refined mesh may have
     * @param maxSteps the most meshes to solve, the first included
     */
    public record Limits(int maxUnknowns, int maxSteps) {
        public static final Limits DEFAULT = new Limits(Integer.MAX_VALUE, 12);
    }

    /** The number of cells along x and along y; each cell is two triangles. */
    public record Grid(int columns, int rows) {}
}
