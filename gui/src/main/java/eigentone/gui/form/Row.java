package eigentone.gui.form;

import atlantafx.base.theme.Styles;
import eigentone.gui.document.Problem;
import eigentone.gui.workbench.Action;
import java.util.ArrayList;
import java.util.List;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Control;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;

/** A label and its controls, with a line below for the value of an expression or for what is wrong. */
public final class Row extends VBox {
    private static final double LABEL_WIDTH = 110;

    private final Label label;
    private final HBox line = new HBox(6);
    private final Label remark = new Label();
    private final List<Node> controls;
    private final List<String> paths = new ArrayList<>();
    private boolean optional;

    /** Several controls get the whole width, and their label goes above them. */
    Row(String title, Node... controls) {
        super(3);
        this.controls = List.of(controls);
        label = new Label(title);
        label.getStyleClass().add("row-label");
        label.setLabelFor(controls[0]);
        line.setAlignment(Pos.CENTER_LEFT);
        boolean beside = controls.length == 1 && !title.isEmpty();
        if (beside) {
            label.setMinSize(LABEL_WIDTH, USE_PREF_SIZE);
            label.setPrefWidth(LABEL_WIDTH);
            label.setWrapText(true);
            line.getChildren().add(label);
        } else if (!title.isEmpty()) {
            getChildren().add(label);
        }
        for (Node control : controls) {
            if (control instanceof Region region && region.getMaxWidth() == Double.MAX_VALUE) {
                region.setMinWidth(0);
                region.setPrefWidth(40);
                HBox.setHgrow(region, Priority.ALWAYS);
            }
            line.getChildren().add(control);
        }
        remark.getStyleClass().add("remark");
        remark.setWrapText(true);
        remark.setMaxWidth(Double.MAX_VALUE);
        remark.setMinHeight(USE_PREF_SIZE);
        remark.visibleProperty().bind(remark.textProperty().isNotEmpty());
        remark.managedProperty().bind(remark.visibleProperty());
        getChildren().addAll(line, remark);
    }

    /** Lets the value be left out; the empty fields then show what holds instead, such as "automatic". */
    public Row optional(String... defaults) {
        optional = true;
        for (int i = 0; i < defaults.length; i++) {
            if (controls.get(i) instanceof Entry entry) {
                entry.setPromptText(defaults[i]);
            }
        }
        return this;
    }

    public Row tooltip(String explanation) {
        label.setTooltip(Action.tip(explanation));
        controls.forEach(control -> {
            if (control instanceof Control field) {
                field.setTooltip(Action.tip(explanation));
            }
        });
        return this;
    }

    /** Adds a small control, such as a button, at the end of the line. */
    public Row trailing(Node node) {
        line.getChildren().add(node);
        return this;
    }

    /** Makes the faults at or below a path show in this row. */
    public Row reporting(String path) {
        paths.add(path);
        return this;
    }

    boolean isOptional() {
        return optional;
    }

    boolean reports(Problem problem) {
        return problem.isError() && paths.stream().anyMatch(problem::concerns);
    }

    void remark(String text, boolean fault) {
        remark.setText(text);
        remark.pseudoClassStateChanged(Styles.STATE_DANGER, fault);
        controls.forEach(control -> control.pseudoClassStateChanged(Styles.STATE_DANGER, fault));
    }
}
