package eigentone.fem.meshing;

import eigentone.fem.model.Material;
import eigentone.fem.model.ModeRequest;
import eigentone.fem.model.Section;
import eigentone.mesh.layout.Border;
import java.util.List;

/** What can be said about a model's modes before it is meshed: how short their waves are, and how many there are. */
final class Waves {
    /** Held edges raise all frequencies above Weyl's estimate, the lowest most; this many modes are added for that. */
    private static final int MARGIN = 4;

    private final Geometry geometry;
    private final List<Border> surfaces;
    /** Weyl's law for the bulk: N(ω) = ω² · Σ area / 4πc², over all regions and their kinds of wave. */
    private final double modesPerOmegaSquared;

    Waves(Geometry geometry, List<Border> surfaces) {
        this.geometry = geometry;
        this.surfaces = surfaces;
        double sum = 0;
        for (int region : geometry.visibleRegions()) {
            Material material = geometry.material(region);
            double kinds = material instanceof Material.Solid solid ? 1 + squaredSpeedRatio(solid) : 1;
            sum += kinds * geometry.layout().area(region) / (4 * Math.PI * Math.pow(slowestSpeed(material), 2));
        }
        modesPerOmegaSquared = sum;
    }

    /** The wavelength of sound in a fluid, or of shear in a solid. */
    static double bulkWavelength(Material material, double omega) {
        return 2 * Math.PI * slowestSpeed(material) / omega;
    }

    /** The shortest wavelength on a free surface; infinite if there is none. */
    double surfaceWavelength(double omega) {
        return 2
                * Math.PI
                / surfaces.stream().mapToDouble(s -> wavenumber(s, omega)).max().orElse(0);
    }

    /** About the highest angular frequency that the model asks for. */
    double highestOmega() {
        ModeRequest request = geometry.model().modes();
        if (request instanceof ModeRequest.Range range) {
            return 2 * Math.PI * range.highHz();
        } else if (request instanceof ModeRequest.Near near) {
            return omegaOfMode(modesBelow(2 * Math.PI * near.frequencyHz()) + near.count() / 2.0 + MARGIN);
        }
        return omegaOfMode(((ModeRequest.Lowest) request).count() + (double) MARGIN);
    }

    /** About how many modes the model asks for; a surface cut into edges of this size has two for each at most. */
    double wantedModes(double size) {
        ModeRequest request = geometry.model().modes();
        if (request instanceof ModeRequest.Range range) {
            double shortest = 2 * Math.PI / size;
            return modesBelow(2 * Math.PI * range.highHz(), shortest)
                    - modesBelow(2 * Math.PI * range.lowHz(), shortest);
        }
        return request instanceof ModeRequest.Near near ? near.count() : ((ModeRequest.Lowest) request).count();
    }

    private double modesBelow(double omega) {
        return modesBelow(omega, Double.POSITIVE_INFINITY);
    }

    /** A surface of length L adds one mode for each half wave that fits, kL/π. */
    private double modesBelow(double omega, double maxWavenumber) {
        double count = modesPerOmegaSquared * omega * omega;
        for (Border surface : surfaces) {
            count += Math.min(wavenumber(surface, omega), maxWavenumber)
                    * surface.curve().length(0, 1)
                    / Math.PI;
        }
        return count;
    }

    /** Inverts {@link #modesBelow} by bisection of log ω, downwards from the answer for the bulk alone. */
    private double omegaOfMode(double number) {
        double high = Math.sqrt(number / modesPerOmegaSquared);
        double low = 1e-12 * high;
        while (high > 1.001 * low) {
            double middle = Math.sqrt(low) * Math.sqrt(high);
            if (modesBelow(middle) < number) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return high;
    }

    /** Eckart's inverse of ω² = gk·tanh(kd), with the mean depth d under the fluid's surfaces. */
    private double wavenumber(Border surface, double omega) {
        int region = Geometry.inside(surface);
        double width = surfaces.stream()
                .filter(other -> Geometry.inside(other) == region)
                .mapToDouble(other -> other.curve().length(0, 1))
                .sum();
        double deep = omega * omega / geometry.model().gravity();
        return deep == 0
                ? 0
                : deep / Math.sqrt(Math.tanh(deep * geometry.layout().area(region) / width));
    }

    private static double slowestSpeed(Material material) {
        return material instanceof Material.Solid solid
                ? Math.sqrt(solid.shearModulus() / solid.density())
                : ((Material.Fluid) material).soundSpeed();
    }

    /** (c_shear / c_pressure)². */
    private double squaredSpeedRatio(Material.Solid solid) {
        double nu = solid.poisson();
        return geometry.model().section() == Section.PLANE_STRESS ? (1 - nu) / 2 : (1 - 2 * nu) / (2 - 2 * nu);
    }
}
