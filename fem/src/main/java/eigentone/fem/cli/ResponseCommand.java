package eigentone.fem.cli;

import eigentone.fem.analysis.ResponseAnalysis;
import eigentone.fem.model.Model;
import eigentone.fem.report.ResponseFolder;
import eigentone.fem.report.ResponseReport;
import eigentone.fem.result.FrequencyResponse;
import eigentone.fem.run.Execution;
import java.io.IOException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code eigentone response}. */
@Command(
        name = "response",
        description = "Find the steady response to harmonic loads over a band of frequencies.",
        footer = "%nExample:%n  eigentone response duct.yaml --set response.points=1000 --out results")
final class ResponseCommand extends ModelCommand {
    @Option(
            names = "--out",
            paramLabel = "DIR",
            description = "Write response.csv, response.json and response.png there.")
    private @Nullable Path out;

    ResponseCommand(Console console) {
        super(console);
    }

    @Override
    int run(Model model, Execution execution) throws IOException {
        ResponseFolder folder = out == null ? null : ResponseFolder.open(out);
        FrequencyResponse response;
        try (ProgressBar bar = new ProgressBar(console)) {
            response = ResponseAnalysis.solve(model, execution.withListener(bar));
        }
        console.warn(response.warnings());
        console.print(json ? ResponseReport.json(response) : ResponseReport.table(response));
        if (folder != null) {
            folder.write(response);
        }
        return response.succeeded() ? ExitStatus.SUCCESS : ExitStatus.FELL_SHORT;
    }
}
