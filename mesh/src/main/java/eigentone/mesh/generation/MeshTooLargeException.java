package eigentone.mesh.generation;

/** A mesh needs more triangles than it was allowed. */
public final class MeshTooLargeException extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final long limit;

    MeshTooLargeException(long limit) {
        super("the mesh needs more than " + limit + " triangles");
        this.limit = limit;
    }

    /** The number of triangles that was allowed. */
    public long limit() {
        return limit;
    }
}
