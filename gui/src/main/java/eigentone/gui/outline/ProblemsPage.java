package eigentone.gui.outline;

import atlantafx.base.theme.Styles;
import atlantafx.base.theme.Tweaks;
import eigentone.fem.model.Fault;
import eigentone.fem.model.Location;
import eigentone.gui.document.Document;
import eigentone.gui.document.Parts;
import eigentone.gui.document.Problem;
import eigentone.gui.workbench.Page;
import eigentone.gui.workbench.Workbench;
import java.util.List;
import java.util.function.Consumer;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.HBox;
import org.kordamp.ikonli.javafx.FontIcon;
import org.kordamp.ikonli.materialdesign2.MaterialDesignA;
import org.kordamp.ikonli.materialdesign2.MaterialDesignC;

/**
 * The faults and warnings, counted in the status bar too. A click selects the culprit; a double click shows its line.
 */
public final class ProblemsPage {
    public static final String ID = "problems";

    private final Document document;
    private final Consumer<Location> showInSource;
    private final ListView<Problem> list = new ListView<>();

    public ProblemsPage(Workbench workbench, Consumer<Location> showInSource) {
        this.showInSource = showInSource;
        document = workbench.document();
        list.setId("problem-list");
        list.getStyleClass().addAll(Styles.DENSE, Tweaks.EDGE_TO_EDGE);
        Label none = new Label("No problems", new FontIcon(MaterialDesignC.CHECK_CIRCLE_OUTLINE));
        none.getStyleClass().add(Styles.TEXT_MUTED);
        list.setPlaceholder(none);
        list.setCellFactory(unused -> new Cell());
        list.setOnKeyPressed(event -> {
            Problem problem = list.getSelectionModel().getSelectedItem();
            if (event.getCode() == KeyCode.ENTER && problem != null) {
                visit(problem.fault(), event.isShiftDown());
            }
        });
        Page page = new Page(ID, "Problems", MaterialDesignA.ALERT_CIRCLE_OUTLINE, list);
        workbench.bottomPages().add(page);

        Hyperlink count = new Hyperlink("", new FontIcon(MaterialDesignA.ALERT_CIRCLE));
        count.setId("fault-count");
        count.setFocusTraversable(false);
        count.managedProperty().bind(count.visibleProperty());
        count.setOnAction(event -> workbench.bottomPageProperty().set(ID));
        workbench.status().extras().add(0, count);
        document.problemsProperty().subscribe((List<Problem> problems) -> {
            long faults = problems.stream().filter(Problem::isError).count();
            list.getItems().setAll(problems);
            page.badge().set(problems.isEmpty() ? "" : Integer.toString(problems.size()));
            count.setText(faults + (faults == 1 ? " fault" : " faults"));
            count.setVisible(faults > 0);
        });
    }

    private void visit(Fault fault, boolean inSource) {
        if (!fault.path().isEmpty()) {
            document.select(Parts.owner(document.yaml(), fault.path()));
        }
        if (fault.location().line() > 0 && (inSource || fault.path().isEmpty())) {
            showInSource.accept(fault.location());
        }
    }

    private String place(Fault fault) {
        if (fault.path().isEmpty()) {
            return fault.location().line() > 0 ? "Line " + fault.location().line() : "";
        }
        String owner = Parts.owner(document.yaml(), fault.path());
        String rest = fault.path().startsWith(owner) ? fault.path().substring(owner.length()) : "." + fault.path();
        return Parts.name(document.yaml(), owner)
                + rest.replaceAll("\\.\\d+", "").replace(".", " › ").replace('_', ' ');
    }

    private final class Cell extends ListCell<Problem> {
        private final FontIcon icon = new FontIcon();
        private final Label place = new Label();
        private final Label message = new Label();
        private final HBox box = new HBox(8, icon, place, message);

        Cell() {
            place.getStyleClass().add(Styles.TEXT_BOLD);
            place.setMinWidth(USE_PREF_SIZE);
            place.managedProperty().bind(place.textProperty().isNotEmpty());
            message.setWrapText(true);
            // A fixed width gives the cell the height of the wrapped message.
            box.prefWidthProperty().bind(list.widthProperty().subtract(44));
            setPrefWidth(0);
            setOnMouseClicked(event -> {
                if (getItem() != null) {
                    visit(getItem().fault(), event.getClickCount() > 1);
                }
            });
        }

        @Override
        protected void updateItem(Problem problem, boolean empty) {
            super.updateItem(problem, empty);
            boolean filled = !empty && problem != null;
            setGraphic(filled ? box : null);
            if (filled) {
                pseudoClassStateChanged(Styles.STATE_DANGER, problem.isError());
                icon.setIconCode(problem.isError() ? MaterialDesignA.ALERT_CIRCLE : MaterialDesignA.ALERT);
                place.setText(place(problem.fault()));
                message.setText(problem.message());
            }
        }
    }
}
