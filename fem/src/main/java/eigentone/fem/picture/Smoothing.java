package eigentone.fem.picture;

/**
 * Makes a fluid's derived field continuous. The true field is, and the jumps between triangles would show as a mosaic
 * under a jagged surface.
 */
final class Smoothing {
    /** A value at a node of a triangle. */
    interface Field {
        double at(int triangle, int node);
    }

    private Smoothing() {}

    /**
     * Puts the mean over the triangles round each of the fluids' nodes into {@code values}. A field of low order is
     * made {@code linear} between the corners, whose means are the better ones.
     */
    static void average(MeshFigure figure, Field field, boolean linear, double[] values) {
        int[] counts = new int[figure.nodeCount()];
        int triangles = figure.mesh().triangleCount();
        for (int t = 0; t < triangles; t++) {
            for (int k = 0; k < (linear ? 3 : 6) && !figure.isSolid(t); k++) {
                int node = figure.node(6 * t + k);
                counts[node]++;
                values[node] += (field.at(t, k) - values[node]) / counts[node];
            }
        }
        for (int t = 0; t < triangles && linear; t++) {
            for (int side = 6 * t; side < 6 * t + 3 && !figure.isSolid(t); side++) {
                values[figure.node(MeshFigure.middleOf(side))] =
                        (values[figure.node(side)] + values[figure.node(MeshFigure.endOf(side))]) / 2;
            }
        }
    }
}
