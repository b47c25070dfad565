package eigentone.fem.cli;

import eigentone.fem.analysis.ReductionAnalysis;
import eigentone.fem.analysis.ReductionAnalysis.Compare;
import eigentone.fem.model.Model;
import eigentone.fem.report.ReducedFolder;
import eigentone.fem.report.ReducedFolder.Format;
import eigentone.fem.report.ReductionReport;
import eigentone.fem.report.Verdict;
import eigentone.fem.result.ReducedModel;
import eigentone.fem.run.Execution;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code eigentone reduce}. */
@Command(
        name = "reduce",
        description = "Build a superelement, solve it, and compare it with the full model.",
        footer = "%nExample:%n  eigentone reduce box.yaml --set 'superelement={masters: base, modal_unknowns: 60}'"
                + " --out box")
final class ReduceCommand extends ModelCommand {
    @Option(
            names = "--out",
            paramLabel = "DIR",
            description = "Write the superelement, its modes and the comparison there.")
    private @Nullable Path out;

    @Option(
            names = "--format",
            paramLabel = "NAME",
            description = "How to write the superelement: mtx (Matrix Market), dmig (Nastran), both (default) or none.")
    private String format = "both";

    @Option(
            names = "--compare",
            paramLabel = "WHAT",
            description = "What to compare with the full model: own (default), all three bases at equal size, or none.")
    private String compare = Compare.OWN.label();

    ReduceCommand(Console console) {
        super(console);
    }

    @Override
    int run(Model model, Execution execution) throws IOException {
        Optional<Compare> compared = Arrays.stream(Compare.values())
                .filter(option -> option.label().equals(compare))
                .findFirst();
        Set<Format> formats = Arrays.stream(Format.values())
                .filter(option -> format.equals("both") || option.label().equals(format))
                .collect(Collectors.toSet());
        if (compared.isEmpty()) {
            return console.fail(ExitStatus.BAD_INPUT, "--compare cannot be '" + compare + "'", "use own, all or none");
        } else if (formats.isEmpty() && !format.equals("none")) {
            return console.fail(
                    ExitStatus.BAD_INPUT, "--format cannot be '" + format + "'", "use mtx, dmig, both or none");
        }
        ReducedFolder folder = out == null ? null : ReducedFolder.open(out);
        ReducedModel reduced;
        try (ProgressBar bar = new ProgressBar(console)) {
            reduced = ReductionAnalysis.reduce(model, compared.get(), execution.withListener(bar));
        }
        console.warn(reduced.result().warnings());
        console.print(json ? ReductionReport.json(reduced) : ReductionReport.table(reduced));
        if (!reduced.result().succeeded()) {
            console.say("error: " + Verdict.of(reduced.result()));
        }
        if (folder != null) {
            try (ProgressBar bar = new ProgressBar(console)) {
                folder.write(reduced, formats, execution.withListener(bar));
            }
        }
        return reduced.result().succeeded() ? ExitStatus.SUCCESS : ExitStatus.FELL_SHORT;
    }
}
