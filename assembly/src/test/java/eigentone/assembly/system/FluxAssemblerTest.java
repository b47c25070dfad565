package eigentone.assembly.system;

import static eigentone.assembly.system.Sections.box;
import static eigentone.assembly.system.Sections.mesh;
import static eigentone.assembly.system.Sections.product;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import eigentone.assembly.space.FluxSpace;
import eigentone.mesh.generation.Mesher;
import eigentone.mesh.geometry.Layer;
import eigentone.mesh.geometry.Painting;
import eigentone.mesh.geometry.Point;
import eigentone.mesh.geometry.Segment;
import eigentone.mesh.layout.Layout;
import eigentone.mesh.topology.Mesh;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.data.DMatrixSparseCSC;
import org.ejml.dense.row.MatrixFeatures_DDRM;
import org.ejml.ops.DConvertMatrixStruct;
import org.junit.jupiter.api.Test;

/** The Raviart–Thomas matrices against fields that the elements hold exactly, and their null space against its rank. */
class FluxAssemblerTest {
    private static final Medium LIGHT = new Medium.Fluid(4, 0.5, 0);
    private static final Medium HEAVY = new Medium.Fluid(5, 2, 0);
    private static final double EXACT = 1e-8;

    private static FluxAssembler assembler(Mesh mesh, Wall... walls) {
        return new FluxAssembler(new Section(mesh, layer -> layer == 0 ? LIGHT : HEAVY, List.of(walls)));
    }

    private static Segment line(double x0, double y0, double x1, double y1) {
        return new Segment(new Point(x0, y0), new Point(x1, y1));
    }

    private static DMatrixSparseCSC term(SplitSystem system, Factor factor) {
        return system.terms().stream()
                .filter(term -> term.factor().equals(factor))
                .findFirst()
                .orElseThrow()
                .matrix();
    }

    @Test
    void rigidEdgesHaveNoUnknowns() {
        Layer cavity = new Layer(box(0, 0, 4, 3), false, Double.POSITIVE_INFINITY);
        Mesh mesh = Mesher.grid(Layout.of(new Painting(List.of(cavity), List.of(line(0, 3, 4, 3)))), 48, 36);
        SplitSystem system =
                assembler(mesh, new Wall.Absorbing(mesh.edgesOnMark(0), 7, 11)).assemble(() -> {});
        assertThat(system.space().size()).isEqualTo(5148);
        assertThat(term(system, Factor.power(7, 0))).isSameAs(term(system, Factor.power(11, 1)));
    }

    /** u = (x, y) slides along the left and the bottom. The mesh is fine enough for several parallel runs. */
    @Test
    void aUniformExpansionHasTheRightEnergies() {
        Mesh mesh = mesh(0.03, List.of(line(3, 0, 3, 2), line(0, 2, 3, 2)), box(0, 0, 3, 2), box(0, 0, 3, 1));
        SplitSystem system = assembler(
                        mesh,
                        new Wall.Absorbing(mesh.edgesOnMark(0), 0, 11),
                        new Wall.FreeSurface(mesh.edgesOnMark(1), 10))
                .assemble(() -> {});
        FluxSpace space = (FluxSpace) system.space();
        double[] u = new double[space.size()];
        for (int edge = 0; edge < mesh.edgeCount(); edge++) {
            int a = mesh.end(edge, 0);
            int b = mesh.end(edge, 1);
            Arrays.fill(u, space.first(edge), space.end(edge), mesh.x(a) * mesh.y(b) - mesh.y(a) * mesh.x(b));
        }
        double gravity = 4 * 10 * 2 * 2 * 3;
        assertThat(system.terms()).hasSize(3);
        assertThat(product(u, term(system, Factor.ONE), u))
                .isCloseTo((1 + 20) * 2 * 2 * 3 + gravity, withinPercentage(EXACT));
        assertThat(product(u, system.surface().matrix(), u)).isCloseTo(gravity, withinPercentage(EXACT));
        assertThat(product(u, term(system, Factor.S_SQUARED), u))
                .isCloseTo(5 * (9 + 1) + 4 * (9 + 7), withinPercentage(EXACT));
        assertThat(product(u, term(system, Factor.power(11, 1)), u)).isCloseTo(3 * 3 * 2, withinPercentage(EXACT));
        for (int t = 0; t < mesh.triangleCount(); t += 97) {
            assertThat(space.divergence(u, t)).isCloseTo(2, within(1e-9));
            assertThat(space.value(u, t, 1, 0)).isCloseTo(mesh.x(mesh.vertex(t, 1)), within(1e-9));
            assertThat(space.value(u, t, 5, 1))
                    .isCloseTo(mesh.middle(mesh.edge(t, 2)).y(), within(1e-9));
        }
    }

    /** One body has two holes and two fluids; another touches it in a point, and a third lies apart. */
    @Test
    void theNullityIsThatOfTheDenseMatrix() {
        List<Layer> layers = Stream.of(box(0, 0, 5, 3), box(0, 0, 5, 1), box(5, 3, 7, 5), box(8, 0, 10, 2))
                .map(shape -> new Layer(shape, false, Double.POSITIVE_INFINITY))
                .toList();
        List<Layer> holes = List.of(new Layer(box(1, 1, 2, 2), true, 1), new Layer(box(3, 1, 4, 2), true, 1));
        List<Segment> marks = List.of(line(0, 0, 0, 3), line(5, 0, 5, 2), line(8, 2, 10, 2));
        Mesh mesh = Mesher.mesh(
                Layout.of(new Painting(
                        Stream.concat(layers.stream(), holes.stream()).toList(), marks)),
                0.9);
        Wall left = new Wall.Fixed(mesh.edgesOnMark(0));
        Wall right = new Wall.Fixed(mesh.edgesOnMark(1));
        Wall hole = new Wall.Fixed(mesh.edgesOnOutline(4));
        Wall vent = new Wall.Fixed(mesh.edgesOnMark(2));
        Wall surface = new Wall.FreeSurface(mesh.edgesOnMark(2), 10);
        Wall spring = new Wall.Absorbing(mesh.edgesOnMark(1), 3, 0);
        Wall[][] choices = {{}, {left}, {left, right}, {hole, vent}, {surface}, {left, spring, surface}};
        for (Wall[] walls : choices) {
            FluxAssembler assembler = assembler(mesh, walls);
            DMatrixSparseCSC stiffness = term(assembler.assemble(() -> {}), Factor.ONE);
            DMatrixRMaj dense = DConvertMatrixStruct.convert(stiffness, (DMatrixRMaj) null);
            assertThat(assembler.nullAt().length).isEqualTo(dense.numCols - MatrixFeatures_DDRM.rank(dense, 1e-9));
        }
    }
}
