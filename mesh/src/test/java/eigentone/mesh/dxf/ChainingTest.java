package eigentone.mesh.dxf;

import static eigentone.mesh.dxf.Dxf.arc;
import static eigentone.mesh.dxf.Dxf.area;
import static eigentone.mesh.dxf.Dxf.circle;
import static eigentone.mesh.dxf.Dxf.line;
import static eigentone.mesh.dxf.Dxf.rectangle;
import static eigentone.mesh.dxf.Dxf.ring;
import static eigentone.mesh.dxf.Dxf.shape;
import static java.lang.Math.PI;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import eigentone.mesh.generation.Mesher;
import eigentone.mesh.geometry.Layer;
import eigentone.mesh.geometry.Painting;
import eigentone.mesh.geometry.Point;
import eigentone.mesh.geometry.Shape;
import eigentone.mesh.layout.Layout;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** From loose pieces to material and holes. */
class ChainingTest {
    private static final String THREE_SIDES = line(4, 0, 4, 3) + line(0, 3, 4, 3) + line(0, 3, 0, 0);

    @Test
    void nestedOutlinesAlternateWhateverTheirOrderAndSense() {
        String records = circle(5, 5, 2)
                + ring(0, 0, 0, 10, 10, 10, 10, 0)
                + circle(5, 5, 1)
                + circle(5, 5, 4)
                + rectangle(20, 0, 21, 1);
        double expected = 101 - PI * (16 - 4 + 1);
        assertThat(area(records)).isCloseTo(expected, within(1e-11));
        assertThat(Mesher.mesh(Dxf.layout(shape(records)), 0.5, 10_000, () -> {})
                        .area())
                .isCloseTo(expected, within(1e-2));
    }

    @Test
    void shuffledReversedDoubledAndJitteredPiecesClose() {
        Random random = new Random(5);
        for (int trial = 0; trial < 60; trial++) {
            double jitter = 10 * Math.pow(10, -4.6 - 6 * random.nextDouble());
            double[][] sides = {{0, 0, 8, 0}, {8, 4, 3, 4}, {3, 4, 3, 6}, {3, 6, 0, 6}, {0, 6, 0, 0}};
            List<String> pieces = new ArrayList<>(List.of(arc(8, 2, 2, 270, 90), circle(2, 2, 1)));
            for (double[] side : sides) {
                int from = 2 * random.nextInt(2);
                double[] noise = random.doubles(4, -jitter, jitter).toArray();
                pieces.add(line(
                        side[from] + noise[0],
                        side[from + 1] + noise[1],
                        side[2 - from] + noise[2],
                        side[3 - from] + noise[3]));
            }
            pieces.add(pieces.get(random.nextInt(pieces.size())));
            Collections.shuffle(pieces, random);
            assertThat(area(String.join("", pieces))).isCloseTo(38 + PI, within(1e-4 + 40 * jitter));
        }
    }

    @Test
    void aClosedGapLeavesTheSidesAlongTheirAxes() {
        assertThat(Dxf.layout(shape(
                                line(0, 0, 3.9999, 0) + line(4, 0.0001, 4, 3) + line(0, 3, 4, 3) + line(0, 3, 0, 0)))
                        .nodes())
                .anyMatch(node -> node.distance(new Point(4, 0)) < 1e-14);
    }

    @Test
    void piecesThatOverlapInPartCountOnce() {
        assertThat(area(THREE_SIDES + line(0, 0, 3, 0) + line(4, 0, 1, 0))).isEqualTo(12);
        assertThat(area(rectangle(0, 0, 4, 3) + THREE_SIDES + line(1, 0, 2, 0))).isEqualTo(12);
        assertThat(area(circle(0, 0, 1) + arc(0, 0, 1, 30, 200))).isCloseTo(PI, within(1e-12));
        assertThat(area(circle(0, 0, 1) + arc(0, 0, 1, 90, 270) + arc(0, 0, 1, 270, 90)))
                .isCloseTo(PI, within(1e-12));
        assertThat(area(rectangle(0, 0, 4, 3) + line(1e-5, 1e-5, 4, -2e-5))).isCloseTo(12, within(1e-3));
    }

    @Test
    void partsThatAbutAreOneAndHolesMayTouch() {
        assertThat(area(rectangle(0, 0, 1, 1) + rectangle(1, 0, 2, 1) + rectangle(2, 0.5, 3, 3)))
                .isEqualTo(4.5);
        assertThat(area(rectangle(0, 0, 1, 1) + rectangle(1, 1, 2, 2))).isEqualTo(2);
        assertThat(area(rectangle(0, 0, 4, 3) + rectangle(1, 2, 2, 3))).isEqualTo(11);
        assertThat(area(rectangle(0, 0, 4, 3) + circle(2, 1, 1))).isCloseTo(12 - PI, within(1e-12));
    }

    @Test
    void aPolylineThatRetracesItselfEnclosesNothingThere() {
        assertThat(area(ring(0, 0, 4, 0, 4, 4, 0, 4, 0, 0, 1, 1, 1, 2, 2, 2, 2, 1, 1, 1)))
                .isEqualTo(15);
        assertThat(area(rectangle(0, 0, 4, 3) + ring(1, 1, 2, 1, 2, 1, 1, 1))).isEqualTo(12);
    }

    @Test
    void spikesFlatLoopsAndStrayPointsAreDropped() {
        assertThat(area(line(0, 0, 5, 0) + line(5, 0, 4, 0) + THREE_SIDES)).isEqualTo(12);
        assertThat(area(rectangle(0, 0, 4, 3) + ring(1, 1, 2, 1, 3, 1 + 1e-9))).isEqualTo(12);
        assertThat(area(rectangle(0, 0, 4, 3) + line(1e9, 0, 1e9, 0))).isEqualTo(12);
        assertThat(area(ring(0, 0, 4, 0, 4, 2, 2, 0, 0, 2))).isEqualTo(4);
    }

    @Test
    void aCornerThatOvershootsByAHairlineIsTrimmed() {
        for (int start = 0; start < 5; start++) {
            List<Double> xy = new ArrayList<>(List.of(0.0, 0.0, 4.0002, 0.0, 4.0, -0.0002, 4.0, 3.0, 0.0, 3.0));
            Collections.rotate(xy, 2 * start);
            assertThat(area(ring(xy.stream().mapToDouble(x -> x).toArray()))).isCloseTo(12, within(1e-12));
        }
        // An arc that should be tangent to the line at a cusp dips below it first.
        double dip = 0.004;
        String cusp = line(0, 0, 2, 0)
                + line(2, 0, 2, 1)
                + line(2, 1, 1 + Math.sin(dip), Math.cos(dip))
                + arc(Math.sin(dip), Math.cos(dip), 1, 270 - Math.toDegrees(dip), 360);
        assertThat(area(cusp)).isCloseTo(2 - PI / 4 - dip, within(1e-4));
    }

    @Test
    void aRealGapIsReportedWithItsPlaceEvenIfAllIsDrawnTwice() {
        String open = line(0, 0, 3.99, 0) + THREE_SIDES;
        for (String records : List.of(open, open + open)) {
            assertThatThrownBy(() -> shape(records))
                    .hasMessageContainingAll("gap at (3.99, 0)", "the LINE at line 5", "0.01 away, at (4, 0)");
        }
    }

    @Test
    void branchesAndCrossingsAreRefusedWithTheirPlace() {
        assertThatThrownBy(() -> shape(rectangle(0, 0, 4, 3) + line(2, 0, 2, 3)))
                .hasMessageContaining("3 curves meet at (2, 0)");
        assertThatThrownBy(() -> shape(rectangle(0, 0, 4, 3) + circle(4, 3, 1)))
                .hasMessageMatching("two outlines cross at \\((4, 2|3, 3)\\)");
        assertThatThrownBy(() -> shape(ring(0, 0, 2, 2, 2, 0, 0, 2))).hasMessageContaining("crosses itself at (1, 1)");
    }

    @Test
    void whatLiesBelowShowsThroughTheHolesButNotThroughASeam() {
        Shape left = new Shape.Rectangle(new Point(0, 0), new Point(2, 4));
        Shape right = new Shape.Rectangle(new Point(2, 0), new Point(4, 4));
        Shape drawn = new Shape.Compound(List.of(left, right, new Shape.Circle(new Point(1, 1), 0.5), left));
        Layout layout =
                Layout.of(new Painting(List.of(new Layer(left, false, 1), new Layer(drawn, false, 1)), List.of()));
        assertThat(layout.area(0)).isCloseTo(PI / 4, within(1e-12));
        assertThat(layout.area(1)).isCloseTo(16 - PI / 4, within(1e-12));
    }

    @Test
    void sidesShorterThanAHairlineSurviveInAFinelyDrawnOutline() {
        int count = 500;
        List<String> pieces = new ArrayList<>(List.of(rectangle(-100, -100, 100, 100)));
        for (int i = 0; i < count; i++) {
            double from = 2 * PI * i / count;
            double to = 2 * PI * (i + 1) / count;
            pieces.add(line(Math.cos(from), Math.sin(from), Math.cos(to), Math.sin(to)));
        }
        Collections.shuffle(pieces, new Random(1));
        assertThat(shape(String.join("", pieces)).curves().stream().map(List::size))
                .containsExactlyInAnyOrder(4, count);
    }
}
