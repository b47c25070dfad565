package eigentone.gui.workbench;

import java.util.List;
import javafx.scene.Node;
import javafx.scene.control.Label;

/**
 * A dialog that lies over the window. Its last choice is the default, and Esc closes it without one.
 *
 * @param choices each closes the sheet and then runs
 */
public record Sheet(String title, Node body, List<Action> choices) {
    public Sheet(String title, String text, Action... choices) {
        this(title, paragraph(text), List.of(choices));
    }

    /** The choice that does nothing. */
    public static Action cancel() {
        return new Action("sheet-cancel", "Cancel", () -> {});
    }

    public static Action close() {
        return new Action("sheet-close", "Close", () -> {});
    }

    private static Label paragraph(String text) {
        Label label = new Label(text);
        label.setWrapText(true);
        label.setMinHeight(Label.USE_PREF_SIZE);
        label.setMaxWidth(480);
        return label;
    }
}
