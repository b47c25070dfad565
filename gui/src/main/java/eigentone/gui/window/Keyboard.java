package eigentone.gui.window;

import eigentone.gui.form.Entry;
import eigentone.gui.workbench.Action;
import eigentone.gui.workbench.Slot;
import eigentone.gui.workbench.Workbench;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.ComboBoxBase;
import javafx.scene.control.TextInputControl;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import org.fxmisc.richtext.GenericStyledArea;

/**
 * Decides whether a key belongs to the focused control or to an action, and commits what is half typed before either.
 */
final class Keyboard {
    private final Workbench workbench;
    private final Scene scene;

    Keyboard(Workbench workbench, Scene scene) {
        this.workbench = workbench;
        this.scene = scene;
    }

    /** Listens within the window's frame, which the sheets lie outside of. */
    void listen(Node frame) {
        frame.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (comesFirst(event)) {
                dispatch(event);
            }
        });
        frame.addEventHandler(KeyEvent.KEY_PRESSED, event -> {
            if (!isTyping() || event.getCode() == KeyCode.ESCAPE || event.isShortcutDown()) {
                dispatch(event);
            }
            // The menu items show the same keys, and must not answer them too.
            if (find(event).isPresent()) {
                event.consume();
            }
        });
        scene.addEventFilter(MouseEvent.MOUSE_PRESSED, event -> {
            if (scene.getFocusOwner() instanceof Entry entry
                    && !entry.contains(entry.sceneToLocal(event.getSceneX(), event.getSceneY()))) {
                entry.commit();
            }
        });
        scene.getRoot().addEventHandler(KeyEvent.KEY_PRESSED, event -> {
            if (!workbench.sheets().isEmpty() && find(event).isPresent()) {
                event.consume();
            }
        });
    }

    void commitTyping() {
        if (scene.getFocusOwner() instanceof Entry entry) {
            entry.commit();
        }
    }

    /** Controls swallow some keys that they have no use for. A field that is not being typed in has nothing to undo. */
    private boolean comesFirst(KeyEvent event) {
        Node focused = scene.getFocusOwner();
        boolean busy = focused instanceof Entry entry
                ? entry.isEdited()
                : focused instanceof ComboBoxBase<?> box && box.isShowing();
        return switch (event.getCode()) {
            case ESCAPE -> !busy && !Double.isNaN(workbench.status().progress().get());
            case Z, Y -> event.isShortcutDown() && focused instanceof Entry && !busy;
            default -> event.getCode().isFunctionKey();
        };
    }

    private boolean isTyping() {
        return scene.getFocusOwner() instanceof TextInputControl || scene.getFocusOwner() instanceof GenericStyledArea;
    }

    private void dispatch(KeyEvent event) {
        if (workbench.actions().stream().anyMatch(action -> action.matches(event))) {
            commitTyping();
        }
        find(event).ifPresent(action -> {
            event.consume();
            if (workbench.editingProperty().get() || needsNoModel(action)) {
                action.run();
            }
        });
    }

    private boolean needsNoModel(Action action) {
        return Stream.of(Slot.FILE_OPEN, Slot.FILE_CLOSE, Slot.APPEARANCE, Slot.HELP)
                .anyMatch(slot -> workbench.actions(slot).contains(action));
    }

    private Optional<Action> find(KeyEvent event) {
        return workbench.actions().stream()
                .filter(action -> action.isEnabled() && action.matches(event))
                .findFirst();
    }
}
