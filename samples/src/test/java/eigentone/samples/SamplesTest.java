package eigentone.samples;

import static org.assertj.core.api.Assertions.assertThat;

import eigentone.eigensolvers.kernel.Complex;
import eigentone.fem.model.Model;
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
        if (model.isDamped()) {
            double[] decay = numbers(line.getString(3));
            List<Complex> expected = IntStream.range(0, hertz.length)
                    .mapToObj(k -> new Complex(-decay[k], 2 * Math.PI * hertz[k]))
                    .toList();
            Decaying.assertClose(result, expected, line.getDouble(1));
        } else {
            Solving.assertClose(Solving.hertz(result), hertz, line.getDouble(1));
        }
        assertThat(result.warnings()).isEmpty();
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
