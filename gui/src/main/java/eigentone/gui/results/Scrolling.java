package eigentone.gui.results;

import javafx.scene.control.Control;
import javafx.scene.control.skin.VirtualFlow;

/** Scrolls lists and tables no further than needed, where their own {@code scrollTo} always jumps. */
final class Scrolling {
    private Scrolling() {}

    static void reveal(Control list, int index) {
        list.layout();
        if (list.lookup(".virtual-flow") instanceof VirtualFlow<?> flow && flow.getFirstVisibleCell() != null) {
            flow.scrollTo(index);
        }
    }
}
