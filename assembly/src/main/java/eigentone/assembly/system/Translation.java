package eigentone.assembly.system;

import eigentone.assembly.element.Lagrange;
import eigentone.assembly.element.Mapping;
import eigentone.assembly.element.Quadrature;
import eigentone.assembly.form.Load;
import eigentone.assembly.form.SideAssembler;
import eigentone.assembly.space.FluxSpace;
import eigentone.assembly.space.Heading;
import eigentone.assembly.space.Nodes;
import eigentone.assembly.space.Side;
import eigentone.assembly.space.Space;
import eigentone.assembly.space.Symmetry;
import eigentone.assembly.space.Unknowns;
import eigentone.mesh.topology.Mesh;
import java.util.List;

/**
 * The inertia of a model that moves as a whole along an axis d: its mass, and the momentum ∫ ρ u·d of any field. For a
 * displacement that is ∫ ρ v·d times the unknowns. For a pressure, ρs²u = −∇p makes it −1/s² times ∮ q n·d round the
 * fluid. The same vector, negated, is the load of a unit acceleration of the ground, seen from the ground.
 */
public final class Translation {
    private final Section section;
    private final Unknowns unknowns;

    /** ∫ ρN for the shape function of each node of a solid. */
    private final double[] nodeMasses;

    private final double mass;

    /** Integrates the density. */
    public Translation(Section section, Unknowns unknowns) {
        this.section = section;
        this.unknowns = unknowns;
        nodeMasses = new double[unknowns instanceof Space space ? space.nodeCount() : 0];
        double tubes = section.walls(Wall.Tube.class).stream()
                .mapToDouble(Wall.Tube::mass)
                .sum();
        // The weight of a harmonic above 0 is that of cos²nθ, half of the whole turn's.
        double media = unknowns instanceof Space space ? integrate(space.nodes()) : integrate((FluxSpace) unknowns);
        mass = media * (section.symmetry().harmonic() == 0 ? 1 : 2) + tubes;
    }

    /** The axes, 0 for x and 1 for y, along which a translation belongs to a symmetry. */
    public static List<Integer> axes(Symmetry symmetry) {
        if (!symmetry.revolved()) {
            return List.of(0, 1);
        }
        return symmetry.harmonic() > 1 ? List.of() : List.of(1 - symmetry.harmonic());
    }

    private double integrate(FluxSpace space) {
        double sum = 0;
        for (int triangle = 0; triangle < section.mesh().triangleCount(); triangle++) {
            sum += section.medium(triangle).density() * space.area(triangle);
        }
        return sum;
    }

    private double integrate(Nodes nodes) {
        Mesh mesh = section.mesh();
        Lagrange element = nodes.element();
        Mapping straight = Mapping.onTriangle(element, section.symmetry().revolved() ? 3 : 2);
        Mapping curved = Mapping.onTriangle(element, Quadrature.HIGHEST_DEGREE);
        double[] xy = new double[2 * element.nodes()];
        double sum = 0;
        for (int triangle = 0; triangle < mesh.triangleCount(); triangle++) {
            nodes.coordinates(triangle, xy);
            sum += nodes.isCurved(triangle) || section.symmetry().revolved()
                    ? addByPoints(nodes, triangle, xy, nodes.isCurved(triangle) ? curved : straight)
                    : addStraight(nodes, triangle, xy);
        }
        return sum;
    }

    /** A straight triangle's last three nodes, which are the middles if it has any, bear a third of its mass each. */
    private double addStraight(Nodes nodes, int triangle, double[] xy) {
        double whole = section.medium(triangle).density() * (xy[2] * xy[5] - xy[4] * xy[3]) / 2;
        for (int place = xy.length / 2 - 3; place < xy.length / 2; place++) {
            nodeMasses[nodes.of(triangle, place)] += whole / 3;
        }
        return whole;
    }

    private double addByPoints(Nodes nodes, int triangle, double[] xy, Mapping mapping) {
        double sum = 0;
        for (int point = 0; point < mapping.points(); point++) {
            mapping.moveTo(point, xy);
            double x = section.mesh().x(section.mesh().vertex(triangle, 0));
            for (int place = 0; place < xy.length / 2; place++) {
                x += mapping.value(place) * xy[2 * place];
            }
            double share = section.medium(triangle).density()
                    * mapping.area()
                    * section.symmetry().girth(x);
            for (int place = 0; place < xy.length / 2; place++) {
                nodeMasses[nodes.of(triangle, place)] += share * mapping.value(place);
            }
            sum += share;
        }
        return sum;
    }

    /** Of solids, fluids and tubes together: in kg for a body of revolution, and otherwise in kg/m. */
    public double mass() {
        return mass;
    }

    /** The vector for one of the {@link #axes}. */
    public double[] momentum(int axis) {
        double x = 1 - axis;
        double y = axis;
        if (unknowns instanceof FluxSpace) {
            Load load = (triangle, site, v) -> section.medium(triangle).density() * v.along(x, y);
            return load.assemble(unknowns);
        }
        Space space = (Space) unknowns;
        Nodes nodes = space.nodes();
        // Across the axis of revolution, d = (cos θ, 0, −sin θ).
        Heading d = new Heading(x, y, section.symmetry().revolved() ? -x : 0);
        double[] vector = new double[space.size()];
        for (int node = 0; node < nodes.count() && space.displacements() > 0; node++) {
            for (int i = space.first(node); i < Math.min(space.end(node), space.displacements()); i++) {
                vector[i] = nodeMasses[node] * space.heading(i).dot(d);
            }
        }
        List<Wall.Tube> tubes = section.walls(Wall.Tube.class);
        for (int k = 0; k < tubes.size(); k++) {
            vector[space.ofTube(k, axis)] = tubes.get(k).mass();
        }
        addFluids(space, x, y, vector);
        return vector;
    }

    private void addFluids(Space space, double x, double y, double[] vector) {
        Mesh mesh = section.mesh();
        Nodes nodes = space.nodes();
        SideAssembler sides = new SideAssembler(space);
        for (int edge : section.borders()) {
            int right = mesh.right(edge);
            boolean fluidOnLeft = !nodes.isSolid(mesh.left(edge));
            if (fluidOnLeft != (right != Mesh.NONE && !nodes.isSolid(right))) {
                sides.load(
                        Side.of(mesh, edge, fluidOnLeft ? mesh.left(edge) : right),
                        (nx, ny) -> nx * x + ny * y,
                        vector);
            }
        }
    }
}
