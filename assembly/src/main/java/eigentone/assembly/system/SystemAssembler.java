package eigentone.assembly.system;

import eigentone.assembly.element.Lagrange;
import eigentone.assembly.form.Entries;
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

/** Numbers the unknowns of a section, and sums the terms of its {@link Equations} into matrices. */
public final class SystemAssembler {
    private final Section section;
    private final Mesh mesh;
    private final List<Wall.Tube> tubes;
    private final Space space;
    private final SideAssembler sides;
    private final Sums<Factor> sums;
    /** Terms whose factors have the same image are summed into one matrix. */
    private final UnaryOperator<Factor> grouping;

    private final Equations equations;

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
        equations = new Equations(section, space);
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
                NullSpace.places(assembler.nullSpace()),
                new Summand(assembler.equations.ofFluid(Factor.S_SQUARED), assembler.surfaceMass()),
                assembler.positions());
    }

    private Map<Factor, DMatrixSparseCSC> assemble(Runnable checkpoint) {
        checkpoint.run();
        section.media()
                .forEach((layer, medium) -> equations
                        .over(medium)
                        .forEach(term -> sums.add(grouping.apply(term.factor()), layer, term.form())));
        for (int edge : section.borders()) {
            equations.along(edge, sides, (factor, pressures) -> entries(factor));
        }
        addTubes();
        Map<Factor, DMatrixSparseCSC> matrices = sums.assemble(checkpoint);
        // A uniform twist is coupled to nothing.
        boolean twists = section.symmetry().revolved() && section.symmetry().harmonic() == 0;
        matrices.replaceAll((factor, matrix) -> factor.degree() == 2 || twists ? Sparse.withoutZeros(matrix) : matrix);
        return matrices;
    }

    private void addTubes() {
        for (int k = 0; k < tubes.size(); k++) {
            for (int component = 0; component < 2; component++) {
                int unknown = space.ofTube(k, component);
                entries(Factor.ONE).add(unknown, unknown, tubes.get(k).stiffness());
                entries(Factor.S_SQUARED).add(unknown, unknown, tubes.get(k).mass());
            }
        }
    }

    private Entries entries(Factor factor) {
        return sums.entries(grouping.apply(factor));
    }

    private DMatrixSparseCSC surfaceMass() {
        Entries sum = new Entries(space.size());
        for (Wall.FreeSurface surface : section.walls(Wall.FreeSurface.class)) {
            for (int edge : surface.edges()) {
                Side side = Side.left(mesh, edge);
                sides.add(side, equations.gravity(surface, side), sum);
            }
        }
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
