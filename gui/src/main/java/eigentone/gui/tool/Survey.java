package eigentone.gui.tool;

import eigentone.fem.meshing.MeshedModel;
import eigentone.fem.meshing.Meshing;
import eigentone.fem.model.Model;
import eigentone.fem.model.ModelException;
import eigentone.fem.reader.ModelReader;
import eigentone.fem.run.Execution;
import eigentone.gui.document.Problem;
import eigentone.gui.document.Revision;
import eigentone.gui.sketch.MeshPlan;
import eigentone.gui.sketch.Plan;
import eigentone.gui.sketch.Sketch;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The work on a revision that may take too long for the window's thread. */
public final class Survey {
    private Survey() {}

    /** What the mesher would say against the geometry, short of meshing. */
    static List<Problem> problems(Revision revision, Sketch sketch) {
        List<Problem> problems = new ArrayList<>();
        try {
            for (String warning : revision.model().map(Meshing::check).orElse(List.of())) {
                problems.add(Problem.warning(culprit(warning, sketch), warning));
            }
        } catch (ModelException e) {
            e.faults().forEach(fault -> problems.add(Problem.error(fault)));
        }
        return problems;
    }

    /** The mesher's warnings start with the part that they are about. */
    private static String culprit(String warning, Sketch sketch) {
        return Stream.concat(
                        sketch.parts().stream()
                                .filter(part -> warning.startsWith("region '" + part.name() + "'"))
                                .map(part -> part.path()),
                        sketch.markings().stream()
                                .filter(marking -> warning.startsWith("boundary '" + marking.name() + "'"))
                                .map(marking -> marking.path()))
                .findFirst()
                .orElse("");
    }

    /** The plan of a revision's sketch. A mesh file is still shown while only what lies on its edges is at fault. */
    public static Plan plan(Revision revision, Sketch sketch) {
        if (!sketch.imported()) {
            return Plan.of(sketch);
        }
        return revision.model()
                .flatMap(Survey::mesh)
                .or(() -> withoutConditions(revision).flatMap(Survey::mesh))
                .map(meshed -> MeshPlan.of(sketch, meshed))
                .orElse(Plan.bare(sketch));
    }

    private static Optional<Model> withoutConditions(Revision revision) {
        try {
            List<String> keys = List.of("boundaries", "response", "superelement", "modes", "solver");
            return Optional.of(ModelReader.parse(revision.yaml().removeAll(keys).source(), revision.name()));
        } catch (ModelException | IllegalStateException e) {
            return Optional.empty();
        }
    }

    private static Optional<MeshedModel> mesh(Model model) {
        try {
            return Optional.of(Meshing.forViewing(model, Execution.DEFAULT));
        } catch (ModelException e) {
            return Optional.empty();
        }
    }
}
