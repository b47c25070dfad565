package eigentone.fem.report;

import eigentone.fem.meshing.MeshedModel;
import eigentone.fem.model.Model;
import eigentone.fem.picture.MeshPicture;
import eigentone.fem.text.Text;
import eigentone.mesh.gmsh.GmshWriter;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** A file for a mesh, in the format that its extension names. */
public final class MeshFile {
    private static final List<String> EXTENSIONS = List.of(".msh", ".vtu", ".png", ".svg");

    private final Path file;
    private final String extension;

    private MeshFile(Path file, String extension) {
        this.file = file;
        this.extension = extension;
    }

    /** Makes sure that the format is known and the file can be written, before any time is spent on a mesh. */
    public static MeshFile open(Path file) throws IOException {
        String name = file.toString().toLowerCase(Locale.ROOT);
        String extension = EXTENSIONS.stream()
                .filter(name::endsWith)
                .findFirst()
                .orElseThrow(() -> new FileSystemException(
                        file.toString(),
                        null,
                        "the name does not say which format to write; end it in " + Text.either(EXTENSIONS)));
        StagedFiles.probe(file);
        return new MeshFile(file, extension);
    }

    public void write(MeshedModel meshed) throws IOException {
        Optional<Path> source = meshed.model().mesh().file();
        if (source.isPresent() && Files.exists(file) && Files.isSameFile(file, source.get())) {
            throw new FileSystemException(file.toString(), null, "this is the model's own mesh.file; use another name");
        }
        try (StagedFiles files = new StagedFiles()) {
            switch (extension) {
                case ".msh" -> files.stage(file, out -> writeGmsh(meshed, out));
                case ".vtu" -> files.stage(file, out -> VtuFile.write(meshed, out));
                default -> {
                    MeshPicture picture = new MeshPicture(meshed, MeshSummary.caption(meshed));
                    files.stage(file, extension.equals(".svg") ? picture.svg() : picture.png());
                }
            }
            files.commit();
        }
    }

    /** In the model's units and with its names, so that the same model can read the file back. */
    private static void writeGmsh(MeshedModel meshed, OutputStream stream) throws IOException {
        Model model = meshed.model();
        List<GmshWriter.Curve> curves = new ArrayList<>();
        for (int i = 0; i < model.boundaries().size(); i++) {
            String name = Text.printable(model.boundaries().get(i).name());
            curves.add(new GmshWriter.Curve(name, meshed.boundaryEdges().get(i)));
        }
        for (int i = 0; i < model.tubes().size(); i++) {
            curves.add(new GmshWriter.Curve("tube-" + i, meshed.tubeEdges().get(i)));
        }
        List<String> regions = model.regions().stream()
                .map(region -> Text.printable(region.name()))
                .toList();
        Writer out = new BufferedWriter(new OutputStreamWriter(stream, StandardCharsets.UTF_8));
        new GmshWriter(meshed.mesh(), model.mesh().order(), model.units().toMetres(1)).write(out, regions, curves);
        out.flush();
    }
}
