package eigentone.fem.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * A section, what it is made of, how it is held, and which of its modes are wanted. Every quantity is in SI units.
 *
 * @param title free text; may be empty
 * @param units the unit in which the author gave lengths, for messages and pictures only
 * @param section how the plane stands for the body
 * @param regions each painted over the earlier ones
 * @param tubes cut out of the fluid after all regions are painted
 * @param boundaries conditions on outer edges; where two overlap, the later holds
 * @param gravity in m/s², acting in −y
 * @param rotation empty for a model at rest
 * @param formulation the unknown of the fluids
 * @param mesh how to mesh it
 * @param modes which modes to find
 * @param harmonics the circumferential orders, ascending; [0] for a plane section
 * @param maxDampingRatio modes with a larger −Re s/|s| are not wanted; above 0 and at most 0.99
 * @param solver how to find them
 * @param superelement what {@code reduce} builds
 * @param response what {@code response} computes
 * @param source where each part was written
 */
public record Model(
        String title,
        LengthUnit units,
        Section section,
        List<Region> regions,
        List<Tube> tubes,
        List<Boundary> boundaries,
        double gravity,
        Optional<Rotation> rotation,
        Formulation formulation,
        MeshSettings mesh,
        ModeRequest modes,
        List<Integer> harmonics,
        double maxDampingRatio,
        SolverSettings solver,
        Optional<Superelement> superelement,
        Optional<Response> response,
        SourceMap source) {
    /** In m/s². */
    public static final double DEFAULT_GRAVITY = 9.81;

    public static final double DEFAULT_MAX_DAMPING_RATIO = 0.9;

    public Model {
        regions = List.copyOf(regions);
        tubes = List.copyOf(tubes);
        boundaries = List.copyOf(boundaries);
        harmonics = List.copyOf(harmonics);
    }

    /** The same section, with other modes wanted of it. */
    public Model withModes(ModeRequest wanted) {
        return with(mesh, wanted, solver);
    }

    /** The same section, meshed in another way. */
    public Model withMesh(MeshSettings settings) {
        return with(settings, modes, solver);
    }

    /** The same section, solved in another way. */
    public Model withSolver(SolverSettings settings) {
        return with(mesh, modes, settings);
    }

    private Model with(MeshSettings newMesh, ModeRequest newModes, SolverSettings newSolver) {
        return new Model(
                title,
                units,
                section,
                regions,
                tubes,
                boundaries,
                gravity,
                rotation,
                formulation,
                newMesh,
                newModes,
                harmonics,
                maxDampingRatio,
                newSolver,
                superelement,
                response,
                source);
    }

    /** The materials that some region is made of, each once. */
    public List<Material> materials() {
        List<Material> materials = new ArrayList<>();
        for (Region region : regions) {
            Material material = region.material();
            // The names settle nearly every case, and comparing records is slow to start.
            if (material != null
                    && materials.stream()
                            .noneMatch(
                                    known -> known.name().equals(material.name()) && Objects.equals(known, material))) {
                materials.add(material);
            }
        }
        return List.copyOf(materials);
    }

    /** Whether a wall or a material absorbs energy, so that the modes decay. */
    public boolean isDamped() {
        return hasDampingWall() || materials().stream().anyMatch(Material::isDamped);
    }

    /** The largest damping ratio of a listed mode; empty if the model is not damped. */
    public OptionalDouble dampingLimit() {
        return isDamped() ? OptionalDouble.of(maxDampingRatio) : OptionalDouble.empty();
    }

    /** Whether an absorbing wall has β &gt; 0; with α alone it is a spring. */
    public boolean hasDampingWall() {
        return boundaries.stream()
                .anyMatch(boundary -> boundary.condition() instanceof Condition.Absorbing wall && wall.beta() > 0);
    }

    /** A fault at a dotted path such as {@code mesh.size} or {@code boundaries.0}, with its file and line. */
    public Fault fault(String path, String cause, String fix) {
        return new Fault(source.locate(path), path, cause, fix);
    }

    /** The index of the region with this name, or −1. */
    public int regionIndex(String name) {
        for (int i = 0; i < regions.size(); i++) {
            if (regions.get(i).name().equals(name)) {
                return i;
            }
        }
        return -1;
    }
}
