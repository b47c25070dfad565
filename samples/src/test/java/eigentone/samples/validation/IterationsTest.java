package eigentone.samples.validation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import eigentone.fem.analysis.ModalAnalysis;
import eigentone.fem.analysis.Uncoupled;
import eigentone.fem.reader.ModelReader;
import eigentone.fem.result.Completeness;
import eigentone.fem.result.Mode;
import eigentone.fem.result.Result;
import eigentone.fem.run.Execution;
import java.nio.file.Path;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class IterationsTest {
    @ParameterizedTest
    @ValueSource(longs = {0, 2, 16, 19})
    void agreeWithTheDefaultSolverOnRandomModels(long seed) {
        assertThat(MethodCampaign.trials(seed)).isNotEmpty().allSatisfy(trial -> {
            assertThat(trial.fault())
                    .as("%s%s", trial.model(), trial.settings())
                    .isEmpty();
            assertThat(trial.result().details().residualHistory())
                    .hasSize(trial.result().work().iterations());
        });
    }

    @Test
    void theTubeBundleHasThePublishedCountsBetweenItsPoles() {
        Result result = solve(
                "tube-bundle",
                "mesh={size: 0.25, order: 1}",
                "solver.method=nonlinear-arnoldi",
                "modes.range_hz=[0, sqrt(2)/(2*pi)]");
        assertThat(result.completeness().status()).isEqualTo(Completeness.Status.PROVED);
        assertThat(result.warnings()).noneMatch(warning -> warning.contains("rational"));
        assertThat(result.modes().stream().filter(mode -> 2 * Math.PI * mode.frequencyHz() < 1))
                .hasSize(18);
        assertThat(result.modes()).hasSize(18 + 15);
    }

    @Test
    void rayleighIterationNumbersItsMode() {
        Result result = solve(
                "steel-box-water",
                "mesh.size=0.2",
                "solver.method=rayleigh-iteration",
                "modes={near_hz: 225, count: 1}");
        assertThat(result.modes()).extracting(Mode::number).containsExactly(3);
    }

    @Test
    void uncoupledModesSuitAirAndWarnOfWater() {
        for (String fluid : new String[] {"air", "water"}) {
            Result exact = solve("steel-box-" + fluid, "mesh.size=0.2");
            Result cheap = solve("steel-box-" + fluid, "mesh.size=0.2", "solver.method=uncoupled-modes");
            double[] errors = IntStream.range(1, exact.modes().size())
                    .mapToDouble(k -> cheap.modes().get(k).frequencyHz()
                                    / exact.modes().get(k).frequencyHz()
                            - 1)
                    .sorted()
                    .toArray();
            assertThat(cheap.completeness().status()).isEqualTo(Completeness.Status.APPROXIMATE);
            assertThat(errors[0]).isPositive();
            assertThat(errors[errors.length - 1] > 1e-3).isEqualTo(fluid.equals("water"));
            assertThat(String.join("", cheap.warnings()).contains("too strong")).isEqualTo(fluid.equals("water"));
        }
    }

    @Test
    void theRigidCavityHasItsClosedFormFrequencies() {
        Result coupled = solve("steel-box-water", "mesh.size=0.2");
        Uncoupled apart = Uncoupled.of(coupled, Execution.DEFAULT);
        assertThat(apart.cavityHz().stream()
                        .limit(3)
                        .mapToDouble(hertz -> hertz)
                        .toArray())
                .containsExactly(new double[] {0, 715, 715}, within(0.1));
        assertThat(apart.structureHz().get(0))
                .isGreaterThan(coupled.modes().get(1).frequencyHz());
    }

    private static Result solve(String sample, String... settings) {
        String[] all = Stream.concat(Stream.of(settings), Stream.of("solver.estimate_error=false"))
                .toArray(String[]::new);
        return ModalAnalysis.solve(ModelReader.read(Path.of("models", sample + ".yaml"), all));
    }
}
