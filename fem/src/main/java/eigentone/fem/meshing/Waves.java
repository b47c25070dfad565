package eigentone.fem.meshing;

import eigentone.fem.model.Condition;
import eigentone.fem.model.Material;
import eigentone.fem.model.ModeRequest;
import eigentone.fem.model.Section;
import eigentone.mesh.layout.Border;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** What can be said about a model's modes before it is meshed: how short their waves are, and how many there are. */
final class Waves {
    /** Held edges raise all frequencies above Weyl's estimate, the lowest most; this many modes are added for that. */
    private static final int MARGIN = 4;

    /** A border that yields as p/ρ = (g + d·s)·u·n: a free surface, or an absorbing wall with g = α/ρ, d = β/ρ. */
    private record Surface(Border border, double g, double d, boolean free) {}

    private final Geometry geometry;
    private final List<Surface> surfaces = new ArrayList<>();
    /** For each region, the length of all its surfaces. */
    private final double[] surfaceWidths;

    Waves(Geometry geometry, BoundaryCheck boundaries) {
        this.geometry = geometry;
        List<Border> borders = geometry.borders();
        for (int i = 0; i < borders.size(); i++) {
            Border border = borders.get(i);
            Condition condition = boundaries.condition(i).orElse(Condition.Plain.RIGID);
            if (condition == Condition.Plain.FREE_SURFACE) {
                surfaces.add(new Surface(border, geometry.model().gravity(), 0, true));
            } else if (condition instanceof Condition.Absorbing wall && wall.alpha() > 0) {
                double density = geometry.material(Geometry.inside(border)).density();
                surfaces.add(new Surface(border, wall.alpha() / density, wall.beta() / density, false));
            }
        }
        surfaceWidths = new double[geometry.model().regions().size()];
        for (Surface surface : surfaces) {
            surfaceWidths[Geometry.inside(surface.border())] +=
                    surface.border().curve().length(0, 1);
        }
    }

    /** The wavelength of sound in a fluid, or of shear in a solid. */
    static double bulkWavelength(Material material, double omega) {
        return 2 * Math.PI * slowestSpeed(material, omega) / omega;
    }

    /** The shortest wavelength along a free surface or an absorbing wall; infinite if there is none. */
    double surfaceWavelength(double omega) {
        return 2
                * Math.PI
                / slowestSurface(omega)
                        .map(surface -> wavenumber(surface, omega))
                        .orElse(0.0);
    }

    boolean areShortestOnAFreeSurface(double omega) {
        return slowestSurface(omega).filter(Surface::free).isPresent();
    }

    private Optional<Surface> slowestSurface(double omega) {
        return surfaces.stream().max(Comparator.comparingDouble(surface -> wavenumber(surface, omega)));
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
        double count = modesPerOmegaSquared(omega) * omega * omega;
        for (Surface surface : surfaces) {
            count += Math.min(wavenumber(surface, omega), maxWavenumber)
                    * surface.border().curve().length(0, 1)
                    / Math.PI;
        }
        return count;
    }

    /** Weyl's law for the bulk: N(ω) = ω² · Σ area / 4πc², over all regions and their kinds of wave. */
    private double modesPerOmegaSquared(double omega) {
        double sum = 0;
        for (int region : geometry.visibleRegions()) {
            Material material = geometry.material(region);
            double kinds = material instanceof Material.Solid solid ? 1 + squaredSpeedRatio(solid) : 1;
            sum += kinds * geometry.area(region) / (4 * Math.PI * Math.pow(slowestSpeed(material, omega), 2));
        }
        return sum;
    }

    /** Inverts {@link #modesBelow} by bisection of log ω, downwards from the answer for the unrelaxed bulk alone. */
    private double omegaOfMode(double number) {
        double high = Math.sqrt(number / modesPerOmegaSquared(Double.POSITIVE_INFINITY));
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

    /** Eckart's inverse of ω² = gk·tanh(kh), with the mean depth h of the fluid behind its surfaces. */
    private double wavenumber(Surface surface, double omega) {
        int region = Geometry.inside(surface.border());
        double width = surfaceWidths[region];
        double deep = deepWavenumber(surface, omega);
        return deep == 0 ? 0 : deep / Math.sqrt(Math.tanh(deep * geometry.area(region) / width));
    }

    /**
     * Over a deep fluid, s² + k(g + ds) = 0. The damping ratio d·√(k/4g) grows with k, so the shortest wave that is
     * wanted has either the largest ratio ζ or, if that one is too fast, Im s = ω.
     */
    private double deepWavenumber(Surface surface, double omega) {
        double zeta = geometry.model().maxDampingRatio();
        double g = surface.g();
        double d = surface.d();
        return d * omega >= 2 * g * zeta * Math.sqrt(1 - zeta * zeta)
                ? 4 * g * zeta * zeta / (d * d)
                : 2 * omega * omega / (g + Math.sqrt(Math.max(0, g * g - d * d * omega * omega)));
    }

    /** A solid that relaxes has the storage modulus μ − Δμ/(1 + b²ω²). */
    private static double slowestSpeed(Material material, double omega) {
        if (material instanceof Material.Solid solid) {
            double faded = solid.relaxation()
                    .map(part -> part.shearModulus() / (1 + Math.pow(part.time() * omega, 2)))
                    .orElse(0.0);
            return Math.sqrt((solid.shearModulus() - faded) / solid.density());
        }
        return ((Material.Fluid) material).soundSpeed();
    }

    /** (c_shear / c_pressure)². */
    private double squaredSpeedRatio(Material.Solid solid) {
        double nu = solid.poisson();
        return geometry.model().section() == Section.PLANE_STRESS ? (1 - nu) / 2 : (1 - 2 * nu) / (2 - 2 * nu);
    }
}
