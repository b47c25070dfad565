package eigentone.gui.study;

import atlantafx.base.theme.Styles;
import eigentone.gui.workbench.Action;
import javafx.scene.Node;

/** The buttons of the two forms. */
final class ActionButtons {
    private ActionButtons() {}

    static Node accented(Action action) {
        return styled(action, Styles.ACCENT);
    }

    static Node small(Action action) {
        return styled(action, Styles.SMALL);
    }

    private static Node styled(Action action, String style) {
        Node button = action.labelledButton();
        button.getStyleClass().add(style);
        return button;
    }
}
