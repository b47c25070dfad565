package eigentone.fem.reader;

import static eigentone.fem.Models.onlyFault;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.Charset;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ModelTextTest {
    private static final String TEXT = "title: Cavité à 20 °C – €\nformat: 1\n";

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE", "windows-1252"})
    void recognizesTheEncodingWithOrWithoutAMark(String name) {
        Charset charset = Charset.forName(name);
        assertThat(ModelText.decode(TEXT.getBytes(charset), "a").content()).isEqualTo(TEXT);
        if (name.startsWith("UTF")) {
            assertThat(ModelText.decode(("\uFEFF" + TEXT).getBytes(charset), "a")
                            .content())
                    .isEqualTo(TEXT);
        }
    }

    @Test
    void aGuessedCodePageIsMentioned() {
        assertThat(ModelText.decode(("\n" + TEXT).getBytes(Charset.forName("windows-1252")), "a")
                        .warnings())
                .singleElement()
                .asString()
                .startsWith("line 2 of a is not UTF-8");
    }

    @Test
    void removesInvisibleDifferences() {
        assertThat(ModelText.normalize("a:\u00A01\r\nb:\u202F2\u200B\re\u0301")).isEqualTo("a: 1\nb: 2\né");
    }

    @Test
    void refusesWhatIsNotAText(@TempDir Path folder) {
        assertThat(onlyFault(() -> ModelText.decode(new byte[] {'P', 'K', 3, 4, 0, 0}, "a")))
                .contains("binary");
        assertThat(onlyFault(() -> ModelText.decode(new byte[ModelText.MAX_BYTES + 1], "a")))
                .contains("larger");
        assertThat(onlyFault(() -> ModelText.read(folder))).contains("folder");
        assertThat(onlyFault(() -> ModelText.read(folder.resolve("lost.yaml")))).contains("lost.yaml", "no such file");
    }
}
