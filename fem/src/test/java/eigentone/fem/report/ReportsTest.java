package eigentone.fem.report;

import static eigentone.fem.Models.BOX;
import static eigentone.fem.Models.LINED;
import static eigentone.fem.Models.RING;
import static eigentone.fem.Models.mesh;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import eigentone.eigensolvers.kernel.Complex;
import eigentone.fem.Results;
import eigentone.fem.meshing.MeshedModel;
import eigentone.fem.result.Completeness;
import eigentone.fem.result.Completeness.Status;
import eigentone.fem.result.Result;
import eigentone.fem.run.Execution;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.snakeyaml.engine.v2.api.Load;
import org.snakeyaml.engine.v2.api.LoadSettings;

class ReportsTest {
    private final MeshedModel meshed = mesh(BOX, "title=\"=Bo\\u00EEte \\\"1\\\"\\e[2J\"", "mesh.size=0.5");

    @Test
    void theTableIsAlignedAndTheSameInEveryLocale() {
        Locale before = Locale.getDefault();
        Locale.setDefault(Locale.GERMANY);
        try {
            assertThat(ModeTable.of(Results.withModes(meshed, 10)))
                    .startsWith("=Boîte \"1\"�[2J\n1,234 unknowns on ")
                    .contains(
                            "Mode  Frequency (Hz)  Kind     Energy in fluid  Residual\n",
                            "   9         904.500  coupled           25.0 %     3e-13\n",
                            "  10        1005.00   coupled           25.0 %     3e-13\n")
                    .contains(
                            "7 iterations, 2 restarts, 56 solves", "exactly 10 modes from 0 to 1055 Hz.\n", "inertia");
        } finally {
            Locale.setDefault(before);
        }
    }

    @Test
    void theVerdictCoversEmptyBandsClustersAndFailure() {
        Result two = Results.withModes(meshed, 2);
        assertThat(ModeTable.of(Results.of(
                        meshed,
                        List.of(),
                        new Completeness(Status.PROVED, Completeness.Evidence.INERTIA, 0, 0, 10, 20))))
                .contains("\n\nProved: there is no mode from 10 to 20 Hz.\n")
                .doesNotContain("Residual");
        assertThat(Verdict.of(Results.of(
                        meshed,
                        two.modes(),
                        new Completeness(Status.PROVED, Completeness.Evidence.INERTIA, 3, 3, 0, 202))))
                .contains("3 modes", "asked for 2");
        assertThat(Verdict.of(Results.of(
                        meshed,
                        two.modes(),
                        new Completeness(Status.FAILED, Completeness.Evidence.INERTIA, 3, 2, 0, 400))))
                .startsWith("FAILED")
                .contains("3 modes", "found 2");
    }

    @Test
    void dampedModesShowTheirDecayAndTheSector() {
        // s = −3 ± 4i has the damping ratio 3/5.
        Result result = Results.damped(mesh(LINED, "formulation=displacement"), new Complex(-3, 4));
        assertThat(ModeTable.of(result))
                .contains(
                        "Raviart-Thomas triangles",
                        "Mode  Frequency (Hz)  Decay rate (1/s)  Damping ratio  Kind",
                        "   1        0.636620           3.00000         0.6000  acoustic",
                        "Checked: the search found 1 mode from 0 to 1 Hz with a damping ratio up to 0.9.\n",
                        "random starts",
                        "solver.certify=true")
                .doesNotContain("Direction", "Proved");
        assertThat(JsonReport.of(result))
                .contains(
                        "\"status\": \"checked\"",
                        "\"evidence\": \"krylov-bound\"",
                        "\"max_damping_ratio\": 0.9",
                        "\"damping_ratio\": 0.6");
    }

    @Test
    void rotatingModesShowTheirDirection() {
        MeshedModel ring = mesh(RING);
        Result result = Results.of(
                ring,
                List.of(Results.travelling(ring, 2), Results.travelling(ring, -2)),
                new Completeness(Status.PROVED, Completeness.Evidence.INERTIA, 2, 2, 0, 60));
        assertThat(ModeTable.of(result))
                .contains("Direction", "  forward    ", "  backward   ")
                .doesNotContain("Decay");
    }

    @Test
    void aTestThatCountsNothingIsNotCalledACount() {
        Completeness test = new Completeness(Status.FAILED, Completeness.Evidence.RITZ_VALUES, 2, 2, 0, 400);
        assertThat(Verdict.of(Results.of(mesh(LINED), List.of(), test)))
                .startsWith("FAILED")
                .contains("Ritz value")
                .doesNotContain("count");
    }

    @Test
    void theJsonHasTheAgreedFields() {
        String json = JsonReport.of(Results.of(
                meshed,
                Results.withModes(meshed, 1).modes(),
                new Completeness(Status.FAILED, Completeness.Evidence.INERTIA, 2, 1, 0, Double.POSITIVE_INFINITY)));
        Map<?, ?> document = (Map<?, ?>) new Load(LoadSettings.builder().build()).loadFromString(json);
        assertThat(json).matches("[ -~\n]*").contains("\"status\": \"failed\"", "\"to_hz\": null");
        assertThat(document.keySet().toArray())
                .containsExactly(
                        "format",
                        "title",
                        "unknowns",
                        "method",
                        "iterations",
                        "restarts",
                        "solves",
                        "factorizations",
                        "completeness",
                        "residual_history",
                        "modes",
                        "warnings",
                        "seconds");
        assertThat(document.get("title")).isEqualTo(meshed.model().title());
        assertThat(document.get("modes"))
                .isEqualTo(List.of(Map.of(
                        "number",
                        1,
                        "frequency_hz",
                        100.5,
                        "decay_rate",
                        0.0,
                        "damping_ratio",
                        0.0,
                        "harmonic",
                        0,
                        "direction",
                        "none",
                        "kind",
                        "coupled",
                        "fluid_share",
                        0.25,
                        "residual",
                        3e-13)));
    }

    @Test
    void aSecondRunLeavesNoSheetOfTheFirst(@TempDir Path folder) throws IOException {
        Files.createFile(folder.resolve("modes-2024.png"));
        ResultFolder.open(folder).write(Results.withModes(meshed, 31), Execution.DEFAULT);
        assertThat(ImageIO.read(folder.resolve("modes-2.png").toFile()).getWidth())
                .isEqualTo(1800);
        assertThat(Files.readAllLines(folder.resolve("modes.csv")))
                .hasSize(32)
                .contains("2,201.0,0.0,0,coupled,0.25,3.0E-13,proved,0.0,none,inertia,,,,");

        ResultFolder.open(folder).write(Results.damped(mesh(LINED)), Execution.DEFAULT);
        assertThat(folder.resolve("spectrum.png")).isNotEmptyFile();

        ResultFolder.open(folder).write(Results.withModes(meshed, 0), Execution.DEFAULT);
        assertThat(folder.toFile().list())
                .containsExactlyInAnyOrder(
                        "result.json",
                        "result.etr",
                        "modes.csv",
                        "modes.png",
                        "modes-2024.png",
                        "modes.vtu",
                        "spectrum.png",
                        "report.html");
    }

    @Test
    void aFailedWriteLeavesTheEarlierFilesAlone(@TempDir Path folder) throws IOException {
        ResultFolder results = ResultFolder.open(folder);
        Files.writeString(folder.resolve("modes.csv"), "earlier");
        Files.createDirectory(folder.resolve("result.json"));
        assertThatIOException().isThrownBy(() -> results.write(Results.withModes(meshed, 1), Execution.DEFAULT));
        assertThat(folder.resolve("modes.csv")).hasContent("earlier");
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("modes.csv", "result.json");
    }
}
