package eigentone.gui.document;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Undo and redo by snapshots of the text. */
final class History {
    private static final int MAX_STEPS = 1000;
    private static final long MAX_CHARACTERS = 64 << 20;

    /** The state on the far side of the edit called {@code label}. */
    record Snapshot(String label, String source, List<String> selection) {}

    private final Deque<Snapshot> past = new ArrayDeque<>();
    private final Deque<Snapshot> future = new ArrayDeque<>();
    private @Nullable Object gesture;

    /** Records the state before an edit, unless the edit continues the last one's gesture. */
    void record(Snapshot before, @Nullable Object gesture) {
        if (gesture == null || !gesture.equals(this.gesture)) {
            past.push(before);
        }
        this.gesture = gesture;
        future.clear();
        while (past.size() > MAX_STEPS
                || (long) (past.size() - 1) * before.source().length() > MAX_CHARACTERS) {
            past.removeLast();
        }
    }

    Snapshot undo(String source, List<String> selection) {
        return step(past, future, source, selection);
    }

    Snapshot redo(String source, List<String> selection) {
        return step(future, past, source, selection);
    }

    private Snapshot step(Deque<Snapshot> from, Deque<Snapshot> to, String source, List<String> selection) {
        Snapshot restored = from.pop();
        to.push(new Snapshot(restored.label(), source, selection));
        gesture = null;
        return restored;
    }

    String undoLabel() {
        return past.isEmpty() ? "" : past.getFirst().label();
    }

    String redoLabel() {
        return future.isEmpty() ? "" : future.getFirst().label();
    }

    void clear() {
        past.clear();
        future.clear();
        gesture = null;
    }
}
