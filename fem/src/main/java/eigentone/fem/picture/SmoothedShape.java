package eigentone.fem.picture;

import eigentone.fem.result.ModeShape;
import eigentone.mesh.topology.Mesh;

/**
 * A fluid's shape whose pressure, constant in each triangle, is averaged at the vertices and made linear between them.
 * The true pressure is continuous, and its steps would show as a mosaic under a jagged surface.
 */
final class SmoothedShape implements ModeShape {
    private final Mesh mesh;
    private final ModeShape shape;
    private final double[] atVertex;

    SmoothedShape(Mesh mesh, ModeShape shape) {
        this.mesh = mesh;
        this.shape = shape;
        atVertex = new double[mesh.vertexCount()];
        int[] triangles = new int[atVertex.length];
        for (int t = 0; t < mesh.triangleCount(); t++) {
            for (int corner = 0; corner < 3; corner++) {
                int vertex = mesh.vertex(t, corner);
                triangles[vertex]++;
                atVertex[vertex] += (shape.pressure(t, corner) - atVertex[vertex]) / triangles[vertex];
            }
        }
    }

    @Override
    public double pressure(int triangle, int node) {
        double start = atVertex[mesh.vertex(triangle, node % 3)];
        return node < 3 ? start : (start + atVertex[mesh.vertex(triangle, (node + 1) % 3)]) / 2;
    }

    @Override
    public double displacement(int triangle, int node, int component) {
        return shape.displacement(triangle, node, component);
    }

    @Override
    public double tubeDisplacement(int tube, int component) {
        return shape.tubeDisplacement(tube, component);
    }
}
