package eigentone.mesh.generation;

import eigentone.mesh.layout.GeometryException;
import eigentone.mesh.layout.Layout;
import eigentone.mesh.topology.Mesh;
import java.util.BitSet;

/**
 * Meshes a layout, the same way on every run.
 *
 * <p>A {@code size} is the mean edge length away from small features, in the layers that have no size of their own.
 */
public final class Mesher {
    /** Edges along the side of a square of the model's area; this gives some 2,000 triangles. */
    private static final double DEFAULT_DIVISIONS = 30;

    private Mesher() {}

    /** A size from the geometry alone. Thin walls, small holes and tight curves get shorter edges at any size. */
    public static double defaultSize(Layout layout) {
        return Math.sqrt(layout.area()) / DEFAULT_DIVISIONS;
    }

    /** About how many triangles {@link #mesh} makes, in a time that does not depend on their number. */
    public static double estimateTriangles(Layout layout, double size) {
        return TriangleEstimate.of(new Features(layout, size));
    }

    /** Meshes without a limit or a way to cancel. */
    public static Mesh mesh(Layout layout, double size) {
        return mesh(layout, size, Long.MAX_VALUE, () -> {});
    }

    /**
     * Builds a graded mesh of nearly equilateral triangles, with no angle below 25° except in sharper corners.
     *
     * @param checkpoint called every few milliseconds; whatever it throws cancels the run and reaches the caller
     * @throws MeshTooLargeException if the mesh needs more than {@code maxTriangles}
     * @throws GeometryException if outlines stay so close, without coinciding, that round-off cannot tell them apart
     */
    public static Mesh mesh(Layout layout, double size, long maxTriangles, Runnable checkpoint) {
        Budget budget = new Budget(maxTriangles, checkpoint);
        Features features = new Features(layout, size);
        double plainTriangles = TriangleEstimate.ofLayers(features);
        budget.require(plainTriangles / 2);
        SizeField field = SizeField.of(features, budget);

        Triangulation mesh = new Triangulation((int) (0.55 * plainTriangles));
        Boundary boundary = new Boundary(features, field, mesh, budget);
        BoundaryTriangulation.build(mesh, boundary.chords(), layout.bounds(), budget);
        int firstInnerVertex = mesh.vertexCount();
        new FrontalFill(mesh, features.sizes(), field, boundary, budget).run();
        BitSet irregular = new Refinement(mesh, features.sizes(), field, boundary, budget).run();
        new Smoothing(mesh, boundary.chords(), firstInnerVertex, irregular, budget).run();
        return Numbering.finish(mesh, boundary.chords(), budget);
    }

    /**
     * Cuts a layout of one rectangle into equal cells of two triangles each.
     *
     * @throws GeometryException if the layout is anything else, or a mark ends on the outline between two vertices
     * @throws MeshTooLargeException if the triangles cannot be numbered by ints
     */
    public static Mesh grid(Layout layout, int columns, int rows) {
        return Grid.of(layout, columns, rows);
    }
}
