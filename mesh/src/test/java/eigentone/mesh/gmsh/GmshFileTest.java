package eigentone.mesh.gmsh;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.within;

import eigentone.mesh.geometry.Point;
import eigentone.mesh.topology.Mesh;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GmshFileTest {
    /** Two unit squares side by side: a clockwise quadrilateral in two groups, and two triangles in none. */
    private static final String SQUARES = """
            $MeshFormat
            4.1 0 8
            $EndMeshFormat
            $Comments
            $Nodes is only a word here
            $EndComments
            $PhysicalNames
            2
            1 7 "côté bas"
            2 7 "left"
            $EndPhysicalNames
            $Entities
            0 1 2 0
            1 0 0 0 2 0 0 1 -7 0
            1 0 0 0 1 1 0 2 7 8 0
            2 1 0 0 2 1 0 0 0
            $EndEntities
            $Nodes
            1 6 3 90000000000
            2 1 0 6
            90000000000
            3
            50
            40
            31
            77
            0 0 0
            1 0 0
            2 0 0
            0 1.0 0
            1 1 0
            2 1 0
            $EndNodes
            $Elements
            3 5 1 5
            1 1 1 2
            1 90000000000 3
            2 50 3
            2 1 3 1
            3 90000000000 40 31 3
            2 2 2 2
            4 3 50 77
            5 3 77 31
            $EndElements
            """;

    private static final Group BOTTOM = new Group(1, 7, "côté bas");
    private static final Group LEFT = new Group(2, 7, "left");
    private static final Part ALL = new Part(Set.of(), false);

    private static GmshFile read(byte[] bytes) {
        return GmshFile.read(bytes, 1, () -> {});
    }

    private static Mesh whole(GmshFile file) {
        return file.mesh(List.of(ALL), Map.of());
    }

    /** Version 2.2 from "x y" for nodes 1, 2, ... and "type group nodes" for elements, each split by semicolons. */
    private static GmshFile second(String nodes, String elements) {
        StringBuilder text = new StringBuilder("$MeshFormat\n2.2 0 8\n$EndMeshFormat\n$Nodes\n");
        String[] points = nodes.split("; *");
        text.append(points.length).append('\n');
        for (int i = 0; i < points.length; i++) {
            text.append(i + 1).append(' ').append(points[i]).append(" 0\n");
        }
        String[] cells = elements.split("; *");
        text.append("$EndNodes\n$Elements\n").append(cells.length).append('\n');
        for (int i = 0; i < cells.length; i++) {
            text.append(i + 1)
                    .append(' ')
                    .append(cells[i].replaceFirst(" ", " 1 "))
                    .append('\n');
        }
        return read(text.append("$EndElements\n").toString().getBytes(UTF_8));
    }

    private static long outerEdges(Mesh mesh) {
        return IntStream.range(0, mesh.edgeCount())
                .filter(edge -> mesh.right(edge) == Mesh.NONE)
                .count();
    }

    @Test
    void groupsSelectCellsAndEdgesHoweverTheTextWasSaved() {
        for (byte[] bytes : List.of(
                SQUARES.getBytes(UTF_8),
                ("\uFEFF" + SQUARES.replace("\n", " \r\n\r\n")).getBytes(UTF_8),
                SQUARES.replace("\n", "\r").replace(" 0", "\u00A00").getBytes(ISO_8859_1),
                SQUARES.replace("1.0", "0.1D+01").getBytes(UTF_16))) {
            GmshFile file = read(bytes);
            assertThat(file.groups()).containsExactly(BOTTOM, LEFT, new Group(2, 8, ""));
            assertThat(file.weldWarning()).isEmpty();
            Part left = new Part(Set.of(LEFT), false);
            Mesh mesh = file.mesh(List.of(ALL, left), Map.of(0, new Part(Set.of(BOTTOM), false)));
            assertThat(mesh.area()).isEqualTo(2);
            assertThat(mesh.edgesOnOutline(0)).hasSize(6);
            assertThat(mesh.edgesOnOutline(1)).hasSize(4);
            assertThat(Arrays.stream(mesh.edgesOnMark(0)).mapToObj(mesh::middle))
                    .containsExactlyInAnyOrder(new Point(0.5, 0), new Point(1.5, 0));
            assertThat(file.trianglesOutside(List.of(left))).isEqualTo(2);
            assertThat(file.mesh(List.of(ALL, new Part(Set.of(LEFT), true)), Map.of())
                            .bounds()
                            .minX())
                    .isEqualTo(1);
        }
    }

    /** One triangle of area 3. */
    private static byte[] binary(boolean fourth, ByteOrder order) {
        ByteBuffer out = ByteBuffer.allocate(500).order(order);
        double[] xyz = {0, 0, 0, 2, 0, 0, 0, 3, 0};
        out.put(("$MeshFormat\n" + (fourth ? "4.1 1 4" : "2.2 1 8") + "\n").getBytes(UTF_8))
                .putInt(1);
        out.put(("\n$EndMeshFormat\n$Nodes\n" + (fourth ? "" : "3\n")).getBytes(UTF_8));
        if (fourth) {
            IntStream.of(1, 3, 10, 12, 2, 1, 0, 3, 10, 11, 12).forEach(out::putInt);
        }
        for (int i = 0; i < xyz.length; i++) {
            (!fourth && i % 3 == 0 ? out.putInt(10 + i / 3) : out).putDouble(xyz[i]);
        }
        out.put(("\n$EndNodes\n$Elements\n" + (fourth ? "" : "1\n")).getBytes(UTF_8));
        (fourth ? IntStream.of(1, 1, 1, 1, 2, 1, 2, 1, 1) : IntStream.of(2, 1, 2, 1, 0, 1)).forEach(out::putInt);
        out.putInt(10).putInt(11).putInt(12).put("\n$EndElements\n".getBytes(UTF_8));
        return Arrays.copyOf(out.array(), out.position());
    }

    @ParameterizedTest
    @CsvSource({"true, true", "true, false", "false, true", "false, false"})
    void binaryFilesAreReadInEitherByteOrder(boolean fourth, boolean little) {
        assertThat(whole(read(binary(fourth, little ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN)))
                        .area())
                .isEqualTo(3);
    }

    @Test
    void aCubicSideKeepsItsCurve() {
        // The lower side is y = −0.9 x (1 − x)², and the cell runs clockwise.
        Mesh mesh = whole(second(
                "0 0; 0 3; 1 0; 0 1; 0 2; " + 1.0 / 3 + " 2; " + 2.0 / 3 + " 1; " + 2.0 / 3 + " " + -0.2 / 3 + "; "
                        + 1.0 / 3 + " " + -0.4 / 3,
                "20 0 1 2 3 4 5 6 7 8 9"));
        int[] curved = IntStream.range(0, 3).filter(mesh::isCurved).toArray();
        assertThat(curved).hasSize(1);
        Point point = mesh.trace(curved[0]).orElseThrow().point(0.25);
        assertThat(point.distance(new Point(0.25, -0.9 * 0.25 * 0.75 * 0.75))).isLessThan(1e-15);
    }

    @Test
    void quadrilateralsMayBeConcaveOrCollapsed() {
        assertThat(whole(second("0 0; 2 1; 0 2; 1 1", "3 0 1 2 3 4")).area()).isCloseTo(1, within(1e-15));
        assertThat(whole(second("0 0; 2 0; 0 2", "3 0 1 2 3 3")).area()).isEqualTo(2);
    }

    @Test
    void aCellListedForTwoGroupsIsOneCell() {
        GmshFile file = second("0 0; 1 0; 0 1", "2 4 1 2 3; 2 5 2 3 1");
        for (Group group : file.groups()) {
            assertThat(file.mesh(List.of(new Part(Set.of(group), false)), Map.of())
                            .triangleCount())
                    .isOne();
        }
        assertThat(file.groups()).extracting(Group::label).containsExactly("4", "5");
    }

    @Test
    void doubledNodesAreMergedWithAWarningButTouchingCornersAreNot() {
        GmshFile doubled = second("0 0; 1 0; 0 1; 1.000000001 0; 1 1; 0 1", "2 1 1 2 3; 2 2 4 5 6");
        assertThat(doubled.weldWarning().orElseThrow()).startsWith("2 doubled nodes were merged");
        assertThat(outerEdges(whole(doubled))).isEqualTo(4);

        GmshFile touching = second("0 0; 1 0; 0 1; 1 0; 2 0; 2 1", "2 1 1 2 3; 2 2 4 5 6");
        assertThat(touching.weldWarning()).isEmpty();
        assertThat(whole(touching).vertexCount()).isEqualTo(6);

        assertThat(outerEdges(whole(second("0 0; 1 0; 0 1; 1.0001 0; 1 1; 0 1.0001", "2 1 1 2 3; 2 2 4 5 6"))))
                .isEqualTo(6);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            0 0; 1 0; 0 1; 1 1; 0.5 0.5          | 2 0 1 2 3; 2 0 2 4 5; 2 0 5 4 3 | without sharing their nodes
            0 0; 9 0; 0 9; 1 1; 2 1; 1 2         | 2 0 1 2 3; 2 0 4 5 6            | cells overlap
            0 0; 1 0; 0 1; 1 1                   | 2 0 1 2 3; 2 0 1 2 4            | cells overlap at (0.5, 0)
            0 0; 1 0; 2 0                        | 2 0 1 2 3                       | has no area
            0 0; 1 0; 0 1; 0.5 2; 0.5 0.5; 0 0.5 | 9 0 1 2 3 4 5 6                 | inside out
            0 0; 1 0                             | 1 0 1 2                         | no triangles
            0 0; 1 0; 0 1                        | 2 0 1 2 9                       | the node 9
            """)
    void unsoundCellsAreRefused(String nodes, String elements, String cause) {
        assertThatExceptionOfType(GmshException.class)
                .isThrownBy(() -> whole(second(nodes, elements)))
                .withMessageContaining(cause);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            2 2 2 2     | 3 2 4 2                 | 3D mesh              | 41
            2 2 2 2     | 2 2 34 2                | type 34              | 41
            0 1.0 0     | 0 1.0 0.5               | not planar           | 0
            0 1.0 0     | 0 1,0 0                 | but found '1,0'      | 30
            0 1.0 0     | 0 nan 0                 | coordinate is NaN    | 30
            2 2 2 2     | 2 2 2 99999999999999999 | less than its counts | 44
            2 2 2 2     | 2 2 2 1                 | expected $EndElem    | 43
            4.1 0 8     | 4 0 8                   | version '4'          | 2
            $MeshFormat | solid                   | not a Gmsh mesh      | 0
            """)
    void faultsNameTheirCauseAndLine(String sound, String broken, String cause, int line) {
        byte[] bytes = SQUARES.replace(sound + "\n", broken + "\n").getBytes(UTF_8);
        GmshException fault = assertThatExceptionOfType(GmshException.class)
                .isThrownBy(() -> read(bytes))
                .withMessageContaining(cause)
                .actual();
        assertThat(fault.line()).isEqualTo(line);
    }

    @Test
    void aDamagedFileGivesASoundMeshOrARefusal() {
        Random random = new Random(1);
        List<byte[]> files = List.of(
                SQUARES.getBytes(UTF_8), binary(true, ByteOrder.LITTLE_ENDIAN), binary(false, ByteOrder.BIG_ENDIAN));
        for (int trial = 0; trial < 3000; trial++) {
            byte[] sound = files.get(trial % 3);
            byte[] bytes = Arrays.copyOf(sound, trial % 5 == 0 ? 1 + random.nextInt(sound.length) : sound.length);
            bytes[random.nextInt(bytes.length)] = (byte) (trial % 2 == 0 ? '0' + random.nextInt(10) : random.nextInt());
            try {
                assertThat(whole(read(bytes)).area()).isPositive();
            } catch (GmshException e) {
                assertThat(e.fix()).isNotEmpty();
            }
        }
    }
}
