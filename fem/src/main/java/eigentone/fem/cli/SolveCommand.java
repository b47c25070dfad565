package eigentone.fem.cli;

import eigentone.fem.analysis.ModalAnalysis;
import eigentone.fem.model.Model;
import eigentone.fem.report.JsonReport;
import eigentone.fem.report.ModeTable;
import eigentone.fem.report.ResultFolder;
import eigentone.fem.report.Verdict;
import eigentone.fem.result.Completeness;
import eigentone.fem.result.Result;
import eigentone.fem.run.Execution;
import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code eigentone solve}. */
@Command(
        name = "solve",
        description = "Find a model's modes and prove that none is missing.",
        footer = "%nExample:%n  eigentone solve box.yaml --set 'modes={range_hz: [0, 500]}' --out results")
final class SolveCommand extends ModelCommand {
    @Option(
            names = "--out",
            paramLabel = "DIR",
            description = "Write result.json, modes.csv, modes.png and, if damped, spectrum.png there.")
    private @Nullable Path out;

    @Option(names = "--masses", description = "Also print each mode's effective mass, with running totals.")
    private boolean masses;

    SolveCommand(Console console) {
        super(console);
    }

    /**
     * The command for {@code solve MODEL} and {@code solve MODEL --json}, and null for anything else. These need no
     * parser, which takes a tenth of a second to start.
     */
    static @Nullable SolveCommand ifPlain(Console console, String... arguments) {
        boolean json = arguments.length == 3 && arguments[2].equals("--json");
        if (!(json || arguments.length == 2) || !arguments[0].equals("solve") || arguments[1].startsWith("-")) {
            return null;
        }
        SolveCommand command = new SolveCommand(console);
        command.json = json;
        try {
            command.file = Path.of(arguments[1]);
        } catch (InvalidPathException leftToTheParser) {
            return null;
        }
        return command;
    }

    @Override
    int run(Model model, Execution execution) throws IOException {
        ResultFolder folder = out == null ? null : ResultFolder.open(out);
        Result result;
        try (ProgressBar bar = new ProgressBar(console)) {
            result = ModalAnalysis.solve(model, execution.withListener(bar));
        }
        int status = report(result);
        if (folder != null) {
            try (ProgressBar bar = new ProgressBar(console)) {
                folder.write(result, execution.withListener(bar));
            }
        }
        return status;
    }

    /** Comes before any file is written, so that a long computation is not lost with a disk that fills up. */
    int report(Result result) {
        console.warn(result.warnings());
        console.print(
                json ? JsonReport.of(result) : ModeTable.of(result) + (masses ? "\n" + ModeTable.masses(result) : ""));
        if (result.completeness().status() == Completeness.Status.FAILED) {
            console.say("error: " + Verdict.of(result));
        }
        return result.succeeded() ? ExitStatus.SUCCESS : ExitStatus.FELL_SHORT;
    }
}
