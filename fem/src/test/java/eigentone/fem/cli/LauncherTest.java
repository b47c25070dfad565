package eigentone.fem.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Runs the real script in a miniature checkout, with shell scripts standing in for Maven and Java. */
@EnabledOnOs(OS.LINUX)
class LauncherTest {
    @TempDir
    private Path folder;

    private Path checkout;
    private Path source;

    @BeforeEach
    void layOutACheckout() throws IOException {
        checkout = folder.resolve("my checkout");
        source = Files.createDirectories(checkout.resolve("mesh/src/main")).resolve("A.java");
        Files.createFile(source);
        Files.createDirectories(checkout.resolve("mesh/src/test"));
        Files.copy(Path.of("../eigentone"), checkout.resolve("eigentone"), StandardCopyOption.COPY_ATTRIBUTES);
        Path shared = Files.createDirectories(checkout.resolve(".config/launcher"));
        Files.copy(Path.of("../.config/launcher/launch.bash"), shared.resolve("launch.bash"));
        Files.createSymbolicLink(folder.resolve("link"), Path.of("my checkout/eigentone"));
        Files.createDirectories(folder.resolve("jdk/bin"));
        script("java", "printf '%s\\n' \"$@\"");
        script("mvn", "echo built >>builds; sleep 0.1; : >fem/target/quick/eigentone.jar; [ ! -e broken ]");
    }

    private void script(String name, String body) throws IOException {
        Path file = Files.writeString(folder.resolve("jdk/bin").resolve(name), "#!/bin/sh\n" + body + "\n");
        assertThat(file.toFile().setExecutable(true)).isTrue();
    }

    private Process start() throws IOException {
        ProcessBuilder builder = new ProcessBuilder("./link", "solve", "a *.yaml").directory(folder.toFile());
        builder.environment().put("JAVA_HOME", folder.resolve("jdk").toString());
        builder.environment().put("PATH", folder.resolve("jdk/bin") + ":" + System.getenv("PATH"));
        builder.environment().put("EIGENTONE_JAVA_OPTS", "-Xmx1g -ea");
        return builder.redirectError(ProcessBuilder.Redirect.DISCARD).start();
    }

    private int buildsAfterARun() throws IOException, InterruptedException {
        assertThat(start().waitFor()).isZero();
        return Files.readAllLines(checkout.resolve("builds")).size();
    }

    @Test
    void passesOnItsArgumentsAndOptionsAndPrintsNothingElse() throws IOException {
        List<String> arguments = new String(start().getInputStream().readAllBytes(), StandardCharsets.UTF_8)
                .lines()
                .toList();
        String jar =
                checkout.toRealPath().resolve("fem/target/quick/eigentone.jar").toString();
        assertThat(arguments).endsWith("-Xmx1g", "-ea", "-jar", jar, "solve", "a *.yaml");
        assertThat(arguments.subList(0, arguments.indexOf(jar))).allMatch(option -> option.matches("[-@].*"));
    }

    @Test
    void buildsOnlyAfterASourceHasChanged() throws IOException, InterruptedException {
        assertThat(buildsAfterARun()).isEqualTo(1);
        Files.createFile(checkout.resolve("mesh/src/test/ATest.java"));
        assertThat(buildsAfterARun()).isEqualTo(1);
        Files.writeString(source, "changed");
        assertThat(buildsAfterARun()).isEqualTo(2);
        Files.delete(source);
        assertThat(buildsAfterARun()).isEqualTo(3);
    }

    @Test
    void aFailedBuildIsTriedAgain() throws IOException, InterruptedException {
        Files.createFile(checkout.resolve("broken"));
        assertThat(start().waitFor()).isNotZero();
        Files.delete(checkout.resolve("broken"));
        assertThat(buildsAfterARun()).isEqualTo(2);
    }

    @Test
    void twoAtOnceBuildOnce() throws IOException, InterruptedException {
        Process other = start();
        assertThat(buildsAfterARun()).isEqualTo(1);
        assertThat(other.waitFor()).isZero();
    }
}
