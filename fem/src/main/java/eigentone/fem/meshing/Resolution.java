package eigentone.fem.meshing;

import eigentone.mesh.topology.Mesh;

/**
 * How well a mesh follows the waves of sound and of shear at a frequency. With fewer edges to a wavelength than it
 * asks, frequencies are wrong by more than about 1 %, and modes may lie outside a band in which they belong.
 */
public final class Resolution {
    private static final double EDGES_PER_WAVE_LINEAR = 12;
    private static final double EDGES_PER_WAVE_QUADRATIC = 3;

    private final MeshedModel meshed;
    private final double omega;

    public Resolution(MeshedModel meshed, double frequencyHz) {
        this.meshed = meshed;
        omega = 2 * Math.PI * frequencyHz;
    }

    /** The longest edges that will do in a triangle. */
    public double sizeIn(int triangle) {
        return Waves.bulkWavelength(meshed.material(triangle), omega)
                / (meshed.model().mesh().order() == 1 ? EDGES_PER_WAVE_LINEAR : EDGES_PER_WAVE_QUADRATIC);
    }

    /** Into how many pieces a triangle would have to be cut. */
    public double piecesOf(int triangle) {
        return pieces(triangle, sizeIn(triangle));
    }

    private double pieces(int triangle, double size) {
        Mesh mesh = meshed.mesh();
        int a = mesh.vertex(triangle, 0);
        int b = mesh.vertex(triangle, 1);
        int c = mesh.vertex(triangle, 2);
        double twiceArea =
                (mesh.x(b) - mesh.x(a)) * (mesh.y(c) - mesh.y(a)) - (mesh.x(c) - mesh.x(a)) * (mesh.y(b) - mesh.y(a));
        return twiceArea / (2 * MemoryBudget.UNIT_AREA * size * size);
    }

    /** The size that the regions need whose triangles are too large on average; infinite if there are none. */
    public double lackingSize() {
        Mesh mesh = meshed.mesh();
        double[] excess = new double[meshed.model().regions().size()];
        double[] sizes = new double[excess.length];
        for (int triangle = 0; triangle < mesh.triangleCount() && omega > 0; triangle++) {
            int region = mesh.layer(triangle);
            if (sizes[region] == 0) {
                sizes[region] = sizeIn(triangle);
            }
            double pieces = pieces(triangle, sizes[region]);
            // Within a region the pieces are in proportion to the area, which is the mean's weight.
            excess[region] += pieces * (pieces - 1);
        }
        double least = Double.POSITIVE_INFINITY;
        for (int region = 0; region < excess.length; region++) {
            least = excess[region] > 0 ? Math.min(least, sizes[region]) : least;
        }
        return least;
    }
}
