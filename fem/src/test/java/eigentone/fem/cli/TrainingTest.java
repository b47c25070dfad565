package eigentone.fem.cli;

import static org.assertj.core.api.Assertions.assertThat;

import eigentone.fem.meshing.Meshing;
import eigentone.fem.reader.ModelReader;
import eigentone.fem.reader.ModelText;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The launchers hide what the training says, so a model that has gone stale would only make every start slower. */
class TrainingTest {
    @Test
    void itsModelsAreSound() throws IOException {
        List<Path> models;
        try (Stream<Path> files = Files.list(Path.of("../.config/launcher/training"))) {
            models = files.toList();
        }
        assertThat(models).isNotEmpty();
        for (Path model : models) {
            assertThat(Meshing.check(ModelReader.read(ModelText.read(model)))).isEmpty();
        }
    }
}
