package eigentone.fem.cli;

import static eigentone.fem.Models.BOX;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import eigentone.fem.Models;
import eigentone.fem.Results;
import eigentone.fem.analysis.ModalAnalysis;
import eigentone.fem.result.Completeness;
import eigentone.fem.result.Result;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MainTest {
    private record Outcome(int status, String out, String err) {}

    @TempDir
    private Path folder;

    private String model;

    @BeforeEach
    void writeModel() throws IOException {
        model = Files.writeString(folder.resolve("my box.yaml"), BOX).toString();
    }

    private static Outcome run(boolean terminal, String... arguments) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int status = Main.run(new PrintWriter(out), new PrintWriter(err), terminal, arguments);
        return new Outcome(status, out.toString(), err.toString());
    }

    private static Outcome run(String... arguments) {
        return run(false, arguments);
    }

    @Test
    void solvePrintsATableAndWritesItsFiles() {
        Path results = folder.resolve("results");
        Outcome outcome = run(
                "solve",
                model,
                "--set",
                "mesh=null",
                "--threads",
                "1",
                "--method",
                "lanczos",
                "--out",
                results.toString());
        assertThat(outcome.status()).isZero();
        assertThat(outcome.out()).contains("Frequency (Hz)", "constant-pressure", "Proved: no mode is missing");
        assertThat(outcome.err()).isEmpty();
        assertThat(results.toFile().list())
                .contains("result.json", "modes.csv", "modes.png", "modes.vtu", "spectrum.png", "report.html");
    }

    @Test
    void aFailedCountIsPrintedMarkedAndGivesStatusThree() {
        Result found = Results.withModes(Models.mesh(BOX), 2);
        Result failed = Results.of(
                found.meshed(),
                found.modes(),
                new Completeness(Completeness.Status.FAILED, Completeness.Evidence.INERTIA, 3, 2, 0, 400));
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        Console console = new Console(new PrintWriter(out), new PrintWriter(err), false, false);
        assertThat(new SolveCommand(console).report(failed)).isEqualTo(3);
        assertThat(out.toString()).contains("201.000", "FAILED");
        assertThat(err.toString()).startsWith("error: FAILED");
    }

    @Test
    void aTemplateCanBePipedIntoSolve() {
        InputStream before = System.in;
        try {
            System.setIn(new ByteArrayInputStream(
                    run("new", "damped-cavity", "width=2").out().getBytes(StandardCharsets.UTF_16)));
            assertThat(run("mesh", "-", "--json").out()).containsPattern("\"area\": 1\\.(5|49999999)");
        } finally {
            System.setIn(before);
        }
        assertThat(run("new").out()).contains("tube-bundle", "rows=3", "tank");
    }

    @Test
    void theReportKeepsTheModelsTextAsText() throws IOException {
        Path results = folder.resolve("results");
        run("solve", model, "--set", "title=</title><script>alert('x')</script>", "--out", results.toString());
        assertThat(Files.readString(results.resolve("report.html")))
                .contains("&lt;script&gt;alert('x')", "Proved: no mode is missing", "wall: 0.125", "data:image/png")
                .doesNotContain("<script", "http:", "https:");
    }

    @Test
    void solvePrintsJson() {
        Outcome outcome = run("solve", model, "--json", "--set", "modes={range_hz: [1, 2]}");
        assertThat(outcome.status()).isZero();
        assertThat(outcome.out()).startsWith("{").contains("\"status\": \"proved\"", "\"modes\": []");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            solver.certify=false          | 0 | "evidence": "krylov-bound"
            solver.certify=true           | 0 | "evidence": "winding-number"
            formulation=displacement      | 0 | "status": "checked"
            boundaries.lining.beta=0      | 0 | "evidence": "inertia"
            modes={range_hz: [1, 2]}      | 0 | "modes": []
            solver.method=compact-arnoldi | 0 | "method": "compact-arnoldi"
            solver.method=arnoldi-sep2    | 0 | "evidence": "ritz-values"
            solver.method=lanczos         | 2 | "path": "solver.method"
            """)
    void aLinedCavityPrintsOneJsonDocument(String assignment, int status, String field) throws IOException {
        Files.writeString(Path.of(model), Models.LINED + "modes: {count: 2}\n");
        Outcome outcome = run("solve", model, "--json", "--set", assignment, "--out", folder.toString());
        assertThat(outcome.status()).isEqualTo(status);
        assertThat(outcome.out()).contains(field);
        try (JsonParser json = new JsonFactory().createParser(outcome.out())) {
            assertThat(json.nextToken()).isEqualTo(JsonToken.START_OBJECT);
            assertThat(json.skipChildren().nextToken()).isNull();
        }
    }

    @Test
    void meshPrintsItsFiguresAndDrawsAPicture() {
        Path picture = folder.resolve("new/mesh.SVG");
        Outcome outcome = run("mesh", model, "--set", "parameters.wall=0.5", "--out", picture.toString());
        assertThat(outcome.status()).isZero();
        assertThat(outcome.out()).contains("Area            4 m^2", "base: clamped on 16 edges");
        assertThat(outcome.err()).isEmpty();
        assertThat(picture).content().contains("<svg");
    }

    @Test
    void meshSaysThatItIsTheFirstAndGivesTheLastOnRequest() {
        String settings = "mesh={size: 0.5, accuracy: 0.02}";
        Outcome first = run("mesh", model, "--json", "--set", settings);
        Outcome last = run("mesh", model, "--json", "--set", settings, "--refined");
        String triangles = "\"triangles\": "
                + ModalAnalysis.solve(Models.read(BOX, settings))
                        .meshed()
                        .mesh()
                        .triangleCount() + ",";

        assertThat(first.err()).contains("first mesh", "--refined");
        assertThat(first.out()).doesNotContain(triangles);
        assertThat(last.err()).isEmpty();
        assertThat(last.out()).contains(triangles);
    }

    @Test
    void jsonStandsAloneAndWarningsGoToStandardError() {
        Outcome outcome = run("mesh", model, "--json", "--set", "boundaries.1={type: free, outline: box}");
        assertThat(outcome.out())
                .startsWith("{")
                .endsWith("}\n")
                .contains("\"vertices\"", "\"triangles\"", "\"area\": 1.56", "\"min_angle_deg\"");
        assertThat(outcome.err()).startsWith("warning: ");
    }

    @Test
    void aFaultShowsItsLineAndIsJsonOnRequest() throws IOException {
        Files.writeString(Path.of(model), BOX.replace("sound_speed", "sound_sped"));
        Outcome outcome = run("mesh", model, "--json");
        assertThat(outcome.status()).isEqualTo(2);
        assertThat(outcome.err().lines())
                .containsExactly(
                        "error: " + model + ":7:26: materials.water.sound_sped: unknown key 'sound_sped';"
                                + " did you mean sound_speed?",
                        "  7 |   water: {density: 1000, sound_sped: 1430}",
                        "                               ^");
        assertThat(outcome.out()).contains("\"errors\"", "\"line\": 7");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ''                              | without the window
            new box                         | no template 'box'
            new pipe wal=1                  | no option 'wal'
            new pipe wall=1}                | is not a number
            new tube-bundle diameter=1      | must not touch
            mash MODEL                      | did you mean mesh?
            mesh                            | MODEL
            mesh lost.yaml                  | no such file
            mesh MODEL --threads 0          | --threads
            mesh MODEL --threads many       | --threads
            mesh MODEL --method amsl        | did you mean amls?
            solve MODEL --out MODEL         | is a file, not a folder
            mesh MODEL --out mesh.jpg       | .svg
            mesh MODEL --out MODEL/mesh.png | is a file, not a folder
            """)
    void badUsageGetsOneLineAndStatusTwo(String command, String message) {
        String[] arguments = command.isEmpty() ? new String[0] : command.split(" ");
        for (int i = 0; i < arguments.length; i++) {
            arguments[i] = arguments[i].replace("MODEL", model);
        }
        Outcome outcome = run(arguments);
        assertThat(outcome.status()).isEqualTo(2);
        assertThat(outcome.out()).isEmpty();
        assertThat(outcome.err()).hasLineCount(1).contains(message);
    }

    @Test
    void helpAndVersionSucceed() {
        assertThat(run("--help").out()).contains("Commands:", "mesh");
        assertThat(run("mesh", "--help").out()).contains("--set", "--out", "Example");
        assertThat(run("--version").out()).startsWith("Eigentone ");
    }

    @Test
    void progressShowsOnATerminalAndIsWiped() {
        assertThat(run(true, "mesh", model).err()).isEqualTo("\rMeshing...\r\r          \r");
    }
}
