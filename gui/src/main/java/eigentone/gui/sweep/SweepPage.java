package eigentone.gui.sweep;

import atlantafx.base.controls.Spacer;
import atlantafx.base.theme.Styles;
import eigentone.fem.picture.Plot;
import eigentone.fem.report.SweepPlots;
import eigentone.fem.report.SweepReport;
import eigentone.fem.result.SweepPoint;
import eigentone.gui.plot.PlotView;
import eigentone.gui.workbench.Action;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Insets;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.materialdesign2.MaterialDesignP;

/** A sweep's curves, the points that failed, and the way from one point to its modes. */
final class SweepPage {
    private static final int MOST_FAILURES = 3;

    private final VBox curves = new VBox();
    private final ComboBox<String> chosen = new ComboBox<>();
    private final Label failures = new Label();
    private final BorderPane pane = new BorderPane(curves);
    private List<SweepPoint> points = List.of();
    private List<Plot> plots = List.of();

    SweepPage(ObservableValue<Boolean> stale, Consumer<SweepPoint> solve, List<Action> exports) {
        chosen.setId("sweep-point");
        chosen.setPrefWidth(190);
        chosen.setPromptText("Click a point");
        Action open = new Action(
                        "sweep-solve-point",
                        "Solve this point",
                        () -> solve.accept(points.get(chosen.getSelectionModel().getSelectedIndex())))
                .icon(MaterialDesignP.PLAY)
                .tooltip("Put its values into the model, and show its modes")
                .enabledWhen(chosen.valueProperty().isNotNull());
        Label outdated = new Label("The model has changed since");
        outdated.setId("sweep-stale");
        outdated.getStyleClass().add(Styles.WARNING);
        outdated.visibleProperty().bind(stale);
        HBox bar = new HBox(8, chosen, open.labelledButton(), outdated, new Spacer());
        exports.forEach(export -> bar.getChildren().add(export.button()));
        bar.setAlignment(Pos.CENTER_LEFT);
        bar.setPadding(new Insets(6, 10, 6, 10));
        failures.setId("sweep-failures");
        failures.getStyleClass().add("fault");
        failures.setPadding(new Insets(4, 10, 0, 10));
        failures.managedProperty().bind(failures.textProperty().isNotEmpty());
        curves.setMinSize(0, 0);
        pane.setBottom(new VBox(failures, bar));
    }

    Node node() {
        return pane;
    }

    List<Plot> plots() {
        return plots;
    }

    void show(String title, List<SweepPoint> solved) {
        points = solved;
        plots = solved.isEmpty() ? List.of() : SweepPlots.of(title, solved);
        List<Node> views = curves.getChildren();
        views.subList(Math.min(plots.size(), views.size()), views.size()).clear();
        for (int i = 0; i < plots.size(); i++) {
            if (i == views.size()) {
                views.add(view(i));
            }
            ((PlotView) views.get(i)).show(plots.get(i));
        }
        List<String> labels = chosen.getItems();
        labels.subList(Math.min(solved.size(), labels.size()), labels.size()).clear();
        solved.stream().skip(labels.size()).forEach(point -> labels.add(SweepReport.label(point)));
        List<SweepPoint> failed =
                solved.stream().filter(point -> point.error().isPresent()).toList();
        String listed = failed.stream()
                .limit(MOST_FAILURES)
                .map(point ->
                        SweepReport.label(point) + " failed: " + point.error().orElseThrow())
                .collect(Collectors.joining("\n"));
        failures.setText(
                failed.size() > MOST_FAILURES ? listed + "\n" + failed.size() + " points failed in all." : listed);
    }

    private PlotView view(int index) {
        PlotView view = new PlotView();
        view.setId("sweep-plot-" + index);
        VBox.setVgrow(view, Priority.ALWAYS);
        view.setOnPick(
                hit -> pointAt(plots.get(index).series().get(hit.series()).y(hit.index()))
                        .ifPresent(point -> chosen.getSelectionModel().select(points.indexOf(point))));
        return view;
    }

    /** The curves hold the modes' very numbers. */
    private Optional<SweepPoint> pointAt(double value) {
        return points.stream()
                .filter(point -> point.modes().stream()
                        .anyMatch(mode -> value != 0 && (mode.frequencyHz() == value || mode.decayRate() == value)))
                .findFirst();
    }
}
