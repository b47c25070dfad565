package eigentone.assembly.system;

import static eigentone.assembly.system.Sections.box;
import static eigentone.assembly.system.Sections.field;
import static eigentone.assembly.system.Sections.mesh;
import static eigentone.assembly.system.Sections.product;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import eigentone.assembly.element.Lagrange;
import eigentone.mesh.generation.Mesher;
import eigentone.mesh.geometry.Layer;
import eigentone.mesh.geometry.Painting;
import eigentone.mesh.geometry.Point;
import eigentone.mesh.geometry.Segment;
import eigentone.mesh.geometry.Shape;
import eigentone.mesh.layout.Layout;
import eigentone.mesh.topology.Mesh;
import java.util.List;
import java.util.Optional;
import org.ejml.data.DMatrixRMaj;
import org.ejml.data.DMatrixSparseCSC;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.sparse.csc.CommonOps_DSCC;
import org.ejml.sparse.csc.MatrixFeatures_DSCC;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Each matrix against the integral of fields that the elements hold exactly. */
class SystemAssemblerTest {
    private static final Medium.Solid SOLID = new Medium.Solid(new Moduli(3, 2), 5, 0, Optional.empty());
    private static final Medium.Fluid FLUID = new Medium.Fluid(4, 0.5, 0);
    private static final double EXACT = 1e-8;

    private static VibrationSystem assemble(Mesh mesh, Lagrange element, List<Medium> media, Wall... walls) {
        return SystemAssembler.undamped(new Section(mesh, media::get, List.of(walls)), element, () -> {});
    }

    private static void assertNullSpace(VibrationSystem system, int dimension) {
        assertThat(system.nullSpace()).hasSize(dimension);
        for (double[] vector : system.nullSpace()) {
            assertThat(CommonOps_DDRM.elementMaxAbs(new DMatrixRMaj(vector))).isGreaterThan(0.1);
            assertThat(CommonOps_DDRM.elementMaxAbs(
                            CommonOps_DSCC.mult(system.stiffness(), new DMatrixRMaj(vector), null)))
                    .isLessThan(1e-12);
        }
    }

    /** The mesh is fine enough for several parallel runs. */
    @ParameterizedTest
    @EnumSource
    void aFilledFrameHasTheRightEnergies(Lagrange element) {
        Mesh mesh = mesh(0.025, List.of(), box(0, 0, 3, 2), box(1, 0.5, 2, 1.5));
        VibrationSystem system = assemble(mesh, element, List.of(SOLID, FLUID));
        double[] u = field(system.space(), true, p -> new Point(2 * p.x() + 3 * p.y(), 5 * p.y()));
        double[] slide = field(system.space(), true, p -> new Point(1, 2));
        double[] p = field(system.space(), false, at -> new Point(at.x() + 2 * at.y(), 0));
        double[] one = field(system.space(), false, at -> new Point(1, 0));

        double energy = 3 * 7 * 7 + 2 * 2 * (2 * 2 + 5 * 5 + 2 * 1.5 * 1.5);
        assertThat(product(u, system.stiffness(), u)).isCloseTo(5 * energy, withinPercentage(EXACT));
        assertThat(product(slide, system.mass(), slide)).isCloseTo(5 * 5 * 5, withinPercentage(EXACT));
        assertThat(product(p, system.stiffness(), p)).isCloseTo(5 / 4.0, withinPercentage(EXACT));
        assertThat(product(one, system.mass(), p)).isCloseTo(3.5, withinPercentage(EXACT));
        // With n leaving the solid, ∮ p u·n = −∫ div(pu) over the fluid.
        assertThat(product(u, system.coupling(), one)).isCloseTo(-7, withinPercentage(EXACT));
        assertThat(product(p, system.coupling(), u)).isCloseTo(-(7 * 3.5 + 6 + 2 * 5), withinPercentage(EXACT));
        for (DMatrixSparseCSC matrix : List.of(system.stiffness(), system.mass(), system.coupling())) {
            assertThat(MatrixFeatures_DSCC.isSymmetric(matrix, 1e-15)).isTrue();
        }
        assertNullSpace(system, 4);
    }

    @ParameterizedTest
    @EnumSource
    void springsAndSurfacesAddTheirLineIntegrals(Lagrange element) {
        List<Segment> marks =
                List.of(new Segment(new Point(0, 0), new Point(3, 0)), new Segment(new Point(0, 2), new Point(3, 2)));
        Mesh mesh = mesh(0.3, marks, box(0, 0, 3, 1), box(0, 1, 3, 2));
        VibrationSystem system = assemble(
                mesh,
                element,
                List.of(SOLID, FLUID),
                new Wall.Spring(mesh.edgesOnMark(0), 7),
                new Wall.FreeSurface(mesh.edgesOnMark(1), 10));
        double[] slide = field(system.space(), true, p -> new Point(1, 2));
        double[] p = field(system.space(), false, at -> new Point(at.x(), 0));
        assertThat(product(slide, system.stiffness(), slide)).isCloseTo(7 * 5 * 3, withinPercentage(EXACT));
        assertThat(product(p, system.surfaceMass(), p)).isCloseTo(9 / 40.0, withinPercentage(EXACT));
        assertThat(product(p, system.mass(), p)).isCloseTo(9 + 9 / 40.0, withinPercentage(EXACT));
        assertNullSpace(system, 1);
    }

    @ParameterizedTest
    @EnumSource
    void aTubeFeelsThePressureGradientTimesItsArea(Lagrange element) {
        List<Layer> layers = List.of(new Layer(box(0, 0, 3, 3), false, 0.4), new Layer(box(1, 1, 2, 1.5), true, 0.4));
        Mesh mesh = Mesher.mesh(Layout.of(new Painting(layers, List.of())), 0.4);
        VibrationSystem system = assemble(mesh, element, List.of(FLUID), new Wall.Tube(mesh.edgesOnOutline(1), 6, 8));
        double[] p = field(system.space(), false, at -> new Point(at.x() + 2 * at.y(), 0));
        double[] lift = new double[p.length];
        lift[system.space().ofTube(0, 1)] = 1;
        assertThat(product(lift, system.coupling(), p)).isCloseTo(2 * 0.5, within(1e-12));
        assertThat(product(lift, system.mass(), lift)).isEqualTo(6);
        assertThat(product(lift, system.stiffness(), lift)).isEqualTo(8);
    }

    @ParameterizedTest
    @EnumSource
    void rollersLeaveTheMotionsThatTheyShould(Lagrange element) {
        Mesh disc = mesh(0.3, List.of(), new Shape.Circle(new Point(5, 7), 1));
        assertNullSpace(assemble(disc, element, List.of(SOLID), new Wall.Roller(disc.edgesOnOutline(0))), 1);
        Mesh oval = mesh(0.3, List.of(), new Shape.Ellipse(new Point(5, 7), 1, 0.999));
        assertNullSpace(assemble(oval, element, List.of(SOLID), new Wall.Roller(oval.edgesOnOutline(0))), 0);

        List<Point> corners = List.of(new Point(0, 0), new Point(3, 1), new Point(1, 2));
        Shape wedge = new Shape.Polygon(
                corners.stream().map(p -> new Shape.Side(p, null)).toList());
        Mesh mesh = mesh(
                0.3,
                List.of(new Segment(corners.get(0), corners.get(1)), new Segment(corners.get(1), corners.get(2))),
                wedge);
        Wall slope = new Wall.Roller(mesh.edgesOnMark(0));
        assertNullSpace(assemble(mesh, element, List.of(SOLID), slope), 1);
        assertNullSpace(assemble(mesh, element, List.of(SOLID), slope, new Wall.Roller(mesh.edgesOnMark(1))), 0);
    }

    @ParameterizedTest
    @EnumSource
    void bodiesThatTouchInAPointStayApart(Lagrange element) {
        Mesh mesh = mesh(0.4, List.of(), box(0, 0, 1, 1), box(1, 1, 2, 2));
        assertNullSpace(assemble(mesh, element, List.of(SOLID, SOLID)), 6);
        assertNullSpace(assemble(mesh, element, List.of(FLUID, FLUID), new Wall.Fixed(mesh.edgesOnOutline(0))), 1);
    }

    @ParameterizedTest
    @EnumSource
    void fixedNodesHaveNoUnknowns(Lagrange element) {
        Painting painting =
                new Painting(List.of(new Layer(box(0, 0, 1, 1), false, Double.POSITIVE_INFINITY)), List.of());
        Mesh mesh = Mesher.grid(Layout.of(painting), 5, 4);
        VibrationSystem system = assemble(mesh, element, List.of(SOLID), new Wall.Fixed(mesh.edgesOnOutline(0)));
        assertThat(system.space().size()).isEqualTo(2 * (5 * element.degree() - 1) * (4 * element.degree() - 1));
        assertThatThrownBy(() -> assemble(mesh, element, List.of(FLUID), new Wall.Roller(mesh.edgesOnOutline(0))))
                .isInstanceOf(IllegalArgumentException.class);
    }
}
