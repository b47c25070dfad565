package eigentone.assembly.system;

import eigentone.assembly.element.Lagrange;
import eigentone.assembly.form.Entries;
import eigentone.assembly.form.Form;
import eigentone.assembly.form.SideAssembler;
import eigentone.assembly.form.Sparse;
import eigentone.assembly.form.Sums;
import eigentone.assembly.space.Constraints;
import eigentone.assembly.space.Nodes;
import eigentone.assembly.space.Side;
import eigentone.assembly.space.Space;
import eigentone.mesh.topology.Mesh;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.ejml.data.DMatrixSparseCSC;

/**
 * Sums the terms of a section in the solids' displacement u and the fluids' pressure p = sψ:
 *
 * <pre>
 *   (Ks(s) + s²Ms) u + sCψ = 0,      sCᵀu − (Kf + s²Mf + Σ s²/(α + βs) A) ψ = 0.
 * </pre>
 *
 * The fluids' equation is divided by ρ, which makes several fluids meet rightly. Without a structure it stands alone,
 * in p and with the opposite sign.
 */
public final class SystemAssembler {
    private final Section section;
    private final Mesh mesh;
    private final List<Wall.Tube> tubes;
    private final Space space;
    private final SideAssembler sides;
    private final Sums<Factor> sums;
    /** Terms whose factors have the same image are summed into one matrix. */
    private final UnaryOperator<Factor> grouping;

    private final double fluidSign;

    private SystemAssembler(Section section, Lagrange element, UnaryOperator<Factor> grouping) {
        this.section = section;
        this.grouping = grouping;
        mesh = section.mesh();
        tubes = section.walls(Wall.Tube.class);
        Nodes nodes = new Nodes(mesh, element, section::isSolid);
        Constraints constraints = new Constraints(nodes, section.symmetry());
        for (Wall wall : section.walls()) {
            for (int edge : wall.edges()) {
                if (wall instanceof Wall.Fixed) {
                    constraints.fix(edge);
                } else if (wall instanceof Wall.Roller) {
                    constraints.slide(edge);
                }
            }
        }
        space = new Space(nodes, constraints, tubes.size());
        sides = new SideAssembler(space);
        sums = new Sums<>(space);
        fluidSign = space.displacements() == 0 ? 1 : -1;
    }

    /**
     * The real matrices of a section without damping. Assembles on the caller's fork-join pool, or on the common one.
     *
     * @param checkpoint called now and then from any thread; it may throw to cancel
     */
    public static VibrationSystem undamped(Section section, Lagrange element, Runnable checkpoint) {
        if (section.isDamped()) {
            throw new IllegalArgumentException("the section is damped");
        }
        SystemAssembler assembler = new SystemAssembler(section, element, factor -> Factor.power(1, factor.degree()));
        Map<Factor, DMatrixSparseCSC> matrices = assembler.assemble(checkpoint);
        Space space = assembler.space;
        DMatrixSparseCSC none = new Entries(space.size()).matrix();
        return new VibrationSystem(
                space,
                matrices.getOrDefault(Factor.ONE, none),
                matrices.getOrDefault(Factor.S_SQUARED, none),
                matrices.getOrDefault(Factor.S, none),
                assembler.surfaceMass(),
                assembler.nullSpace(),
                assembler.positions());
    }

    /** The split form of any section, with one matrix for each distinct factor; otherwise like {@link #undamped}. */
    public static SplitSystem damped(Section section, Lagrange element, Runnable checkpoint) {
        SystemAssembler assembler = new SystemAssembler(section, element, factor -> factor);
        List<Summand> terms = new ArrayList<>();
        assembler.assemble(checkpoint).forEach((factor, matrix) -> terms.add(new Summand(factor, matrix)));
        Space space = assembler.space;
        return new SplitSystem(
                space,
                terms,
                space.displacements() == 0 ? space.size() : space.displacements(),
                assembler.nullSpace().size(),
                new Summand(Factor.S_SQUARED.times(assembler.fluidSign), assembler.surfaceMass()),
                assembler.positions());
    }

    private Map<Factor, DMatrixSparseCSC> assemble(Runnable checkpoint) {
        checkpoint.run();
        section.media().forEach(this::addMedium);
        section.walls().forEach(this::addWall);
        addInterfaces();
        addTubes();
        Map<Factor, DMatrixSparseCSC> matrices = sums.assemble(checkpoint);
        // A uniform twist is coupled to nothing.
        boolean twists = section.symmetry().revolved() && section.symmetry().harmonic() == 0;
        matrices.replaceAll((factor, matrix) -> factor.degree() == 2 || twists ? Sparse.withoutZeros(matrix) : matrix);
        return matrices;
    }

    private void addMedium(int layer, Medium medium) {
        double loss = medium.lossFactor();
        if (medium instanceof Medium.Solid solid) {
            add(Factor.modulus(loss), layer, solid.moduli().stiffness());
            add(Factor.S_SQUARED, layer, Form.mass(solid.density()));
            solid.relaxation()
                    .ifPresent(fading -> add(
                            Factor.relaxation(loss, fading.time()),
                            layer,
                            fading.moduli().stiffness()));
        } else if (medium instanceof Medium.Fluid fluid) {
            add(Factor.ONE.times(fluidSign), layer, Form.diffusion(1 / fluid.density()));
            add(Factor.compliance(loss).times(fluidSign), layer, Form.mass(1 / fluid.bulkModulus()));
        }
    }

    private void addWall(Wall wall) {
        Factor compliant = Factor.S_SQUARED.times(fluidSign);
        if (wall instanceof Wall.Spring spring) {
            addAlong(wall, Factor.ONE, spring.stiffness());
        } else if (wall instanceof Wall.Absorbing lining && lining.beta() > 0) {
            addAlong(wall, Factor.lining(lining.alpha(), lining.beta()).times(fluidSign), 1);
        } else if (wall instanceof Wall.Absorbing lining) {
            addAlong(wall, compliant, 1 / lining.alpha());
        } else if (wall instanceof Wall.FreeSurface surface) {
            addSurface(surface, entries(compliant));
        }
    }

    /** ∫ c u·v, or ∫ c pq. */
    private void addAlong(Wall wall, Factor factor, double c) {
        for (int edge : wall.edges()) {
            sides.add(Side.left(mesh, edge), Form.mass(c), entries(factor));
        }
    }

    /** ∫ pq/(ρg). */
    private void addSurface(Wall.FreeSurface surface, Entries sum) {
        for (int edge : surface.edges()) {
            double density = section.medium(mesh.left(edge)).density();
            sides.add(Side.left(mesh, edge), Form.mass(1 / (density * surface.gravity())), sum);
        }
    }

    private void addInterfaces() {
        Nodes nodes = space.nodes();
        for (int edge = 0; edge < mesh.edgeCount(); edge++) {
            int left = mesh.left(edge);
            int right = mesh.right(edge);
            if (right != Mesh.NONE && nodes.isSolid(left) != nodes.isSolid(right)) {
                int solid = nodes.isSolid(left) ? left : right;
                sides.couple(Side.of(mesh, edge, solid), Side.of(mesh, edge, left + right - solid), entries(Factor.S));
            }
        }
    }

    private void addTubes() {
        for (int k = 0; k < tubes.size(); k++) {
            for (int edge : tubes.get(k).edges()) {
                sides.couple(k, Side.left(mesh, edge), entries(Factor.S));
            }
            for (int component = 0; component < 2; component++) {
                int unknown = space.ofTube(k, component);
                entries(Factor.ONE).add(unknown, unknown, tubes.get(k).stiffness());
                entries(Factor.S_SQUARED).add(unknown, unknown, tubes.get(k).mass());
            }
        }
    }

    private void add(Factor factor, int layer, Form form) {
        sums.add(grouping.apply(factor), layer, form);
    }

    private Entries entries(Factor factor) {
        return sums.entries(grouping.apply(factor));
    }

    private DMatrixSparseCSC surfaceMass() {
        Entries sum = new Entries(space.size());
        section.walls(Wall.FreeSurface.class).forEach(surface -> addSurface(surface, sum));
        return sum.matrix();
    }

    /** A tube without a spring may drift. */
    private List<double[]> nullSpace() {
        List<double[]> vectors = new ArrayList<>(NullSpace.of(space, section.walls()));
        for (int k = 0; k < tubes.size(); k++) {
            for (int component = 0; component < 2 && tubes.get(k).stiffness() == 0; component++) {
                double[] drift = new double[space.size()];
                drift[space.ofTube(k, component)] = 1;
                vectors.add(drift);
            }
        }
        return vectors;
    }

    /** A tube's unknowns lie amid its edges. */
    private double[] positions() {
        double[] xy = space.positions();
        for (int k = 0; k < tubes.size(); k++) {
            int[] edges = tubes.get(k).edges();
            for (int edge : edges) {
                for (int component = 0; component < 2; component++) {
                    int unknown = space.ofTube(k, component);
                    xy[2 * unknown] += (mesh.x(mesh.end(edge, 0)) - mesh.x(0)) / edges.length;
                    xy[2 * unknown + 1] += (mesh.y(mesh.end(edge, 0)) - mesh.y(0)) / edges.length;
                }
            }
        }
        return xy;
    }
}
