package eigentone.gui.results;

import atlantafx.base.theme.Styles;
import eigentone.fem.result.Refinement;
import eigentone.fem.result.Result;
import eigentone.gui.solve.Session;
import eigentone.gui.workbench.Action;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.javafx.FontIcon;
import org.kordamp.ikonli.materialdesign2.MaterialDesignA;
import org.kordamp.ikonli.materialdesign2.MaterialDesignC;
import org.kordamp.ikonli.materialdesign2.MaterialDesignH;

/** For the status bar: the verdict of the count, and whatever else limits trust in the result. */
final class VerdictChips extends HBox {
    private final Session session;

    VerdictChips(Session session) {
        super(12);
        this.session = session;
        setFillHeight(false);
        setStyle("-fx-alignment: center-left;");
        session.solvedProperty().subscribe(solved -> update());
        session.staleProperty().subscribe((old, now) -> update());
    }

    private void update() {
        getChildren().clear();
        session.result().ifPresent(this::show);
        setManaged(!getChildren().isEmpty());
    }

    private void show(Result result) {
        String claim = Words.claim(result);
        String verdict = Words.verdict(result);
        boolean stale = session.staleProperty().get();
        if (stale) {
            chip(
                    "stale",
                    "Stale",
                    MaterialDesignH.HISTORY,
                    Styles.WARNING,
                    "The model has changed since it was solved.");
        }
        if (!result.details().refinement().map(Refinement::reached).orElse(true)) {
            String reason = "The refinement stopped before every frequency was within the accuracy asked for.";
            chip("accuracy-missed", "Accuracy not reached", MaterialDesignA.ALERT_CIRCLE, Styles.DANGER, reason);
        }
        switch (result.completeness().status()) {
            case PROVED ->
                chip(
                        "verdict",
                        claim,
                        MaterialDesignC.CHECK_DECAGRAM,
                        stale ? Styles.TEXT_MUTED : Styles.SUCCESS,
                        verdict);
            case CHECKED ->
                chip(
                        "verdict",
                        claim,
                        MaterialDesignC.CHECK_CIRCLE_OUTLINE,
                        stale ? Styles.TEXT_MUTED : Styles.ACCENT,
                        verdict);
            case APPROXIMATE -> chip("verdict", claim, MaterialDesignA.APPROXIMATELY_EQUAL, Styles.WARNING, verdict);
            case FAILED -> chip("verdict", claim, MaterialDesignA.ALERT_CIRCLE, Styles.DANGER, verdict);
        }
    }

    private void chip(String id, String text, Ikon icon, String style, String explanation) {
        Label label = new Label(text, new FontIcon(icon));
        label.setId(id);
        label.getStyleClass().add(style);
        label.setMinWidth(USE_PREF_SIZE);
        label.setTooltip(Action.tip(explanation));
        getChildren().add(label);
    }
}
