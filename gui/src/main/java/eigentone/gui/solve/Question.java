package eigentone.gui.solve;

import eigentone.fem.model.Model;
import java.util.List;

/** What of a model decides an answer. Titles, comments, spelling and the other studies do not. */
public final class Question {
    private Question() {}

    /**
     * Whether two models have the same eigenproblem and want the same modes of it. One text is one model, even if some
     * part that was read from a file is equal only to itself.
     */
    public static boolean sameProblem(Model a, Model b) {
        return problem(a).equals(problem(b))
                || a.source().text().equals(b.source().text());
    }

    /** Whether they also solve it in the same way. */
    public static boolean sameSolve(Model a, Model b) {
        return sameProblem(a, b) && a.solver().equals(b.solver());
    }

    private static List<Object> problem(Model model) {
        return List.of(
                model.section(),
                model.regions(),
                model.tubes(),
                model.boundaries(),
                model.gravity(),
                model.rotation(),
                model.formulation(),
                model.mesh(),
                model.modes(),
                model.harmonics(),
                model.maxDampingRatio());
    }
}
