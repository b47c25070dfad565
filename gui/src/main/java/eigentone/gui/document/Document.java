package eigentone.gui.document;

import eigentone.fem.reader.DrawingFiles;
import eigentone.fem.reader.ModelText;
import eigentone.gui.yaml.YamlText;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.ReadOnlyStringWrapper;
import org.jspecify.annotations.Nullable;

/**
 * The model being edited. Its truth is its text; everything else is read from that. A window has one document for
 * life, into which files are loaded, and uses it from the JavaFX thread alone. It needs no window itself.
 */
public final class Document {
    /** The text of a new model. */
    public static final String BLANK = "format: 1\n";

    private static final String UNTITLED = "untitled.yaml";

    private final ReadOnlyObjectWrapper<Revision> revision =
            new ReadOnlyObjectWrapper<>(new Revision(YamlText.of(BLANK), UNTITLED));
    private final ReadOnlyObjectWrapper<List<String>> selection = new ReadOnlyObjectWrapper<>(List.of());
    private final ReadOnlyObjectWrapper<List<Problem>> problems = new ReadOnlyObjectWrapper<>(List.of());
    private final ReadOnlyObjectWrapper<Optional<Path>> file = new ReadOnlyObjectWrapper<>(Optional.empty());
    private final ReadOnlyBooleanWrapper modified = new ReadOnlyBooleanWrapper();
    private final ReadOnlyStringWrapper undoLabel = new ReadOnlyStringWrapper("");
    private final ReadOnlyStringWrapper redoLabel = new ReadOnlyStringWrapper("");
    private final History history = new History();
    private final Map<String, List<Problem>> reports = new LinkedHashMap<>();
    private final List<Runnable> loadListeners = new ArrayList<>();
    private Consumer<String> refusalListener = reason -> {};
    private DrawingFiles drawings = revision.get().drawings();
    private String name = UNTITLED;
    private String saved = BLANK;

    /** Changes with every edit, undo, redo and load. */
    public ReadOnlyObjectProperty<Revision> revisionProperty() {
        return revision.getReadOnlyProperty();
    }

    public Revision revision() {
        return revision.get();
    }

    public YamlText yaml() {
        return revision().yaml();
    }

    /** Replaces the document, and forgets its history. Without a file, saving asks for one. */
    public void load(String text, Optional<Path> source) {
        load(text, source, source.map(Path::toString).orElse(UNTITLED));
    }

    /** Loads a text whose relative paths resolve against the file {@code readAs}, which need not be its own. */
    public void load(String text, Optional<Path> source, String readAs) {
        history.clear();
        reports.clear();
        drawings = new DrawingFiles();
        name = readAs;
        saved = normalize(text);
        file.set(source);
        selection.set(List.of());
        show(YamlText.of(saved));
        List.copyOf(loadListeners).forEach(Runnable::run);
    }

    /** Runs after each load: the time to fit the view and to drop results. */
    public void onLoad(Runnable listener) {
        loadListeners.add(listener);
    }

    /** Is told why an edit could not be made. */
    public void onRefusal(Consumer<String> listener) {
        refusalListener = listener;
    }

    /**
     * Makes one undoable step of any number of changes: {@code edit("Move", yaml -> yaml.set(a, 1).set(b, 2))}.
     *
     * @return whether the text changed
     */
    public boolean edit(String label, UnaryOperator<YamlText> change) {
        return edit(label, null, change);
    }

    /** An edit that joins the step before it if that had an equal {@code gesture}, as in a drag or a run of typing. */
    public boolean edit(String label, @Nullable Object gesture, UnaryOperator<YamlText> change) {
        YamlText changed;
        try {
            changed = change.apply(yaml());
        } catch (IllegalStateException e) {
            refusalListener.accept(label + " is not possible: " + e.getMessage());
            return false;
        }
        if (changed.source().equals(yaml().source())) {
            return false;
        }
        history.record(new History.Snapshot(label, yaml().source(), selection()), gesture);
        show(changed);
        return true;
    }

    /** Replaces the whole text, as an edit. */
    public void editSource(String text, @Nullable Object gesture) {
        edit("Edit source", gesture, old -> YamlText.of(normalize(text)));
    }

    /** Replaces the whole text, as an edit with a label. */
    public void replace(String label, String text) {
        edit(label, old -> YamlText.of(normalize(text)));
    }

    public void undo() {
        if (!history.undoLabel().isEmpty()) {
            restore(history.undo(yaml().source(), selection()));
        }
    }

    public void redo() {
        if (!history.redoLabel().isEmpty()) {
            restore(history.redo(yaml().source(), selection()));
        }
    }

    /** The label of the step that undo would take back; empty if there is none. */
    public ReadOnlyStringProperty undoLabelProperty() {
        return undoLabel.getReadOnlyProperty();
    }

    public ReadOnlyStringProperty redoLabelProperty() {
        return redoLabel.getReadOnlyProperty();
    }

    /** The paths of the selected parts, such as {@code regions.1}, {@code materials.steel} or {@code mesh}. */
    public ReadOnlyObjectProperty<List<String>> selectionProperty() {
        return selection.getReadOnlyProperty();
    }

    public List<String> selection() {
        return selection.get();
    }

    public void select(String... paths) {
        select(List.of(paths));
    }

    public void select(List<String> paths) {
        if (!paths.equals(selection())) {
            selection.set(List.copyOf(paths));
        }
    }

    /** The reader's faults, then what others have reported about this revision. */
    public ReadOnlyObjectProperty<List<Problem>> problemsProperty() {
        return problems.getReadOnlyProperty();
    }

    public List<Problem> problems() {
        return problems.get();
    }

    /** Replaces the problems from one source, such as "geometry" or "solve". The next revision clears them. */
    public void report(String source, List<Problem> found) {
        reports.put(source, List.copyOf(found));
        gatherProblems();
    }

    public ReadOnlyObjectProperty<Optional<Path>> fileProperty() {
        return file.getReadOnlyProperty();
    }

    public Optional<Path> file() {
        return file.get();
    }

    /** Whether the text differs from what was loaded or last saved. */
    public ReadOnlyBooleanProperty modifiedProperty() {
        return modified.getReadOnlyProperty();
    }

    /** The file's name, or the one that saving will suggest. */
    public String displayName() {
        return String.valueOf(file().orElse(Path.of(name)).getFileName());
    }

    /** Notes that the present text is now in a file. */
    public void markSaved(Path target) {
        markSaved(target, yaml());
    }

    /** Notes that the text is now in a file, as {@code written}: with its relative paths changed to suit the folder. */
    public void markSaved(Path target, YamlText written) {
        saved = written.source();
        boolean relinked = !saved.equals(yaml().source());
        if (relinked) {
            // The earlier texts name their files from the old folder.
            history.clear();
        }
        if (relinked || !name.equals(target.toString())) {
            name = target.toString();
            show(written);
        }
        modified.set(false);
        file.set(Optional.of(target));
    }

    private void restore(History.Snapshot snapshot) {
        show(YamlText.of(snapshot.source()));
        select(snapshot.selection());
    }

    private void show(YamlText yaml) {
        Revision next = new Revision(yaml, name, drawings);
        if (!yaml.source().equals(yaml().source())) {
            reports.clear();
        }
        if (yaml.isWellFormed()) {
            select(selection().stream()
                    .filter(path -> yaml.has(path) || !yaml().has(path) || !path.contains("."))
                    .toList());
        }
        undoLabel.set(history.undoLabel());
        redoLabel.set(history.redoLabel());
        revision.set(next);
        gatherProblems();
        modified.set(!yaml().source().equals(saved));
    }

    private void gatherProblems() {
        Map<String, Problem> distinct = new LinkedHashMap<>();
        List<Problem> all =
                new ArrayList<>(revision().faults().stream().map(Problem::error).toList());
        reports.values().forEach(all::addAll);
        for (Problem problem : all) {
            distinct.putIfAbsent((problem.isError() ? problem.fault().path() : "") + problem.message(), problem);
        }
        problems.set(List.copyOf(distinct.values()));
    }

    private static String normalize(String text) {
        return new ModelText("", text, List.of()).content();
    }
}
