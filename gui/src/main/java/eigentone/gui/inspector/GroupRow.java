package eigentone.gui.inspector;

import eigentone.fem.meshing.MeshImport;
import eigentone.fem.model.ModelException;
import eigentone.gui.document.Revision;
import eigentone.gui.form.Form;
import eigentone.gui.form.Option;
import eigentone.mesh.gmsh.Group;
import java.io.File;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** The list of a mesh file's physical groups. The file is read again only when it changes. */
final class GroupRow {
    static final int CURVES = 1;
    static final int SURFACES = 2;

    private String stamp = "";
    private List<Group> groups = List.of();

    void add(Form form, String path, int dimension) {
        List<Option> options = new ArrayList<>();
        if (dimension == SURFACES) {
            options.add(new Option("", "Every cell"));
        }
        form.watch(yaml -> labels(form.document().revision(), dimension))
                .forEach(label -> options.add(Option.verbatim(label)));
        form.choice("Group", path, options, "").tooltip("A physical group of the mesh file");
    }

    /** None if the file cannot be read; the model's own fault says why. */
    List<String> labels(Revision revision, int dimension) {
        try {
            File file = Path.of(revision.name())
                    .resolveSibling(revision.yaml().text("mesh.file"))
                    .toFile();
            String now = file + " " + file.lastModified();
            if (!now.equals(stamp)) {
                stamp = now;
                groups = MeshImport.groups(file.toPath());
            }
        } catch (ModelException | InvalidPathException e) {
            groups = List.of();
        }
        return groups.stream()
                .filter(group -> group.dimension() == dimension)
                .map(Group::label)
                .toList();
    }
}
