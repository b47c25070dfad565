package eigentone.gui.solve;

import eigentone.fem.meshing.MeshedModel;
import eigentone.fem.model.Model;
import eigentone.fem.picture.MeshFigure;
import eigentone.fem.result.Result;
import java.util.Optional;

/**
 * A mesh that is ready to be shown, with the modes on it if it was solved.
 *
 * @param asked the document's model at the time, which a refinement may have changed for its meshes
 * @param figure the mesh, prepared for pictures
 * @param result empty for a preview
 */
public record Meshed(Model asked, MeshFigure figure, Optional<Result> result) {
    static Meshed preview(Model asked, MeshedModel meshed) {
        return new Meshed(asked, new MeshFigure(meshed), Optional.empty());
    }

    static Meshed solved(Model asked, Result result) {
        return new Meshed(asked, new MeshFigure(result.meshed()), Optional.of(result));
    }
}
