package eigentone.mesh.topology;

import eigentone.mesh.geometry.Point;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A mesh as numbers alone, for storing. The mesh made from them has the same vertices, triangles and edges under the
 * same numbers, with the same middles and normals. Its curves are parabolas, and it lists no outlines or marks.
 *
 * @param coordinates x and y of each vertex
 * @param corners three vertices for each triangle, anticlockwise
 * @param layers one for each triangle
 * @param curvedEdges the edges that are not straight
 * @param curves eight numbers for each of those: x and y of its middle, then of its normals at t = 0, ½ and 1
 */
public record MeshArrays(double[] coordinates, int[] corners, int[] layers, int[] curvedEdges, double[] curves) {
    private static final int PER_CURVE = 8;

    public static MeshArrays of(Mesh mesh) {
        double[] coordinates = new double[2 * mesh.vertexCount()];
        for (int vertex = 0; vertex < mesh.vertexCount(); vertex++) {
            coordinates[2 * vertex] = mesh.x(vertex);
            coordinates[2 * vertex + 1] = mesh.y(vertex);
        }
        int[] corners = IntStream.range(0, 3 * mesh.triangleCount())
                .map(side -> mesh.vertex(side / 3, side % 3))
                .toArray();
        int[] layers = IntStream.range(0, mesh.triangleCount()).map(mesh::layer).toArray();
        int[] curved =
                IntStream.range(0, mesh.edgeCount()).filter(mesh::isCurved).toArray();
        double[] curves = new double[PER_CURVE * curved.length];
        for (int i = 0; i < curved.length; i++) {
            for (int k = 0; k < 4; k++) {
                Point point = k == 0 ? mesh.middle(curved[i]) : mesh.normal(curved[i], (k - 1) / 2.0);
                curves[PER_CURVE * i + 2 * k] = point.x();
                curves[PER_CURVE * i + 2 * k + 1] = point.y();
            }
        }
        return new MeshArrays(coordinates, corners, layers, curved, curves);
    }

    /**
     * The mesh, which shares the arrays.
     *
     * @throws IllegalArgumentException if they do not describe one
     */
    public Mesh toMesh() {
        ArrayMesh mesh = (ArrayMesh) new MeshBuilder(coordinates, corners, layers).build();
        if (curves.length != (long) PER_CURVE * curvedEdges.length) {
            throw new IllegalArgumentException("each curved edge needs " + PER_CURVE + " numbers");
        }
        for (int i = 0; i < curvedEdges.length; i++) {
            int edge = curvedEdges[i];
            if (edge < 0 || edge >= mesh.edgeCount()) {
                throw new IllegalArgumentException("edge " + edge + " of " + mesh.edgeCount() + " is curved");
            }
            Track parabola =
                    Track.through(List.of(mesh.point(mesh.end(edge, 0)), curve(i, 0), mesh.point(mesh.end(edge, 1))));
            Track normals = Track.through(List.of(curve(i, 1), curve(i, 2), curve(i, 3)));
            mesh.lay(edge, Trace.whole(new Stored(parabola, normals)));
            mesh.middles[edge] = curve(i, 0);
        }
        return mesh;
    }

    private Point curve(int index, int point) {
        return new Point(curves[PER_CURVE * index + 2 * point], curves[PER_CURVE * index + 2 * point + 1]);
    }

    private record Stored(Track points, Track normals) implements Track {
        @Override
        public Point point(double t) {
            return points.point(t);
        }

        @Override
        public Point tangent(double t) {
            Point normal = normals.point(t);
            return new Point(-normal.y(), normal.x());
        }

        @Override
        public boolean isStraight() {
            return false;
        }
    }
}
