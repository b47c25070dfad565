package eigentone.samples;

import static org.assertj.core.api.Assertions.assertThat;

import eigentone.fem.result.Result;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;

/** Every sample against the frequencies of an independent solver. */
class SamplesTest {
    private static final String REFERENCE = "src/test/resources/reference-frequencies.csv";

    @ParameterizedTest(name = "{0}")
    @CsvFileSource(files = REFERENCE)
    void agreesWithItsReference(String name, double tolerance, String frequencies) {
        Result result = Solving.proved(Solving.sample(name));
        double[] expected = Stream.of(frequencies.split(" "))
                .mapToDouble(Double::parseDouble)
                .toArray();
        Solving.assertClose(Solving.hertz(result), expected, tolerance);
        assertThat(result.warnings()).isEmpty();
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
