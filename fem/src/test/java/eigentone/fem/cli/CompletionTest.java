package eigentone.fem.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Has bash complete a line with the script that the command prints. */
@EnabledOnOs(OS.LINUX)
class CompletionTest {
    private static final String PRESS_TAB = """
            source ./script
            COMP_LINE="eigentone $1" COMP_WORDS=(eigentone $1)
            COMP_CWORD=$((${#COMP_WORDS[@]} - 1))
            _complete_eigentone
            printf %s "${COMPREPLY[*]}"
            """;

    @ParameterizedTest
    @CsvSource({"sw, sweep", "solve --thr, --threads", "eigs --sti, --stiffness", "solve pis, piston.yaml"})
    void completes(String typed, String offered, @TempDir Path folder) throws IOException {
        Files.createFile(folder.resolve("piston.yaml"));
        try (PrintWriter script = new PrintWriter(Files.newBufferedWriter(folder.resolve("script")))) {
            assertThat(Main.run(script, new PrintWriter(Writer.nullWriter()), false, "completion"))
                    .isZero();
        }
        Process bash = new ProcessBuilder("bash", "-c", PRESS_TAB, "bash", typed)
                .directory(folder.toFile())
                .start();
        assertThat(new String(bash.getInputStream().readAllBytes(), StandardCharsets.UTF_8))
                .isEqualTo(offered);
    }
}
