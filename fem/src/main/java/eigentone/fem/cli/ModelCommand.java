package eigentone.fem.cli;

import eigentone.fem.model.Model;
import eigentone.fem.model.ModelException;
import eigentone.fem.reader.ModelReader;
import eigentone.fem.reader.ModelText;
import eigentone.fem.run.Execution;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** What the commands that take a model share: their options, reading it, and reporting its faults. */
@Command(sortOptions = false, abbreviateSynopsis = true, optionListHeading = "%nOptions:%n")
abstract class ModelCommand implements Callable<Integer> {
    private static final int MAX_THREADS = 1024;

    final Console console;

    @Parameters(paramLabel = "MODEL", description = "The model, as YAML or JSON.")
    private Path file = Path.of("");

    @Option(names = "--json", description = "Print one JSON document and nothing else.")
    boolean json;

    @Option(
            names = "--set",
            paramLabel = "PATH=VALUE",
            description = "Replace a part of the model, such as mesh.size=0.01 or parameters.wall=0.2. Repeatable.")
    private List<String> assignments = List.of();

    @Option(
            names = "--method",
            paramLabel = "NAME",
            description = "The eigensolver: auto, lanczos, compact-arnoldi, arnoldi-sep1 or arnoldi-sep2.")
    private @Nullable String method;

    @Option(names = "--threads", paramLabel = "N", description = "How many threads to use; by default one per core.")
    private int threads = Execution.DEFAULT.threads();

    ModelCommand(Console console) {
        this.console = console;
    }

    /** Does the command's work and returns the exit status. */
    abstract int run(Model model, Execution execution) throws IOException;

    /** The value of {@code --out}, which each command describes in its own words. */
    abstract @Nullable Path out();

    @Override
    public final Integer call() {
        if (threads < 1 || threads > MAX_THREADS) {
            return console.fail(ExitStatus.BAD_INPUT, "--threads must be from 1 to " + MAX_THREADS, "");
        }
        List<String> changes = new ArrayList<>(assignments);
        if (method != null) {
            changes.add("solver.method=" + method);
        }
        String source = "";
        try {
            ModelText text = ModelText.read(file);
            source = text.content();
            Model model = ModelReader.read(text, changes.toArray(String[]::new));
            return run(model, Execution.DEFAULT.withThreads(threads));
        } catch (ModelException e) {
            console.report(e.faults(), source);
            return ExitStatus.BAD_INPUT;
        } catch (IOException e) {
            return console.fail(ExitStatus.BAD_INPUT, "cannot write to " + out() + ": " + reason(e), "");
        }
    }

    /** The JDK's exceptions for the commonest failures carry nothing but a path. */
    private static @Nullable String reason(IOException e) {
        if (e instanceof AccessDeniedException) {
            return "permission denied";
        } else if (e instanceof FileAlreadyExistsException clash) {
            return clash.getFile() + " is a file, not a folder";
        } else if (e instanceof NoSuchFileException) {
            return "nothing can be created there";
        }
        return e instanceof FileSystemException known ? known.getReason() : e.getMessage();
    }
}
