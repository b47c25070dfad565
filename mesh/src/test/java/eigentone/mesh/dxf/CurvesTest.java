package eigentone.mesh.dxf;

import static eigentone.mesh.dxf.Dxf.arc;
import static eigentone.mesh.dxf.Dxf.area;
import static eigentone.mesh.dxf.Dxf.block;
import static eigentone.mesh.dxf.Dxf.circle;
import static eigentone.mesh.dxf.Dxf.entities;
import static eigentone.mesh.dxf.Dxf.line;
import static eigentone.mesh.dxf.Dxf.points;
import static eigentone.mesh.dxf.Dxf.rectangle;
import static eigentone.mesh.dxf.Dxf.section;
import static eigentone.mesh.dxf.Dxf.shape;
import static java.lang.Math.PI;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import eigentone.mesh.generation.Mesher;
import eigentone.mesh.geometry.Box;
import eigentone.mesh.geometry.Curve;
import eigentone.mesh.geometry.Point;
import eigentone.mesh.geometry.Shape;
import java.util.List;
import java.util.function.DoubleFunction;
import org.junit.jupiter.api.Test;

/** Each kind of entity against its closed form. */
class CurvesTest {
    private static final double EXACT = 1e-12;

    private static void assertBounds(Shape shape, double x0, double y0, double x1, double y1) {
        Box box = Dxf.layout(shape).bounds();
        assertThat(new double[] {box.minX(), box.minY(), box.maxX(), box.maxY()})
                .containsExactly(new double[] {x0, y0, x1, y1}, within(1e-9));
    }

    private static double deviation(Shape shape, DoubleFunction<Point> exact) {
        List<Curve> curves = shape.curves().get(0);
        double worst = 0;
        for (int i = 0; i <= 499; i++) {
            Point p = exact.apply(i / 499.0);
            worst = Math.max(
                    worst, curves.stream().mapToDouble(c -> c.distance(p)).min().orElseThrow());
        }
        return worst;
    }

    @Test
    void circlesAndUprightEllipsesStayWhatTheyAre() {
        assertThat(shape(circle(1, 2, 3))).isEqualTo(new Shape.Circle(new Point(1, 2), 3));
        assertThat(shape("0 ELLIPSE 10 1 20 2 11 0 21 4 40 0.5 41 0 42 6.283185"))
                .isEqualTo(new Shape.Ellipse(new Point(1, 2), 2, 4));
    }

    @Test
    void anArcRunsAnticlockwiseThroughZero() {
        assertBounds(shape(arc(0, 0, 2, 270, 90) + line(0, 2, 0, -2)), 0, -2, 2, 2);
        assertThat(area(arc(0, 0, 1, 10, 0) + line(0, 0, 1, 0) + line(0, 0, Math.cos(PI / 18), Math.sin(PI / 18))))
                .isCloseTo(PI * 35 / 36, within(EXACT));
    }

    @Test
    void aPartOfAnEllipseIsExactAndCanBeMeshed() {
        Shape half = shape("0 ELLIPSE 11 5 21 0 40 0.2 41 " + -PI / 2 + " 42 " + PI / 2 + " " + line(0, -1, 0, 1));
        assertThat(Dxf.layout(half).area()).isCloseTo(2.5 * PI, within(EXACT));
        assertThat(Mesher.mesh(Dxf.layout(half), 0.3, 10_000, () -> {}).area()).isCloseTo(2.5 * PI, within(1e-3));
    }

    @Test
    void aPositiveBulgeTurnsLeftInOldAndNewPolylines() {
        String light = "0 LWPOLYLINE 70 1 10 0 20 0 10 2 20 0 42 1 10 2 20 2 10 0 20 2 42 -0.41421356237309503";
        String heavy = "0 POLYLINE 70 1 0 VERTEX 10 0 20 0 0 VERTEX 10 2 20 0 42 1 0 VERTEX 10 9 20 9 70 16"
                + " 0 VERTEX 10 2 20 2 0 VERTEX 10 0 20 2 42 -0.41421356237309503 0 SEQEND";
        double expected = 4 + PI / 2 - (PI / 2 - 1);
        assertThat(area(light)).isCloseTo(expected, within(EXACT));
        assertThat(area(heavy)).isCloseTo(expected, within(EXACT));
    }

    @Test
    void aDownwardExtrusionMirrorsArcsButNotLinesOrEllipses() {
        String down = "230 -1 ";
        assertBounds(shape(arc(3, 0, 1, 270, 90) + down + line(-3, 1, -3, -1) + down), -4, -1, -3, 1);
        assertBounds(shape(rectangle(1, 0, 2, 1) + down), -2, 0, -1, 1);
        assertBounds(shape("0 ELLIPSE 10 3 11 2 40 0.5 41 0 42 " + PI + " " + down + line(1, 0, 5, 0)), 1, -1, 5, 0);
    }

    @Test
    void aTiltedEllipseIsFittedWithinTheToleranceAndWithoutCorners() {
        Shape shape = shape("0 ELLIPSE 11 3 21 4 40 0.3");
        assertThat(deviation(
                        shape,
                        t -> new Point(3, 4)
                                .times(Math.cos(2 * PI * t))
                                .plus(new Point(-1.2, 0.9).times(Math.sin(2 * PI * t)))))
                .isLessThan(Strokes.OF_DRAWING * Dxf.layout(shape).bounds().extent());
        List<Curve> curves = shape.curves().get(0);
        assertThat(curves).hasSizeLessThan(128);
        for (int i = 0; i < curves.size(); i++) {
            Point next = curves.get((i + 1) % curves.size()).velocity(0);
            assertThat(curves.get(i).velocity(1).angleTo(next)).isCloseTo(0, within(2e-3));
        }
    }

    @Test
    void aRationalSplineThatIsACircleBecomesFourExactArcs() {
        String w = "41 " + Math.sqrt(0.5) + " 41 1 ";
        Shape shape = shape("0 SPLINE 71 2 40 0 40 0 40 0 40 1 40 1 40 2 40 2 40 3 40 3 40 4 40 4 40 4 41 1 "
                + w.repeat(4) + points(10, 1, 0, 1, 1, 0, 1, -1, 1, -1, 0, -1, -1, 0, -1, 1, -1, 1, 0));
        assertThat(shape.curves().get(0)).hasSize(4);
        assertThat(Dxf.layout(shape).area()).isCloseTo(PI, within(EXACT));
    }

    @Test
    void aCubicWithAnInflectionFollowsItsPolynomial() {
        Shape shape = shape("0 SPLINE 71 3 40 0 40 0 40 0 40 0 40 1 40 1 40 1 40 1 "
                + points(10, 0, 0, 1, 2, 2, -2, 3, 0) + "0 LWPOLYLINE " + points(10, 3, 0, 3, 2, 0, 2, 0, 0));
        assertThat(deviation(shape, t -> new Point(3 * t, 6 * t * (1 - t) * (1 - 2 * t))))
                .isLessThan(3e-5);
    }

    @Test
    void aPeriodicSplineHasTheAreaOfItsUniformBasis() {
        // Round the square (±1, ±1), the uniform quadratic cuts a third of the triangle off each corner.
        String knots = "40 0 40 1 40 2 40 3 40 4 40 5 40 6 40 7 40 8 ";
        assertThat(area("0 SPLINE 70 3 71 2 " + knots + points(10, 1, 1, -1, 1, -1, -1, 1, -1, 1, 1, -1, 1)))
                .isCloseTo(4 - 4 / 6.0, within(1e-4));
    }

    @Test
    void fitPointsAloneAreInterpolated() {
        double[] xy = new double[48];
        for (int i = 0; i < 24; i++) {
            xy[2 * i] = Math.cos(i * PI / 12);
            xy[2 * i + 1] = Math.sin(i * PI / 12);
        }
        assertThat(area("0 SPLINE 70 1 71 3 " + points(11, xy))).isCloseTo(PI, within(2e-4));
        // The natural spline through (−1, 0), (0, 1), (1, 0) is y = 1 − 1.5x² + 0.5|x|³.
        assertThat(area("0 SPLINE 71 3 " + points(11, -1, 0, 0, 1, 1, 0) + line(-1, 0, 1, 0)))
                .isCloseTo(1.25, within(1e-4));
    }

    @Test
    void blocksAreNestedScaledTurnedAndArrayed() {
        String blocks = section(
                "BLOCKS",
                block("Cell", 10, 10, rectangle(10, 10, 12, 11))
                        + block("pair", 0, 0, "0 INSERT 2 CELL 41 0.5 70 2 44 3"));
        Shape shape = Dxf.drawing(blocks + entities("0 INSERT 2 pair 10 100 20 0 50 90 41 2 42 2 71 3 45 5"))
                .shape(List.of());
        assertThat(shape.curves()).hasSize(6);
        assertBounds(shape, 88, 0, 100, 8);
        assertThat(Dxf.layout(shape).area()).isCloseTo(24, within(EXACT));
    }

    @Test
    void aBlockThatIsStretchedOrMirroredKeepsTrueCurves() {
        String blocks = section("BLOCKS", block("d", 0, 0, arc(0, 0, 1, 270, 90) + line(0, -1, 0, 1)));
        Shape stretched = Dxf.drawing(blocks + entities("0 INSERT 2 d 41 -3")).shape(List.of());
        assertBounds(stretched, -3, -1, 0, 1);
        assertThat(Dxf.layout(stretched).area()).isCloseTo(1.5 * PI, within(EXACT));
        assertBounds(Dxf.drawing(blocks + entities("0 INSERT 2 d 10 5 230 -1")).shape(List.of()), -6, -1, -5, 1);
    }
}
