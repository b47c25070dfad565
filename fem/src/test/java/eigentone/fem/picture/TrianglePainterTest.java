package eigentone.fem.picture;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;

class TrianglePainterTest {
    @Test
    void aCurvedSideAddsItsParabolicSegment() {
        Raster raster = new Raster(300, 300);
        new TrianglePainter(raster, 0, raster.height())
                .paint(
                        new double[] {50, 250, 150, 150, 200, 100},
                        new double[] {100, 100, 280, 40, 190, 190},
                        (xi, eta) -> 1);
        assertThat((double) Arrays.stream(raster.pixels()).sum())
                .isCloseTo(200 * 180 / 2.0 + 200 * 60 * 2 / 3.0, within(80.0));
    }

    @Test
    void everyPixelGetsTheQuadraticField() {
        Raster raster = new Raster(100, 100);
        float[] xiTimesOnePlusEta = {0, 1, 0, 0.5f, 0.75f, 0};
        new TrianglePainter(raster, 0, raster.height())
                .paint(new double[] {0, 100, 0, 50, 50, 0}, new double[] {0, 0, 100, 0, 50, 50}, (xi, eta) ->
                        (int) Math.round(1e6 * TrianglePainter.interpolate(xiTimesOnePlusEta, 0, xi, eta)));
        assertThat(raster.pixels()[30 * 100 + 20]).isEqualTo(Math.round(1e6 * 0.205 * 1.305));
    }

    @Property(tries = 50, seed = "3")
    void neighboursLeaveNoGap(
            @ForAll @DoubleRange(min = -6, max = 6) double shared, @ForAll @DoubleRange(max = 40) double outer) {
        Raster raster = new Raster(100, 100);
        TrianglePainter painter = new TrianglePainter(raster, 0, raster.height());
        painter.paint(
                new double[] {0, 100, 0, 50, 50 + shared, 0}, new double[] {0, 0, 100, -outer, 50, 50}, (xi, eta) -> 1);
        painter.paint(
                new double[] {100, 0, 100, 50, 50 + shared, 100},
                new double[] {100, 100, 0, 100, 50, 50},
                (xi, eta) -> 1);
        assertThat(Arrays.stream(raster.pixels()).sum()).isEqualTo(100 * 100);
    }

    @Test
    void halvingAveragesEveryChannel() {
        assertThat(new Raster(2, 2, new int[] {0xFFFF8000, 0xFFFF8000, 0, 0})
                        .halved()
                        .pixels())
                .containsExactly(0x7F7F4000);
    }
}
