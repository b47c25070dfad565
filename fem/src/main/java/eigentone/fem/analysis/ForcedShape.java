package eigentone.fem.analysis;

import eigentone.assembly.system.Medium;
import eigentone.assembly.system.Section;
import eigentone.fem.result.ModeShape;
import eigentone.mesh.geometry.Point;
import java.util.List;
import java.util.Optional;

/**
 * The fields of a forced motion in the half-plane θ = 0, where the harmonics add up. None moves round the axis there,
 * so that component is the amplitude of sin nθ if there is one harmonic, and otherwise 0.
 *
 * @param section any one of the harmonics'
 * @param parts the harmonics
 * @param drift a/ω² for a ground acceleration a. Seen from the ground, a fluid obeys ρs²u = −∇p − ρa, so this adds to
 *     the displacement that its pressure gives.
 */
record ForcedShape(Section section, List<ModeShape> parts, Point drift) implements ModeShape {
    /** A plain sum. */
    static ModeShape sum(Section section, List<ModeShape> parts) {
        return new ForcedShape(section, parts, new Point(0, 0));
    }

    @Override
    public double pressure(int triangle, int node) {
        double sum = 0;
        for (ModeShape part : parts) {
            sum += part.pressure(triangle, node);
        }
        return sum;
    }

    @Override
    public double displacement(int triangle, int node, int component) {
        if (component == 2 && (parts.size() > 1 || !section.symmetry().revolved())) {
            return 0;
        }
        double rigid = component == 0 ? drift.x() : component == 1 ? drift.y() : -drift.x();
        double sum = section.medium(triangle) instanceof Medium.Fluid ? rigid : 0;
        for (ModeShape part : parts) {
            sum += part.displacement(triangle, node, component);
        }
        return sum;
    }

    @Override
    public double tubeDisplacement(int tube, int component) {
        return parts.stream()
                .mapToDouble(part -> part.tubeDisplacement(tube, component))
                .sum();
    }

    @Override
    public Optional<ModeShape> imaginary() {
        List<ModeShape> others =
                parts.stream().flatMap(part -> part.imaginary().stream()).toList();
        return others.isEmpty() ? Optional.empty() : Optional.of(sum(section, others));
    }
}
