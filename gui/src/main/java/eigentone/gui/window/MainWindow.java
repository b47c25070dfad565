package eigentone.gui.window;

import eigentone.fem.template.Template;
import eigentone.fem.text.Text;
import eigentone.gui.canvas.DrawingPart;
import eigentone.gui.document.Document;
import eigentone.gui.files.Autosave;
import eigentone.gui.files.FileCommands;
import eigentone.gui.files.MeshOpener;
import eigentone.gui.files.Settings;
import eigentone.gui.results.ResultsPart;
import eigentone.gui.solve.Session;
import eigentone.gui.start.Logo;
import eigentone.gui.start.StartPage;
import eigentone.gui.study.StudiesPart;
import eigentone.gui.sweep.SweepPart;
import eigentone.gui.workbench.Action;
import eigentone.gui.workbench.Page;
import eigentone.gui.workbench.Slot;
import eigentone.gui.workbench.Workbench;
import java.io.File;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.animation.PauseTransition;
import javafx.application.Platform;
import javafx.beans.InvalidationListener;
import javafx.beans.binding.Bindings;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Pos;
import javafx.geometry.Rectangle2D;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.Label;
import javafx.scene.control.Menu;
import javafx.scene.input.TransferMode;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.StackPane;
import javafx.stage.Screen;
import javafx.stage.Stage;
import javafx.util.Duration;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.materialdesign2.MaterialDesignR;
import org.kordamp.ikonli.materialdesign2.MaterialDesignT;
import org.kordamp.ikonli.materialdesign2.MaterialDesignU;

/** Installs the parts in a workbench, and frames the start page or the editor with the menus and bars. */
public final class MainWindow {
    private static final double WIDTH = 1280;
    private static final double HEIGHT = 800;
    /** Of the menus, the toolbar and the status bar together. */
    private static final double BARS_HEIGHT = 100;

    private final Workbench workbench;
    private final Document document;
    private final Settings settings;
    private final Session session;

    public MainWindow(Workbench workbench, Settings settings) {
        this.workbench = workbench;
        this.settings = settings;
        document = workbench.document();
        Theme.loadFonts();
        DrawingPart.install(workbench);
        session = ResultsPart.install(workbench);
        StudiesPart.install(workbench, session);
        SweepPart.install(workbench, session);
        MeshOpener.install(workbench);
        document.onLoad(() -> {
            workbench.status().message().set("");
            workbench.editingProperty().set(true);
        });
    }

    /** What has been solved. */
    public Session session() {
        return session;
    }

    /** Shows the window, with the start page unless {@code opening} loads a model. */
    public void show(Stage stage, Consumer<FileCommands> opening) {
        Rectangle2D screen = Screen.getPrimary().getVisualBounds();
        double width = Math.min(WIDTH, screen.getWidth());
        double height = Math.min(HEIGHT, screen.getHeight());
        FileCommands files = new FileCommands(workbench, settings);
        Autosave autosave = new Autosave(workbench, files, settings);
        BorderPane editor = new BorderPane(new Editor(workbench, settings, width, height - BARS_HEIGHT).node());
        addActions(() -> files.guard(() -> quit(stage)));
        editor.setTop(Bars.toolbar(workbench));
        editor.setBottom(Bars.status(workbench.status()));
        editor.visibleProperty().bind(workbench.editingProperty());
        StackPane body = new StackPane(editor);
        BorderPane frame = new BorderPane(body);
        frame.setTop(Bars.menus(workbench, templateMenu(files), recentMenu(files)));
        frame.setMinSize(0, 0);

        Scene scene =
                new Scene(new StackPane(frame, refusalNotice(), new SheetLayer(workbench.sheets())), width, height);
        Theme.apply(scene, workbench.darkProperty());
        Keyboard keyboard = new Keyboard(workbench, scene);
        keyboard.listen(frame);
        acceptDrops(frame, files);
        stage.setScene(scene);
        stage.setMinWidth(Math.min(900, width));
        stage.setMinHeight(Math.min(560, height));
        stage.getIcons().setAll(Logo.image(32), Logo.image(128));
        stage.titleProperty()
                .bind(Bindings.createStringBinding(
                        this::title,
                        document.revisionProperty(),
                        document.fileProperty(),
                        document.modifiedProperty(),
                        session.solvedProperty(),
                        session.staleProperty(),
                        workbench.editingProperty()));
        stage.setOnCloseRequest(event -> {
            event.consume();
            keyboard.commitTyping();
            workbench.sheets().clear();
            files.guard(() -> quit(stage));
        });
        stage.focusedProperty().subscribe((was, focused) -> {
            if (focused && workbench.sheets().isEmpty()) {
                files.followDisk();
            }
        });

        opening.accept(files);
        workbench.editingProperty().subscribe(editing -> {
            if (!editing && body.getChildren().size() == 1) {
                Node start = new StartPage(workbench, files, settings).node();
                start.visibleProperty().bind(workbench.editingProperty().not());
                body.getChildren().add(start);
            }
            body.requestFocus();
        });
        stage.show();
        autosave.offer();
    }

    private String title() {
        String mark = document.modifiedProperty().get() ? "*" : "";
        String solved = session.result()
                .filter(result -> !session.staleProperty().get())
                .map(result -> " (" + Text.count(result.modes().size(), "mode") + ")")
                .orElse("");
        return workbench.editingProperty().get()
                ? mark + document.displayName() + solved + " - Eigentone"
                : "Eigentone";
    }

    private void quit(Stage stage) {
        stage.hide();
        // Work that was given up is not offered back.
        document.load(Document.BLANK, Optional.empty());
        workbench.close();
    }

    private void addActions(Runnable quit) {
        Action undo = step("undo", "Undo", MaterialDesignU.UNDO, document::undo, document.undoLabelProperty())
                .keys("Shortcut+Z");
        Action redo = step("redo", "Redo", MaterialDesignR.REDO, document::redo, document.redoLabelProperty())
                .keys("Shortcut+Y", "Shortcut+Shift+Z");
        workbench.add(Slot.HISTORY, undo, redo);
        workbench.addFirst(Slot.TOOLBAR_EDIT, undo, redo);
        workbench.add(Slot.FILE_CLOSE, new Action("quit", "Quit", quit).keys("Shortcut+Q"));
        for (int i = 0; i < workbench.pages().size(); i++) {
            Page page = workbench.pages().get(i);
            workbench.add(
                    Slot.PAGES,
                    new Action(
                                    "show-" + page.id(),
                                    page.title(),
                                    () -> workbench.pageProperty().set(page.id()))
                            .icon(page.icon())
                            .keys("Shortcut+" + (i + 1)));
        }
        workbench.darkProperty().set(settings.get("theme").equals("dark"));
        workbench.darkProperty().subscribe((was, dark) -> settings.set("theme", dark ? "dark" : "light"));
        Action theme =
                Action.toggle("dark", "Dark theme", workbench.darkProperty()).keys("Shortcut+Shift+T");
        workbench.add(Slot.APPEARANCE, theme);
        workbench.add(
                Slot.TOOLBAR_VIEW,
                new Action("theme", "Switch between the light and the dark theme", theme::run)
                        .icon(MaterialDesignT.THEME_LIGHT_DARK));
        Help.install(workbench);
    }

    private static Action step(String id, String verb, Ikon icon, Runnable job, ObservableValue<String> label) {
        Action action = new Action(id, verb, job).icon(icon).enabledWhen(label.map(text -> !text.isEmpty()));
        action.textProperty().bind(label.map(text -> (verb + " " + text.toLowerCase(Locale.ROOT)).strip()));
        return action;
    }

    private Menu templateMenu(FileCommands files) {
        Menu menu = new Menu("New from template");
        for (Template template : Template.all()) {
            Runnable offer = () -> StartPage.offer(template, workbench, files);
            menu.getItems().add(new Action(template.name(), template.description() + "…", offer).menuItem());
        }
        return menu;
    }

    private Menu recentMenu(FileCommands files) {
        Menu menu = new Menu("Open recent");
        Runnable list = () -> {
            menu.getItems()
                    .setAll(settings.recentFiles().stream()
                            .map(file -> new Action("recent", file.toString(), () -> files.open(file)).menuItem())
                            .toList());
            menu.setDisable(menu.getItems().isEmpty());
        };
        settings.recentFiles().addListener((InvalidationListener) unused -> list.run());
        list.run();
        return menu;
    }

    private static void acceptDrops(Node frame, FileCommands files) {
        frame.setOnDragOver(event -> {
            if (event.getDragboard().hasFiles()) {
                event.acceptTransferModes(TransferMode.COPY);
            }
        });
        frame.setOnDragDropped(event -> {
            List<File> dropped =
                    event.getDragboard().hasFiles() ? event.getDragboard().getFiles() : List.of();
            event.setDropCompleted(!dropped.isEmpty());
            // The program that the file came from waits until this handler returns.
            dropped.stream().findFirst().ifPresent(file -> Platform.runLater(() -> files.open(file.toPath())));
        });
    }

    /** Says for a few seconds why an edit was not made. */
    private Node refusalNotice() {
        Label notice = new Label();
        notice.setId("notice");
        notice.setMouseTransparent(true);
        notice.visibleProperty().bind(notice.textProperty().isNotEmpty());
        StackPane.setAlignment(notice, Pos.TOP_CENTER);
        PauseTransition shown = new PauseTransition(Duration.seconds(5));
        shown.setOnFinished(event -> notice.setText(""));
        workbench.onClose(shown::stop);
        document.onRefusal(reason -> {
            notice.setText(reason);
            shown.playFromStart();
        });
        return notice;
    }
}
