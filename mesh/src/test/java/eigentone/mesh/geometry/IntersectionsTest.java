package eigentone.mesh.geometry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;

class IntersectionsTest {
    private static final double TOLERANCE = 1e-8;

    @Test
    void aLineCrossesAnEllipseWhereItsEquationSays() {
        Line line = new Line(new Point(1, -5), new Point(1, 5));
        assertMeet(line, conic(0, 0, 2, 1), new Point(1, Math.sqrt(0.75)), new Point(1, -Math.sqrt(0.75)));
    }

    @Test
    void circlesCrossOnTheirCommonChord() {
        assertMeet(conic(0, 0, 5, 5), conic(8, 0, 5, 5), new Point(4, 3), new Point(4, -3));
    }

    @Test
    void crossedEllipsesMeetFourTimes() {
        double s = 2 / Math.sqrt(5);
        assertMeet(
                conic(0, 0, 2, 1),
                conic(0, 0, 1, 2),
                new Point(s, s),
                new Point(-s, s),
                new Point(s, -s),
                new Point(-s, -s));
    }

    @Test
    void aTangencyIsOnePointWhicheverWayRoundOffFalls() {
        for (double error : new double[] {-1e-15, 0, 1e-15}) {
            assertMeet(conic(0, 0, 1, 1), conic(0.9, 1.2, 0.5 + error, 0.5 + error), new Point(0.6, 0.8));
            assertMeet(conic(0, 0, 1, 1), conic(0.3, 0.4, 0.5 + error, 0.5 + error), new Point(0.6, 0.8));
            assertMeet(new Line(new Point(-1, 1), new Point(3, 1)), conic(0, 0, 2, 1 + error), new Point(0, 1));
            assertMeet(conic(0, 0, 2, 1), conic(1.5, 0, 0.5 + error, 0.5 + error), new Point(2, 0));
        }
    }

    @Test
    void coincidentCurvesHaveNoIsolatedPoints() {
        assertMeet(conic(0.3, 0, 1, 1), Arc.through(new Point(1.3, 0), new Point(0.9, 0.8), new Point(0.3, 1)));
        assertMeet(new Line(new Point(0, 0), new Point(0.3, 0.9)), new Line(new Point(0.1, 0.3), new Point(1, 3)));
    }

    @Test
    void theNearestPointOfHalfASlenderEllipseIsOnThatHalf() {
        Arc upper = conic(0, 0, 1, 0.001).part(0, 0.5);
        assertThat(upper.distance(new Point(0, -0.001))).isCloseTo(0.002, within(1e-15));
    }

    private static Arc conic(double x, double y, double a, double b) {
        return new Arc(new Point(x, y), a, b, 0, Arc.FULL_TURN);
    }

    private static void assertMeet(Curve one, Curve other, Point... expected) {
        for (List<Point> found :
                List.of(Intersections.of(one, other, TOLERANCE), Intersections.of(other, one, TOLERANCE))) {
            assertThat(found).hasSameSizeAs(expected);
            for (Point p : expected) {
                assertThat(found).anyMatch(q -> q.distance(p) < 1e-14);
            }
        }
    }
}
