package eigentone.fem.reader;

import static eigentone.fem.Models.BOX;
import static eigentone.fem.Models.faults;
import static eigentone.fem.Models.onlyFault;
import static eigentone.fem.Models.read;
import static org.assertj.core.api.Assertions.assertThat;

import eigentone.fem.model.Fault;
import eigentone.fem.model.ModelException;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ModelFaultsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            sound_speed      | sound_sped           | 7  | did you mean sound_speed?
            young            | E                    | 6  | did you mean young?
            materials:       | material:            | 5  | did you mean materials?
            material: water  | material: watr       | 10 | did you mean water?
            density: 1000    | density: -1000       | 7  | must be greater than 0, not -1000
            density: 1000    | density: .nan        | 7  | not a number
            density: 1000    | density: 1e999       | 7  | no finite value
            density: 1000    | density: [1000]      | 7  | expected a number
            density: 1000    | density:1000         | 7  | space after the colon
            density: 1000    | density: 998,2       | 7  | write 998.2
            density: 1000    | density: 1, density: 2 | 7 | given twice
            density: 1000,   | ``                   | 7  | 'density' is missing
            density: 1000    | young: 1, density: 1 | 7  | either a fluid or a solid
            poisson: 0.3     | poisson: 0.5         | 6  | below 0.5
            wall: 0.125      | wall: 0,125          | 4  | write 0.125
            wall: 0.125      | wall: 2*wall         | 4  | wall -> wall
            wall: 0.125      | wall: 1/0            | 4  | no finite value
            wall: 0.125      | wall:                | 4  | value is missing
            size: 0.125      | size: wal            | 13 | did you mean wall?
            size: 0.125      | size: 1, grid: [1, 1] | 13 | exclude each other
            size: 0.125      | order: 3             | 13 | 1 or 2
            [1, 1]]          | [1,5, 1]]            | 10 | decimal comma
            [1, 1]]          | [0, 1]]              | 10 | region 'filling', the rectangle has no width
            [1, 1]]          | [1, 1]               | 10 | '[' is not closed
            rectangle: [[0, 0], [1, 1]] | polygon: [[0, 0], [1, 1], [1, 0], [0, 1]] | 10 | crosses itself at (0.5, 0.5)
            rectangle: [[0, 0], [1, 1]] | polygon: [[0, 0], [1, 1]] | 10 | too few points
            rectangle: [[0, 0], [1, 1]] | size: 1   | 10 | shape of region 'filling' is missing
            name: filling    | name: box            | 10 | called 'box' too
            type: clamped    | type: fixed          | 12 | did you mean clamped?
            type: clamped    | type: spring         | 12 | 'stiffness' is missing
            segment: [[-wall, -wall], [1 + wall, -wall]] | outline: bxo | 12 | did you mean box?
            count: 4         | count: 2.5           | 14 | whole number
            count: 4         | range_hz: [5, 5]     | 14 | lower end
            count: 4         | range_hz: [-1, 5]    | 14 | 0 or more
            count: 4         | near_hz: 5           | 14 | 'count' is missing
            format: 1        | format: 99           | 1  | newer
            Steel box        | Steel: box           | 2  | in quotes
            Steel box        | "Steel box           | 2  | never closed
            """)
    void reportsOneMistakeOnce(String right, String wrong, int line, String message) {
        assertThat(BOX).contains(right);
        assertThat(onlyFault(() -> read(BOX.replace(right, wrong))))
                .startsWith("model.yaml:" + line + ":")
                .contains(message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            mesh.file=a.msh              | exclude each other
            mesh.accuracy=5              | from 1e-9 to 0.1
            modes.harmonics=[0, 1]       | only a body of revolution
            solver.preconditioner=exact  | use nonlinear-arnoldi or jacobi-davidson
            solver.cutoff_hz=5           | use uncoupled-modes or amls
            solver.method=rayleigh-iteration | needs modes: {near_hz
            """)
    void refusesSettingsThatWouldBeIgnored(String assignment, String reason) {
        assertThat(faults(() -> read(BOX, assignment)).toString()).contains(reason);
    }

    @Test
    void reportsIndependentMistakesTogetherInOrder() {
        String text = BOX.replace("count: 4", "count: 0").replace("0.3", "0.7").replace("wall: 0.125", "wall: x");
        assertThat(faults(() -> read(text)))
                .extracting(Fault::path)
                .containsExactly("parameters.wall", "materials.steel.poisson", "modes.count");
    }

    @Test
    void explainsWhatIsNoModel() {
        assertThat(onlyFault(() -> read("# nothing\n"))).contains("empty");
        assertThat(onlyFault(() -> read("a,b\n1,2\n"))).contains("not a model");
        assertThat(onlyFault(() -> read("```yaml\n" + BOX + "```"))).contains(":1:", "Markdown");
        assertThat(onlyFault(() -> read("// a box\n" + BOX))).contains(":1:", "'#'");
        assertThat(onlyFault(() -> read(BOX + "---\n" + BOX))).contains("second document");
        assertThat(onlyFault(() -> read(BOX.replace("  wall", "\twall")))).contains(":4:", "tab");
        assertThat(onlyFault(() -> read(BOX.replace("Steel", "\u001b[2J")))).contains(":2:8", "U+001B");
    }

    @Test
    void boundsNestingAndAliases() {
        assertThat(onlyFault(() -> read("a: " + "[".repeat(100_000)))).contains("nested");
        assertThat(onlyFault(() -> read("a: &a [*a]"))).contains("alias");
        StringBuilder bomb = new StringBuilder("a0: &a0 [1, 1]\n");
        for (int i = 1; i < 60; i++) {
            bomb.append("a%d: &a%<d [*a%d, *a%<d]\n".formatted(i, i - 1));
        }
        assertThat(onlyFault(() -> read(bomb.toString()))).contains("too large");
    }

    @Property(tries = 1000, seed = "2")
    void anyDamageGivesAModelOrLocatedFaults(@ForAll Random random) {
        String debris = "{}[],:&*!|>#-?%@'\"\\\t\n 0.e(";
        StringBuilder text = new StringBuilder(BOX);
        for (int edits = 1 + random.nextInt(4); edits > 0; edits--) {
            int at = random.nextInt(text.length());
            text.replace(at, at + random.nextInt(4), String.valueOf(debris.charAt(random.nextInt(debris.length()))));
        }
        try {
            assertThat(read(text.toString()).regions()).isNotEmpty();
        } catch (ModelException e) {
            assertThat(e.faults())
                    .isNotEmpty()
                    .allMatch(fault -> fault.toString().startsWith("model.yaml"));
        }
    }
}
