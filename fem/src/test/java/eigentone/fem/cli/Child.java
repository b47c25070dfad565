package eigentone.fem.cli;

import static org.assertj.core.api.Assertions.assertThat;

import eigentone.fem.archive.ResultFile;
import eigentone.fem.model.ModelException;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Runs commands in a JVM of their own, with a heap of 256 MiB and whatever limits the system is to set. */
final class Child {
    /** As a command: fills all but a few MiB of the heap. */
    static final String FILL_HEAP = "fill";

    private static final List<byte[]> BALLAST = new ArrayList<>();

    private Child() {}

    /** A JVM that runs in a folder; {@code prefix} is a program that starts it. */
    static ProcessBuilder jvm(Path folder, List<String> prefix, List<String> rest) {
        List<String> command = new ArrayList<>(prefix);
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        command.addAll(List.of("-Xmx256m", "-XX:+UseSerialGC", "-XX:TieredStopAtLevel=1", "-XX:-UsePerfData"));
        command.addAll(List.of("-Djava.awt.headless=true", "-cp", System.getProperty("java.class.path")));
        command.addAll(rest);
        return new ProcessBuilder(command).directory(folder.toFile());
    }

    /** For each command, its exit status and its lines of errors, such as {@code 2 error: ...}. */
    static List<String> run(Path folder, List<String> prefix, List<String> options, List<String> commands)
            throws IOException, InterruptedException {
        List<String> rest = new ArrayList<>(options);
        rest.add(Child.class.getName());
        rest.addAll(commands);
        Process process = jvm(folder, prefix, rest).redirectErrorStream(true).start();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(process.waitFor()).as(output).isZero();
        assertThat(output).doesNotContain("Exception", "\tat ");
        return output.lines()
                .filter(line -> line.startsWith("> "))
                .map(line -> line.substring(2))
                .toList();
    }

    /** Each argument is a command with spaces between its words, or the name of a saved result to open. */
    public static void main(String[] commands) {
        for (String command : commands) {
            if (command.equals(FILL_HEAP)) {
                fillHeap();
            } else {
                System.out.println("> " + (command.endsWith(".etr") ? open(command) : outcome(command.split(" "))));
            }
        }
        System.exit(0);
    }

    /** The lines of standard error are joined by {@code " / "}; warnings are left out. */
    static String outcome(String... arguments) {
        StringWriter err = new StringWriter();
        int status = Main.run(new PrintWriter(Writer.nullWriter()), new PrintWriter(err), false, arguments);
        List<String> lines = err.toString()
                .lines()
                .filter(line -> !line.startsWith("warning"))
                .toList();
        return (status + " " + String.join(" / ", lines)).strip();
    }

    private static String open(String file) {
        try {
            return "0 " + ResultFile.read(Path.of(file)).method();
        } catch (ModelException e) {
            return "2 error: " + e.getMessage();
        }
    }

    private static void fillHeap() {
        try {
            while (true) {
                BALLAST.add(new byte[1 << 18]);
            }
        } catch (OutOfMemoryError full) {
            for (int k = 0; k < 20; k++) {
                BALLAST.remove(BALLAST.size() - 1);
            }
        }
    }
}
