package eigentone.gui.results;

import atlantafx.base.theme.Styles;
import eigentone.fem.text.Text;
import eigentone.gui.workbench.Action;
import java.util.List;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;

/** A panel of headings, named values and paragraphs, for the place of the properties. */
final class Facts extends ScrollPane {
    private final VBox rows = new VBox();

    Facts(String id) {
        setId(id);
        Notices.styled(this);
        rows.getStyleClass().add("facts");
        setContent(rows);
        setFitToWidth(true);
        setHbarPolicy(ScrollBarPolicy.NEVER);
    }

    void clear() {
        rows.getChildren().clear();
    }

    void heading(String text) {
        Label label = new Label(text);
        label.getStyleClass().add(rows.getChildren().isEmpty() ? "view-title" : "subheading");
        add(label);
    }

    void fact(String name, String value) {
        Label key = new Label(Text.printable(name));
        key.getStyleClass().add(Styles.TEXT_MUTED);
        key.setMaxWidth(Double.MAX_VALUE);
        HBox.setHgrow(key, Priority.ALWAYS);
        Label text = new Label(value);
        text.setMinWidth(USE_PREF_SIZE);
        add(new HBox(8, key, text));
    }

    void paragraph(String text, String... styles) {
        Label label = new Label(text);
        label.getStyleClass().add("paragraph");
        label.getStyleClass().addAll(styles);
        label.setWrapText(true);
        label.setMinHeight(USE_PREF_SIZE);
        add(label);
    }

    /** In one flow. Each action's shows for as long as that is enabled. */
    void buttons(List<Action> actions, Node last) {
        FlowPane buttons = new FlowPane();
        buttons.getStyleClass().add("buttons");
        for (Action action : actions) {
            Node button = Notices.button(action);
            button.visibleProperty().bind(button.disableProperty().not());
            button.managedProperty().bind(button.visibleProperty());
            buttons.getChildren().add(button);
        }
        buttons.getChildren().add(last);
        add(buttons);
    }

    void add(Node node) {
        rows.getChildren().add(node);
    }
}
