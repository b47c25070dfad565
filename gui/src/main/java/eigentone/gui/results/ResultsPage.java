package eigentone.gui.results;

import eigentone.fem.model.Model;
import eigentone.fem.picture.ModeScene;
import eigentone.fem.report.ModeColumns;
import eigentone.fem.result.Mode;
import eigentone.fem.result.Result;
import eigentone.fem.text.Text;
import eigentone.gui.document.Problem;
import eigentone.gui.field.FieldPane;
import eigentone.gui.solve.Meshed;
import eigentone.gui.solve.Session;
import eigentone.gui.workbench.Action;
import eigentone.gui.workbench.Page;
import java.util.List;
import javafx.beans.binding.Bindings;
import javafx.scene.Node;
import javafx.scene.control.MenuButton;
import javafx.scene.layout.HBox;
import org.kordamp.ikonli.materialdesign2.MaterialDesignS;

/** The selected mode in motion, with its figures and those of the solve beside it. */
final class ResultsPage {
    static final String ID = "results";

    private final Session session;
    private final FieldPane field = new FieldPane();
    private final Facts facts = new Facts("result-facts");
    private final Page page;
    private List<Action> analyses = List.of();
    private final MenuButton exports = new MenuButton("Export");
    private List<ModeColumns.Column> columns = List.of();

    ResultsPage(Session session, Action solve, Action previous, Action next) {
        this.session = session;
        HBox steps = new HBox(previous.button(), next.button());
        steps.setStyle("-fx-alignment: center; -fx-padding: 0 0 0 -6;");
        field.lead(steps);
        Node content = Notices.orHint(
                field,
                Bindings.createStringBinding(
                        this::hint, session.solvedProperty(), session.jobs().runningProperty()),
                solve);
        page = new Page(
                ID,
                "Results",
                MaterialDesignS.SINE_WAVE,
                Notices.withStaleWarning(content, session.staleProperty(), "these modes were found", solve));
        page.badge().bind(session.staleProperty().map(stale -> stale ? "stale" : ""));
        session.solvedProperty().subscribe((old, solved) -> {
            columns = session.result().map(ModeTableView::columns).orElse(List.of());
            page.inspector().set(solved.isPresent() ? facts : null);
            update();
        });
        session.selectedProperty().subscribe((old, mode) -> update());
    }

    /** Gives these actions buttons among the facts. */
    void offer(List<Action> furtherAnalyses, List<Action> exportActions) {
        analyses = furtherAnalyses;
        exportActions.forEach(action -> exports.getItems().add(action.menuItem()));
    }

    Page page() {
        return page;
    }

    FieldPane field() {
        return field;
    }

    private String hint() {
        if (session.result().filter(result -> !result.modes().isEmpty()).isPresent()) {
            return "";
        } else if (session.jobs()
                .runningProperty()
                .get()
                .filter(Session.SOLVING::equals)
                .isPresent()) {
            return "Solving…";
        }
        return session.result()
                .map(result -> "No mode was found. " + Words.verdict(result))
                .orElse("Solve the model to watch its modes.");
    }

    private void update() {
        Meshed solved = session.solvedProperty().get().orElse(null);
        Result result = session.result().orElse(null);
        Mode mode = session.selectedProperty().get().orElse(null);
        facts.clear();
        if (solved == null || result == null || result.modes().isEmpty()) {
            field.clear();
        } else if (mode != null) {
            Model model = result.meshed().model();
            field.show(() -> new ModeScene(solved.figure(), mode), Words.heading(mode), Words.details(mode, model));
            facts.heading("Mode " + mode.number() + " of " + result.modes().size());
            columns.stream()
                    .skip(1)
                    .filter(column -> !column.cells().get(mode.number() - 1).equals("-"))
                    .forEach(column ->
                            facts.fact(column.heading(), column.cells().get(mode.number() - 1)));
            facts.paragraph("A mode has no size of its own: its values are given for a peak "
                    + (mode.fluidShare() >= 0.5 ? "pressure of 1 Pa." : "of 1 mm in the structure."));
        }
        if (result != null) {
            describe(result);
        }
    }

    private void describe(Result result) {
        facts.heading("Count");
        facts.paragraph(Words.verdict(result));
        if (!result.warnings().isEmpty()) {
            facts.heading("Warnings");
            result.warnings()
                    .forEach(text -> facts.paragraph(
                            Problem.warning("", Text.printable(text)).message(), "caution"));
        }
        facts.heading("Solution");
        facts.fact("Method", Text.printable(result.method()));
        facts.fact("Unknowns", Text.grouped(result.unknowns()));
        facts.fact("Iterations", Text.grouped(result.work().iterations()));
        facts.fact("Time", Text.rounded(result.seconds().total(), 2) + " s");
        result.details().refinement().ifPresent(steps -> {
            facts.fact(
                    "Accuracy",
                    Text.rounded(100 * steps.target(), 3) + (steps.reached() ? " %, reached" : " %, not reached"));
            facts.fact("Meshes solved", Text.grouped(steps.steps().size()));
        });
        result.details().reduction().ifPresent(reduced -> {
            facts.heading("Reduced model");
            facts.fact("Unknowns", Text.grouped(reduced.unknowns()));
            facts.fact("Levels", Text.grouped(reduced.levels()));
            facts.fact(
                    "Cut-off",
                    Double.isFinite(reduced.cutoffHz()) ? Text.rounded(reduced.cutoffHz(), 4) + " Hz" : "none");
        });
        facts.buttons(analyses, exports);
    }
}
