package eigentone.fem.cli;

import eigentone.fem.model.Fault;
import eigentone.fem.model.Model;
import eigentone.fem.model.SolverSettings;
import eigentone.fem.reader.ModelReader;
import eigentone.fem.reader.ModelText;
import eigentone.fem.run.Execution;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** A command that takes a model, from a file or from standard input, with changes to it. */
abstract class ModelCommand extends ComputingCommand {

    @Parameters(paramLabel = "MODEL", description = "The model, as YAML or JSON; - reads it from standard input.")
    Path file = Path.of("");

    @Option(
            names = "--set",
            paramLabel = "PATH=VALUE",
            description = "Replace a part of the model, such as mesh.size=0.01 or parameters.wall=0.2. Repeatable.")
    private List<String> assignments = List.of();

    @Option(
            names = "--method",
            paramLabel = "NAME",
            completionCandidates = Methods.class,
            description = "The eigensolver: ${COMPLETION-CANDIDATES}.")
    private @Nullable String method;

    private @Nullable ModelText text;

    /** The names of the methods. */
    static final class Methods implements Iterable<String> {
        @Override
        public Iterator<String> iterator() {
            return Stream.of(SolverSettings.Method.values())
                    .map(SolverSettings.Method::label)
                    .iterator();
        }
    }

    ModelCommand(Console console) {
        super(console);
    }

    /** Does the command's work and returns the exit status. */
    abstract int run(Model model, Execution execution) throws IOException;

    @Override
    final int run(Execution execution) throws IOException {
        List<String> changes = new ArrayList<>(assignments);
        if (method != null) {
            changes.add("solver.method=" + method);
        }
        text = file.toString().equals("-") ? ModelText.read(System.in, "stdin") : ModelText.read(file);
        return run(ModelReader.read(text, changes.toArray(String[]::new)), execution);
    }

    /** A fault may also lie in a drawing or a mesh file, whose line numbers are not the model's. */
    @Override
    final String sourceOf(Fault fault) {
        return text != null && fault.location().file().equals(text.name()) ? text.content() : "";
    }
}
