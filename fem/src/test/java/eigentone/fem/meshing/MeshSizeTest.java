package eigentone.fem.meshing;

import static eigentone.fem.Models.BOX;
import static eigentone.fem.Models.LINED;
import static eigentone.fem.Models.POOL;
import static eigentone.fem.Models.mesh;
import static eigentone.fem.Models.onlyFault;
import static eigentone.fem.Models.read;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import eigentone.fem.run.Execution;
import eigentone.mesh.geometry.Point;
import eigentone.mesh.topology.Mesh;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MeshSizeTest {
    private static final String SURFACE = "boundaries=[{type: free-surface, segment: [[0, 1], [2, 1]]}]";
    private static final long MEMORY = 64 << 20;

    private final List<String> warnings = new ArrayList<>();

    private static Waves waves(Geometry geometry) {
        return new Waves(geometry, new BoundaryCheck(geometry));
    }

    private double defaultSize(String... assignments) {
        PaintedGeometry geometry = new PaintedGeometry(read(POOL, assignments));
        return DefaultSize.of(geometry, waves(geometry), warnings);
    }

    private static MeshedModel toSolve(String text, String... assignments) {
        return Meshing.mesh(read(text, assignments), Execution.DEFAULT, MemoryBudget.Use.SOLVING, MEMORY);
    }

    @Test
    void theDefaultFollowsTheShortestWave() {
        assertThat(defaultSize("modes={range_hz: [0, 15000]}")).isCloseTo(0.01, withinPercentage(1));
        assertThat(defaultSize("modes={range_hz: [0, 15000]}", "mesh.order=1")).isLessThan(0.003);
        assertThat(defaultSize("modes={count: 2}"))
                .isEqualTo(defaultSize("modes={count: 1}"))
                .isGreaterThan(0.02);
        double gravityWave = 9.81 / (2 * Math.PI * 3 * 3);
        assertThat(defaultSize(SURFACE, "modes={range_hz: [0, 3]}")).isBetween(gravityWave / 20, gravityWave / 10);
        assertThat(warnings).isEmpty();
    }

    @Test
    void gravityWavesAtAcousticFrequenciesAreGivenUp() {
        assertThat(defaultSize(SURFACE, "modes={range_hz: [100, 1000]}")).isGreaterThan(0.02);
        assertThat(warnings).singleElement().asString().contains("gravity waves");
    }

    @Test
    void theDefaultFollowsTheSlowWavesOfASoftWall() {
        // Without β the wall is a free surface with g = α/ρ. With it, ζ = β·√(k/4ρα) ≤ 0.5 ends the waves at k = 40.
        String wall = "boundaries=[{type: absorbing, alpha: 9810, segment: [[0, 1], [2, 1]], beta: ";
        assertThat(defaultSize(wall + "0}]", "modes={range_hz: [0, 3]}"))
                .isCloseTo(defaultSize(SURFACE, "modes={range_hz: [0, 3]}"), withinPercentage(1e-6));
        assertThat(waves(new PaintedGeometry(
                                read(POOL, wall + "sqrt(9810 * 1000 / 40)}]", "modes.max_damping_ratio=0.5")))
                        .surfaceWavelength(1000))
                .isCloseTo(2 * Math.PI / 40, withinPercentage(1e-6));
    }

    @Test
    void aSolidIsMeshedForItsStiffnessAtTheFrequencyAsked() {
        String steel = "regions.pool.material=steel";
        String band = "modes={range_hz: [0, 15000]}";
        String relaxation = "materials.steel.relaxation={young: 1.5e11, poisson: 0.3, time: ";
        double elastic = defaultSize(steel, band);
        assertThat(defaultSize(steel, band, relaxation + "1}")).isCloseTo(elastic, withinPercentage(0.1));
        assertThat(defaultSize(steel, band, relaxation + "1e-9}")).isCloseTo(elastic / 2, withinPercentage(0.1));
    }

    @Test
    void theDefaultMeshIsGradedWhereALiningEndsOnAStraightWall() {
        MeshedModel lined = mesh(LINED, "mesh=null");
        assertThat(shortestEdgeAt(lined, 1, 1)).isLessThan(0.002);
        assertThat(shortestEdgeAt(lined, 0, 1)).isGreaterThan(0.01);
    }

    @Test
    void complexModesAndEdgeUnknownsNeedMoreMemory() {
        String grid = "mesh={grid: [200, 100], order: 1}";
        assertThat(toSolve(POOL, grid).mesh().triangleCount()).isEqualTo(40_000);
        assertThat(onlyFault(() -> toSolve(LINED, grid))).contains("0.0681 GiB");
        assertThat(onlyFault(() -> toSolve(POOL, grid, "formulation=displacement")))
                .contains("0.183 GiB");
    }

    @Test
    void aWallBelowTheToleranceIsNamed() {
        assertThat(onlyFault(() -> mesh(BOX, "parameters.wall=1e-9")))
                .contains("nothing is left of region 'box'", "thicker than 1e-8 m");
        assertThat(mesh(BOX, "parameters.wall=1e-9", "boundaries=[]").warnings())
                .singleElement()
                .asString()
                .contains("region 'box'", "thicker than 1e-8 m");
    }

    @Test
    void theDefaultMeshIsGradedTowardsSingularCornersOnly() {
        assertThat(shortestEdgeAt(mesh(BOX, "mesh=null"), 1, 1)).isLessThan(0.002);
        assertThat(shortestEdgeAt(mesh(BOX, "mesh=null"), -0.125, -0.125)).isLessThan(0.002);
        assertThat(shortestEdgeAt(mesh(BOX, "mesh=null"), 1.125, 1.125)).isGreaterThan(0.01);
        assertThat(shortestEdgeAt(mesh(BOX), 1, 1)).isGreaterThan(0.05);
        MeshedModel vent = mesh(POOL, "mesh=null", "boundaries=[{type: open, segment: [[0, 1], [1, 1]]}]");
        assertThat(shortestEdgeAt(vent, 1, 1)).isLessThan(0.002);
        assertThat(shortestEdgeAt(vent, 0, 1)).isGreaterThan(0.01);
    }

    @Property(tries = 12, seed = "5")
    void gradingTheCornersLeavesTheGeometryAlone(@ForAll Random random) {
        List<String> changes = new ArrayList<>(List.of("mesh=null"));
        for (int i = 1; i <= 3; i++) {
            String center = "center: [" + 2 * random.nextDouble() + ", " + random.nextDouble() + "]";
            String axes = "semi_axes: [" + random.nextDouble(0.1, 0.6) + ", " + random.nextDouble(0.1, 0.6) + "]";
            String material = random.nextBoolean() ? "steel" : "void";
            changes.add("regions." + i + "={material: " + material + ", ellipse: {" + center + ", " + axes + "}}");
        }
        MeshedModel meshed = mesh(POOL, changes.toArray(String[]::new));
        assertThat(meshed.mesh().area())
                .isCloseTo(new PaintedGeometry(meshed.model()).layout().area(), withinPercentage(1e-3));
        assertThat(meshed.mesh().triangleCount()).isLessThan(40_000);
    }

    private static double shortestEdgeAt(MeshedModel meshed, double x, double y) {
        Mesh mesh = meshed.mesh();
        return 2
                * IntStream.range(0, mesh.edgeCount())
                        .mapToDouble(edge -> mesh.middle(edge).distance(new Point(x, y)))
                        .min()
                        .orElseThrow();
    }

    @Test
    void weylsLawFindsTheFrequencyOfACount() {
        // The rectangle has (m/2)² + n² ≤ 25² for 1,017 pairs; the n-th sloshing mode has ω² = g·nπ/2.
        assertThat(waves(new PaintedGeometry(read(POOL, "modes={count: 1017}"))).highestOmega())
                .isCloseTo(1500 * Math.PI * 25, withinPercentage(4));
        assertThat(waves(new PaintedGeometry(read(POOL, SURFACE, "modes={count: 100}")))
                        .highestOmega())
                .isCloseTo(Math.sqrt(9.81 * 100 * Math.PI / 2), withinPercentage(4));
    }

    @ParameterizedTest
    @CsvSource({"mesh.size, mesh.size", "regions.filling.size, regions.1.size"})
    void aMeshBeyondMemoryIsRefusedWithASizeThatFits(String key, String path) {
        String fault = onlyFault(() -> toSolve(BOX, key + "=1e-7"));
        assertThat(fault).contains(path + ": ");
        String fitting = fault.replaceAll(".*size: (\\S+) or more would fit", "$1");
        assertThat(toSolve(BOX, key + "=" + fitting).mesh().triangleCount()).isGreaterThan(2000);
    }

    @Test
    void soIsAGrid() {
        String fault = onlyFault(() -> toSolve(POOL, "mesh={grid: [1000000000, 500000000]}"));
        String fitting = fault.replaceAll(".*mesh.grid: .*(grid: \\[.*]) would fit", "mesh={$1}");
        assertThat(toSolve(POOL, fitting).mesh().triangleCount()).isGreaterThan(2000);
    }

    @Test
    void viewingNeedsLessMemoryThanSolving() {
        assertThat(onlyFault(() -> toSolve(POOL, "mesh={grid: [200, 100]}"))).contains("memory");
        MeshedModel viewed = Meshing.mesh(
                read(POOL, "mesh={grid: [200, 100]}"), Execution.DEFAULT, MemoryBudget.Use.VIEWING, MEMORY);
        assertThat(viewed.mesh().triangleCount()).isEqualTo(40_000);
    }

    @Test
    void aGridNeedsOneRectangle() {
        assertThat(onlyFault(() -> mesh(BOX, "mesh={grid: [4, 4]}"))).contains("mesh.grid", "one rectangle");
    }

    @Test
    void meshingCanBeCancelled() {
        assertThatThrownBy(() -> Meshing.forViewing(read(BOX), Execution.DEFAULT.withCancellation(() -> true)))
                .isInstanceOf(CancellationException.class);
    }
}
