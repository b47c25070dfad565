package eigentone.assembly.form;

import static org.assertj.core.api.Assertions.assertThat;

import eigentone.assembly.element.Lagrange;
import eigentone.assembly.space.Constraints;
import eigentone.assembly.space.Nodes;
import eigentone.assembly.space.Space;
import eigentone.assembly.space.Symmetry;
import eigentone.mesh.generation.Mesher;
import eigentone.mesh.geometry.Layer;
import eigentone.mesh.geometry.Painting;
import eigentone.mesh.geometry.Point;
import eigentone.mesh.geometry.Shape;
import eigentone.mesh.layout.Layout;
import eigentone.mesh.topology.Mesh;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.ForkJoinPool;
import org.ejml.data.DMatrixSparseCSC;
import org.ejml.sparse.csc.CommonOps_DSCC;
import org.ejml.sparse.csc.MatrixFeatures_DSCC;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Forms with constant coefficients, which need no quadrature, against the same integrands taken point by point. */
class ConstantFormTest {
    /** A rectangle with a round part in it, held on its left, and if it is solid sliding on its base. */
    private static Space space(Lagrange element, boolean solid, double size) {
        List<Layer> layers = List.of(
                new Layer(new Shape.Rectangle(new Point(0, 0), new Point(3, 2)), false, Double.POSITIVE_INFINITY),
                new Layer(new Shape.Circle(new Point(1, 1), 0.6), false, Double.POSITIVE_INFINITY));
        Mesh mesh = Mesher.mesh(Layout.of(new Painting(layers, List.of())), size);
        Nodes nodes = new Nodes(mesh, element, layer -> solid);
        Constraints constraints = new Constraints(nodes, Symmetry.PLANE);
        for (int edge : mesh.edgesOnOutline(0)) {
            if (mesh.middle(edge).x() == 0) {
                constraints.fix(edge);
            } else if (solid && mesh.middle(edge).y() == 0) {
                constraints.slide(edge);
            }
        }
        return new Space(nodes, constraints, 0);
    }

    private static List<Form> forms(boolean solid) {
        return List.of(solid ? Form.elasticity(3, 2) : Form.diffusion(2), Form.mass(5));
    }

    private static Form byPoints(Form form) {
        return new Form(form.derivatives(), false, form.integrand());
    }

    private static void assertClose(double[] actual, double[] expected) {
        assertThat(actual.length).isEqualTo(expected.length);
        double worst = 0;
        for (int k = 0; k < actual.length; k++) {
            worst = Math.max(worst, Math.abs(actual[k] - expected[k]));
        }
        assertThat(worst).isLessThan(1e-12);
    }

    private static DMatrixSparseCSC assemble(Space space, Form form) {
        Sums<String> sums = new Sums<>(space);
        sums.add("", 0, form);
        sums.add("", 1, form);
        return sums.assemble(() -> {}).get("");
    }

    @ParameterizedTest
    @CsvSource({"P1, true", "P1, false", "P2, true", "P2, false"})
    void theMatricesAgree(Lagrange element, boolean solid) {
        Space space = space(element, solid, 0.3);
        for (Form form : forms(solid)) {
            DMatrixSparseCSC matrix = assemble(space, form);
            assertThat(CommonOps_DSCC.checkStructure(matrix)).isTrue();
            assertThat(MatrixFeatures_DSCC.isSymmetric(matrix, 0)).isTrue();
            assertClose(matrix.nz_values, assemble(space, byPoints(form)).nz_values);
        }
    }

    @ParameterizedTest
    @CsvSource({"P1, true", "P1, false", "P2, true", "P2, false"})
    void theSurplusMatricesAgree(Lagrange element, boolean solid) {
        Space space = space(element, solid, 0.5);
        List<Form> forms = forms(solid);
        EnrichedCell cell = new EnrichedCell(space);
        double[] excess = {solid ? 7 : 0, 0};
        for (int triangle = 0; triangle < space.mesh().triangleCount(); triangle++) {
            List<Form> slow = forms.stream().map(ConstantFormTest::byPoints).toList();
            assertClose(surplus(cell, triangle, forms, excess), surplus(cell, triangle, slow, excess));
        }
    }

    private static double[] surplus(EnrichedCell cell, int triangle, List<Form> forms, double[] excess) {
        double[][][] all = new double[3][EnrichedCell.ROWS][EnrichedCell.COLUMNS];
        cell.load(triangle);
        cell.integrate(forms, excess, all, all[2]);
        return Arrays.stream(all)
                .flatMap(Arrays::stream)
                .flatMapToDouble(Arrays::stream)
                .toArray();
    }

    @Test
    void theThreadsChangeNoBit() {
        Space space = space(Lagrange.P2, false, 0.02);
        assertThat(space.nodeCount()).isGreaterThan(60_000);
        DMatrixSparseCSC one = onThreads(1, space);
        DMatrixSparseCSC five = onThreads(5, space);
        assertThat(Arrays.equals(one.nz_rows, five.nz_rows)).isTrue();
        assertThat(Arrays.equals(one.nz_values, five.nz_values)).isTrue();
    }

    private static DMatrixSparseCSC onThreads(int threads, Space space) {
        ForkJoinPool pool = new ForkJoinPool(threads);
        try {
            return pool.submit(() -> assemble(space, Form.diffusion(1))).join();
        } finally {
            pool.shutdown();
        }
    }
}
