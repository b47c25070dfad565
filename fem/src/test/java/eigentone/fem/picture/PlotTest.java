package eigentone.fem.picture;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayInputStream;
import java.util.List;
import java.util.stream.DoubleStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.w3c.dom.Document;

class PlotTest {
    private static final Plot RESIDUALS = new Plot(
            "<b>&",
            Axis.whole("Iteration"),
            Axis.log("Residual"),
            List.of(Series.lineAndPoints("a < b", new double[] {0, 1, 2, 3}, new double[] {1, 1e-4, 0, 1e-8})));

    @Test
    void decadesAreEquallyFarApartAndPixelsLeadBackToData() {
        PlotLayout layout = RESIDUALS.layout(600, 400);
        assertThat(layout.pixelY(1e-4)).isCloseTo((layout.pixelY(1) + layout.pixelY(1e-8)) / 2, within(1e-9));
        assertThat(layout.dataY(layout.pixelY(3e-5))).isCloseTo(3e-5, within(1e-15));
        assertThat(layout.dataX(layout.pixelX(2.5))).isCloseTo(2.5, within(1e-12));
        assertThat(layout.nearest(layout.pixelX(3) - 3, layout.pixelY(1e-8), 5)).contains(new PlotLayout.Hit(0, 3));
        assertThat(layout.nearest(layout.pixelX(2), layout.pixelY(1e-6), 20)).isEmpty();
    }

    @Test
    void aPointIsPaintedWhereTheLayoutPutsIt() {
        PlotLayout layout = RESIDUALS.layout(600, 400);
        Raster raster = layout.paint(Palette.DARK, 2);
        int at = (int) (2 * layout.pixelY(1e-8)) * raster.width() + (int) (2 * layout.pixelX(3));
        assertThat(raster.pixels()[at]).isEqualTo(Palette.DARK.series(0));
    }

    @Test
    void namesStayTextInSvg() throws Exception {
        Canvas canvas = new SvgCanvas(600, 400);
        new PlotPainter(RESIDUALS.layout(600, 400), canvas, Palette.LIGHT).paint();
        Document document = DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(new ByteArrayInputStream(canvas.encode()));
        assertThat(document.getDocumentElement().getTextContent()).contains("<b>&", "a < b", "Residual");
    }

    @Test
    void theShortestAxisStillHasAScale() {
        for (double end = 1; end < 10; end *= 1.07) {
            for (Axis axis :
                    List.of(Axis.linear("").between(-end, end), Axis.linear("").between(3, 3 + end))) {
                assertThat(Ruler.fitting(axis, DoubleStream.empty(), 0).ticks(1))
                        .hasSizeBetween(2, 7);
            }
        }
    }

    @Test
    void anyDataGetARangeWithLabelledTicks() {
        double[][] cases = {{}, {0}, {5, 5}, {Double.NaN}, {1e-300, 1e300}, {1000, 1000.000001}, {-3, 2e-9}, {2, 15}};
        for (double[] values : cases) {
            for (Axis axis :
                    List.of(Axis.linear(""), Axis.log(""), Axis.linear("").between(0, Double.NaN))) {
                PlotLayout layout = new Plot("", axis, axis, List.of(Series.line("", values, values))).layout(500, 300);
                assertThat(layout.horizontalTicks().stream()
                                .map(tick -> tick.text() + tick.exponent())
                                .filter(label -> !label.isEmpty()))
                        .doesNotHaveDuplicates()
                        .hasSizeBetween(2, 12);
                assertThat(layout.paint(Palette.LIGHT, 0.2).width()).isEqualTo(100);
            }
        }
    }
}
