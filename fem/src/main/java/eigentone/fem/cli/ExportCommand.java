package eigentone.fem.cli;

import eigentone.fem.analysis.MatrixExport;
import eigentone.fem.meshing.MeshedModel;
import eigentone.fem.model.Model;
import eigentone.fem.report.ExportFolder;
import eigentone.fem.report.StagedFiles;
import eigentone.fem.run.Execution;
import java.io.IOException;
import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code eigentone export}. */
@Command(
        name = "export",
        description = "Write a model's assembled matrices as Matrix Market.",
        footer = "%nExample:%n  eigentone export box.yaml --out matrices")
final class ExportCommand extends ModelCommand {
    @Option(
            names = "--out",
            paramLabel = "DIR",
            required = true,
            description = "Write K.mtx, M.mtx and any further matrices there, with index.json and unknowns.csv.")
    private Path out = Path.of("");

    ExportCommand(Console console) {
        super(console);
    }

    @Override
    int run(Model model, Execution execution) throws IOException {
        StagedFiles.probe(out.resolve(ExportFolder.INDEX));
        MeshedModel meshed;
        ExportFolder.Written written;
        try (ProgressBar bar = new ProgressBar(console)) {
            Execution watched = execution.withListener(bar);
            meshed = MatrixExport.mesh(model, watched);
            written = ExportFolder.write(out, meshed, harmonic -> MatrixExport.of(meshed, harmonic, watched));
        }
        console.warn(meshed.warnings());
        console.print(json ? written.index() : written.summary());
        return ExitStatus.SUCCESS;
    }
}
