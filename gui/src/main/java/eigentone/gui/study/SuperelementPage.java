package eigentone.gui.study;

import atlantafx.base.controls.Spacer;
import atlantafx.base.theme.Styles;
import atlantafx.base.theme.Tweaks;
import eigentone.fem.picture.Plot;
import eigentone.fem.report.ComparisonPlots;
import eigentone.fem.report.ReductionReport;
import eigentone.fem.result.Comparison;
import eigentone.fem.result.ReducedModel;
import eigentone.gui.form.Option;
import eigentone.gui.plot.PlotView;
import eigentone.gui.results.Notices;
import eigentone.gui.workbench.Action;
import eigentone.gui.workbench.Page;
import eigentone.gui.workbench.Workbench;
import java.util.List;
import java.util.stream.IntStream;
import javafx.beans.property.ReadOnlyStringWrapper;
import javafx.geometry.Insets;
import javafx.scene.control.ChoiceBox;
import javafx.scene.control.Label;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.materialdesign2.MaterialDesignP;

/** A superelement beside its full model: four plots of all the bases that were built, and below them one's table. */
final class SuperelementPage {
    static final Ikon ICON = MaterialDesignP.PUZZLE_OUTLINE;

    private final Inquiry<ReducedModel> inquiry;
    private final List<PlotView> plots =
            IntStream.range(0, 4).mapToObj(k -> new PlotView()).toList();
    private final TableView<Integer> table = new TableView<>();
    private final ChoiceBox<Option> basis = new ChoiceBox<>();
    private final Label summary = new Label();
    private final Label makeUp = new Label();
    private final Page page;

    SuperelementPage(Workbench workbench, Inquiry<ReducedModel> inquiry, Action run) {
        this.inquiry = inquiry;
        GridPane grid = new GridPane();
        grid.setId("comparison-plots");
        for (int k = 0; k < plots.size(); k++) {
            PlotView plot = plots.get(k);
            plot.setMinSize(0, 0);
            plot.setPrefSize(100, 100);
            GridPane.setHgrow(plot, Priority.ALWAYS);
            GridPane.setVgrow(plot, Priority.ALWAYS);
            grid.add(plot, k % 2, k / 2);
        }
        table.setId("comparison-table");
        table.getStyleClass().addAll("figures", Styles.DENSE, Styles.STRIPED, Tweaks.EDGE_TO_EDGE);
        table.setColumnResizePolicy(TableView.CONSTRAINED_RESIZE_POLICY_ALL_COLUMNS);
        table.setPlaceholder(new Label("The model asks for no mode above 0 Hz."));
        summary.setId("comparison-summary");
        basis.setId("comparison-basis");
        basis.getStyleClass().add(Styles.SMALL);
        basis.setMinWidth(170);
        basis.setPrefWidth(170);
        basis.managedProperty().bind(basis.visibleProperty());
        basis.valueProperty().subscribe((old, now) -> fillTable());
        makeUp.getStyleClass().addAll(Styles.TEXT_MUTED, Styles.TEXT_SMALL);
        makeUp.setPadding(new Insets(4, 12, 4, 12));

        HBox bar = new HBox(summary, new Spacer(), basis);
        bar.getStyleClass().add("view-bar");
        BorderPane content = new BorderPane(grid);
        content.setTop(bar);
        content.setBottom(makeUp);
        page = new Page(
                SuperelementForm.PATH,
                "Superelement",
                ICON,
                Notices.withStaleWarning(content, inquiry.staleProperty(), "this superelement was built", run));
        Page below = new Page("comparison", "Comparison", ICON, Notices.styled(new BorderPane(table)));
        inquiry.answerProperty().subscribe((old, answer) -> {
            workbench.bottomPages().remove(below);
            answer.ifPresent(reduced -> {
                show(reduced);
                workbench.bottomPages().add(below);
                workbench.bottomPageProperty().set(below.id());
            });
        });
    }

    Page page() {
        return page;
    }

    private void show(ReducedModel reduced) {
        List<Plot> drawn = ComparisonPlots.of(reduced.comparisons());
        for (int k = 0; k < plots.size(); k++) {
            plots.get(k).show(drawn.get(k));
        }
        makeUp.setText(String.join(
                "\n", ReductionReport.makeUp(reduced).stream().limit(4).toList()));
        basis.getItems()
                .setAll(reduced.comparisons().stream()
                        .map(comparison -> Option.of(comparison.basis().label()))
                        .toList());
        basis.setVisible(basis.getItems().size() > 1);
        basis.setValue(basis.getItems().get(0));
        fillTable();
    }

    private void fillTable() {
        Option chosen = basis.getValue();
        inquiry.answer().stream()
                .flatMap(reduced -> reduced.comparisons().stream())
                .filter(comparison ->
                        chosen != null && comparison.basis().label().equals(chosen.value()))
                .forEach(this::fillTable);
    }

    private void fillTable(Comparison comparison) {
        String line = ReductionReport.summary(comparison);
        summary.setText(Character.toUpperCase(line.charAt(0)) + line.substring(1));
        table.getItems().clear();
        table.getColumns().clear();
        ReductionReport.cells(comparison).forEach((heading, cells) -> {
            TableColumn<Integer, String> column = new TableColumn<>(heading);
            column.setSortable(false);
            int longest = cells.stream().mapToInt(String::length).max().orElse(0);
            column.setPrefWidth(34 + 6 * Math.max(longest + 1, heading.length()));
            column.getStyleClass().add(Tweaks.ALIGN_RIGHT);
            column.setCellValueFactory(row -> new ReadOnlyStringWrapper(cells.get(row.getValue())));
            table.getColumns().add(column);
        });
        table.getItems()
                .setAll(IntStream.range(0, comparison.pairs().size()).boxed().toList());
    }
}
