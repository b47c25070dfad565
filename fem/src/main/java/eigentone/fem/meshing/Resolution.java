package eigentone.fem.meshing;

import eigentone.mesh.topology.Mesh;
import eigentone.mesh.topology.TriangleMap;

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
        double size = sizeIn(triangle);
        return TriangleMap.of(meshed.mesh(), triangle).straightArea() / (MemoryBudget.UNIT_AREA * size * size);
    }

    /** The size that the regions need whose triangles are too large on average; infinite if there are none. */
    public double lackingSize() {
        Mesh mesh = meshed.mesh();
        double[] excess = new double[meshed.model().regions().size()];
        double[] sizes = new double[excess.length];
        for (int triangle = 0; triangle < mesh.triangleCount(); triangle++) {
            double pieces = piecesOf(triangle);
            // Within a region the pieces are in proportion to the area, which is the mean's weight.
            excess[mesh.layer(triangle)] += pieces * (pieces - 1);
            sizes[mesh.layer(triangle)] = sizeIn(triangle);
        }
        double least = Double.POSITIVE_INFINITY;
        for (int region = 0; region < excess.length; region++) {
            least = excess[region] > 0 ? Math.min(least, sizes[region]) : least;
        }
        return least;
    }
}
