package eigentone.fem.report;

import eigentone.fem.meshing.MeshedModel;
import eigentone.fem.picture.MeshPicture;
import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Path;
import java.util.Locale;

/** A file for a mesh, in the format that its extension names. */
public final class MeshFile {
    private final Path file;
    private final boolean svg;

    private MeshFile(Path file, boolean svg) {
        this.file = file;
        this.svg = svg;
    }

    /** Makes sure that the format is known and the file can be written, before any time is spent on a mesh. */
    public static MeshFile open(Path file) throws IOException {
        String name = file.toString().toLowerCase(Locale.ROOT);
        if (!name.endsWith(".png") && !name.endsWith(".svg")) {
            String reason = name.endsWith(".msh") || name.endsWith(".vtu")
                    ? "this format is not available in this version"
                    : "the name does not say which format to write";
            throw new FileSystemException(file.toString(), null, reason + "; end it in .png or .svg");
        }
        StagedFiles.probe(file);
        return new MeshFile(file, name.endsWith(".svg"));
    }

    public void write(MeshedModel meshed) throws IOException {
        MeshPicture picture = new MeshPicture(meshed, MeshSummary.caption(meshed));
        try (StagedFiles files = new StagedFiles()) {
            files.stage(file, svg ? picture.svg() : picture.png());
            files.commit();
        }
    }
}
