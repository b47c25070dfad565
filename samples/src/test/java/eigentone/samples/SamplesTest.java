package eigentone.samples;

import static org.assertj.core.api.Assertions.assertThat;

import eigentone.eigensolvers.kernel.Complex;
import eigentone.fem.model.Model;
import eigentone.fem.result.Mode;
import eigentone.fem.result.Result;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.aggregator.ArgumentsAccessor;
import org.junit.jupiter.params.provider.CsvFileSource;

/** Every sample against the frequencies of an independent solver. */
class SamplesTest {
    private static final String REFERENCE = "src/test/resources/reference-frequencies.csv";

    @ParameterizedTest(name = "{0}")
    @CsvFileSource(files = REFERENCE)
    void agreesWithItsReference(ArgumentsAccessor line) {
        Model model = Solving.sample(line.getString(0));
        double[] hertz = numbers(line.getString(2));
        Result result = model.isDamped() ? Decaying.checked(model) : Solving.proved(model);
        double[] decay = model.isDamped() ? numbers(line.getString(3)) : new double[hertz.length];
        List<Complex> expected = IntStream.range(0, hertz.length)
                .mapToObj(k -> new Complex(-decay[k], 2 * Math.PI * hertz[k]))
                .toList();
        if (model.isDamped()) {
            Decaying.assertClose(result, expected, line.getDouble(1));
        } else {
            Solving.assertClose(Solving.hertz(result), hertz, line.getDouble(1));
        }
        assertEstimated(
                result, Decaying.errors(result, expected), line.getString(0).equals("piston") ? 2e-5 : 2e-6);
        assertThat(result.warnings()).isEmpty();
    }

    /** Each estimate lies between a third of the true error and ten times it, as far as the reference can tell. */
    private static void assertEstimated(Result result, double[] errors, double uncertainty) {
        for (Mode mode : result.modes()) {
            double error = mode.frequencyHz() == 0 ? 0 : errors[mode.number() - 1];
            assertThat(mode.errorEstimate().orElseThrow())
                    .as("the estimate for mode %d", mode.number())
                    .isBetween((error - uncertainty) / 3, 10 * (error + uncertainty));
        }
    }

    private static double[] numbers(String text) {
        return Stream.of(text.split(" ")).mapToDouble(Double::parseDouble).toArray();
    }

    @Test
    void everySampleHasAReference() throws IOException {
        List<String> covered = Files.readAllLines(Path.of(REFERENCE)).stream()
                .filter(line -> !line.startsWith("#"))
                .map(line -> line.split(",")[0] + ".yaml")
                .toList();
        try (Stream<Path> files = Files.list(Solving.SAMPLES)) {
            assertThat(files.map(file -> file.getFileName().toString())).containsExactlyInAnyOrderElementsOf(covered);
        }
    }
}
