package eigentone.gui.tool;

import static org.assertj.core.api.Assertions.assertThat;

import eigentone.gui.sketch.Edge;
import eigentone.gui.sketch.EdgeType;
import eigentone.gui.tool.Toolbox.Kind;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Conditions on picked edges, held against the mesher's own checks. */
class ConditionsTest extends BoardFixture {
    @Test
    void pickedEdgesGetSegmentsInTheirPartsExpressions() {
        load(BOX);
        click(-0.125, 0.3);
        shiftClick(1.125, 0.3);
        commands.assign(EdgeType.SPRING);
        assertThat(at("boundaries.1"))
                .isEqualTo("{name=left, type=spring, stiffness=1e9, segment=[[-wall, -wall], [-wall, 1 + wall]]}");
        assertThat(document.selection()).containsExactly("boundaries.1", "boundaries.2");
        assertSound();

        click(-0.125, 0.3);
        commands.assign(EdgeType.ROLLER);
        assertThat(at("boundaries.1")).startsWith("{name=left, type=roller, segment=");
        click(0.3, -0.125);
        commands.delete();
        assertThat(document.yaml().size("boundaries")).isEqualTo(2);
        assertSound();
    }

    @Test
    void aLongSegmentGivesUpOnlyThePickedEdge() {
        load("""
                regions:
                  - {material: air, rectangle: [[0, 0], [3, 1]]}
                  - {material: helium, rectangle: [[1, 0], [2, 1]]}
                boundaries: [{name: lid, type: open, segment: [[0, 1], [3, 1]]}]
                """);
        toolbox.choose(Kind.CONDITION);
        click(1.5, 1.03);
        commands.assign(EdgeType.ABSORBING);
        assertThat(board.plan().edges().stream()
                        .filter(Edge::isLevelTop)
                        .sorted((a, b) -> Double.compare(
                                a.curve().point(0).x(), b.curve().point(0).x()))
                        .map(edge -> edge.condition().orElseThrow().type().orElseThrow()))
                .containsExactly(EdgeType.OPEN, EdgeType.ABSORBING, EdgeType.OPEN);
        assertSound();
    }

    @Test
    void aCurveIsSelectedByItsOutlineAndACoupledEdgeByNothing() {
        load("""
                regions:
                  - {material: steel, circle: {center: [0, 0], radius: 2}}
                  - {material: water, circle: {center: [0, 0], radius: 1.5}}
                  - {material: void, circle: {center: [0, 0], radius: 0.5}}
                """);
        toolbox.choose(Kind.CONDITION);
        click(0, 1.5);
        assertThat(notice()).contains("coupled");
        click(0, 0.5);
        commands.assign(EdgeType.OPEN);
        click(0, 2);
        commands.assign(EdgeType.CLAMPED);
        assertThat(at("boundaries")).contains("type=open, outline=region-2", "type=clamped, outline=region-0");
        assertSound();
    }

    @Test
    void theMeshersFaultsArriveForTheLatestRevisionAlone() {
        load(BOX);
        document.edit("Break", yaml -> yaml.set("boundaries.0.segment.1.1", 0.5));
        pending.remove().run();
        settle();
        assertThat(document.problems())
                .singleElement()
                .matches(problem -> problem.isError() && problem.concerns("boundaries.0"));
        document.edit("Break again", yaml -> yaml.set("boundaries.0.segment.1.1", 0.6));
        pending.remove().run();
        document.editSource(BOX, null);
        assertSound();
    }

    @Test
    void aMeshFileShowsItsRegionsAndTakesConditionsOnGroupsAndStraightRuns(@TempDir Path folder) throws IOException {
        Files.writeString(folder.resolve("two.msh"), """
                $MeshFormat
                2.2 0 8
                $EndMeshFormat
                $Nodes
                8
                1 0 0 0
                2 1 0 0
                3 2 0 0
                4 3 0 0
                5 0 1 0
                6 1 1 0
                7 2 1 0
                8 3 1 0
                $EndNodes
                $Elements
                5
                4 1 2 7 7 5 6
                5 1 2 7 7 6 7
                1 3 2 1 1 1 2 6 5
                2 3 2 1 1 2 3 7 6
                3 3 2 2 2 3 4 8 7
                $EndElements
                """);
        document.load(
                "units: cm\nmesh: {file: two.msh}\n"
                        + "regions: [{material: steel, group: 1}, {material: water, group: 2}]",
                Optional.of(folder.resolve("m.yaml")));
        settle();
        assertThat(edges(Edge.Role.COUPLED)).hasSize(1);
        assertThat(edges(Edge.Role.OUTER)).hasSize(6);
        click(2.5, 0.5);
        assertThat(document.selection()).containsExactly("regions.1");
        click(0.5, 0);
        commands.assign(EdgeType.CLAMPED);
        assertThat(at("boundaries.0.segment")).isEqualTo("[[0, 0], [2, 0]]");
        assertSound();
        assertThat(board.plan().edgesOf(board.sketch().markings().get(0))).hasSize(1);

        click(0.5, 1);
        commands.assign(EdgeType.ROLLER);
        assertThat(at("boundaries.0")).isEqualTo("{name=group7, type=roller, group=7}");
        assertSound();

        document.edit("Break", yaml -> yaml.set("boundaries.0.type", "open"));
        settle();
        assertThat(document.problems()).isNotEmpty();
        assertThat(edges(Edge.Role.OUTER)).hasSize(6);
    }
}
