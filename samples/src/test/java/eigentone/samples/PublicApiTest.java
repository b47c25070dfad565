package eigentone.samples;

import static org.assertj.core.api.Assertions.assertThat;

import eigentone.eigensolvers.damped.DampedSolver;
import eigentone.eigensolvers.pencil.Pencil;
import eigentone.eigensolvers.slicing.SpectrumSlicer;
import eigentone.eigensolvers.split.SplitForm;
import eigentone.fem.analysis.ModalAnalysis;
import eigentone.fem.analysis.ReductionAnalysis;
import eigentone.fem.analysis.ResponseAnalysis;
import eigentone.fem.analysis.Substructure;
import eigentone.fem.archive.ResultFile;
import eigentone.fem.model.ModelException;
import eigentone.fem.reader.ModelReader;
import eigentone.fem.report.ResultFolder;
import eigentone.fem.result.Sampler;
import eigentone.fem.script.ModelBuilder;
import eigentone.fem.sweep.Cases;
import eigentone.fem.sweep.Sweep;
import eigentone.fem.template.Template;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

/** What users have compiled against must stay. With {@code -Dapi.renew}, it writes the record anew. */
class PublicApiTest {
    private static final Path RECORD = Path.of("src/test/resources/public-api.txt");

    /** The entry points of docs/api.md. */
    private static final List<Class<?>> ROOTS = List.of(
            ModelBuilder.class,
            ModelReader.class,
            ModelException.class,
            Template.class,
            ModalAnalysis.class,
            Sampler.class,
            Sweep.class,
            Cases.class,
            ResponseAnalysis.class,
            ReductionAnalysis.class,
            Substructure.class,
            ResultFile.class,
            ResultFolder.class,
            Pencil.class,
            SpectrumSlicer.class,
            SplitForm.class,
            DampedSolver.class);

    @Test
    void keepsEveryRecordedSignature() throws IOException {
        Set<String> present = Signatures.reachedFrom(ROOTS);
        if (System.getProperty("api.renew") != null) {
            Files.writeString(RECORD, String.join("\n", present) + "\n");
        }
        List<String> lost = new ArrayList<>(Files.readAllLines(RECORD));
        assertThat(lost).isNotEmpty();
        lost.removeAll(present);
        assertThat(lost)
                .as("signatures that are gone or changed; if that is meant, renew the record as docs/api.md says")
                .isEmpty();
    }

    public interface Entry {
        List<? extends Exposed[]> all(int limit) throws IOException;
    }

    public static final class Exposed {
        public static final int SIZE = 1;

        Exposed() {}

        Signatures hidden() {
            throw new UnsupportedOperationException();
        }
    }

    @Test
    void followsExposedTypesAndNoOthers() {
        assertThat(Signatures.reachedFrom(List.of(Entry.class)))
                .map(line -> line.replace("samples.PublicApiTest$", ""))
                .containsExactly(
                        "Entry: List<? extends Exposed[]> all(int) throws IOException",
                        "Entry: interface, implemented by [all]",
                        "Exposed: final class",
                        "Exposed: static int SIZE");
    }
}
