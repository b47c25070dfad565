package eigentone.fem.cli;

import eigentone.fem.model.Model;
import eigentone.fem.picture.Plot;
import eigentone.fem.report.StagedFiles;
import eigentone.fem.report.SweepPlots;
import eigentone.fem.report.SweepReport;
import eigentone.fem.result.SweepPoint;
import eigentone.fem.run.Execution;
import eigentone.fem.sweep.Cases;
import eigentone.fem.sweep.Sweep;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code eigentone sweep}. */
@Command(
        name = "sweep",
        description = "Solve a model over parameter values, following each mode's shape.",
        footer = "%nExample:%n  eigentone sweep box.yaml --vary wall=0.05:0.2:16 --out walls")
final class SweepCommand extends ModelCommand {

    @Option(
            names = "--vary",
            paramLabel = "NAME=FROM:TO:POINTS",
            description =
                    "A parameter or a path, and its values; NAME=A,B,C lists them. Several give every combination.")
    private List<String> variations = List.of();

    @Option(names = "--cases", paramLabel = "CSV", description = "Or a table with names above one case a row.")
    private @Nullable Path table;

    @Option(
            names = "--out",
            paramLabel = "DIR",
            description = "Save each point there, resume from those saved, and write sweep.json, .csv and .png.")
    private @Nullable Path out;

    @Option(
            names = "--shard",
            paramLabel = "I/N",
            description = "Solve only share I of N into --out; a last run without it merges them.")
    private @Nullable String shard;

    @Option(names = "--retry", description = "Solve again the saved points that failed.")
    private boolean retry;

    SweepCommand(Console console) {
        super(console);
    }

    @Override
    int run(Model model, Execution execution) throws IOException {
        if (variations.isEmpty() == (table == null)) {
            return console.fail(
                    ExitStatus.BAD_INPUT,
                    "a sweep takes either --vary or --cases",
                    "write such as --vary wall=0.1:0.2:6");
        }
        Sweep sweep =
                Sweep.of(model, table == null ? Cases.grid(variations.toArray(String[]::new)) : Cases.read(table));
        sweep = retry ? sweep.retryingFailures() : sweep;
        sweep = out == null ? sweep : sweep.savedIn(out.resolve("points"));
        if (shard != null) {
            int[] share = shard.matches("\\d{1,6}/\\d{1,6}")
                    ? Stream.of(shard.split("/", -1))
                            .mapToInt(Integer::parseInt)
                            .toArray()
                    : new int[2];
            if (share[0] < 1 || share[0] > share[1] || out == null) {
                return console.fail(
                        ExitStatus.BAD_INPUT,
                        "--shard takes I/N, with I from 1 to N, and needs --out",
                        "write such as --shard 2/8 --out results");
            }
            sweep = sweep.shard(share[0], share[1]);
        }
        List<SweepPoint> points;
        try (ProgressBar bar = new ProgressBar(console)) {
            points = sweep.run(execution.withListener(bar), point -> {});
        }
        int status = report(model, points);
        if (out != null && shard == null) {
            write(out, model, points);
        }
        return status;
    }

    private int report(Model model, List<SweepPoint> points) {
        console.warn(points.stream()
                .flatMap(point -> point.warnings().stream())
                .distinct()
                .toList());
        console.print(json ? SweepReport.json(model, points) : SweepReport.table(points));
        points.forEach(point ->
                point.error().ifPresent(error -> console.say("error: at " + SweepReport.label(point) + ": " + error)));
        return points.stream().allMatch(point -> point.error().isEmpty()) ? ExitStatus.SUCCESS : ExitStatus.FELL_SHORT;
    }

    private static void write(Path folder, Model model, List<SweepPoint> points) throws IOException {
        try (StagedFiles files = new StagedFiles()) {
            files.stage(
                    folder.resolve("sweep.json"),
                    SweepReport.json(model, points).getBytes(StandardCharsets.UTF_8));
            files.stage(folder.resolve("sweep.csv"), SweepReport.csv(points).getBytes(StandardCharsets.UTF_8));
            files.stage(folder.resolve("sweep.png"), Plot.png(SweepPlots.of(model.title(), points)));
            files.commit();
        }
    }
}
