package eigentone.gui.form;

import atlantafx.base.controls.CustomTextField;
import java.util.function.Consumer;
import javafx.application.Platform;
import javafx.scene.control.Label;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;

/** A text field that hands over what was typed on Enter or on leaving it, and takes it back on Esc. */
public final class Entry extends CustomTextField {
    private final Consumer<String> receiver;
    private String shown = "";

    public Entry(String id, String unit, Consumer<String> receiver) {
        this.receiver = receiver;
        setId(id);
        setPrefColumnCount(4);
        setMaxWidth(Double.MAX_VALUE);
        if (!unit.isEmpty()) {
            setRight(affix(unit));
        }
        addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.ENTER) {
                commit();
                selectAll();
            } else if (event.getCode() == KeyCode.ESCAPE && isEdited()) {
                show(shown);
                event.consume();
            }
        });
        focusedProperty().subscribe((was, focused) -> {
            if (focused) {
                // After the click that brought the focus has placed the caret.
                Platform.runLater(() -> {
                    if (isFocused() && !isEdited()) {
                        selectAll();
                    }
                });
            } else {
                commit();
            }
        });
    }

    /** Puts a short name, such as x, inside the field before the text. */
    public Entry prefixed(String name) {
        setLeft(affix(name));
        return this;
    }

    private static Label affix(String text) {
        Label label = new Label(text);
        label.getStyleClass().add("affix");
        return label;
    }

    /** Shows the value as it stands, unless it is unchanged and the user is typing over it. */
    public void follow(String value) {
        if (!value.equals(shown)) {
            show(value);
        }
    }

    private void show(String value) {
        shown = value;
        setText(value);
    }

    public boolean isEdited() {
        return !getText().strip().equals(shown);
    }

    /** Hands over the text if it was changed. It stays only if the receiver then has the field {@link #follow} it. */
    public void commit() {
        if (isEdited()) {
            String typed = getText().strip();
            show(shown);
            receiver.accept(typed);
        }
    }
}
