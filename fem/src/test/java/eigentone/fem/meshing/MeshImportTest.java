package eigentone.fem.meshing;

import static eigentone.fem.Models.mesh;
import static eigentone.fem.Models.onlyFault;
import static eigentone.fem.Models.read;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import eigentone.fem.analysis.ModalAnalysis;
import eigentone.fem.report.MeshFile;
import eigentone.fem.result.Mode;
import eigentone.fem.result.Result;
import eigentone.fem.run.Execution;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MeshImportTest {
    private static final String COMMON = """
            units: cm
            materials:
              steel: {young: 2e11, poisson: 0.3, density: 7800}
              water: {density: 1000, sound_speed: 1430}
            modes: {count: 5}
            """;

    private static final String DRAWN = COMMON + """
            regions:
              - {name: wall, material: steel, rectangle: [[0, 0], [100, 80]]}
              - {name: pool, material: water, rectangle: [[20, 20], [80, 80]]}
            tubes: [{circle: {center: [50, 50], radius: 15}, mass: 3, stiffness: 2e8}]
            boundaries:
              - {name: base, type: clamped, segment: [[0, 0], [100, 0]]}
              - {name: top, type: open, segment: [[20, 80], [80, 80]]}
            mesh: {size: 20}
            """;

    private static Path file;
    private static String imported;

    @BeforeAll
    static void export(@TempDir Path folder) throws IOException {
        file = folder.resolve("tank.MSH");
        MeshFile.open(file).write(mesh(DRAWN));
        imported = COMMON + """
                regions: [{name: wall, material: steel}, {name: pool, material: water, group: pool}]
                tubes: [{group: tube-0, mass: 3, stiffness: 2e8}]
                boundaries: [{name: base, type: clamped, group: base}, {name: top, type: open, outline: pool}]
                mesh: {file: '%s'}
                """.formatted(file);
    }

    private static void assertSameFrequencies(Result one, Result other, double percent) {
        assertThat(one.modes()).hasSameSizeAs(other.modes());
        for (Mode mode : one.modes()) {
            assertThat(mode.frequencyHz())
                    .isCloseTo(other.modes().get(mode.number() - 1).frequencyHz(), withinPercentage(percent));
        }
    }

    @Test
    void aWrittenMeshGivesTheSameFrequenciesAndCanBeRefined() {
        assertSameFrequencies(ModalAnalysis.solve(read(imported)), ModalAnalysis.solve(read(DRAWN)), 1e-8);
        Result refined = ModalAnalysis.solve(read(imported, "mesh.accuracy=1e-3"));
        assertThat(refined.details().refinement().orElseThrow().steps()).hasSizeGreaterThan(1);
        assertSameFrequencies(refined, ModalAnalysis.solve(read(DRAWN, "mesh={size: 12, accuracy: 1e-3}")), 0.1);
    }

    @Test
    void aSegmentMayEndInsideAnEdge() {
        MeshedModel meshed = mesh(imported, "boundaries=[{type: clamped, segment: [[0, 7], [0, 33]]}]");
        assertThat(Arrays.stream(meshed.boundaryEdges().get(0))
                        .mapToDouble(edge -> meshed.mesh().chord(edge).length())
                        .sum())
                .isCloseTo(0.26, within(1e-14));
    }

    @Test
    void cellsOfNoRegionAreLeftOutWithAWarningAndThoseOfAHoleWithout() {
        List<String> bare = List.of("tubes=[]", "boundaries=[]");
        MeshedModel part = mesh(imported, bare.get(0), bare.get(1), "regions=[{material: steel, group: 1}]");
        MeshedModel cut =
                mesh(imported, bare.get(0), bare.get(1), "regions=[{material: steel}, {material: void, group: pool}]");
        assertThat(part.warnings()).singleElement().asString().contains("left out");
        assertThat(cut.warnings()).isEmpty();
        assertThat(List.of(part, cut))
                .allSatisfy(meshed -> assertThat(meshed.mesh().area()).isCloseTo(0.44, within(1e-14)));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            regions.1.group=pond                                  | physical surface 'pond'; use 'wall' or 'pool'
            regions.1.group=base                                  | physical surface 'base'
            regions.1.size=3                                      | size and mesh.file exclude each other
            regions.1.rectangle=[[0, 0], [1, 1]]                  | rectangle and mesh.file exclude each other
            boundaries.0.group=top                                | lies on a fluid
            boundaries=[{type: free-surface, segment: [[20, 20], [80, 20]]}] | lies on the interface
            tubes.0.group=top                                     | sticks out of the fluid
            tubes=[{mass: 1, stiffness: 1}]                       | 'group' is missing
            mesh.file=absent.msh                                  | there is no file
            """)
    void faultsNameTheirCause(String change, String cause) {
        assertThat(onlyFault(() -> mesh(imported, change))).contains(cause);
    }

    @Test
    void aGroupNeedsAFileAndAFileNeedsMemory() {
        assertThat(onlyFault(() -> read(DRAWN, "boundaries=[{type: clamped, group: base}]")))
                .contains("only a mesh file has groups");
        assertThat(onlyFault(() -> Meshing.mesh(read(imported), Execution.DEFAULT, MemoryBudget.Use.SOLVING, 100_000)))
                .contains("mesh.file", "of memory");
    }

    @Test
    void theModelsOwnFileIsNotOverwritten() {
        assertThatIOException()
                .isThrownBy(() -> MeshFile.open(file).write(mesh(imported)))
                .withMessageContaining("own mesh.file");
    }
}
