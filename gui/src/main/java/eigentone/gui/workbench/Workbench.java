package eigentone.gui.workbench;

import eigentone.gui.document.Document;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;

/**
 * Where the window's parts meet. Each part is given the workbench once, before the window is laid out, and puts its
 * pages and actions into it. It holds no logic of theirs, and none of them knows the window.
 */
public final class Workbench {
    /**
     * Opens one kind of file other than a model, from the dialog, a drop or the command line.
     *
     * @param replacesDocument whether unsaved work must be dealt with first; otherwise the file is imported
     * @param open may throw a {@code ModelException} or an {@code UncheckedIOException}, which the user is then shown
     */
    public record Opener(FileType type, boolean replacesDocument, Consumer<Path> open) {}

    private final Document document = new Document();
    private final Status status = new Status();
    private final Chooser chooser;
    private final Map<Slot, List<Action>> actions = new EnumMap<>(Slot.class);
    private final ObservableList<Page> pages = FXCollections.observableArrayList();
    private final ObservableList<Page> bottomPages = FXCollections.observableArrayList();
    private final ObservableList<Sheet> sheets = FXCollections.observableArrayList();
    private final List<Study> studies = new ArrayList<>();
    private final List<Opener> openers = new ArrayList<>();
    private final List<Runnable> closeListeners = new ArrayList<>();
    private final StringProperty page = new SimpleStringProperty("");
    private final StringProperty bottomPage = new SimpleStringProperty("");
    private final BooleanProperty dark = new SimpleBooleanProperty();
    private final BooleanProperty editing = new SimpleBooleanProperty();

    public Workbench(Chooser chooser) {
        this.chooser = chooser;
    }

    public Document document() {
        return document;
    }

    public Status status() {
        return status;
    }

    public Chooser chooser() {
        return chooser;
    }

    /** Puts actions into a menu or the toolbar, and makes their keys work. One action may go into several slots. */
    public void add(Slot slot, Action... added) {
        actions.computeIfAbsent(slot, unused -> new ArrayList<>()).addAll(List.of(added));
    }

    /** Like {@link #add}, but before those that the slot holds already. */
    public void addFirst(Slot slot, Action... added) {
        actions.computeIfAbsent(slot, unused -> new ArrayList<>()).addAll(0, List.of(added));
    }

    public List<Action> actions(Slot slot) {
        return List.copyOf(actions.getOrDefault(slot, List.of()));
    }

    /** Every action, each once. */
    public List<Action> actions() {
        return actions.values().stream().flatMap(List::stream).distinct().toList();
    }

    /** The tabs in the middle; they may come and go. Each load shows the first. */
    public ObservableList<Page> pages() {
        return pages;
    }

    /** The id of the page in the middle; setting it shows that page. */
    public StringProperty pageProperty() {
        return page;
    }

    /** The tabs below the middle. */
    public ObservableList<Page> bottomPages() {
        return bottomPages;
    }

    public StringProperty bottomPageProperty() {
        return bottomPage;
    }

    public List<Study> studies() {
        return studies;
    }

    public List<Opener> openers() {
        return openers;
    }

    /** The open dialogs; the last is on top. */
    public ObservableList<Sheet> sheets() {
        return sheets;
    }

    public void show(Sheet sheet) {
        sheets.add(sheet);
    }

    /** Tells the user that something failed, and why. */
    public void complain(String title, String reason) {
        show(new Sheet(title, reason, Sheet.close()));
    }

    public BooleanProperty darkProperty() {
        return dark;
    }

    /** False while the start page shows. */
    public BooleanProperty editingProperty() {
        return editing;
    }

    /** Runs when the window closes: the time to stop threads and timers. */
    public void onClose(Runnable listener) {
        closeListeners.add(listener);
    }

    public void close() {
        closeListeners.forEach(Runnable::run);
        closeListeners.clear();
    }
}
