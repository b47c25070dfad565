package eigentone.fem.cli;

import eigentone.fem.model.Fault;
import eigentone.fem.model.ModelException;
import eigentone.fem.run.Execution;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** What the commands that compute share: their options, and the reporting of faults and of files not written. */
@Command(sortOptions = false, abbreviateSynopsis = true, optionListHeading = "%nOptions:%n")
abstract class ComputingCommand implements Callable<Integer> {

    private static final int MAX_THREADS = 1024;

    final Console console;

    @Option(names = "--json", description = "Print one JSON document and nothing else.")
    boolean json;

    @Option(names = "--threads", paramLabel = "N", description = "How many threads to use; by default one per core.")
    private int threads = Execution.DEFAULT.threads();

    /** Each command has its own {@code --out}, described in its own words. */
    @Spec
    private @Nullable CommandSpec spec;

    ComputingCommand(Console console) {
        this.console = console;
    }

    /** Does the command's work and returns the exit status. */
    abstract int run(Execution execution) throws IOException;

    /** The lines that a fault may point at; empty if they are not at hand. */
    String sourceOf(Fault fault) {
        return "";
    }

    @Override
    public final Integer call() {
        if (threads < 1 || threads > MAX_THREADS) {
            return console.fail(ExitStatus.BAD_INPUT, "--threads must be from 1 to " + MAX_THREADS, "");
        }
        try {
            return run(Execution.DEFAULT.withThreads(threads));
        } catch (ModelException e) {
            console.report(e.faults(), this::sourceOf);
            return ExitStatus.BAD_INPUT;
        } catch (IOException e) {
            return console.fail(
                    ExitStatus.BAD_INPUT,
                    "cannot write to " + out() + ": " + reason(e),
                    "earlier files are left whole");
        }
    }

    private @Nullable Object out() {
        return spec == null ? null : spec.findOption("--out").getValue();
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
