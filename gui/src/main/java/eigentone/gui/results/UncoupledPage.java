package eigentone.gui.results;

import atlantafx.base.theme.Styles;
import atlantafx.base.theme.Tweaks;
import eigentone.fem.analysis.Uncoupled;
import eigentone.fem.picture.ModePlot;
import eigentone.fem.report.Digits;
import eigentone.fem.result.Result;
import eigentone.fem.text.Text;
import eigentone.gui.solve.Session;
import eigentone.gui.workbench.Action;
import eigentone.gui.workbench.Page;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import javafx.beans.property.ReadOnlyStringWrapper;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.materialdesign2.MaterialDesignC;

/** The coupled frequencies between those of the dry structure and of the rigid cavity, as a plot and as three lists. */
final class UncoupledPage {
    static final String ID = "uncoupled";

    private static final int DIGITS = 5;

    private final Session session;
    private final LinkedPlot plot;
    private final TableView<Integer> table = new TableView<>();
    private final Page page;
    /** The result's zero modes. The lists leave those out, so that their rows can be compared. */
    private int zeros;

    UncoupledPage(Session session, Action solve) {
        this.session = session;
        plot = new LinkedPlot("uncoupled-plot", session);
        plot.view().setPrefHeight(170);
        plot.view().setMinHeight(150);
        table.setId("uncoupled-table");
        table.getStyleClass().addAll("figures", Styles.DENSE, Styles.STRIPED, Tweaks.EDGE_TO_EDGE);
        table.setColumnResizePolicy(TableView.CONSTRAINED_RESIZE_POLICY_ALL_COLUMNS);
        table.setPrefHeight(100);
        VBox.setVgrow(table, Priority.ALWAYS);
        VBox both = new VBox(plot.view(), table);
        both.setMinSize(0, 0);
        page = new Page(
                ID,
                "Uncoupled",
                MaterialDesignC.COMPARE_HORIZONTAL,
                Notices.withStaleWarning(both, session.staleProperty(), "these modes were found", solve));
        session.uncoupledProperty().subscribe((old, parts) -> {
            table.getItems().clear();
            table.getColumns().clear();
            plot.show(Optional.empty());
            parts.ifPresent(found -> fill(session.result().orElseThrow(), found));
        });
        table.getSelectionModel().selectedItemProperty().subscribe((old, row) -> {
            if (row != null) {
                session.select(zeros + row + 1);
            }
        });
        session.selectedProperty().subscribe((old, mode) -> follow());
    }

    Page page() {
        return page;
    }

    private void fill(Result result, Uncoupled parts) {
        plot.show(Optional.of(ModePlot.beside(result, parts.structureHz(), parts.cavityHz())));
        List<String> structure = hertz(parts.structureHz());
        List<String> cavity = hertz(parts.cavityHz());
        column("Dry structure (Hz)", structure);
        List<String> coupled = result.modes().stream()
                .filter(mode -> mode.frequencyHz() > 0)
                .map(Digits::frequency)
                .toList();
        zeros = result.modes().size() - coupled.size();
        column("Coupled (Hz)", coupled);
        column("Rigid cavity (Hz)", cavity);
        int rows = Math.max(coupled.size(), Math.max(structure.size(), cavity.size()));
        table.getItems().setAll(IntStream.range(0, rows).boxed().toList());
        follow();
    }

    private static List<String> hertz(List<Double> values) {
        return values.stream()
                .filter(value -> value > 0)
                .map(value -> Text.significant(value, DIGITS))
                .toList();
    }

    private void column(String heading, List<String> cells) {
        TableColumn<Integer, String> column = new TableColumn<>(heading);
        column.setSortable(false);
        column.getStyleClass().add(Tweaks.ALIGN_CENTER);
        column.setCellValueFactory(
                row -> new ReadOnlyStringWrapper(row.getValue() < cells.size() ? cells.get(row.getValue()) : ""));
        table.getColumns().add(column);
    }

    private void follow() {
        int row = session.selectedNumber() - zeros - 1;
        if (row >= 0 && row < table.getItems().size()) {
            table.getSelectionModel().select(row);
        } else {
            table.getSelectionModel().clearSelection();
        }
    }
}
