package eigentone.assembly.element;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class ElementTest {
    private static final double[][] NODES = {{0, 0}, {1, 0}, {0, 1}, {0.5, 0}, {0.5, 0.5}, {0, 0.5}};

    /** ∫ ξᵃηᵇ = a! b! / (a + b + 2)!. */
    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2, 3, 4, 5, 6})
    void rulesAreExactUpToTheirDegree(int degree) {
        for (int a = 0; a <= degree; a++) {
            for (int b = 0; a + b <= degree; b++) {
                assertThat(moment(Quadrature.triangle(degree), a, b))
                        .isCloseTo(factorial(a) * factorial(b) / factorial(a + b + 2), within(1e-15));
            }
        }
        assertThat(moment(Quadrature.side(1), degree, 1))
                .isCloseTo(factorial(degree) / factorial(degree + 2), within(1e-15));
    }

    @ParameterizedTest
    @EnumSource
    void eachFunctionIsOneAtItsNodeAlone(Lagrange element) {
        for (int i = 0; i < element.nodes(); i++) {
            for (int j = 0; j < element.nodes(); j++) {
                assertThat(element.evaluate(i, NODES[j][0], NODES[j][1])[0]).isCloseTo(i == j ? 1 : 0, within(1e-15));
            }
        }
    }

    /** Central differences are exact for quadratics. */
    @ParameterizedTest
    @EnumSource
    void derivativesMatchDifferences(Lagrange element) {
        for (int i = 0; i < element.nodes(); i++) {
            double[] at = element.evaluate(i, 0.2, 0.3);
            assertThat(at[1])
                    .isCloseTo(element.evaluate(i, 0.7, 0.3)[0] - element.evaluate(i, -0.3, 0.3)[0], within(1e-14));
            assertThat(at[2])
                    .isCloseTo(element.evaluate(i, 0.2, 0.8)[0] - element.evaluate(i, 0.2, -0.2)[0], within(1e-14));
        }
    }

    /** Gauss's theorem, ∮ x nₓ ds = area, on a triangle whose sides bulge if the element lets them. */
    @ParameterizedTest
    @EnumSource
    void sidesEncloseTheArea(Lagrange element) {
        double[] xy =
                Arrays.copyOf(new double[] {0, 0, 2, 0, 0.5, 1.5, 1, -0.15, 1.3, 0.9, 0.25, 0.75}, 2 * element.nodes());
        Mapping inside = new Mapping(element, Quadrature.triangle(4));
        double area = 0;
        for (int point = 0; point < inside.points(); point++) {
            inside.moveTo(point, xy);
            area += inside.area();
        }
        double flux = 0;
        for (int side = 0; side < 3; side++) {
            Mapping along = new Mapping(element, Quadrature.side(side));
            for (int point = 0; point < along.points(); point++) {
                along.moveTo(point, xy);
                double x = IntStream.range(0, element.nodes())
                        .mapToDouble(k -> along.value(k) * xy[2 * k])
                        .sum();
                flux += x * along.outward(side)[0];
            }
        }
        // Each parabola adds two thirds of its chord times its height.
        double expected = element == Lagrange.P1 ? 1.5 : 1.5 + 0.2 + 0.2;
        assertThat(area).isCloseTo(expected, within(1e-14));
        assertThat(flux).isCloseTo(expected, within(1e-14));
    }

    private static double moment(Quadrature rule, int a, int b) {
        return rule.points().stream()
                .mapToDouble(p -> p.weight() * Math.pow(p.xi(), a) * Math.pow(p.eta(), b))
                .sum();
    }

    private static double factorial(int n) {
        return n == 0 ? 1 : n * factorial(n - 1);
    }
}
