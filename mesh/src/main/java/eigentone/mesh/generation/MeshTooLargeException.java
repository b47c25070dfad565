package eigentone.mesh.generation;

/** A mesh needs more triangles than it was allowed. */
public final class MeshTooLargeException extends RuntimeException {
    private static final long serialVersionUID = 1;

    MeshTooLargeException(long limit) {
        super("the mesh needs more than " + limit + " triangles");
    }
}
