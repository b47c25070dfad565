package eigentone.fem.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MatrixCommandsTest {
    private static final String MODEL = """
            format: 1
            materials:
              steel: {young: 2e11, poisson: 0.3, density: 7800}
              water: {density: 1000, sound_speed: 1480}
            regions:
              - {name: plate, material: steel, rectangle: [[0, 0], [1, 0.2]]}
              - {name: pool, material: water, rectangle: [[0, 0.2], [1, 0.7]]}
            mesh: {size: 0.2}
            modes: {count: 6}
            solver: {estimate_error: false}
            """;
    private static final String POOL = "regions=[{name: pool, material: water, rectangle: [[0, 0], [1, 0.7]]}]";
    private static final String PLATE = "regions=[{name: plate, material: steel, rectangle: [[0, 0], [1, 0.2]]}]";
    private static final String FOOT = "boundaries=[{name: foot, type: clamped, segment: [[0, 0], [1, 0]]}]";
    private static final String LINING =
            "boundaries=[{name: top, type: absorbing, segment: [[0, 0.7], [1, 0.7]], beta: 5e6";

    private record Outcome(int status, String out, String err) {}

    @TempDir
    private Path folder;

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "two-field         | title=free",
                "two-field         | section=axisymmetric; modes.harmonics=[1]",
                "definite          | " + POOL,
                "damped-two-field  | materials.steel.loss_factor=0.02; materials.water.loss_factor=0.01",
                "damped-two-field  | " + LINING + "}]",
                "damped            | " + POOL + "; formulation=displacement; " + LINING + ", alpha: 1e9}]",
                "conservative      | " + POOL + "; formulation=displacement; mesh.size=0.05",
                "conservative      | " + PLATE + "; " + FOOT + "; rotation={rpm: 20000}"
            })
    void exportedMatricesGiveTheSameModesBack(String structure, String settings) throws IOException {
        Outcome solved = onModel("solve", settings, "--json");
        Path out = folder.resolve("the matrices");
        assertThat(onModel("export", settings, "--out", out.toString()).status())
                .isZero();
        List<String> eigs = new ArrayList<>(List.of("eigs", "--count", "6", "--json", "--out", out + "/modes"));
        for (String option : List.of("K--stiffness", "M--mass", "D--damping", "G--gyroscopic")) {
            Path file = out.resolve(option.charAt(0) + ".mtx");
            if (Files.exists(file)) {
                eigs.addAll(List.of(option.substring(1), file.toString()));
            }
        }
        Outcome back = run(eigs);
        assertThat(back.status()).as(back.err()).isZero();
        assertThat(back.out()).contains("\"structure\": \"" + structure + "\"");
        for (String key : List.of("frequency_hz", "decay_rate", "unknowns", "expected")) {
            assertThat(numbers(back.out(), key)).as(key).containsExactly(numbers(solved.out(), key), within(1e-5));
        }
        int unknowns = (int) numbers(solved.out(), "unknowns")[0];
        assertThat(Files.readAllLines(out.resolve("unknowns.csv"))).hasSize(1 + unknowns);
        assertThat(out.resolve("modes/vectors.mtx")).content().contains("\n" + unknowns + " 6\n");
    }

    @Test
    void theIndexStatesRationalTermsAndNoEarlierOnesStay() throws IOException {
        String out = folder.resolve("out").toString();
        Outcome lined = onModel("export", LINING + ", alpha: 1e9}]", "--out", out, "--json");
        assertThat(lined.out()).contains("(K + s^2 M + s^2 R1 / (1.0E9 + 5000000.0 s)) x = 0");
        assertThat(Path.of(out, "index.json")).hasContent(lined.out());
        assertThat(Path.of(out, "unknowns.csv")).content().contains(",displacement,1.0,0.0,0.0,1.0,0.0", ",pressure,");
        onModel("export", "section=axisymmetric; modes.harmonics=[0, 2]", "--out", out);
        assertThat(Path.of(out, "R1.mtx")).doesNotExist();
        assertThat(Path.of(out, "harmonic-2", "K.mtx")).exists();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "--count 2 --range-hz 0:5 | either --count N or --range-hz",
                "--range-hz 5             | like 0:500",
                "--range-hz 5:1           | range_hz",
                "--count 0                | at least 1",
                "--count 1                | K.mtx: there is no such file"
            })
    void eigsRefusesMisuse(String options, String message) {
        List<String> arguments = new ArrayList<>(
                List.of("eigs", "--stiffness", folder.resolve("K.mtx").toString(), "--mass", "M.mtx"));
        arguments.addAll(List.of(options.split(" ")));
        Outcome outcome = run(arguments);
        assertThat(outcome.status()).isEqualTo(2);
        assertThat(outcome.err()).contains(message);
    }

    private Outcome onModel(String command, String settings, String... options) throws IOException {
        List<String> arguments = new ArrayList<>(List.of(
                command, Files.writeString(folder.resolve("model.yaml"), MODEL).toString()));
        for (String setting : settings.split("; ")) {
            arguments.addAll(List.of("--set", setting));
        }
        arguments.addAll(List.of(options));
        Outcome outcome = run(arguments);
        assertThat(outcome.status()).as(outcome.err()).isZero();
        return outcome;
    }

    private static Outcome run(List<String> arguments) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int status = Main.run(new PrintWriter(out), new PrintWriter(err), false, arguments.toArray(String[]::new));
        return new Outcome(status, out.toString(), err.toString());
    }

    private static double[] numbers(String json, String key) {
        return Pattern.compile("\"" + key + "\": ([-+.0-9eE]+)")
                .matcher(json)
                .results()
                .mapToDouble(match -> Double.parseDouble(match.group(1)))
                .toArray();
    }
}
