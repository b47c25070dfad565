package eigentone.mesh.generation;

import static eigentone.mesh.Paintings.arc;
import static eigentone.mesh.Paintings.circle;
import static eigentone.mesh.Paintings.ellipse;
import static eigentone.mesh.Paintings.hole;
import static eigentone.mesh.Paintings.layout;
import static eigentone.mesh.Paintings.paint;
import static eigentone.mesh.Paintings.polygon;
import static eigentone.mesh.Paintings.rectangle;
import static eigentone.mesh.Paintings.side;
import static eigentone.mesh.generation.MeshValidator.length;
import static eigentone.mesh.generation.MeshValidator.smallestAngle;
import static eigentone.mesh.generation.MeshValidator.validMesh;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import eigentone.mesh.geometry.Layer;
import eigentone.mesh.geometry.Shape;
import eigentone.mesh.layout.Layout;
import eigentone.mesh.topology.Mesh;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class HardGeometryTest {
    private static Shape wedge(double degrees) {
        return polygon(0, 0, 1, 0, Math.cos(Math.toRadians(degrees)), Math.sin(Math.toRadians(degrees)));
    }

    @Test
    void aWedgeOfOneDegreeHasOneSkinnyTriangle() {
        Mesh mesh = validMesh(layout(paint(wedge(1))), 0.05);
        assertThat(mesh.minAngleDegrees()).isCloseTo(1, within(1e-9));
        assertThat(IntStream.range(0, mesh.triangleCount()).filter(t -> smallestAngle(mesh, t) < Math.toRadians(25)))
                .hasSize(1);
        assertThat(mesh.triangleCount()).isLessThan(300);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.1, 1, 5, 15, 24.9, 25.1, 27, 30, 35, 45, 59, 61})
    void wedgesMeshAloneInsideALayerAndAsNotches(double degrees) {
        Layer plate = paint(rectangle(-0.5, -0.5, 1.5, 1.5));
        for (double size : new double[] {0.07, 10}) {
            for (Layout layout : List.of(
                    layout(paint(wedge(degrees))),
                    layout(plate, paint(wedge(degrees))),
                    layout(plate, hole(wedge(degrees))))) {
                Mesh mesh = validMesh(layout, size);
                assertThat(mesh.minAngleDegrees()).isGreaterThan(0.7 * Math.min(degrees, 25));
                assertThat(mesh.triangleCount()).isLessThan((int) (4000 + 2000 / degrees));
            }
        }
    }

    static Stream<Arguments> cusps() {
        Layer disc = paint(circle(0, 0, 1));
        Layer square = paint(rectangle(-1, -1, 1, 1));
        return Stream.of(
                Arguments.of("circle in a square", layout(square, disc), 5000),
                Arguments.of("hole in a square", layout(square, hole(circle(0, 0, 1))), 1500),
                Arguments.of("circle in a circle", layout(disc, paint(circle(0.3, 0.4, 0.5))), 5000),
                Arguments.of("crescent", layout(disc, hole(circle(0.1, 0, 0.9))), 1500),
                Arguments.of("nearly equal circles", layout(disc, paint(circle(0.001, 0, 0.999))), 40_000),
                Arguments.of(
                        "two circles in a plate",
                        layout(square, paint(circle(-0.4, 0, 0.4)), paint(circle(0.3, 0, 0.3))),
                        6000),
                Arguments.of(
                        "island touching its hole",
                        layout(square, hole(circle(0, 0, 0.8)), paint(circle(0.01, 0, 0.79))),
                        6000),
                Arguments.of("osculating circle", layout(paint(ellipse(0, 0, 2, 1)), paint(circle(1.5, 0, 0.5))), 9000),
                Arguments.of("ellipse in a circle", layout(disc, paint(ellipse(0, 0, 1, 0.95))), 9000),
                Arguments.of("spandrel", layout(paint(polygon(side(1, 1), arc(0, 1, 0.6, 0.8), side(1, 0)))), 500),
                Arguments.of("a near miss", layout(square, hole(circle(0, 0.5, 0.499999))), 15_000));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("cusps")
    void cuspsEndWithFewTriangles(String name, Layout layout, int most) {
        assertThat(validMesh(layout, 0.06).triangleCount()).isLessThan(most);
        assertThat(validMesh(layout, 10).triangleCount()).isLessThan(most);
    }

    static Stream<Arguments> thinWalls() {
        return Stream.of(
                Arguments.of("strip", layout(paint(rectangle(0, 0, 1, 0.001)))),
                Arguments.of("box", layout(paint(rectangle(0, 0, 1, 1)), paint(rectangle(0.001, 0.001, 0.999, 0.999)))),
                Arguments.of("ring", layout(paint(circle(0, 0, 0.5)), hole(circle(0, 0, 0.499)))),
                Arguments.of("filled ring", layout(paint(circle(0, 0, 0.5)), paint(circle(0, 0, 0.499)))),
                Arguments.of(
                        "slit",
                        layout(paint(circle(0, 0, 0.5)), hole(circle(0, 0, 0.4)), paint(circle(1e-4, 0, 0.3998)))),
                Arguments.of("slender ellipse", layout(paint(ellipse(0, 0, 0.5, 0.0005)))));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("thinWalls")
    void thinWallsKeepTheAngleBoundAndTheirEstimate(String name, Layout layout) {
        Mesh mesh = validMesh(layout, 0.1);
        assertThat(mesh.minAngleDegrees()).isGreaterThanOrEqualTo(25);
        assertThat(mesh.triangleCount()).isLessThan(40_000);
        assertThat(Mesher.estimateTriangles(layout, 0.1)).isCloseTo(mesh.triangleCount(), withinPercentage(35));
    }

    @ParameterizedTest
    @CsvSource({"1e6, 1", "-1e8, 1", "0, 1e-6", "0, 1e6", "1, 1e-6"})
    void positionAndScaleDoNotMatter(double origin, double scale) {
        Layout layout = layout(
                paint(rectangle(origin, origin, origin + scale, origin + scale)),
                paint(circle(origin + 0.5 * scale, origin + 0.25 * scale, 0.25 * scale)),
                hole(ellipse(origin + scale, origin + 0.7 * scale, 0.3 * scale, 0.2 * scale)));
        Mesh mesh = validMesh(layout, 0.04 * scale);
        assertThat(mesh.area() / scale / scale).isCloseTo(1 - 0.03 * Math.PI, within(2e-6));
        assertThat(mesh.triangleCount()).isBetween(1400, 2000);
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-9, 0.3, 1, 2.5})
    void aRotatedJunctionLeavesNoSlivers(double angle) {
        Layout layout = layout(
                paint(rotated(angle, 0, 0, 3, 0, 3, 1, 0, 1)), paint(rotated(angle, 0.7, 1, 1.9, 1, 1.9, 2, 0.7, 2)));
        Mesh mesh = validMesh(layout, 0.1);
        assertThat(layout.borders()).hasSize(9);
        assertThat(IntStream.range(0, mesh.edgeCount())
                        .mapToDouble(e -> length(mesh, e))
                        .min()
                        .orElseThrow())
                .isGreaterThan(0.05);
    }

    private static Shape rotated(double angle, double... xy) {
        double[] turned = new double[xy.length];
        for (int i = 0; i < xy.length; i += 2) {
            turned[i] = xy[i] * Math.cos(angle) - xy[i + 1] * Math.sin(angle);
            turned[i + 1] = xy[i] * Math.sin(angle) + xy[i + 1] * Math.cos(angle);
        }
        return polygon(turned);
    }

    @Test
    void islandsAndBodiesThatTouchInAPointStayApart() {
        Mesh mesh = validMesh(
                layout(
                        paint(rectangle(0, 0, 1, 1)),
                        hole(circle(0.5, 0.5, 0.3)),
                        paint(circle(0.5, 0.5, 0.1)),
                        paint(rectangle(1, 1, 2, 2)),
                        paint(circle(2.5, 1.5, 0.5)),
                        paint(circle(5, 5, 0.5))),
                0.1);
        // Euler: five bodies less one hole. A shared vertex would join two of them.
        assertThat(mesh.vertexCount() - mesh.edgeCount() + mesh.triangleCount()).isEqualTo(4);
    }
}
