package eigentone.mesh.generation;

import static eigentone.mesh.Paintings.circle;
import static eigentone.mesh.Paintings.ellipse;
import static eigentone.mesh.Paintings.hole;
import static eigentone.mesh.Paintings.layout;
import static eigentone.mesh.Paintings.mark;
import static eigentone.mesh.Paintings.paint;
import static eigentone.mesh.Paintings.rectangle;
import static eigentone.mesh.generation.MeshValidator.length;
import static eigentone.mesh.generation.MeshValidator.point;
import static eigentone.mesh.generation.MeshValidator.validMesh;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import eigentone.mesh.geometry.Point;
import eigentone.mesh.layout.GeometryException;
import eigentone.mesh.layout.Layout;
import eigentone.mesh.topology.Mesh;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MesherTest {
    private final Layout plate = layout(
            List.of(mark(0.123, 0, 0.777, 0), mark(-5, 1, 5, 1), mark(0, 0.3, 2, 0.3), mark(1, 0, 1, 0.4)),
            paint(rectangle(0, 0, 2, 1)),
            paint(rectangle(1, 0, 2, 1)),
            hole(circle(2, 0.5, 0.25)));

    @Test
    void verticesMiddlesAndNormalsAreThoseOfTheTrueEllipse() {
        Mesh mesh = validMesh(layout(paint(ellipse(0, 0, 3, 1))), 0.3);
        for (int edge : mesh.edgesOnOutline(0)) {
            List<Point> nodes =
                    List.of(point(mesh, mesh.end(edge, 0)), mesh.middle(edge), point(mesh, mesh.end(edge, 1)));
            for (int k = 0; k < 3; k++) {
                Point p = nodes.get(k);
                Point gradient = new Point(p.x() / 9, p.y());
                assertThat(p.dot(gradient)).isCloseTo(1, within(1e-14));
                assertThat(mesh.normal(edge, k / 2.0).distance(gradient.times(1 / gradient.length())))
                        .isLessThan(1e-14);
            }
        }
        assertThat(mesh.area()).isCloseTo(3 * Math.PI, withinPercentage(1e-4));
    }

    @Test
    void marksSelectTheBorderEdgesBetweenTheirEnds() {
        Mesh mesh = validMesh(plate, 0.1);
        assertThat(total(mesh, mesh.edgesOnMark(0))).isCloseTo(0.654, within(1e-14));
        assertThat(total(mesh, mesh.edgesOnMark(1))).isCloseTo(2, within(1e-14));
        assertThat(mesh.edgesOnMark(2)).isEmpty();
        assertThat(total(mesh, mesh.edgesOnMark(3))).isCloseTo(0.4, within(1e-14));
    }

    @Test
    void outlinesListTheirVisibleEdges() {
        Mesh mesh = validMesh(plate, 0.1);
        assertThat(total(mesh, mesh.edgesOnOutline(0))).isCloseTo(5.5, within(1e-13));
        assertThat(total(mesh, mesh.edgesOnOutline(1))).isCloseTo(3.5, within(1e-13));
        assertThat(total(mesh, mesh.edgesOnOutline(2))).isCloseTo(Math.PI / 4, withinPercentage(0.3));
    }

    @Test
    void everyRunGivesTheSameMesh() {
        assertThat(corners(validMesh(plate, 0.03))).isEqualTo(corners(Mesher.mesh(plate, 0.03)));
    }

    @Test
    void neighboursHaveNearbyNumbers() {
        Mesh mesh = validMesh(plate, 0.01);
        long near = IntStream.range(0, mesh.edgeCount())
                .filter(e ->
                        Math.abs(mesh.end(e, 0) - mesh.end(e, 1)) < 64 && Math.abs(mesh.left(e) - mesh.right(e)) < 128)
                .count();
        assertThat((double) near / mesh.edgeCount()).isGreaterThan(0.8);
    }

    @Test
    void stopsAtTheLimitAndNotBefore() {
        int count = validMesh(plate, 0.05).triangleCount();
        assertThat(Mesher.mesh(plate, 0.05, count, () -> {}).triangleCount()).isEqualTo(count);
        assertThatThrownBy(() -> Mesher.mesh(plate, 0.05, count - 1, () -> {}))
                .isInstanceOf(MeshTooLargeException.class);
        assertThatThrownBy(() -> Mesher.mesh(plate, 1e-9)).isInstanceOf(MeshTooLargeException.class);
        assertThatThrownBy(() -> Mesher.mesh(layout(paint(rectangle(0, 0, 1, 1e-6))), 1, 1000, () -> {}))
                .isInstanceOf(MeshTooLargeException.class);
    }

    @Test
    void aCheckpointCancels() {
        AtomicInteger calls = new AtomicInteger();
        Runnable checkpoint = () -> {
            if (calls.incrementAndGet() == 50) {
                throw new CancellationException();
            }
        };
        assertThatThrownBy(() -> Mesher.mesh(plate, 0.005, Long.MAX_VALUE, checkpoint))
                .isInstanceOf(CancellationException.class);
    }

    @ParameterizedTest
    @CsvSource({"1, 2", "8, 6", "3, 10"})
    void aGridHasItsCellsAndMarks(int columns, int rows) {
        Layout layout = layout(List.of(mark(0, 0, 1, 0), mark(1, -0.375, 1, 0)), paint(rectangle(0, -0.75, 1, 0)));
        Mesh mesh = Mesher.grid(layout, columns, rows);
        MeshValidator.checkStructure(layout, mesh);
        assertThat(mesh.vertexCount()).isEqualTo((columns + 1) * (rows + 1));
        assertThat(mesh.triangleCount()).isEqualTo(2 * columns * rows);
        assertThat(mesh.edgesOnMark(0)).hasSize(columns);
        assertThat(mesh.edgesOnMark(1)).hasSize(rows / 2);
    }

    @Test
    void aGridRefusesAMarkBetweenItsVerticesAndOtherShapes() {
        Layout marked = layout(List.of(mark(0, 0, 0.3, 0)), paint(rectangle(0, 0, 1, 1)));
        assertThatThrownBy(() -> Mesher.grid(marked, 4, 4))
                .isInstanceOf(GeometryException.class)
                .hasMessage("the segment ends between two vertices of the 4 × 4 grid at (0.3, 0)");
        assertThatThrownBy(() -> Mesher.grid(plate, 4, 4)).hasMessageContaining("one rectangle");
        assertThatThrownBy(() -> Mesher.grid(marked, 100_000, 100_000)).isInstanceOf(MeshTooLargeException.class);
    }

    private static double total(Mesh mesh, int[] edges) {
        return Arrays.stream(edges).mapToDouble(edge -> length(mesh, edge)).sum();
    }

    private static List<Point> corners(Mesh mesh) {
        return IntStream.range(0, 3 * mesh.triangleCount())
                .mapToObj(i -> point(mesh, mesh.vertex(i / 3, i % 3)))
                .toList();
    }
}
