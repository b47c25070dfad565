package eigentone.fem.meshing;

import static eigentone.fem.Models.BOX;
import static eigentone.fem.Models.POOL;
import static eigentone.fem.Models.mesh;
import static eigentone.fem.Models.onlyFault;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import eigentone.mesh.topology.Mesh;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BoundariesAndTubesTest {
    private static final String PISTON = "regions.1={name: piston, material: steel, rectangle: [[0.5, 0], [1, 1]]}";

    private static double length(MeshedModel meshed, int[] edges) {
        Mesh mesh = meshed.mesh();
        return Arrays.stream(edges)
                .mapToDouble(edge -> Math.hypot(
                        mesh.x(mesh.end(edge, 1)) - mesh.x(mesh.end(edge, 0)),
                        mesh.y(mesh.end(edge, 1)) - mesh.y(mesh.end(edge, 0))))
                .sum();
    }

    private static double boundaryLength(MeshedModel meshed, int boundary) {
        return length(meshed, meshed.boundaryEdges().get(boundary));
    }

    private static String tube(int index, double x, double y, double radius) {
        return "tubes." + index + "={circle: {center: [" + x + ", " + y + "], radius: " + radius
                + "}, mass: 1, stiffness: 1}";
    }

    @Test
    void anOutlineSkipsItsInterfaces() {
        MeshedModel meshed = mesh(POOL, PISTON, "boundaries=[{type: roller, outline: piston}]");
        assertThat(boundaryLength(meshed, 0)).isCloseTo(1, within(1e-12));
        assertThat(meshed.warnings()).isEmpty();
    }

    @Test
    void aHolesOutlineIsAnOuterEdge() {
        MeshedModel meshed = mesh(
                POOL,
                "regions.1={name: hole, material: void, rectangle: [[1, 0.25], [1.5, 0.75]]}",
                "boundaries=[{type: open, outline: hole}]");
        assertThat(boundaryLength(meshed, 0)).isCloseTo(2, within(1e-12));
    }

    @Test
    void aBoundaryKeepsToItsMediumAndSaysSo() {
        MeshedModel meshed = mesh(POOL, PISTON, "boundaries=[{name: top, type: open, segment: [[0, 1], [2, 1]]}]");
        assertThat(boundaryLength(meshed, 0)).isCloseTo(1.5, within(1e-12));
        assertThat(meshed.warnings()).singleElement().asString().contains("'top'", "solid");
    }

    @Test
    void theLaterOfTwoBoundariesWins() {
        MeshedModel meshed = mesh(
                POOL,
                "boundaries.0={name: a, type: open, outline: pool}",
                "boundaries.1={name: b, type: rigid, segment: [[0.3, 0], [1, 0]]}");
        assertThat(boundaryLength(meshed, 0)).isCloseTo(5.3, within(1e-12));
        assertThat(boundaryLength(meshed, 1)).isCloseTo(0.7, within(1e-12));
        assertThat(meshed.warnings()).singleElement().asString().contains("'b' overlaps boundary 'a'");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            type: open, segment: [[5, 5], [6, 5]]           | lies on no edge
            type: open, segment: [[1, 0], [1, 1]]           | lies on the interface
            type: clamped, segment: [[0, 0], [0, 1]]        | lies on a fluid
            type: free-surface, segment: [[0, 0], [0, 1]]   | not horizontal
            type: free-surface, segment: [[1, 0], [2, 0]]   | fluid above it
            """)
    void aMisplacedBoundaryIsNamed(String boundary, String message) {
        assertThat(onlyFault(() -> mesh(POOL, PISTON, "boundaries=[{name: lid, " + boundary + "}]")))
                .contains("boundaries.0", "'lid'", message);
    }

    @Test
    void aTubeOwnsItsEdges() {
        String hole = "regions.1={name: hole, material: void, circle: {center: [1, 0.5], radius: 0.25}}";
        MeshedModel meshed = mesh(POOL, tube(0, 1, 0.5, 0.25));
        assertThat(length(meshed, meshed.tubeEdges().get(0))).isCloseTo(Math.PI / 2, within(0.02));
        assertThat(onlyFault(() -> mesh(POOL, hole, tube(0, 1, 0.5, 0.25), "boundaries=[{type: open, outline: hole}]")))
                .contains("only on a tube");
    }

    @Test
    void aTubeNeedsFluidAllRound() {
        assertThat(onlyFault(() -> mesh(POOL, tube(0, 5, 5, 0.2)))).contains("tubes.0", "no fluid");
        assertThat(onlyFault(() -> mesh(POOL, tube(0, 2, 0.5, 0.2)))).contains("tubes.0", "sticks out");
        assertThat(onlyFault(() -> mesh(POOL, PISTON, tube(0, 1.1, 0.5, 0.2))))
                .contains("tubes.0", "solid region 'piston'");
        assertThat(onlyFault(() -> mesh(POOL, tube(0, 1, 0.5, 0.2), tube(1, 1.2, 0.5, 0.2))))
                .contains("tubes.1: the tube overlaps tubes.0");
        assertThat(onlyFault(() -> mesh(POOL, tube(0, 1, 0.5, 0.2), tube(1, 1, 0.5, 0.2))))
                .contains("tubes.1: the tube overlaps tubes.0");
        assertThat(onlyFault(() -> mesh(POOL, tube(0, 1, 0.5, 0.3), tube(1, 1, 0.5, 0.1))))
                .contains("tubes.1");
    }

    @Test
    void aRegionThatDoesNotShowDrawsAWarning() {
        assertThat(mesh(BOX, "regions.filling.rectangle=[[-1, -1], [2, 2]]", "boundaries=[]")
                        .warnings())
                .singleElement()
                .asString()
                .contains("'box' is wholly painted over");
        assertThat(mesh(POOL, "regions.1={material: void, circle: {center: [9, 9], radius: 1}}")
                        .warnings())
                .singleElement()
                .asString()
                .contains("cuts no hole");
    }
}
