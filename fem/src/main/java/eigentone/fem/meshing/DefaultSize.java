package eigentone.fem.meshing;

import eigentone.fem.model.Medium;
import eigentone.fem.model.Model;
import eigentone.fem.text.Text;
import eigentone.mesh.generation.Mesher;
import eigentone.mesh.layout.Border;
import java.util.List;

/**
 * The mesh size of a model that gives none. A wave of wavenumber k on edges of length h has its frequency wrong by
 * about (kh)²/24 on linear elements, or less on Raviart–Thomas ones, and (kh)⁴/1440 on quadratic ones; the size keeps
 * that well below 0.1 %.
 */
final class DefaultSize {
    private static final double EDGES_PER_WAVE_LINEAR = 48;
    private static final double EDGES_PER_WAVE_QUADRATIC = 10;
    private static final double LINEAR_REFINEMENT = 3;
    /** Gravity waves also die away below the surface within a sixth of their length. */
    private static final double SURFACE_REFINEMENT = 1.4;
    /** Gravity waves shorten as 1/ω², so that at acoustic frequencies no mesh can follow them. */
    private static final double MAX_TRIANGLES_FOR_SURFACE = 300_000;

    private static final double EDGES_ACROSS_WALL = 2.5;
    private static final double MAX_WALL_REFINEMENT = 1.6;

    private DefaultSize() {}

    static double of(PaintedGeometry geometry, Waves waves, List<String> warnings) {
        Model model = geometry.model();
        boolean linear = model.mesh().order() == 1;
        double edgesPerWave = linear ? EDGES_PER_WAVE_LINEAR : EDGES_PER_WAVE_QUADRATIC;
        double omega = waves.highestOmega();
        double size = Mesher.defaultSize(geometry.layout()) / (linear ? LINEAR_REFINEMENT : 1);
        for (int region : geometry.visibleRegions()) {
            if (model.regions().get(region).size().isEmpty()) {
                size = Math.min(size, Waves.bulkWavelength(geometry.material(region), omega) / edgesPerWave);
            }
        }
        size = forWalls(geometry, size);
        double wavelength = waves.surfaceWavelength(omega);
        double surfaceSize = wavelength / (SURFACE_REFINEMENT * edgesPerWave);
        double finest = Math.sqrt(geometry.layout().area() / (MAX_TRIANGLES_FOR_SURFACE * MemoryBudget.UNIT_AREA));
        if (surfaceSize >= Math.min(size, finest)) {
            return Math.min(size, surfaceSize);
        }
        boolean gravity = waves.areShortestOnAFreeSurface(omega);
        warnings.add((gravity ? "gravity waves" : "waves along an absorbing wall")
                + " at the highest frequency asked are only about "
                + Text.rounded(model.units().fromMetres(wavelength), 2) + " "
                + model.units().symbol()
                + " long, too short for the default mesh; for " + (gravity ? "sloshing" : "these")
                + ", ask for lower modes or set mesh.size,"
                + " and for the other modes make the " + (gravity ? "surface" : "wall") + " 'open'");
        // Where the finest mesh still shows the waves, if less accurately, it is worth its cost.
        return wavelength > 4 * finest ? Math.min(size, finest) : size;
    }

    /**
     * A wall that is one or two edges thick is too stiff in bending. A much thinner one needs no help: the mesher
     * shortens its edges to its thickness, which is far below the length of its bending waves.
     */
    private static double forWalls(PaintedGeometry geometry, double size) {
        double[] perimeters = new double[geometry.model().regions().size()];
        for (Border border : geometry.layout().borders()) {
            for (int region : new int[] {border.left(), border.right()}) {
                if (region != Border.VOID) {
                    perimeters[region] += border.curve().length(0, 1);
                }
            }
        }
        double refined = size;
        for (int region : geometry.visibleRegions()) {
            double thickness = 2 * geometry.layout().area(region) / perimeters[region];
            if (geometry.material(region).medium() == Medium.SOLID && thickness > size / 2) {
                refined = Math.min(refined, thickness / EDGES_ACROSS_WALL);
            }
        }
        return Math.max(refined, size / MAX_WALL_REFINEMENT);
    }
}
