package eigentone.assembly.space;

import eigentone.mesh.topology.Mesh;

/** Side 0, 1 or 2 of a triangle. */
public record Side(int triangle, int side) {
    /** An edge as a side of the triangle to its left, which is the only one of an outer edge. */
    public static Side left(Mesh mesh, int edge) {
        return of(mesh, edge, mesh.left(edge));
    }

    /** An edge as a side of one of its triangles. */
    public static Side of(Mesh mesh, int edge, int triangle) {
        return new Side(triangle, mesh.edge(triangle, 0) == edge ? 0 : mesh.edge(triangle, 1) == edge ? 1 : 2);
    }
}
