package eigentone.gui.results;

import atlantafx.base.controls.Spacer;
import atlantafx.base.theme.Styles;
import eigentone.gui.field.FieldPane;
import eigentone.gui.workbench.Action;
import java.util.Objects;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.javafx.FontIcon;
import org.kordamp.ikonli.materialdesign2.MaterialDesignH;

/** What a page says when it has nothing to show, or only something stale. */
public final class Notices {
    private static final String STYLESHEET =
            Objects.requireNonNull(Notices.class.getResource("results.css")).toExternalForm();

    private Notices() {}

    /** Gives a node this package's styles. */
    public static <T extends Parent> T styled(T node) {
        node.getStylesheets().addAll(FieldPane.STYLESHEET, STYLESHEET);
        return node;
    }

    /** The content for as long as {@code hint} is empty, and otherwise the hint with buttons for the remedies. */
    public static Node orHint(Node content, ObservableValue<String> hint, Action... remedies) {
        Label label = new Label();
        label.textProperty().bind(hint);
        label.getStyleClass().add(Styles.TEXT_MUTED);
        label.setWrapText(true);
        VBox empty = new VBox(label);
        empty.getStyleClass().add("hint");
        for (Action remedy : remedies) {
            empty.getChildren().add(button(remedy));
        }
        content.visibleProperty().bind(label.textProperty().isEmpty());
        empty.visibleProperty().bind(content.visibleProperty().not());
        StackPane page = styled(new StackPane(content, empty));
        page.setMinSize(0, 0);
        return page;
    }

    /** The content, under a warning while it is stale. */
    public static Node withStaleWarning(Node content, ObservableValue<Boolean> stale, String what, Action remedy) {
        Label label = new Label("The model has changed since " + what + ".", new FontIcon(MaterialDesignH.HISTORY));
        Button button = button(remedy);
        button.getStyleClass().add(Styles.SMALL);
        HBox banner = new HBox(label, new Spacer(), button);
        banner.getStyleClass().add("stale-banner");
        banner.visibleProperty().bind(stale);
        banner.managedProperty().bind(stale);
        BorderPane page = styled(new BorderPane(content));
        page.setTop(banner);
        page.setMinSize(0, 0);
        return page;
    }

    /** A further button for an action, which leaves the action's id to the toolbar's. */
    static Button button(Action action) {
        Button button = (Button) action.labelledButton();
        button.setId(null);
        return button;
    }
}
