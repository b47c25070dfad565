package eigentone.mesh.layout;

import static eigentone.mesh.Paintings.arc;
import static eigentone.mesh.Paintings.circle;
import static eigentone.mesh.Paintings.ellipse;
import static eigentone.mesh.Paintings.hole;
import static eigentone.mesh.Paintings.layout;
import static eigentone.mesh.Paintings.paint;
import static eigentone.mesh.Paintings.polygon;
import static eigentone.mesh.Paintings.rectangle;
import static eigentone.mesh.Paintings.side;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.assertj.core.api.Assertions.within;

import eigentone.mesh.geometry.Box;
import eigentone.mesh.geometry.Layer;
import eigentone.mesh.geometry.Painting;
import eigentone.mesh.geometry.Point;
import eigentone.mesh.geometry.Shape;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class LayoutTest {
    @Test
    void laterLayersCoverEarlierOnes() {
        Layout layout = layout(
                paint(circle(1, 1, 0.2)),
                paint(rectangle(4, 2, 0, 0)),
                paint(circle(4, 1, 1)),
                hole(ellipse(1, 1, 0.5, 0.25)));
        assertThat(layout.area(0)).isZero();
        assertThat(layout.area(1)).isCloseTo(8 - Math.PI / 2 - Math.PI / 8, within(1e-13));
        assertThat(layout.area(2)).isCloseTo(Math.PI, within(1e-13));
        assertThat(layout.area(3)).isZero();
        assertThat(layout.bounds()).isEqualTo(new Box(0, 0, 5, 2));
    }

    @Test
    void acceptsEitherSenseARepeatedVertexAndTwoVertices() {
        assertThat(layout(paint(polygon(0, 0, 0, 1, 2, 0, 0, 0))).area()).isEqualTo(1);
        assertThat(layout(paint(polygon(arc(0, -1, 1, 0), side(0, 1)))).area()).isCloseTo(Math.PI / 2, within(1e-14));
        assertThat(layout(paint(polygon(arc(0, -1, -1, 0), arc(0, 1, 1, 0)))).area())
                .isCloseTo(Math.PI, within(1e-14));
    }

    @Test
    void coincidentCurvesBecomeOneBorder() {
        Layout twice = layout(paint(circle(0.3, 0, 1)), paint(circle(0.1 + 0.2, 0, 1)));
        assertThat(twice.borders()).singleElement().extracting(Border::outlines).isEqualTo(List.of(0, 1));
        Layout halved = layout(paint(circle(0, 0, 1)), paint(polygon(arc(0.6, 0.8, -0.8, 0.6), side(-0.6, -0.8))));
        assertThat(halved.borders()).hasSize(3);
        assertThat(halved.area(0)).isCloseTo(Math.PI / 2, within(1e-14));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 5e-17, -1e-12, 9e-9, 1.1e-8, -3e-8})
    void aHairlineBetweenNeighboursCloses(double gap) {
        Layout layout = layout(paint(rectangle(0, 0, 0.3, 1)), paint(rectangle(0.3 + gap, 0.25, 1, 0.75)));
        assertThat(layout.nodes()).hasSize(8);
        assertThat(layout.borders())
                .filteredOn(b -> b.left() != Border.VOID && b.right() != Border.VOID)
                .hasSize(1);
    }

    @Test
    void hiddenCurvesLeaveNoNodes() {
        assertThat(layout(paint(polygon(0, 0, 1, 0, 0, 1)), paint(circle(0, 0, 1)))
                        .nodes())
                .hasSize(1);
        assertThat(layout(paint(circle(0, 0, 1)), paint(rectangle(-1, -1, 1, 1)))
                        .nodes())
                .hasSize(4);
    }

    @Test
    void resolvesAThousandHoles() {
        List<Layer> layers = new ArrayList<>(List.of(paint(rectangle(-1, -1, 40, 25))));
        for (int i = 0; i < 1000; i++) {
            layers.add(hole(circle(i % 40, i / 40, 0.3)));
        }
        Layout layout = Layout.of(new Painting(layers, List.of()));
        assertThat(layout.borders()).hasSize(1004);
        assertThat(layout.area()).isCloseTo(41 * 26 - 90 * Math.PI, within(1e-10));
    }

    static Stream<Arguments> faultyShapes() {
        return Stream.of(
                Arguments.of(polygon(0, 0, 1, 1, 1, 0, 0, 1), "the outline crosses itself at (0.5, 0.5)"),
                Arguments.of(polygon(0, 0, 2, 0, 2, 2, 1, 0, 0, 2), "the outline touches or crosses itself at (1, 0)"),
                Arguments.of(polygon(arc(0, 0, 1, 1), arc(2, 0, 1, 1)), "the outline runs back over itself at (1, 1)"),
                Arguments.of(polygon(0, 0, 1, 1, 3, 3), "the polygon encloses no area at (0, 0)"),
                Arguments.of(polygon(1, 2), "the polygon encloses no area at (1, 2)"),
                Arguments.of(
                        polygon(arc(0, 0, 1, 0), side(2, 0), side(1, 1)),
                        "an arc's via point is in line with its ends at (1, 0)"),
                Arguments.of(polygon(arc(0, 0, 1, 0)), "an arc ends where it starts at (0, 0)"),
                Arguments.of(rectangle(0, 1, 2, 1), "the rectangle has no height at (0, 1)"),
                Arguments.of(circle(1, 2, 0), "the circle's radius is not positive at (1, 2)"),
                Arguments.of(ellipse(1, 2, 1, Double.NaN), "a semi-axis of the ellipse is out of range at (1, 2)"),
                Arguments.of(circle(Double.NaN, 2, 1), "a coordinate is out of range at (NaN, 2)"));
    }

    @ParameterizedTest
    @MethodSource("faultyShapes")
    void namesAShapesFaultAndItsPlace(Shape shape, String cause) {
        assertThat(Layout.check(shape).map(GeometryFault::cause)).contains(cause);
    }

    @Test
    void reportsEveryFaultyLayer() {
        assertThat(faults(paint(circle(0, 0, -1)), paint(circle(0, 0, 1)), hole(polygon(0, 0, 1, 1))))
                .extracting(GeometryFault::layer)
                .containsExactly(0, 2);
    }

    @Test
    void refusesWhatCannotBeResolvedOrIsEmpty() {
        assertThat(faults(paint(rectangle(0, 0, 1, 1)), hole(circle(0.5, 0.5, 1e-9))))
                .singleElement()
                .matches(fault -> fault.layer() == 1 && fault.cause().contains("too small"));
        assertThat(faults(paint(circle(0, 0, 1)), hole(circle(0, 0, 1))).get(0).cause())
                .contains("nothing is left");
        assertThat(faults().get(0).cause()).contains("nothing to mesh");
    }

    @Test
    void givesAPlaceInTheUsersUnit() {
        assertThat(GeometryFault.ofLayer(0, "a gap", new Point(0.1 + 0.2, -0.0015))
                        .cause(1e-3))
                .isEqualTo("a gap at (300, -1.5)");
    }

    private static List<GeometryFault> faults(Layer... layers) {
        return catchThrowableOfType(GeometryException.class, () -> layout(layers))
                .faults();
    }
}
