package eigentone.mesh.generation;

import static eigentone.mesh.Paintings.circle;
import static eigentone.mesh.Paintings.hole;
import static eigentone.mesh.Paintings.layout;
import static eigentone.mesh.Paintings.paint;
import static eigentone.mesh.Paintings.polygon;
import static eigentone.mesh.Paintings.rectangle;
import static eigentone.mesh.generation.MeshValidator.length;
import static eigentone.mesh.generation.MeshValidator.smallestAngle;
import static eigentone.mesh.generation.MeshValidator.validMesh;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import eigentone.mesh.geometry.Layer;
import eigentone.mesh.geometry.Shape;
import eigentone.mesh.layout.Layout;
import eigentone.mesh.topology.Mesh;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SizeTest {
    @ParameterizedTest
    @ValueSource(doubles = {0.1, 0.037, 0.02})
    void theMeanEdgeIsTheSizeAndTrianglesAreNearlyEquilateral(double size) {
        for (Shape shape : List.of(rectangle(0, 0, 2, 1.3), circle(0, 0, 1), polygon(0, -1, 3, -0.2, 3, 0.2, 0, 1))) {
            Layout layout = layout(paint(shape));
            Mesh mesh = validMesh(layout, size);
            assertThat(meanEdge(mesh, edge -> true) / size).isBetween(0.97, 1.005);
            assertThat(Mesher.estimateTriangles(layout, size)).isCloseTo(mesh.triangleCount(), withinPercentage(7));
            double meanAngle = IntStream.range(0, mesh.triangleCount())
                    .mapToDouble(t -> smallestAngle(mesh, t))
                    .average()
                    .orElseThrow();
            assertThat(Math.toDegrees(meanAngle)).isGreaterThan(54);
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.01, 0.1})
    void aLayersSizeReplacesTheMeshesWhetherFinerOrCoarser(double own) {
        Mesh mesh = validMesh(layout(paint(rectangle(0, 0, 1, 1)), paint(rectangle(1, 0, 2, 1), own)), 0.03);
        assertThat(meanEdge(mesh, edge -> mesh.middle(edge).x() < 0.8)).isCloseTo(0.03, withinPercentage(5));
        assertThat(meanEdge(mesh, edge -> mesh.middle(edge).x() > 1.3)).isCloseTo(own, withinPercentage(10));
    }

    @Test
    void aHolesSizeHoldsAlongItAndGrowsGraduallyFromThere() {
        Mesh mesh = validMesh(layout(paint(circle(0, 0, 2)), new Layer(circle(0, 0, 0.1), true, 0.002)), 0.2);
        assertThat(mesh.edgesOnOutline(1)).hasSize(314);
        for (int edge = 0; edge < mesh.edgeCount(); edge++) {
            double graded = Math.min(0.2, 0.002 + 0.3 * (mesh.middle(edge).length() - 0.1));
            assertThat(length(mesh, edge) / graded).isBetween(0.45, 1.6);
        }
    }

    @Test
    void aSmallHoleStaysRoundInACoarseMesh() {
        Mesh mesh = validMesh(layout(paint(rectangle(0, 0, 1, 1)), hole(circle(0.4, 0.5, 1e-4))), 0.5);
        assertThat(mesh.edgesOnOutline(1)).hasSize(24);
        assertThat(mesh.triangleCount()).isLessThan(2000);
    }

    @Test
    void theDefaultSizeGivesAFewThousandTriangles() {
        for (Shape shape : List.of(circle(0, 0, 1e-3), rectangle(0, 0, 500, 2))) {
            Layout layout = layout(paint(shape));
            assertThat(validMesh(layout, Mesher.defaultSize(layout)).triangleCount())
                    .isBetween(1500, 3000);
        }
    }

    @Test
    void theEstimateSeesMeshesFarBeyondMemory() {
        assertThat(Mesher.estimateTriangles(layout(paint(rectangle(0, 0, 1, 1))), 1e-6))
                .isCloseTo(4e12 / Math.sqrt(3), withinPercentage(1));
        assertThat(Mesher.estimateTriangles(layout(paint(circle(0, 0, 1)), hole(circle(0, 0, 1 - 1e-6))), 1))
                .isBetween(5e6, 2e7);
    }

    @Test
    void refusesASizeThatIsNotPositive() {
        assertThatThrownBy(() -> Mesher.mesh(layout(paint(circle(0, 0, 1))), Double.NaN))
                .isInstanceOf(IllegalArgumentException.class);
    }

    private static double meanEdge(Mesh mesh, IntPredicate chosen) {
        return IntStream.range(0, mesh.edgeCount())
                .filter(chosen)
                .mapToDouble(edge -> length(mesh, edge))
                .average()
                .orElseThrow();
    }
}
