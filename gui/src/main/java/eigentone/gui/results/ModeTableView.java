package eigentone.gui.results;

import atlantafx.base.theme.Styles;
import atlantafx.base.theme.Tweaks;
import eigentone.fem.report.ModeColumns;
import eigentone.fem.result.Mode;
import eigentone.fem.result.Result;
import eigentone.gui.solve.Session;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.beans.property.ReadOnlyStringWrapper;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;

/** The modes in the columns of the command line's table, and their effective masses. Any column sorts them. */
final class ModeTableView extends TableView<Mode> {
    private static final double PIXELS_PER_LETTER = 6.9;
    /** For the cell's padding and the arrow of the order. */
    private static final double COLUMN_MARGIN = 30;

    ModeTableView(Session session) {
        setId("mode-table");
        getStyleClass().addAll("figures", Styles.DENSE, Styles.STRIPED, Tweaks.EDGE_TO_EDGE);
        setColumnResizePolicy(UNCONSTRAINED_RESIZE_POLICY);
        session.solvedProperty().subscribe(solved -> {
            getSelectionModel().clearSelection();
            getSortOrder().clear();
            getItems().clear();
            getColumns().clear();
            session.result().ifPresent(this::fill);
        });
        session.selectedProperty().subscribe(mode -> mode.ifPresent(this::reveal));
        getSelectionModel().selectedItemProperty().subscribe((old, mode) -> {
            if (mode != null) {
                session.select(mode.number());
            }
        });
    }

    /** The first is the mode's number. */
    static List<ModeColumns.Column> columns(Result result) {
        List<ModeColumns.Column> columns = new ArrayList<>(ModeColumns.of(result));
        List<String> headings =
                columns.stream().map(ModeColumns.Column::heading).toList();
        columns.addAll(
                columns.size() - 1,
                ModeColumns.masses(result).stream()
                        .filter(column -> !headings.contains(column.heading()))
                        .toList());
        inPercent(columns, "Mesh error", result, Mode::errorEstimate);
        inPercent(columns, "Reduction bound", result, Mode::reductionBound);
        return columns;
    }

    /** The window gives all errors in per cent, as it does the accuracy that is asked for. */
    private static void inPercent(
            List<ModeColumns.Column> columns, String heading, Result result, Function<Mode, OptionalDouble> error) {
        List<String> cells = result.modes().stream()
                .map(error)
                .map(value -> value.isPresent() ? Words.percent(value.getAsDouble()) : "-")
                .toList();
        columns.replaceAll(column ->
                column.heading().equals(heading) ? new ModeColumns.Column(heading, column.alignment(), cells) : column);
    }

    private void fill(Result result) {
        for (ModeColumns.Column source : columns(result)) {
            TableColumn<Mode, String> column = new TableColumn<>(source.heading());
            column.setCellValueFactory(row ->
                    new ReadOnlyStringWrapper(source.cells().get(row.getValue().number() - 1)));
            if (source.alignment() != ModeColumns.Alignment.LEFT) {
                column.getStyleClass().add(Tweaks.ALIGN_RIGHT);
                column.setComparator(Comparator.comparingDouble(ModeTableView::number));
            }
            int letters = Stream.concat(Stream.of(source.heading()), source.cells().stream())
                    .mapToInt(String::length)
                    .max()
                    .orElse(0);
            column.setPrefWidth(COLUMN_MARGIN + PIXELS_PER_LETTER * letters);
            getColumns().add(column);
        }
        getItems().setAll(result.modes());
    }

    /** A cell without a number comes before all others. */
    private static double number(String cell) {
        try {
            return Double.parseDouble(cell.replaceAll("[<%]", ""));
        } catch (NumberFormatException e) {
            return Double.NEGATIVE_INFINITY;
        }
    }

    private void reveal(Mode mode) {
        getSelectionModel().select(mode);
        Scrolling.reveal(this, getSelectionModel().getSelectedIndex());
    }
}
