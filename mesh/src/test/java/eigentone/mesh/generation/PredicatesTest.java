package eigentone.mesh.generation;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.Random;
import org.junit.jupiter.api.Test;

class PredicatesTest {
    private final Random random = new Random(1);

    @Test
    void orientationIsExactWithinUlpsOfALine() {
        for (int i = 0; i < 64; i++) {
            for (int j = 0; j < 64; j++) {
                double x = 0.5 + i * Math.ulp(0.5);
                double y = 0.5 + j * Math.ulp(0.5);
                assertThat((int) Math.signum(Predicates.orientation(12, 12, 24, 24, x, y)))
                        .isEqualTo(Integer.signum(j - i));
            }
        }
    }

    @Test
    void inCircleAgreesWithExactArithmeticOnRoundedCircles() {
        for (int trial = 0; trial < 3000; trial++) {
            double center = trial % 3 == 0 ? 0 : Math.pow(10, random.nextInt(4) - 2);
            double[] p = new double[8];
            for (int k = 0; k < 4; k++) {
                double angle = (k + random.nextDouble()) * Math.PI / 2;
                p[2 * k] = center + Math.cos(angle);
                p[2 * k + 1] = center + Math.sin(angle);
            }
            assertThat((int) Math.signum(Predicates.inCircle(p[0], p[1], p[2], p[3], p[4], p[5], p[6], p[7])))
                    .isEqualTo(exactInCircle(p));
        }
    }

    @Test
    void theCornersOfARectangleAreExactlyCocircular() {
        assertThat(Predicates.inCircle(0.1, 0.2, 1e6 / 3, 0.2, 1e6 / 3, 0.7, 0.1, 0.7))
                .isZero();
    }

    private static int exactInCircle(double[] p) {
        BigDecimal[] d = new BigDecimal[6];
        for (int i = 0; i < 6; i++) {
            d[i] = new BigDecimal(p[i]).subtract(new BigDecimal(p[6 + i % 2]));
        }
        BigDecimal determinant = BigDecimal.ZERO;
        for (int u = 0; u < 6; u += 2) {
            int v = (u + 2) % 6;
            int w = (u + 4) % 6;
            BigDecimal cross = d[v].multiply(d[w + 1]).subtract(d[v + 1].multiply(d[w]));
            determinant = determinant.add(d[u].pow(2).add(d[u + 1].pow(2)).multiply(cross));
        }
        return determinant.signum();
    }
}
