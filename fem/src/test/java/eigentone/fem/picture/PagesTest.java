package eigentone.fem.picture;

import static eigentone.fem.Models.BOX;
import static eigentone.fem.Models.LINED;
import static eigentone.fem.Models.mesh;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import eigentone.eigensolvers.kernel.Complex;
import eigentone.fem.Results;
import eigentone.fem.result.Mode;
import eigentone.fem.result.Result;
import eigentone.mesh.geometry.Box;
import eigentone.mesh.geometry.Point;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.w3c.dom.Document;

class PagesTest {
    @Test
    void namesStayTextAndCurvesStayCurvedInSvg() throws Exception {
        byte[] svg = new MeshPicture(
                        mesh(
                                BOX,
                                "title=\"<script>&\\e\"",
                                "regions.1={name: ']]>', material: water, circle: {center: [0.5, 0.5], radius: 0.4}}"),
                        "caption")
                .svg();
        Document document =
                DocumentBuilderFactory.newInstance().newDocumentBuilder().parse(new ByteArrayInputStream(svg));
        assertThat(document.getElementsByTagName("script").getLength()).isZero();
        assertThat(document.getDocumentElement().getTextContent())
                .contains("<script>&", "]]> (water)", "base (clamped)", "0.2 m");
        assertThat(new String(svg, StandardCharsets.UTF_8)).containsPattern("Q[\\d. ]+Q");
    }

    @Test
    void theMeshsPngIsBlueWhereTheWaterIs() throws IOException {
        BufferedImage image = ImageIO.read(new ByteArrayInputStream(new MeshPicture(mesh(BOX), "水").png()));
        int centre = image.getRGB(image.getWidth() / 2, image.getHeight() / 2);
        assertThat(centre & 0xFF).isGreaterThan((centre >> 16 & 0xFF) + 20);
    }

    @Test
    void anEigenvalueLiesOnTheLineOfItsDampingRatio() {
        Mode mode = Results.damped(mesh(LINED), new Complex(-300, 400)).modes().get(0);
        ComplexPlane plane = new ComplexPlane(new Box(0, 0, 644, 800), 600, 0, 800 / (2 * Math.PI));
        assertThat(plane.pixel(mode).distance(new Point(300, 400))).isLessThan(1e-9);
        assertThat(ComplexPlane.decayPerHertz(0.6) * mode.frequencyHz()).isCloseTo(300, within(1e-9));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 1e-6, 1, 700})
    void theSpectrumShowsAModeAtAnyDecayRate(double decay) throws IOException {
        Result result = Results.damped(mesh(LINED), new Complex(-decay, 400));
        BufferedImage image = ImageIO.read(new ByteArrayInputStream(new SpectrumPicture(result, "").png()));
        int[] aboveTheLegend = image.getRGB(0, 0, image.getWidth(), 1050, null, 0, image.getWidth());
        assertThat(Arrays.stream(aboveTheLegend)
                        .filter(color -> color == Palette.LIGHT.series(0))
                        .count())
                .isGreaterThan(60);
    }

    @Test
    void longTextIsCutToItsRoom() {
        Typeface typeface = Typeface.SANS;
        String cut = typeface.fit("wide ".repeat(100), 20, 300);
        assertThat(cut).endsWith("…");
        assertThat(typeface.width(cut, 20)).isBetween(280.0, 300.0);
    }

    @Property(tries = 200, seed = "4")
    void panelsStayOnAHandyPage(
            @ForAll @IntRange(min = 1, max = 500) int panels,
            @ForAll @DoubleRange(min = 0.05, max = 50) double aspect,
            @ForAll boolean paired) {
        SheetLayout layout = SheetLayout.of(panels, aspect, paired);
        Box last = layout.panel(layout.panelsPerSheet() - 1);
        assertThat(last.maxX()).isLessThanOrEqualTo(Page.WIDTH - Page.MARGIN);
        assertThat(last.maxY()).isLessThan(2100);
        assertThat(last.width()).isGreaterThan(250);
        assertThat(layout.pictures(layout.panelsPerSheet() - 1))
                .hasSize(paired ? 2 : 1)
                .allMatch(picture -> last.union(picture).equals(last));
    }

    @Test
    void slenderModelsAreStackedOrStoodSideBySide() {
        assertThat(SheetLayout.of(6, 9, false).columns()).isEqualTo(1);
        assertThat(SheetLayout.of(6, 0.15, false).rows()).isEqualTo(1);
    }
}
