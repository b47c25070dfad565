package eigentone.mesh.dxf;

import static eigentone.mesh.dxf.Dxf.block;
import static eigentone.mesh.dxf.Dxf.circle;
import static eigentone.mesh.dxf.Dxf.drawing;
import static eigentone.mesh.dxf.Dxf.entities;
import static eigentone.mesh.dxf.Dxf.line;
import static eigentone.mesh.dxf.Dxf.rectangle;
import static eigentone.mesh.dxf.Dxf.section;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import eigentone.mesh.geometry.Point;
import eigentone.mesh.geometry.Shape;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The file: its forms, units, layers and faults. */
class DrawingTest {
    private static final String PLATE = section("HEADER", "9 $LUNITS 70 2 9 $INSUNITS 70 1")
            + section("BLOCKS", block("hole", 0, 0, circle(0, 0, 0.25)))
            + entities(rectangle(0, 0, 4, 3) + "8 Außen 90 4 1001 ACAD 1071 7 0 INSERT 2 hole 10 -1 20 1 230 -1"
                    + " 0 TEXT 10 9 20 9 1 SECTION 0 DIMENSION 2 *D1 0 SPLINE 71 3 11 2 21 2 11 3 21 2 11 3 21 1 70 1");

    private static Shape shapeOf(byte[] bytes) {
        return Drawing.of(bytes).shape(List.of());
    }

    @Test
    void everyFormOfAFileGivesTheSameShapeUnitAndLayers() {
        String text = Dxf.text(PLATE);
        Shape expected = shapeOf(text.getBytes(UTF_8));
        assertThat(expected.curves()).hasSize(3);
        for (byte[] bytes : List.of(
                Dxf.binary(PLATE, true),
                Dxf.binary(PLATE, false),
                ("\ufeff" + text.replace("\n", " \r\n  ")).getBytes(UTF_8),
                text.replace("\n", "\r").getBytes(UTF_8),
                text.replace("\n", "\r\r\n").getBytes(UTF_8),
                ("\n999\nwritten by hand\n" + text.replace("0\nEOF\n", "")).getBytes(UTF_8),
                text.replace("ß", "\\U+00DF").getBytes(UTF_8),
                text.getBytes(Charset.forName("windows-1252")),
                text.getBytes(UTF_16),
                text.getBytes(UTF_16LE))) {
            assertThat(shapeOf(bytes)).isEqualTo(expected);
            assertThat(Drawing.of(bytes).unit()).hasValue(0.0254);
            assertThat(Drawing.of(bytes).layers()).containsExactly("0", "Außen");
        }
    }

    @Test
    void namesAreInTheHeadersCodePage() {
        String text =
                Dxf.text(section("HEADER", "9 $DWGCODEPAGE 3 ansi_1251") + entities(circle(0, 0, 1) + "8 Контур"));
        Drawing drawing = Drawing.of(text.getBytes(Charset.forName("windows-1251")));
        assertThat(drawing.layers()).containsExactly("Контур");
        assertThat(drawing.unit()).isEmpty();
    }

    @Test
    void onlyWhatIsVisibleInModelSpaceIsReadUnlessLayersAreChosen() {
        Drawing drawing = drawing(section(
                        "TABLES", "0 TABLE 2 LAYER 0 LAYER 2 off 62 -7 0 LAYER 2 frozen 70 1 0 ENDTAB")
                + section("BLOCKS", block("b", 0, 0, circle(0, 0, 3)))
                + entities(circle(0, 0, 1) + "8 part " + circle(0, 0, 2) + "8 OFF 0 INSERT 2 b 8 frozen "
                        + line(0, 0, 9, 9) + "67 1 " + line(0, 0, 8, 9) + "60 1 " + line(0, 0, 7, 9) + "8 Defpoints"));
        Point center = new Point(0, 0);
        assertThat(drawing.shape(List.of())).isEqualTo(new Shape.Circle(center, 1));
        assertThat(drawing.shape(List.of("Frozen"))).isEqualTo(new Shape.Circle(center, 3));
        assertThat(drawing.shape(List.of("off", "part")).curves()).hasSize(2);
        assertThatThrownBy(() -> drawing.shape(List.of("prat")))
                .isInstanceOfSatisfying(
                        DxfException.class, e -> assertThat(e.fix()).contains("'part'"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            0 CIRCLE 40 1,5                       | line 8: '1,5' has a decimal comma
            0 CIRCLE 40 NaN                       | line 8: 'NaN' is not a finite number
            0 CIRCLE x 1                          | line 7: 'x' stands where a group code should
            0 CIRCLE 40 1 210 1 230 0             | line 5: the CIRCLE does not lie in a plane parallel to xy
            0 CIRCLE 40 1e200                     | out of range
            0 CIRCLE 40 0                         | holds no outline
            0 HATCH 0 MTEXT                       | holds no outline, only 'HATCH', 'MTEXT'
            0 SPLINE 71 1 40 0 10 0 20 0 10 1 20 1 | has 1 knots and needs 4
            0 INSERT 2 missing                    | which the file does not define
            0 INSERT 2 loop                       | which contains itself
            0 INSERT 2 outside                    | which is in another file
            0 INSERT 2 none 70 32000 71 32000 44 1 45 1 | more than 10,000,000 entities
            0 INSERT 2 wave 70 60 71 60 44 2 45 2 | more than 1,000,000 curves
            """)
    void faultsNameTheirPlaceAndCause(String records, String message) {
        String blocks = section(
                "BLOCKS",
                block("loop", 0, 0, "0 INSERT 2 loop")
                        + block("outside", 0, 0, "70 4")
                        + block("none", 0, 0, "")
                        + block(
                                "wave",
                                0,
                                0,
                                "0 SPLINE 71 1 " + Dxf.points(10, 0, 0, 1, 1).repeat(200)));
        assertThatThrownBy(() -> drawing(entities(records) + blocks).shape(List.of()))
                .isInstanceOf(DxfException.class)
                .hasMessageContaining(message);
    }

    @Test
    void otherFilesAreNamedForWhatTheyAre() {
        assertThatThrownBy(() -> shapeOf("AC1027\0\0\0".getBytes(UTF_8))).hasMessageContaining("DWG");
        assertThatThrownBy(() -> shapeOf("<svg/>\n".getBytes(UTF_8))).hasMessageContaining("not a DXF");
        assertThatThrownBy(() -> shapeOf(new byte[0])).hasMessageContaining("empty");
    }

    @Test
    void aFileThatIsCutShortNeverGivesPartOfTheDrawing() {
        for (byte[] whole : List.of(Dxf.text(PLATE).getBytes(UTF_8), Dxf.binary(PLATE, true))) {
            for (int length = 0; length < whole.length - 8; length++) {
                byte[] cut = Arrays.copyOf(whole, length);
                assertThatThrownBy(() -> shapeOf(cut)).isInstanceOf(DxfException.class);
            }
        }
    }

    @Test
    void aDamagedFileGivesAShapeOrItsOwnFault() {
        Random random = new Random(3);
        int refused = 0;
        for (int trial = 0; trial < 600; trial++) {
            byte[] bytes = trial % 2 == 0 ? Dxf.text(PLATE).getBytes(UTF_8) : Dxf.binary(PLATE, true);
            bytes[random.nextInt(bytes.length)] = (byte) (trial % 2 == 0 ? '0' + random.nextInt(10) : random.nextInt());
            try {
                assertThat(shapeOf(bytes).curves()).isNotEmpty();
            } catch (DxfException e) {
                refused++;
            }
        }
        assertThat(refused).isBetween(100, 500);
    }
}
