package eigentone.fem.cli;

import eigentone.fem.analysis.MatrixExport;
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

    @Option(
            names = "--refined",
            description =
                    "Take the mesh that solve ends on, which needs its solves if the model is refined to an accuracy.")
    private boolean refined;

    MeshCommand(Console console) {
        super(console);
    }

    @Override
    int run(Model model, Execution execution) throws IOException {
        MeshFile file = out == null ? null : MeshFile.open(out);
        MeshedModel meshed;
        try (ProgressBar bar = new ProgressBar(console)) {
            Execution watched = execution.withListener(bar);
            meshed = refined ? MatrixExport.mesh(model, watched) : Meshing.forViewing(model, watched);
        }
        console.warn(meshed.warnings());
        if (!refined && Meshing.target(model).isPresent()) {
            console.say(
                    "note: this is the first mesh, which solve may refine; --refined gives the one that it ends on");
        }
        if (file != null) {
            file.write(meshed);
        }
        console.print(json ? JsonReport.of(meshed) : MeshSummary.of(meshed));
        return ExitStatus.SUCCESS;
    }
}
