package eigentone.gui.source;

import eigentone.fem.model.Location;
import eigentone.gui.document.Document;
import eigentone.gui.document.Problem;
import eigentone.gui.workbench.Action;
import eigentone.gui.workbench.Page;
import eigentone.gui.workbench.Slot;
import eigentone.gui.workbench.Workbench;
import java.util.ArrayList;
import java.util.List;
import javafx.application.Platform;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import org.fxmisc.flowless.VirtualizedScrollPane;
import org.fxmisc.richtext.CodeArea;
import org.fxmisc.richtext.LineNumberFactory;
import org.fxmisc.richtext.util.UndoUtils;
import org.kordamp.ikonli.materialdesign2.MaterialDesignC;

/** The document's text. Typing edits the document at once, and every other edit shows here; they share one history. */
public final class SourcePage {
    public static final String ID = "source";

    /** A pause this long in the typing ends an undo step. */
    private static final long PAUSE_NANOS = 1_200_000_000L;

    private final Workbench workbench;
    private final Document document;
    private final CodeArea area = new CodeArea();
    private Object gesture = new Object();
    private long lastTyped;
    private boolean echoing;

    public SourcePage(Workbench workbench) {
        this.workbench = workbench;
        document = workbench.document();
        area.setId("source-text");
        area.setWrapText(true);
        area.setAccessibleText("The model's source");
        area.setUndoManager(UndoUtils.noOpUndoManager());
        area.setParagraphGraphicFactory(LineNumberFactory.get(area));
        area.plainTextChanges().subscribe(change -> typed());
        area.addEventFilter(KeyEvent.KEY_PRESSED, this::press);
        document.revisionProperty().subscribe((old, now) -> follow());
        document.problemsProperty().subscribe((old, now) -> follow());
        document.selectionProperty().subscribe((old, now) -> showSelection());
        document.onLoad(() -> area.moveTo(0));
        workbench.pageProperty().subscribe((old, page) -> {
            follow();
            showSelection();
        });
        workbench.pages().add(new Page(ID, "Source", MaterialDesignC.CODE_BRACES, new VirtualizedScrollPane<>(area)));
        workbench.add(
                Slot.SELECTION,
                new Action("edit-source", "Edit the source", this::edit)
                        .icon(MaterialDesignC.CODE_BRACES)
                        .keys("Shortcut+E"));
        workbench.onClose(area::dispose);
    }

    /** Shows the page, with the caret at a place. */
    public void reveal(Location location) {
        workbench.pageProperty().set(ID);
        area.moveTo(offset(location));
        area.requestFollowCaret();
        area.requestFocus();
    }

    private void edit() {
        workbench.pageProperty().set(ID);
        area.requestFocus();
    }

    private boolean isShowing() {
        return workbench.pageProperty().get().equals(ID);
    }

    private void typed() {
        if (echoing) {
            return;
        }
        long now = System.nanoTime();
        gesture = now - lastTyped > PAUSE_NANOS ? new Object() : gesture;
        lastTyped = now;
        echoing = true;
        try {
            document.editSource(area.getText(), gesture);
        } finally {
            echoing = false;
        }
        // The area may not be changed while it reports a change.
        Platform.runLater(this::follow);
    }

    private void press(KeyEvent event) {
        boolean plain = !event.isShortcutDown() && !event.isShiftDown() && !event.isAltDown();
        if (event.isShortcutDown() && (event.getCode() == KeyCode.Z || event.getCode() == KeyCode.Y)) {
            if (event.getCode() == KeyCode.Z && !event.isShiftDown()) {
                document.undo();
            } else {
                document.redo();
            }
        } else if (plain && event.getCode() == KeyCode.TAB) {
            area.replaceSelection("  ");
        } else if (plain && event.getCode() == KeyCode.ENTER) {
            String before = area.getText(area.getCurrentParagraph()).substring(0, area.getCaretColumn());
            String indent =
                    before.substring(0, before.length() - before.stripLeading().length());
            area.replaceSelection("\n" + indent + (before.endsWith(":") ? "  " : ""));
            area.requestFollowCaret();
        } else {
            return;
        }
        event.consume();
    }

    /** Replaces only what differs, so that the view stays where it is. */
    private void follow() {
        if (echoing || !isShowing()) {
            return;
        }
        String old = area.getText();
        String text = document.yaml().source();
        if (!text.equals(old)) {
            int shared = Math.min(old.length(), text.length());
            int head = 0;
            while (head < shared && old.charAt(head) == text.charAt(head)) {
                head++;
            }
            int tail = 0;
            while (tail < shared - head
                    && old.charAt(old.length() - 1 - tail) == text.charAt(text.length() - 1 - tail)) {
                tail++;
            }
            echoing = true;
            area.replaceText(head, old.length() - tail, text.substring(head, text.length() - tail));
            echoing = false;
        }
        area.setStyleSpans(0, Highlighting.of(text));
        document.problems().stream().filter(Problem::isError).limit(100).forEach(this::underline);
    }

    private void underline(Problem problem) {
        Location location = problem.fault().location();
        if (location.line() == 0 || !location.file().equals(document.revision().name())) {
            return;
        }
        int start = offset(location);
        int end = offset(new Location("", location.line(), Integer.MAX_VALUE));
        if (start < end) {
            area.setStyleSpans(start, area.getStyleSpans(start, end).mapStyles(styles -> {
                List<String> marked = new ArrayList<>(styles);
                marked.add("fault");
                return marked;
            }));
        }
    }

    private int offset(Location location) {
        int line = Math.max(0, Math.min(location.line(), area.getParagraphs().size()) - 1);
        return area.getAbsolutePosition(
                line, Math.max(0, Math.min(location.column() - 1, area.getParagraphLength(line))));
    }

    private void showSelection() {
        if (isShowing() && !echoing && !area.isFocused()) {
            List<String> selected = document.selection();
            area.moveTo(
                    selected.isEmpty()
                            ? 0
                            : Math.min(area.getLength(), document.yaml().offset(selected.get(0))));
            area.requestFollowCaret();
        }
    }
}
