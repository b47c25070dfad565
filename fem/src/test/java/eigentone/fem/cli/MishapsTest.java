package eigentone.fem.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import eigentone.fem.Models;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Whatever ends a command that writes, it says so in one line, and the files of its last run stay as they are. */
@EnabledOnOs(OS.LINUX)
class MishapsTest {
    private static final List<String> WRITERS = List.of(
            "solve ./box.yaml --out ./out/solve",
            "mesh ./box.yaml --out ./out/mesh/box.vtu",
            "response ./box.yaml --out ./out/response",
            "reduce ./box.yaml --out ./out/reduce",
            "export ./box.yaml --out ./out/export",
            "eigs --stiffness ./out/export/K.mtx --mass ./out/export/M.mtx --count 3 --out ./out/eigs",
            "sweep ./box.yaml --vary wall=0.2,0.25 --out ./out/sweep");

    @TempDir
    private static Path folder;

    private static Map<Path, String> earlier = Map.of();

    @BeforeAll
    static void runEachOnce() throws IOException {
        Files.writeString(folder.resolve("box.yaml"), Models.BOX.replace("size: 0.125", "size: 0.5") + """
                superelement: {masters: base, modal_unknowns: 8}
                response:
                  range_hz: [10, 50]
                  points: 30
                  loads: [{ground_acceleration: [1, 0]}]
                  probes: [{at: [0.2, 0.5], field: pressure}]
                """);
        for (String command : writers("")) {
            assertThat(Child.outcome(command.replace("./", folder + "/").split(" ")))
                    .isEqualTo("0");
        }
        earlier = files("out");
    }

    private static List<String> writers(String more) {
        return WRITERS.stream().map(command -> command + more).toList();
    }

    private static Map<Path, String> files(String name) throws IOException {
        Map<Path, String> contents = new TreeMap<>();
        try (Stream<Path> all = Files.walk(folder.resolve(name))) {
            for (Path file : all.filter(Files::isRegularFile).toList()) {
                contents.put(file, Files.readString(file, StandardCharsets.ISO_8859_1));
            }
        }
        return contents;
    }

    private static void requireOneLineEach(List<String> outcomes, int count, String line) throws IOException {
        assertThat(outcomes)
                .hasSize(count)
                .allMatch(outcome -> outcome.matches(line) && !outcome.contains(" / "), line);
        assertThat(files("out").equals(earlier))
                .as("the same files with the same bytes")
                .isTrue();
    }

    /** Under a limit on the size of files, a write fails part of the way, as it does on a full disk. */
    @Test
    void aFullDisk() throws IOException, InterruptedException {
        List<String> limited = List.of("bash", "-c", "ulimit -f 1; LC_ALL=C.UTF-8 exec \"$@\"", "-");

        requireOneLineEach(
                Child.run(folder, limited, List.of(), writers(" --set solver.tolerance=1e-9")),
                WRITERS.size(),
                "2 error: cannot write to \\S*out/\\S+: File too large; earlier files are left whole");
    }

    @Test
    void aFullDiskUnderStandardOutput() throws IOException {
        StringWriter err = new StringWriter();
        try (PrintWriter full = new PrintWriter(new FileOutputStream("/dev/full"), false, StandardCharsets.UTF_8)) {
            assertThat(Main.run(full, new PrintWriter(err), false, "new", "pipe"))
                    .isEqualTo(2);
        }
        assertThat(err.toString()).hasLineCount(1).contains("standard output could not be written");
    }

    @Test
    void anUnwritableFolder() throws IOException, InterruptedException {
        List<Path> folders;
        try (Stream<Path> all = Files.walk(folder.resolve("out"))) {
            folders = all.filter(Files::isDirectory).toList();
        }
        folders.forEach(path -> path.toFile().setWritable(false, false));
        try {
            // The superuser writes anywhere, unless the process gives that right up.
            List<String> prefix =
                    Files.isWritable(folders.get(0)) ? List.of("setpriv", "--bounding-set=-dac_override") : List.of();
            assumeTrue(prefix.isEmpty() || Files.isExecutable(Path.of("/usr/bin/setpriv")));

            requireOneLineEach(
                    Child.run(folder, prefix, List.of(), writers("")),
                    WRITERS.size(),
                    "2 error: cannot write to \\S*out/\\S+: permission denied; earlier files are left whole");
        } finally {
            folders.forEach(path -> path.toFile().setWritable(true));
        }
    }

    /** The models would fit in the heap, had something else not taken it. A sweep records the point, and goes on. */
    @Test
    void exhaustedMemory() throws IOException, InterruptedException {
        int n = 200_000;
        Files.writeString(
                folder.resolve("large.mtx"),
                IntStream.rangeClosed(1, n)
                        .mapToObj(i -> i + " " + i + " " + i + "\n")
                        .collect(Collectors.joining(
                                "",
                                "%%MatrixMarket matrix coordinate real general\n" + n + " " + n + " " + n + "\n",
                                "")));
        List<String> commands = new ArrayList<>(List.of(Child.FILL_HEAP));
        for (String command : writers("").subList(0, WRITERS.size() - 1)) {
            String size = command.startsWith("mesh") ? "0.003" : "0.025";
            commands.add(command.replace("box.yaml", "box.yaml --set mesh.size=" + size)
                    .replaceAll("out/export/.\\.mtx", "large.mtx"));
        }

        requireOneLineEach(
                Child.run(folder, List.of(), List.of(), commands),
                WRITERS.size() - 1,
                "3 error: out of memory, with \\d+ MiB to use; .*");
    }

    @Test
    void aLibraryThatCannotBeLoaded() throws IOException, InterruptedException {
        Files.writeString(folder.resolve("lined.yaml"), Models.LINED);

        requireOneLineEach(
                Child.run(
                        folder,
                        List.of(),
                        List.of("-Dorg.bytedeco.javacpp.platform=none"),
                        List.of(
                                "solve lined.yaml --out out/solve",
                                "sweep lined.yaml --vary mesh.size=0.3,0.4 --out out/sweep")),
                2,
                "1 error: cannot load LAPACK .*; use a build for this platform.*");
    }

    /** The JVM treats SIGTERM as it does Ctrl-C, which a process started in the background would ignore. */
    @Test
    void aSignalWhileFilesAreBeingWritten() throws IOException, InterruptedException {
        String model = Models.POOL + "section: axisymmetric\nmodes: {harmonics: %s}\n";
        Path file = Files.writeString(folder.resolve("pool.yaml"), model.formatted(List.of(0, 1)));
        assertThat(Child.outcome("export", file.toString(), "--out", folder + "/pool"))
                .isEqualTo("0");
        Map<Path, String> before = files("pool");
        Files.writeString(
                file, model.formatted(IntStream.range(0, 10_000).boxed().toList()));
        Path log = folder.resolve("log");

        Process process = Child.jvm(
                        folder, List.of(), List.of(Main.class.getName(), "export", "pool.yaml", "--out", "pool"))
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
        while (process.isAlive() && !Files.exists(folder.resolve("pool/harmonic-3"))) {
            Thread.sleep(5);
        }
        process.destroy();

        assertThat(process.waitFor()).isEqualTo(143);
        assertThat(Files.readAllLines(log)).containsExactly("error: interrupted; no file is left half written");
        assertThat(files("pool").keySet()).isEqualTo(before.keySet());
        assertThat(files("pool").equals(before)).as("the same bytes").isTrue();
    }
}
