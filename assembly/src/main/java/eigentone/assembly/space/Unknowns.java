package eigentone.assembly.space;

import eigentone.mesh.topology.Mesh;

/** The unknowns of a discretization. They sit at nodes, and each triangle has a node at each of its places. */
public sealed interface Unknowns permits Space, FluxSpace {
    Mesh mesh();

    Symmetry symmetry();

    int size();

    int nodeCount();

    /** The number of nodes of a triangle. */
    int places();

    int node(int triangle, int place);

    /** A node's unknowns run from this one up to {@link #end}. */
    int first(int node);

    int end(int node);
}
