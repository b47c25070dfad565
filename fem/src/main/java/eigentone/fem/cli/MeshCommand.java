package eigentone.fem.cli;

import eigentone.fem.meshing.MeshedModel;
import eigentone.fem.meshing.Meshing;
import eigentone.fem.model.Model;
import eigentone.fem.report.JsonReport;
import eigentone.fem.report.MeshFile;
import eigentone.fem.report.MeshSummary;
import eigentone.fem.run.Execution;
import java.io.IOException;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code eigentone mesh}. */
@Command(
        name = "mesh",
        description = "Mesh a model without solving it, and report the mesh's quality.",
        footer = "%nExample:%n  eigentone mesh box.yaml --set mesh.size=0.05 --out box.svg")
final class MeshCommand extends ModelCommand {
    @Option(
            names = "--out",
            paramLabel = "FILE",
            description = "Write the mesh as .msh (Gmsh) or .vtu (ParaView), or draw it as .png or .svg.")
    private @Nullable Path out;

    MeshCommand(Console console) {
        super(console);
    }

    @Override
    int run(Model model, Execution execution) throws IOException {
        MeshFile file = out == null ? null : MeshFile.open(out);
        MeshedModel meshed;
        try (ProgressBar bar = new ProgressBar(console)) {
            meshed = Meshing.forViewing(model, execution.withListener(bar));
        }
        console.warn(meshed.warnings());
        if (file != null) {
            file.write(meshed);
        }
        console.print(json ? JsonReport.of(meshed) : MeshSummary.of(meshed));
        return ExitStatus.SUCCESS;
    }
}
