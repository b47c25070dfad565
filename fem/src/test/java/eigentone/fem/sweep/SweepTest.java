package eigentone.fem.sweep;

import static eigentone.fem.Models.RING;
import static eigentone.fem.Models.onlyFault;
import static eigentone.fem.Models.read;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import eigentone.fem.report.Csv;
import eigentone.fem.report.SweepPlots;
import eigentone.fem.report.SweepReport;
import eigentone.fem.result.Direction;
import eigentone.fem.result.SweepPoint;
import eigentone.fem.result.SweepPoint.Entry;
import eigentone.fem.run.Execution;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SweepTest {

    private static final String ROOM = """
            parameters: {width: 1, depth: 1}
            materials: {air: {density: 1.2, sound_speed: 340}}
            regions: [{name: room, material: air, rectangle: [[0, 0], [width, depth]]}]
            mesh: {size: 0.15}
            modes: {count: 5}
            """;

    @TempDir
    private Path folder;

    /** The square is met exactly, on the way and as the start; modes also leave the list and enter it. */
    @ParameterizedTest
    @ValueSource(strings = {"width=0.6:1.6:6", "width=1:1.6:3"})
    void eachBranchKeepsItsNumbersOfHalfWaves(String variation) throws IOException {
        List<SweepPoint> points = run(Sweep.of(read(ROOM), Cases.grid("depth=1,1.2", variation)));
        Map<Integer, Set<List<Integer>>> candidates = new HashMap<>();
        for (SweepPoint point : points) {
            assertThat(point.modes())
                    .extracting(Entry::branch)
                    .doesNotHaveDuplicates()
                    .hasSize(5);
            for (Entry mode : point.modes()) {
                Set<List<Integer>> waves = halfWaves(point, mode.frequencyHz());
                candidates.computeIfAbsent(mode.branch(), branch -> waves).retainAll(waves);
            }
        }
        assertThat(candidates.values()).allMatch(waves -> !waves.isEmpty());
        assertThat(points.stream()
                        .map(point -> point.modes().stream().map(Entry::branch).toList())
                        .distinct())
                .hasSizeGreaterThan(1);
        assertThat(candidates.size()).isLessThanOrEqualTo(variation.contains("0.6") ? 7 : 6);
    }

    /** f = c/2·√((m/width)² + (n/depth)²). */
    private static Set<List<Integer>> halfWaves(SweepPoint point, double hz) {
        double depth = point.parameters().get(0).number().orElseThrow();
        double width = point.parameters().get(1).number().orElseThrow();
        Set<List<Integer>> waves = new HashSet<>();
        for (int k = 0; k < 16; k++) {
            int m = k / 4;
            int n = k % 4;
            if (Math.abs(170 * Math.hypot(m / width, n / depth) - hz) <= 2e-3 * hz) {
                waves.add(List.of(m, n));
            }
        }
        return waves;
    }

    @Test
    void aCampbellDiagramKeepsEachBranchsDirection() throws IOException {
        List<SweepPoint> points = run(Sweep.of(
                read(RING, "modes={count: 6}", "boundaries=[{type: clamped, outline: hub}]"),
                Cases.grid("rpm=0:240:4")));
        Map<Integer, Set<Direction>> directions = points.stream()
                .skip(1)
                .flatMap(point -> point.modes().stream())
                .collect(
                        Collectors.groupingBy(Entry::branch, Collectors.mapping(Entry::direction, Collectors.toSet())));
        assertThat(directions.values())
                .allMatch(set -> set.size() == 1)
                .contains(Set.of(Direction.FORWARD), Set.of(Direction.BACKWARD));
        assertThat(points.get(1).modes()).extracting(Entry::branch).contains(1, 2, 3, 4, 5);
        assertThat(SweepPlots.of("", points).get(0).title()).isEqualTo("Campbell diagram");
    }

    @Test
    void shardsAndAResumedRunEqualTheSingleRun() throws IOException {
        Sweep sweep = Sweep.of(read(ROOM), Cases.grid("width=0.8:1.2:5"));
        List<SweepPoint> single = run(sweep);
        assertThat(run(sweep.savedIn(folder).shard(2, 3)))
                .extracting(SweepPoint::index)
                .containsExactly(1, 4);
        List<SweepPoint> seen = new ArrayList<>();
        assertThatThrownBy(() ->
                        sweep.savedIn(folder).run(Execution.DEFAULT.withCancellation(() -> !seen.isEmpty()), seen::add))
                .isInstanceOf(CancellationException.class);
        List<Path> saved = files();
        assertThat(saved).hasSize(3);
        Files.write(saved.get(0), Arrays.copyOf(Files.readAllBytes(saved.get(0)), 100));
        Files.setLastModifiedTime(saved.get(1), FileTime.fromMillis(0));
        assertThat(run(sweep.savedIn(folder))).isEqualTo(single);
        assertThat(Files.getLastModifiedTime(saved.get(1)).toMillis()).isZero();
        assertThat(run(Sweep.of(read(ROOM, "parameters.depth=2"), Cases.grid("width=0.8:1.2:5"))
                                .savedIn(folder))
                        .get(0)
                        .modes()
                        .get(1)
                        .frequencyHz())
                .isCloseTo(85, within(0.01));
    }

    @Test
    void aPointThatFailsIsRecordedAndBridged() throws IOException {
        List<SweepPoint> points = run(Sweep.of(read(ROOM), Cases.grid("width=0.8,0,1.2")));
        assertThat(points.get(1).error()).get().asString().contains("regions.0.rectangle");
        assertThat(points.get(2).modes().get(1).branch())
                .isEqualTo(points.get(0).modes().get(2).branch());
        assertThat(SweepReport.csv(points).lines().filter(line -> line.startsWith("2,0.0,")))
                .singleElement()
                .asString()
                .contains("failed");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "width,depth\n0.5,2\n1.5,3\n",
                "\uFEFFwidth;depth;\r\n0,5;2;\r\n\r\n1,5;3;\r\n;;\r\n",
                "width\tdepth\n0.5\t 2\n\"1.5\"\t3",
                "sep=;\nwidth;depth\n0.5;2\n1.5;3",
                "Rooms,\n,\nwidth,depth\n0.5,2\n1.5,3",
                "# Exported: May\n# Source: survey\nwidth;depth\n0,5;2\n1,5;3"
            })
    void readsATableAsSpreadsheetsSaveIt(String text) throws IOException {
        Cases cases = Cases.read(Files.writeString(folder.resolve("cases.csv"), text));
        assertThat(IntStream.range(0, cases.size())
                        .mapToObj(cases::get)
                        .flatMap(List::stream)
                        .map(value -> value.name() + "=" + value.text()))
                .containsExactly("width=0.5", "depth=2", "width=1.5", "depth=3");
    }

    /** As YAML it is a comment, and would remove the key. */
    @Test
    void aSpreadsheetsErrorIsNoValue() throws IOException {
        Path table = Files.writeString(folder.resolve("cases.csv"), "width,mesh.size\n1,0.2\n2,#DIV/0!\n");

        assertThat(onlyFault(() -> Cases.read(table))).contains("cases.csv:3", "under mesh.size");
        assertThat(onlyFault(() -> read(ROOM, "mesh.size=#N/A"))).contains("is a comment");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            widht=1:2:3     | did you mean width?
            width=1:2       | FROM:TO:POINTS
            width=0,8:1,2:3 | decimal point
            width=1:2:2.5   | whole number
            width=1mm:2:3   | differ in their unit
            depth=900:1100:3 | have no unit
            mesh.sise=1,2   | did you mean size?
            """)
    void refusesAVariationWithTheReason(String variation, String reason) {
        assertThat(onlyFault(() -> Sweep.of(read(ROOM, "parameters.depth=1000 mm"), Cases.grid(variation))))
                .contains(reason);
    }

    @Test
    void aNameIsNoFormula() {
        assertThat(Csv.row(List.of("=1+1", -2.5, "a,b"))).isEqualTo("'=1+1,-2.5,\"a,b\"\n");
    }

    private List<Path> files() throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.toList();
        }
    }

    private static List<SweepPoint> run(Sweep sweep) throws IOException {
        return sweep.run(Execution.DEFAULT, point -> {});
    }
}
