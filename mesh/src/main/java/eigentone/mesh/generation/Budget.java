package eigentone.mesh.generation;

/** The caller's hold on one meshing run: a limit on the triangles, and a checkpoint that may throw to cancel. */
final class Budget {
    /** Three sides a triangle must fit into one array, with room for it to grow. */
    static final long MOST_TRIANGLES = 400_000_000;

    /** A power of two. */
    private static final int STEPS_PER_CHECKPOINT = 1024;

    private final long maxTriangles;
    private final Runnable checkpoint;
    private int steps;

    Budget(long maxTriangles, Runnable checkpoint) {
        this.maxTriangles = Math.min(maxTriangles, MOST_TRIANGLES);
        this.checkpoint = checkpoint;
    }

    static Budget unlimited() {
        return new Budget(MOST_TRIANGLES, () -> {});
    }

    /** Counts a step of about a microsecond. */
    void step() {
        if ((steps++ & (STEPS_PER_CHECKPOINT - 1)) == 0) {
            checkpoint.run();
        }
    }

    /** Throws if a mesh that has at least this many triangles is too large. */
    void require(double triangles) {
        if (triangles > maxTriangles) {
            throw new MeshTooLargeException(maxTriangles);
        }
    }
}
