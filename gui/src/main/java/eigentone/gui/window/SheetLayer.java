package eigentone.gui.window;

import atlantafx.base.theme.Styles;
import eigentone.gui.workbench.Action;
import eigentone.gui.workbench.Sheet;
import javafx.beans.InvalidationListener;
import javafx.collections.ObservableList;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.Label;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;

/** Shows the topmost sheet over the window, and keeps the keyboard within it. */
final class SheetLayer extends StackPane {
    private final ObservableList<Sheet> sheets;
    private @Nullable Node focusBefore;

    SheetLayer(ObservableList<Sheet> sheets) {
        this.sheets = sheets;
        getStyleClass().add("sheet-layer");
        setVisible(false);
        sheets.addListener((InvalidationListener) unused -> refresh());
        sceneProperty()
                .subscribe((old, scene) -> scene.focusOwnerProperty().subscribe((before, owner) -> {
                    if (isVisible() && owner != null && !holds(owner)) {
                        focusFirst();
                    }
                }));
    }

    private boolean holds(Node node) {
        Node ancestor = node;
        while (ancestor != null && !ancestor.equals(this)) {
            ancestor = ancestor.getParent();
        }
        return ancestor != null;
    }

    private void refresh() {
        if (!isVisible()) {
            focusBefore = getScene().getFocusOwner();
        }
        setVisible(!sheets.isEmpty());
        getChildren().clear();
        if (!sheets.isEmpty()) {
            getChildren().add(card(sheets.get(sheets.size() - 1)));
            applyCss();
            focusFirst();
        } else if (focusBefore != null) {
            focusBefore.requestFocus();
        }
    }

    private void focusFirst() {
        Node field = lookup(".text-field");
        Node first = field == null ? lookup(".choices > .accent") : field;
        (first == null ? this : first).requestFocus();
    }

    private Node card(Sheet sheet) {
        Label title = new Label(sheet.title());
        title.getStyleClass().add(Styles.TITLE_4);
        title.setWrapText(true);
        HBox choices = new HBox();
        choices.getStyleClass().add("choices");
        for (Action choice : sheet.choices()) {
            ButtonBase button = choice.labelledButton();
            button.setOnAction(event -> {
                sheets.remove(sheet);
                choice.run();
            });
            choices.getChildren().add(button);
        }
        VBox card = new VBox(title, sheet.body(), choices);
        card.getStyleClass().add("sheet-card");
        card.setMaxSize(USE_PREF_SIZE, USE_PREF_SIZE);
        ButtonBase last =
                (ButtonBase) choices.getChildren().get(choices.getChildren().size() - 1);
        last.getStyleClass().add(Styles.ACCENT);
        card.addEventHandler(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.ESCAPE) {
                sheets.remove(sheet);
            } else if (event.getCode() == KeyCode.ENTER) {
                (event.getTarget() instanceof Button focused ? focused : last).fire();
            } else {
                return;
            }
            event.consume();
        });
        return card;
    }
}
