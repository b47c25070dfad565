package eigentone.samples.fuzz;

import static org.assertj.core.api.Assertions.assertThat;

import eigentone.fem.model.Fault;
import eigentone.fem.model.Location;
import eigentone.fem.model.ModelException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FuzzerTest {
    private static final int MUTATIONS = 30;

    @TempDir
    private Path scratch;

    @Test
    void everyReaderAcceptsAMutationOrRefusesItClearly() throws IOException, InterruptedException {
        for (Target target : new Targets(Path.of(""), scratch).all()) {
            // Mutations of a seed that is itself refused would reach nothing.
            target.use()
                    .accept(Files.write(scratch.resolve("seed"), target.seeds().get(0)));

            Fuzzer.Tally tally = Fuzzer.run(target, 0, MUTATIONS, scratch);

            assertThat(tally.failures()).isEmpty();
            assertThat(tally.refused()).as(target.name()).isPositive();
        }
    }

    @Test
    void aCrashAndAFaultWithoutAPlaceAreFailures() throws IOException, InterruptedException {
        for (RuntimeException thrown : List.of(
                new IllegalStateException("defect"), new ModelException(new Fault(Location.of(""), "", "bad", "")))) {
            Target target = new Target("faulty", List.of(new byte[9]), Mutator::mutate, file -> {
                throw thrown;
            });

            assertThat(Fuzzer.run(target, 7, 1, scratch).failures())
                    .singleElement()
                    .asString()
                    .contains("faulty-7", thrown.getMessage());
        }
    }
}
