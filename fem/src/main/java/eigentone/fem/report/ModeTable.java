package eigentone.fem.report;

import eigentone.fem.model.Formulation;
import eigentone.fem.model.Model;
import eigentone.fem.result.Result;
import eigentone.fem.text.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** A result as a table for people. */
public final class ModeTable {
    private ModeTable() {}

    /** The title, the size of the problem and the work, one line for each mode, and the verdict on completeness. */
    public static String of(Result result) {
        return MeshSummary.titleLine(result.meshed())
                + String.join("\n", summary(result)) + "\n\n"
                + (result.modes().isEmpty() ? "" : TextTable.of(ModeColumns.of(result)) + "\n")
                + String.join("\n", Verdict.sentences(result))
                + "\n";
    }

    /** Each mode's effective mass in each direction, and the running total as a share of the model's mass. */
    public static String masses(Result result) {
        List<ModeColumns.Column> columns = ModeColumns.masses(result);
        return columns.isEmpty() ? "These modes have no effective masses.\n" : TextTable.of(columns);
    }

    /** The size of the problem and the work, then the reduction and the refinement if there was one. */
    static List<String> summary(Result result) {
        List<String> lines = new ArrayList<>();
        lines.add(String.format(
                Locale.US,
                "%s on %s; %s, %s, %.2f s",
                Text.count(result.unknowns(), "unknown"),
                Text.count(
                        result.meshed().mesh().triangleCount(),
                        element(result.meshed().model())),
                result.method(),
                work(result.work()),
                result.seconds().total()));
        result.details()
                .reduction()
                .ifPresent(reduced -> lines.add("Reduced to " + Text.count(reduced.unknowns(), "unknown")
                        + (reduced.levels() > 1 ? " on " + reduced.levels() + " levels" : "")
                        + (Double.isFinite(reduced.cutoffHz())
                                ? ", with a cut-off at " + Text.rounded(reduced.cutoffHz(), 4) + " Hz"
                                : ", with nothing cut off")));
        result.details()
                .refinement()
                .ifPresent(steps -> lines.add("The accuracy of " + Text.rounded(100 * steps.target(), 3) + " % was "
                        + (steps.reached() ? "" : "NOT ") + "reached on "
                        + (steps.steps().size() == 1
                                ? "the first mesh"
                                : "mesh " + steps.steps().size())));
        return lines;
    }

    private static String element(Model model) {
        if (model.formulation() == Formulation.DISPLACEMENT) {
            return "Raviart-Thomas triangle";
        }
        return model.mesh().order() == 1 ? "linear triangle" : "quadratic triangle";
    }

    static String work(Result.Work work) {
        return Text.count(work.iterations(), "iteration") + ", "
                + (work.restarts() == 0 ? "" : Text.count(work.restarts(), "restart") + ", ")
                + Text.count(work.solves(), "solve");
    }
}
